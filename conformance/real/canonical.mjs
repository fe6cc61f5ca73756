// Our canonical forms against those of xmllint, byte for byte.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalizeXml } from 'markup-matchers';
import { realXml, unlessRefused } from './documents.mjs';

function wellFormedFiles(folder) {
  const rows = readFileSync(join(folder, 'w3c-xml.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return rows
    .filter((row) => row.wellFormed)
    .map(({ id, base64 }) => ({ path: id, bytes: Buffer.from(base64, 'base64') }));
}

export function checkCanonical() {
  const suites = process.env.CONFORMANCE_DIR;
  const sets = {
    'Real documents': realXml(),
    ...(suites && { 'W3C files': wellFormedFiles(suites) }),
  };
  for (const [title, documents] of Object.entries(sets)) {
    for (const flag of ['--c14n', '--exc-c14n']) {
      const [same, different, refused] = [[], [], []];
      for (const { path, bytes } of documents) {
        // From standard input and without catalogs, xmllint reads no external DTD either.
        const { status, stdout } = spawnSync('xmllint', ['--nonet', flag, '-'], {
          env: { ...process.env, XML_CATALOG_FILES: '' },
          input: bytes,
          encoding: 'utf8',
          maxBuffer: 2 ** 27,
        });
        if (status !== 0) continue;
        const ours = unlessRefused(() =>
          canonicalizeXml(bytes, { comments: true, exclusive: flag === '--exc-c14n' }),
        );
        (ours === undefined ? refused : ours === stdout ? same : different).push(path);
      }
      console.log(
        `${title}, ${flag}: ${same.length} the same, ${different.length} different, ${refused.length} refused`,
      );
      if (process.env.SHOW) console.log({ different, refused });
    }
  }
}
