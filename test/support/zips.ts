import fc from 'fast-check';
import { zipSync } from 'fflate';

export type Entries = Record<string, string | Uint8Array>;

export function zip(entries: Entries, level: 0 | 6 = 6): Buffer {
  const files = Object.entries(entries).map(([name, content]) => [
    name,
    new Uint8Array(Buffer.from(content)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level }));
}

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function rels(...links: [id: string, target: string][]): string {
  const all = links.map(([id, target]) => {
    const mode = target.includes(':') ? ' TargetMode="External"' : '';
    return `<Relationship Id="${id}" Type="urn:link" Target="${target}"${mode}/>`;
  });
  return `<Relationships xmlns="${PACKAGE}/relationships">${all.join('')}</Relationships>`;
}

/** An Office package whose main part uses these ids in turn. */
export function office(
  uses: string[],
  links: [string, string][],
  parts: Entries = {},
  word = 'Total',
): Buffer {
  const overrides = Object.keys(parts).map(
    (name) => `<Override PartName="/${name}" ContentType="x"/>`,
  );
  const references = uses.map((id) => `<w:link r:id="${id}"/>`).join('');
  return zip({
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">${overrides.join('')}</Types>`,
    '_rels/.rels': rels(['main', 'word/main.xml']),
    'word/main.xml': `<w:d xmlns:w="urn:w" xmlns:r="${OFFICE}"><w:t>${word}</w:t>${references}</w:d>`,
    'word/_rels/main.xml.rels': rels(...links),
    ...parts,
  });
}

const PARTS = ['a.xml', 'b.xml', 'd/a.xml', 'd/c.png', 'd/e.png', 'v.vml'];
const relsOf = (part: string) => part.replace(/[^/]*$/, '_rels/$&.rels');

/** Packages as careless writers make them: with parts and ids that are missing, repeated or never used. */
export const officePackage = (() => {
  const id = fc.constantFrom('r1', 'r2', 'r3');
  const names = [...PARTS, ...['', ...PARTS].map(relsOf)];
  const target = fc.constantFrom(
    ...names.map((name) => `/${name}`),
    ...PARTS,
    'A.XML',
    '../b.xml',
    'x:y',
  );
  return fc
    .record({
      parts: fc.subarray(PARTS),
      uses: fc.array(id, { maxLength: 3 }),
      links: fc.array(
        fc.tuple(fc.constantFrom('', ...PARTS), fc.array(fc.tuple(id, target), { maxLength: 3 })),
      ),
      overrides: fc.subarray(names),
    })
    .map(({ parts, uses, links, overrides }) => {
      const types = overrides.map(
        (name) => `<Override PartName="/${name}" ContentType="${name}"/>`,
      );
      const part = `<d xmlns:r="${OFFICE}">${uses.map((each) => `<l r:id="${each}"/>`).join('')}</d>`;
      return zip({
        '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`,
        ...Object.fromEntries(parts.map((name) => [name, part])),
        ...Object.fromEntries(links.map(([owner, all]) => [relsOf(owner), rels(...all)])),
      });
    });
})();
