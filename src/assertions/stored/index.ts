// In: received, and the old fixture if there is one.
// Out: the text or bytes of a fixture that matches.
import { sameBytes } from '../../base/bytes';
import { MarkupError } from '../../base/markup-error';
import type { Embedded } from '../../normalize/items';
import { strictly } from '../../options/layers';
import { FRAMEWORK_MARKS } from '../../options/profiles';
import { forFixtures, type PrintSettings, type Settings } from '../../options/settings';
import { decode, detectEncoding, encode, type Encoding, UTF_8 } from '../../parse/encoding';
import { gunzip, gzip } from '../../parse/zip';
import { isGzip } from '../../parse/zip/signature';
import { Selections } from '../../select';
import { referenceTo } from '../../tree/escape';
import type { Document } from '../../tree/nodes';
import { editedFixture } from '../../update';
import { analyse, type Analysis } from '../analysis';
import { Input, type Inputs } from '../inputs';
import { keptPlaceholders } from '../kept-placeholders';
import { matchesItsSource, printedFormsOf, passesAsExpected } from '../printed-fixture';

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

/** The markup with the declaration of the old text, which says how that is stored. */
function withOwnDeclaration(markup: string, oldText: string): string {
  const old = DECLARATION.exec(oldText)?.[1];
  return (old ? `${old}\n` : '') + markup.replace(DECLARATION, '').trimStart();
}

/**
 * When the XML declaration is compared it must be stored as it is, so the file is written in the encoding
 * that it names.
 */
function encodingDeclaredBy(
  { declaration }: Document,
  old: Encoding,
  settings: Settings,
): Encoding {
  const name = ENCODING.exec(declaration)?.[0].toLowerCase() ?? UTF_8.name;
  if (settings.encoding || old.name.toLowerCase().startsWith(name)) return old;
  return name === 'utf-16' ? { ...UTF_8, name: 'utf-16le', hasBom: true } : { ...UTF_8, name };
}

/** The ways to end a text like the old one. In HTML a last line end can count. */
function withLineEnds(markup: string, oldText: string): string[] {
  const lineEnd = /\r\n?|\n/.exec(oldText)?.[0] ?? '\n';
  const endings = markup.endsWith('\n') ? [''] : ['\n', ''];
  return endings.map((ending) => (markup + ending).replace(/\r\n?|\n/g, lineEnd));
}

/** The ways to store texts in an encoding. Only a BOM overrules a `<meta>` that names another. */
function* encodedForms(texts: readonly string[], encoding: Encoding): Generator<Uint8Array> {
  for (const each of encoding === UTF_8 ? [UTF_8, { ...UTF_8, hasBom: true }] : [encoding]) {
    for (const text of texts) yield encode(text, each, referenceTo);
  }
}

interface PrintRequest {
  readonly source: Input;
  /** The options under which the file must match its source. */
  readonly settings: Settings;
  /** The settings that say which whitespace printing may change. Nothing else may change. */
  readonly layout: PrintSettings;
  /** The comparison with the old fixture, whose placeholders are kept. */
  readonly analysis?: Analysis | undefined;
}

/** Of the forms in which the source could be stored, the tidiest that reads back with nothing lost. */
export function losslessForm<T>(
  { source, settings, layout, analysis }: PrintRequest,
  formsOf: (markup: string) => Iterable<T>,
): T | undefined {
  const overrides = analysis && keptPlaceholders(analysis);
  const asPage = analysis?.inputs.expected.isPage(settings) ? ({ context: 'page' } as const) : {};
  const document = overrides?.size ? analysis!.documents.received : source.document(layout, asPage);
  const documents = analysis ? [analysis.documents.expected, document] : [document];
  const selections = new Selections(documents, settings);
  const { whitespace, collapseWhitespaceIn, stripWhitespaceIn, inlineLayout, fragmentContext } =
    layout;
  const lossless = {
    ...strictly(settings),
    ...(layout.omitsMarks && FRAMEWORK_MARKS),
    whitespace,
    collapseWhitespaceIn,
    stripWhitespaceIn,
    inlineLayout,
    fragmentContext,
    usesVersion1Rules: layout.usesVersion1Rules,
  };
  for (const { lines, hasPlaceholders } of printedFormsOf(document, layout, selections, {
    overrides,
  })) {
    const checks = hasPlaceholders ? [settings] : [settings, lossless];
    for (const form of formsOf(lines.join('\n'))) {
      if (checks.every((check) => matchesItsSource(form, source, check))) return form;
    }
  }
  return undefined;
}

function encodingFor(source: Input, settings: Settings, old: Encoding): Encoding {
  const isDeclared = source.format === 'xml' && settings.xmlDeclaration === 'respect';
  return isDeclared ? encodingDeclaredBy(source.document(settings), old, settings) : old;
}

function cannotStore({ name }: Encoding): MarkupError {
  const message = `Received cannot be stored in ${name.toUpperCase()} without changing it. Save the file as UTF-8, or delete it.`;
  return new MarkupError('encoding', message, { side: 'received' });
}

/** A gzip file stays one, and keeps its bytes if its content does. */
function repacked(
  old: Uint8Array,
  { limits }: Settings,
  change: (plain: Uint8Array) => Uint8Array,
): Uint8Array {
  const plain = gunzip(old, 'expected', limits);
  const changed = change(plain);
  return sameBytes(plain, changed) ? old : gzip(changed);
}

/** The bytes of a file that holds all of the source, printed anew. `old` is the file as it is now. */
export function fileBytes(request: PrintRequest, old: Uint8Array | undefined): Uint8Array {
  const { source, settings } = request;
  if (old && isGzip(old)) return repacked(old, settings, (plain) => fileBytes(request, plain));
  const { format } = source;
  const oldEncoding = detectEncoding(old ?? new Uint8Array(), format, settings.encoding);
  const oldText = old ? decode(old, oldEncoding, format, 'expected') : '';
  const encoding = encodingFor(source, settings, oldEncoding);
  const followsFile = format === 'xml' && settings.xmlDeclaration === 'ignore';
  const bytes = losslessForm(request, (markup) =>
    encodedForms(
      withLineEnds(followsFile ? withDeclaration(markup, oldText, encoding) : markup, oldText),
      encoding,
    ),
  );
  if (!bytes) throw cannotStore(encoding);
  return bytes;
}

/** The text of the expected side, changed so that it matches received. */
export function updatedText(analysis: Analysis): string {
  const { inputs, settings, documents } = analysis;
  const { text, isDom, format } = documents.expected.source;
  if (isDom || !inputs.expected.reading(settings).holes.areAllWritten) {
    const what = isDom ? 'a DOM' : 'a template with holes';
    const message = `Expected is ${what}, which has no text to update. Give a string or bytes.`;
    throw new MarkupError('usage', message, { side: 'expected' });
  }
  const edited = editedFixture(analysis, (fixture, inner) =>
    compareWith(fixture, inner ? inValue(inner, settings) : analysis),
  );
  if (edited !== undefined) return edited;

  const request = { source: inputs.received, settings, layout: forFixtures(settings), analysis };
  const declaration = format === 'xml' && settings.xmlDeclaration === 'ignore';
  const printed = losslessForm(request, (markup) =>
    withLineEnds(declaration ? withOwnDeclaration(markup, text) : markup, text),
  );
  if (printed !== undefined && matches(printed, analysis)) return printed;
  const cause = settings.isEquivalent ? ': isEquivalent refuses received itself' : '';
  throw new MarkupError('usage', `No fixture matches received under these options${cause}.`);
}

type Against = Pick<Analysis, 'settings'> & { readonly inputs: Pick<Inputs, 'received'> };

/** The markup of a fixture that is kept as text: the old one updated, or else received printed anew. */
export function fixtureMarkup(
  source: Input,
  settings: Settings,
  analysis: Analysis | undefined,
): string {
  const markup = analysis
    ? updatedText(analysis)
    : losslessForm({ source, settings, layout: forFixtures(settings) }, (each) => [each]);
  if (markup !== undefined) return markup;
  throw new MarkupError('usage', 'No fixture matches received under these options.');
}

/** A document that stands in a value of received, as an input of its own. */
function inValue({ document: { source }, settings }: Embedded, outer: Settings): Against {
  return {
    inputs: { received: new Input(source.text, source.format, 'received') },
    settings: { ...outer, ...settings, within: [], zipEntry: undefined },
  };
}

/** Gives nothing if the fixture cannot be read. */
function compareWith(fixture: unknown, { inputs, settings }: Against): Analysis | undefined {
  try {
    return analyse(
      { ...inputs, expected: new Input(fixture, settings.format, 'expected') },
      settings,
    );
  } catch (error) {
    if (error instanceof MarkupError && error.side === 'expected') return undefined;
    throw error;
  }
}

function matches(fixture: unknown, analysis: Analysis): boolean {
  return compareWith(fixture, analysis)?.equivalent === true;
}

/** The bytes of the file `old`, which is the expected side, changed so that it matches received. */
export function updatedBytes(analysis: Analysis, old: Uint8Array): Uint8Array {
  const { inputs, settings } = analysis;
  if (isGzip(old)) return repacked(old, settings, (plain) => updatedBytes(analysis, plain));
  const { format } = settings;
  const text = updatedText(analysis);
  const oldEncoding = detectEncoding(old, format, settings.encoding);
  const encoding = encodingFor(inputs.received, settings, oldEncoding);
  for (const bytes of encodedForms([text], encoding)) {
    const readsBack = passesAsExpected(
      bytes,
      inputs.received,
      (stored) => stored.reading(settings).source.text === text,
    );
    if (readsBack || matches(bytes, analysis)) return bytes;
  }
  throw cannotStore(encoding);
}
