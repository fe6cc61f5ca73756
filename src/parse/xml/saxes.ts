import { type SaxesOptions, SaxesParser } from 'saxes';
import { sharedSlice } from '../../base/slices';
import { isWhitespace } from '../../tree/whitespace';
import { PREDEFINED_ENTITIES } from './grammar';

/** saxes without its dictionary of each tag's attributes, which the tree builder has no use for. */
export class Saxes extends SaxesParser {
  declare onAttribute: (name: string, value: string) => void;

  constructor(options: SaxesOptions) {
    super(options);
    // `on` adds each handler under a computed name. After a few of those V8 turns the parser into
    // a dictionary, and parsing takes over twice as long. Fields added by name do not do that.
    const own = this as unknown as Record<`${string}Handler`, undefined>;
    own.textHandler = own.openTagHandler = own.closeTagHandler = own.cdataHandler = undefined;
    own.commentHandler = own.piHandler = own.xmldeclHandler = own.doctypeHandler = undefined;
    own.errorHandler = undefined;
  }
}

/** What is private in the typings of saxes. Its version is pinned for the sake of these. */
interface Internals extends Pick<Saxes, 'onAttribute'> {
  readonly chunk: string;
  i: number;
  /** Text that is read and not yet handed over. */
  readonly text: string;
  readonly tags: { readonly name: string }[];
  textHandler(text: string): void;
  openTagHandler(tag: { readonly name: string }): void;
  closeTagHandler(): void;
  sText(): void;
}

// The tokens that nearly all XML is made of are read in one go. saxes takes a character at a time,
// and is left everything else: most references, other alphabets in names, all errors.
const SAFE = '\\x20\\x21\\x23-\\x25\\x28-\\x3B\\x3D-\\x5C\\x5E-\\x7E\\xA0-\\u2027\\u2029-\\uFFFD';
const NAME = '[A-Za-z_][\\w.:-]*';
const SPACES = '[ \\t\\r\\n]';
const TEXT = new RegExp(`[${SAFE}"'\\t\\n]+<`, 'y');
/** With references and carriage returns. It is short, since each of those takes room on a stack. */
const SPELT_TEXT = new RegExp(`(?:[${SAFE}"'\\t\\r\\n]|&(?:amp|lt|gt|quot|apos);){1,500}<`, 'y');
const VALUE = `(?:"[${SAFE}'\\]]*"|'[${SAFE}"\\]]*')`;
const START_TAG = new RegExp(`<${NAME}(?:${SPACES}+${NAME}=${VALUE}){0,32}${SPACES}*/?>`, 'y');

const RETURN = 0x0d;
const SPACE = 0x20;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;

function textAt(chunk: string, start: number): [text: string, end: number] | undefined {
  let end = start;
  let returns = 0;
  for (let code; isWhitespace((code = chunk.charCodeAt(end))); end++)
    if (code === RETURN) returns++;
  const isCrLf = returns === 1 && chunk.startsWith('\r\n', start);
  if (chunk.charCodeAt(end) === LESS_THAN && (returns === 0 || isCrLf)) {
    return [sharedSlice(chunk, start + returns, end), end];
  }
  TEXT.lastIndex = SPELT_TEXT.lastIndex = start;
  if (TEXT.test(chunk)) return [chunk.slice(start, TEXT.lastIndex - 1), TEXT.lastIndex - 1];
  if (!SPELT_TEXT.test(chunk)) return undefined;
  end = SPELT_TEXT.lastIndex - 1;
  const read = (_: string, name?: string): string => (name ? PREDEFINED_ENTITIES.get(name)! : '\n');
  return [chunk.slice(start, end).replace(/\r\n?|&(\w+);/g, read), end];
}

function takeText(saxes: Internals): boolean {
  const found = textAt(saxes.chunk, saxes.i);
  if (!found) return false;
  // saxes hands text over when it has read the "<" after it.
  saxes.i = found[1] + 1;
  saxes.textHandler(found[0]);
  saxes.i = found[1];
  return true;
}

function takeEndTag(saxes: Internals): boolean {
  const { chunk, i: start, tags } = saxes;
  const { name } = tags[tags.length - 1]!;
  const last = start + '</'.length + name.length;
  // The end of the root changes more of the state of saxes.
  if (tags.length === 1 || chunk.charCodeAt(last) !== GREATER_THAN) return false;
  if (chunk.slice(last - name.length, last) !== name) return false;
  saxes.i = last + 1;
  tags.pop();
  saxes.closeTagHandler();
  return true;
}

function takeStartTag(saxes: Internals): boolean {
  const { chunk, i: start } = saxes;
  START_TAG.lastIndex = start;
  if (!START_TAG.test(chunk)) return false;
  saxes.i = START_TAG.lastIndex;
  const isEmpty = chunk.charCodeAt(saxes.i - 2) === SLASH;
  const end = saxes.i - (isEmpty ? 2 : 1);
  let at = start + 1;
  while (at < end && chunk.charCodeAt(at) > SPACE) at++;
  const tag = { name: sharedSlice(chunk, start + 1, at) };
  for (; at < end; at++) {
    if (chunk.charCodeAt(at) <= SPACE) continue;
    const equals = chunk.indexOf('=', at);
    const quote = chunk.indexOf(chunk[equals + 1]!, equals + 2);
    saxes.onAttribute(sharedSlice(chunk, at, equals), chunk.slice(equals + 2, quote));
    at = quote;
  }
  saxes.openTagHandler(tag);
  if (isEmpty) saxes.closeTagHandler();
  else saxes.tags.push(tag);
  return true;
}

function takeToken(saxes: Internals): boolean {
  const { chunk, i } = saxes;
  if (chunk.charCodeAt(i) !== LESS_THAN) return takeText(saxes);
  return chunk.charCodeAt(i + 1) === SLASH ? takeEndTag(saxes) : takeStartTag(saxes);
}

const stock = SaxesParser.prototype as unknown as Internals;

Object.assign(Saxes.prototype, {
  sText(this: Internals): void {
    if (this.text === '' && this.tags.length > 0) while (takeToken(this));
    stock.sText.call(this);
  },
  pushAttribPlain(this: Internals, name: string, value: string): void {
    this.onAttribute(name, value);
  },
  processAttribsPlain(): void {
    // Nothing was collected.
  },
});
