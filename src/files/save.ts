import { Buffer } from 'node:buffer';
import { MarkupError } from '../base/markup-error';
import type { Settings } from '../options/settings';
import { canEncode, decode, detectEncoding, encode, type Encoding, UTF_8 } from '../parse/encoding';
import { matchesItsSource } from '../pipeline/fixture';
import type { Input } from '../pipeline/inputs';
import { referenceTo } from '../tree/escape';

const DECLARATION = /^\uFEFF?\s*(<\?xml\s[^>]*>)/;
const DECLARED_ENCODING = /(encoding\s*=\s*["'])[^"']*/;

/** The markup with a declaration that is true of the file: the file's own, if it has one. */
function withDeclaration(markup: string, oldText: string, encoding: Encoding): string {
  const ours = DECLARATION.exec(markup)?.[1];
  const kept = DECLARATION.exec(oldText)?.[1]?.replace(/\s+/g, ' ');
  if (!ours) return kept ? `${kept}\n${markup}` : markup;
  const name = encoding.name.toUpperCase().replace(/(?<=^UTF-\d\d)[LB]E$/, '');
  const named = (whole: string, start: string): string =>
    whole.slice(start.length).toUpperCase() === name ? whole : start + name;
  return markup.replace(ours, () => kept ?? ours.replace(DECLARED_ENCODING, named));
}

/**
 * The bytes of a file that holds `lines`, a fixture of `source`. They keep the encoding and the
 * line ends of the `old` file, and are read back to make sure that they still match.
 */
export function fileBytes(
  lines: readonly string[],
  source: Input,
  settings: Settings,
  old: Buffer | undefined,
): Buffer {
  const { format } = source;
  const encoding = detectEncoding(old ?? Buffer.alloc(0), format, settings.encoding);
  const oldText = old ? decode(old, encoding, format, 'expected') : '';
  const markup =
    format === 'xml' ? withDeclaration(lines.join('\n'), oldText, encoding) : lines.join('\n');
  const text = markup.replace(/\P{ASCII}/gu, (each) =>
    canEncode(each, encoding) ? each : referenceTo(each),
  );
  const lineEnd = /\r\n?|\n/.exec(oldText)?.[0] ?? '\n';

  // In HTML a last line end can count, and only a BOM overrules a <meta> that names another encoding.
  for (const each of encoding === UTF_8 ? [UTF_8, { ...UTF_8, hasBom: true }] : [encoding]) {
    for (const ending of ['\n', '']) {
      const bytes = encode((text + ending).replace(/\r\n?|\n/g, lineEnd), each);
      if (matchesItsSource(bytes, source, settings)) return bytes;
    }
  }
  const message = `Received cannot be stored in ${encoding.name.toUpperCase()} without changing it. Save the file as UTF-8, or delete it.`;
  throw new MarkupError('encoding', message, { side: 'received' });
}
