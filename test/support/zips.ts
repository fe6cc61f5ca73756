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
