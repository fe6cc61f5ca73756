import { MarkupError } from '../base/markup-error';
import { type Settings, strictly } from '../options/settings';
import { decode, detectEncoding, encode, type Encoding, UTF_8 } from '../parse/encoding';
import type { Analysis } from '../pipeline/analysis';
import { matchesItsSource, spellingsOf } from '../pipeline/fixture';
import type { Input } from '../pipeline/inputs';
import { keptPlaceholders } from '../pipeline/kept-placeholders';
import { Selections } from '../select';
import { referenceTo } from '../tree/escape';
import type { Format } from '../tree/nodes';

const DECLARATION = /^\uFEFF?\s*(<\?xml\s[^>]*>)/;
const ENCODING = /(?<=encoding\s*=\s*["'])[^"']*/;
const VERSION = /version\s*=\s*["'][^"']*["']/;

/** The markup with a declaration that is true of the file, whose own name for its encoding stays. */
function withDeclaration(markup: string, oldText: string, encoding: Encoding): string {
  const own = DECLARATION.exec(markup)?.[1];
  const old = DECLARATION.exec(oldText)?.[1]?.replace(/\s+/g, ' ');
  if (!own) return old ? `${old}\n${markup}` : markup;
  const [ownName, oldName] = [own, old ?? ''].map((each) => ENCODING.exec(each)?.[0]);
  const name = oldName ?? encoding.name.toUpperCase().replace(/(?<=^UTF-\d\d)[LB]E$/, '');
  if (ownName?.toUpperCase() === name.toUpperCase() || (!ownName && !oldName)) return markup;
  const declaration = ownName
    ? own.replace(ENCODING, name)
    : own.replace(VERSION, `$& encoding="${name}"`);
  return markup.replace(own, () => declaration);
}

/** The ways to store markup in the encoding and with the line ends of the old text. */
function* formsOf(
  markup: string,
  format: Format,
  encoding: Encoding,
  oldText: string,
): Generator<Uint8Array> {
  const text = format === 'xml' ? withDeclaration(markup, oldText, encoding) : markup;
  const lineEnd = /\r\n?|\n/.exec(oldText)?.[0] ?? '\n';
  // In HTML a last line end can count, and only a BOM overrules a <meta> that names another encoding.
  for (const each of encoding === UTF_8 ? [UTF_8, { ...UTF_8, hasBom: true }] : [encoding]) {
    for (const ending of text.endsWith('\n') ? [''] : ['\n', '']) {
      yield encode((text + ending).replace(/\r\n?|\n/g, lineEnd), each, referenceTo);
    }
  }
}

export interface FileRequest {
  readonly source: Input;
  /** The options under which the file must match its source. */
  readonly settings: Settings;
  /** Those that say which whitespace may change. Nothing else may. */
  readonly layout: Settings;
  /** The file as it is now. */
  readonly old: Uint8Array | undefined;
  /** The comparison with that, whose placeholders are kept. */
  readonly analysis?: Analysis | undefined;
}

/** The bytes of a file that holds the source, read back to make sure that nothing is lost. */
export function fileBytes({ source, settings, layout, old, analysis }: FileRequest): Buffer {
  const { format } = source;
  const encoding = detectEncoding(old ?? new Uint8Array(), format, settings.encoding);
  const oldText = old ? decode(old, encoding, format, 'expected') : '';
  const document = analysis?.documents.received ?? source.document(settings);
  const selections = analysis?.selections ?? new Selections([document], settings.namespaceBindings);
  const overrides = analysis && keptPlaceholders(analysis);
  const { whitespace, collapseWhitespaceIn, stripWhitespaceIn, inlineLayout } = layout;
  const lossless = {
    ...strictly(settings, format),
    whitespace,
    collapseWhitespaceIn,
    stripWhitespaceIn,
    inlineLayout,
  };

  for (const { lines, hasPlaceholders } of spellingsOf(document, layout, selections, {
    overrides,
  })) {
    const checks = hasPlaceholders ? [settings] : [settings, lossless];
    for (const bytes of formsOf(lines.join('\n'), format, encoding, oldText)) {
      if (checks.every((check) => matchesItsSource(bytes, source, check)))
        return Buffer.from(bytes);
    }
  }
  const message = `Received cannot be stored in ${encoding.name.toUpperCase()} without changing it. Save the file as UTF-8, or delete it.`;
  throw new MarkupError('encoding', message, { side: 'received' });
}
