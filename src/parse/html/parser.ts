import {
  ErrorCodes,
  html,
  InsertionMode,
  Parser,
  type ParserError,
  type ParserOptions,
  Token,
} from 'parse5';
import type { Limits } from '../../options/types';
import { isHtmlElement, names } from '../../tree/html-elements';
import { attributeOf, doctypeValue, type Draft, IMPLIED, type Warning } from '../../tree/nodes';
import type { ParseContext } from '../context';
import { pastLimit } from '../errors';
import { OffsetTokenizer } from './tokenizer';
import type { Adapter, DocumentDraft, Drafts, ElementDraft, ParentDraft } from './tree-adapter';
import { END_TAG_ATTRIBUTES, warningFor } from './warnings';

const OPTIONAL_END_TAGS = names(`
  body caption colgroup dd dt head html li optgroup option p plaintext rb rp rt rtc tbody td tfoot
  th thead tr`);

/** End tags that are in order though they close nothing at once. */
const DEFERRED_END_TAGS = names('body html');

/** Modes in which words are lost, and only whitespace is kept. */
const TEXTLESS_MODES: ReadonlySet<InsertionMode> = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
]);

/** Modes in which text would end up outside the element that it was written in. */
const TEXT_MOVING_MODES: ReadonlySet<InsertionMode> = new Set([
  InsertionMode.IN_HEAD,
  InsertionMode.IN_TABLE,
  InsertionMode.IN_TABLE_TEXT,
  InsertionMode.IN_TABLE_BODY,
  InsertionMode.IN_ROW,
]);

const ONLY_ANY = /^\{\{\s*any\s*\}\}\s*$/;

/** Markup that the parser drops. */
interface Loss {
  readonly name?: string;
  readonly attrs?: Token.Attribute[];
  text?: string;
}

/** Holds parse5 to the limits, and records what it drops or repairs, which it does not report. */
export class CheckingParser extends Parser<Drafts> {
  declare tokenizer: OffsetTokenizer;
  private readonly adapter: Adapter;
  private readonly context: ParseContext;
  readonly warnings: Draft<Warning>[] = [];
  private readonly losses = new Map<Draft<Warning>, Loss>();
  private tag: Token.TagToken | undefined;
  /** Whether the tag in hand has opened or closed its element, and whether it made another. */
  private tagHadEffect = false;
  private tagImplied = false;
  private elementCount = 0;
  private depth: number;

  constructor(
    options: ParserOptions<Drafts>,
    document?: DocumentDraft,
    fragmentContext?: ElementDraft,
  ) {
    super(options, document, fragmentContext);
    this.adapter = this.treeAdapter as unknown as Adapter;
    this.context = this.adapter.context;
    // A fragment is built in a root element of the parser's own, which does not count.
    this.depth = this.elementCount = fragmentContext ? -1 : 0;
    // Set only now: as an option it would turn on the tracking of locations.
    this.onParseError = this.noteError.bind(this);
    const { inForeignNode } = this.tokenizer;
    this.tokenizer = new OffsetTokenizer(this.options, this, this.context.limits.maxAttributes);
    this.tokenizer.inForeignNode = inForeignNode;
  }

  get keepsWords(): boolean {
    return !TEXTLESS_MODES.has(this.insertionMode);
  }

  read(): void {
    this.tokenizer.write(this.context.source.text, true);
    this.tag = undefined;
    while (this.openElements.stackTop > 0) this.openElements.pop();
    for (const [warning, { name = 'span', attrs = [], text }] of this.losses) {
      const lost = (warning.lost = this.adapter.createElement(name, html.NS.HTML, attrs));
      if (text) this.adapter.insertText(lost, text);
    }
  }

  override onStartTag(token: Token.TagToken): void {
    const name = token.tagName;
    this.beginTag(token);
    super.onStartTag(token);
    if (!this.tagHadEffect) this.startTagFailed(name, token.attrs);
    else if (token.selfClosing && !token.ackSelfClosing) {
      this.warn(`<${name}/> does not close itself in HTML, and is read as <${name}>`);
    } else if (name === 'image' && token.tagName === 'img') this.warn('<image> is read as <img>');
    this.endToken();
  }

  override onEndTag(token: Token.TagToken): void {
    // parse5 comes here again with the same tag after each change of mode.
    if (token === this.tag) return super.onEndTag(token);
    const name = token.tagName;
    if (token.attrs.length > 0) {
      this.drop(END_TAG_ATTRIBUTES, { name, attrs: token.attrs });
    }
    this.beginTag(token);
    super.onEndTag(token);
    if (this.tagImplied) this.warn(`</${name}> is out of place, and makes a new element`);
    else if (!this.tagHadEffect && !DEFERRED_END_TAGS.has(name)) {
      this.warn(`</${name}> closes nothing, and is dropped`);
    }
    this.endToken();
  }

  override onComment(token: Token.CommentToken): void {
    this.adapter.tokenOffset = this.tokenizer.tokenOffset;
    super.onComment(token);
    this.endToken();
  }

  override onDoctype(token: Token.DoctypeToken): void {
    this.adapter.tokenOffset = this.tokenizer.tokenOffset;
    if (this.insertionMode !== InsertionMode.INITIAL) {
      const text = doctypeValue(token.name ?? '', token.publicId ?? '', token.systemId ?? '');
      this.drop('a doctype is dropped here', { text });
    }
    super.onDoctype(token);
    this.endToken();
  }

  override onCharacter(token: Token.CharacterToken): void {
    const mode = this.insertionMode;
    if (this.context.keepsAny && TEXT_MOVING_MODES.has(mode) && ONLY_ANY.test(token.chars)) {
      return this._insertCharacters(token);
    }
    super.onCharacter(token);
    if (mode === this.insertionMode && !this.keepsWords) {
      this.drop('text is dropped here', { text: token.chars }, this.adapter.textOffset);
    }
  }

  override onItemPush(node: ParentDraft, tagId: number, isTop: boolean): void {
    this.depth++;
    super.onItemPush(node, tagId, isTop);
  }

  override onItemPop(node: ParentDraft, isTop: boolean): void {
    this.depth--;
    const element = node as ElementDraft;
    const closing = this.tag?.type === Token.TokenType.END_TAG ? this.tag.tagName : undefined;
    if (closing !== undefined && closes(closing, element.name)) this.tagHadEffect = true;
    else if (element.offset !== IMPLIED && !isHtmlElement(element, OPTIONAL_END_TAGS)) {
      this.warn(`<${element.name}> is not closed by its own end tag`, element.offset);
    }
    super.onItemPop(node, isTop);
  }

  override _createElement(
    name: string,
    namespace: html.NS,
    attrs: Token.Attribute[],
  ): ElementDraft {
    const { limits } = this.context;
    if (++this.elementCount > limits.maxElements) this.refuse('maxElements');
    if (this.depth >= limits.maxDepth) this.refuse('maxDepth');
    const element = this.adapter.createElement(name, namespace, attrs);
    if (attrs === this.tag?.attrs) {
      element.offset = this.tokenizer.tokenOffset;
      this.tagHadEffect = true;
    } else if (!DEFERRED_END_TAGS.has(name) && name !== 'head') {
      this.tagImplied = true;
    }
    return element;
  }

  override _findFosterParentingLocation(): ReturnType<
    Parser<Drafts>['_findFosterParentingLocation']
  > {
    this.warn('content that a table cannot hold is moved out of it');
    return super._findFosterParentingLocation();
  }

  private noteError({ code, startOffset }: ParserError): void {
    const warning = warningFor(code, startOffset < 0 ? this.tokenizer.tokenOffset : startOffset);
    if (!warning) return;
    this.warnings.push(warning);
    if (code === ErrorCodes.duplicateAttribute) {
      this.losses.set(warning, { attrs: [this.tokenizer.attribute] });
    } else if (code === ErrorCodes.eofInTag) {
      this.losses.set(warning, {
        text: this.context.source.text.slice(this.tokenizer.tokenOffset),
      });
    }
  }

  private beginTag(token: Token.TagToken): void {
    this.tag = token;
    this.tagHadEffect = this.tagImplied = false;
  }

  private endToken(): void {
    this.tag = undefined;
    this.adapter.textOffset = this.tokenizer.preprocessor.offset + 1;
  }

  private startTagFailed(name: string, attrs: Token.Attribute[]): void {
    // A second <html> or <body> hands its attributes to the first.
    const outermost = this.openElements.items.slice(0, 2) as ElementDraft[];
    const first = outermost.find((element) => element.name === name);
    const lost = attrs.filter((each) => !first || attributeOf(first, each.name) !== each.value);
    this.drop(`<${name}> is not allowed here, and is dropped`, { name, attrs: lost });
    const { maxAttributes } = this.context.limits;
    if (outermost.some(({ attributes }) => attributes.length > maxAttributes)) {
      this.refuse('maxAttributes');
    }
  }

  private drop(message: string, loss: Loss, offset?: number): void {
    this.warn(message, offset, 'dropped');
    const warning = this.warnings.at(-1)!;
    const earlier = this.losses.get(warning);
    // The words of one text come one by one.
    if (earlier?.text && loss.text) earlier.text += ` ${loss.text}`;
    else this.losses.set(warning, loss);
  }

  private warn(
    message: string,
    offset = this.tokenizer.tokenOffset,
    effect: Warning['effect'] = 'repaired',
  ): void {
    const last = this.warnings.at(-1);
    if (last?.offset === offset && last.message === message) return;
    this.warnings.push({ message, offset, effect });
  }

  refuse(limit: keyof Limits): never {
    const { source, limits } = this.context;
    throw pastLimit(source, this.tokenizer.tokenOffset, limits, limit);
  }
}

/** SVG elements have capitals in their names, and tokens never do. */
function closes(tagName: string, elementName: string): boolean {
  return tagName === elementName || tagName === elementName.toLowerCase();
}
