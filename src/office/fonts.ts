// Word scrambles the first 32 bytes of an embedded font with a key that it draws at random.

import { lazy } from '../base/lazy';
import type { NodeRules } from '../tree/node-rules';
import { walk } from '../tree/nodes';
import { REFERENCES, valueNamed, WORD } from './namespaces';
import type { Package } from './package';
import { partOfType, relationshipsOf } from './relationships';

const KEY = /^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i;

export class EmbeddedFonts {
  /** The key of each font, by the name of the font's part. */
  private readonly keys = lazy(() => this.readKeys());

  constructor(private readonly file: Package) {}

  /** The key itself is ignored, since a wrong key gives other bytes when the font is unscrambled. */
  readonly rules: NodeRules = {
    ignoresAttribute: ({ localName, namespace, value }) =>
      localName === 'fontKey' &&
      WORD.includes(namespace) &&
      [...this.keys().values()].includes(value),
  };

  /** The bytes of an entry, with a font unscrambled. */
  plainBytes(name: string, bytes: Uint8Array): Uint8Array {
    const key = this.keys()
      .get(name)
      ?.match(/[\da-f]{2}/gi)
      ?.reverse();
    return key
      ? Uint8Array.from(bytes, (byte, i) => (i < 32 ? byte ^ parseInt(key[i % 16]!, 16) : byte))
      : bytes;
  }

  private readKeys(): Map<string, string> {
    const { file } = this;
    const keys = new Map<string, string>();
    const part = partOfType(file, 'fontTable', 'word/fontTable.xml');
    const targets = new Map(relationshipsOf(part, file).map(({ id, target }) => [id, target]));
    const table = targets.size > 0 && file.parse(part);
    if (!table) return keys;
    walk(table, (node) => {
      if (node.type !== 'element') return;
      const [key = '', target] = [
        valueNamed(node, WORD, 'fontKey'),
        targets.get(valueNamed(node, REFERENCES, 'id') ?? ''),
      ];
      if (target !== undefined && KEY.test(key) && !keys.has(target)) keys.set(target, key);
    });
    return keys;
  }
}
