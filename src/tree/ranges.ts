// Where each node starts and ends in its source.

import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import { followValue } from './follow-value';
import { isForeign, isHtmlElement, NEWLINE_EATERS, VOID_ELEMENTS } from './html-elements';
import {
  type Aside,
  type Document,
  type Element,
  IMPLIED,
  isText,
  type Node,
  type Parent,
  type Text,
  walk,
} from './nodes';
import { isRaw, partsOfTag, valueStartOf } from './position';
import { isBlank, wordsEnd, wordsStart } from './whitespace';

const END_TAG = /<\/([^\s/>]+)[^>]*>/y;

/** A part of a text, from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Gives the range in the source for a range in a value. */
export type Locator = (inValue: Range) => Range;

/** Finds where nodes end. The parsers keep only where they start, since that is all a verdict needs. */
export class Ranges {
  private readonly text: string;
  private readonly isHtml: boolean;
  private readonly endTags = new Map<Element, Range>();
  private readonly locators = new Map<Node, Locator>();
  private readonly warnedAt: ReadonlySet<number>;
  private readonly starts = lazy(() => {
    const offsets = new Set<number>();
    walk(this.document.whole ?? this.document, ({ offset }) => offsets.add(offset));
    return offsets;
  });

  constructor(private readonly document: Document) {
    this.text = document.source.text;
    this.isHtml = document.source.format === 'html';
    this.warnedAt = new Set((document.whole ?? document).warnings.map(({ offset }) => offset));
  }

  /** An element without an end tag stops at its last word or tag. */
  of(node: Node): Range {
    if (node.type === 'element') {
      return { start: this.startTag(node).start, end: this.endTag(node).end };
    }
    return { start: node.offset, end: isText(node) ? this.endOfText(node) : this.endOfAside(node) };
  }

  /** Without an end tag, the tags that the parser dropped after its content are a part of it too. */
  withTrailingTags(node: Node): Range {
    const range = this.of(node);
    if (node.type !== 'element' || !this.isLeftOpen(node)) return range;
    let { end } = range;
    for (let at = this.text.indexOf('<', end); this.warnedAt.has(at) && !this.starts().has(at);) {
      end = this.text.indexOf('>', at) + 1 || this.text.length;
      at = this.text.indexOf('<', end);
    }
    return { start: range.start, end };
  }

  /** The range is empty for an element that the parser implied. */
  startTag(element: Element): Range {
    const { offset } = element;
    if (offset === IMPLIED) {
      const at = this.placeOfImplied(element);
      return { start: at, end: at };
    }
    const last = partsOfTag(this.document.source, offset).at(-1);
    return { start: offset, end: this.text.indexOf('>', last?.end ?? offset) + 1 };
  }

  /** The range is empty if the element has no end tag. */
  endTag(element: Element): Range {
    return getOrCreate(this.endTags, element, () => this.findEndTag(element));
  }

  content(parent: Parent): Range {
    const end = parent.type === 'document' ? this.text.length : this.endTag(parent).start;
    return { start: this.startOfContent(parent), end };
  }

  private startOfContent(parent: Parent): number {
    if (parent.type === 'document') {
      const { declaration } = parent;
      return declaration ? this.text.indexOf(declaration) + declaration.length : 0;
    }
    const { end } = this.startTag(parent);
    const swallowed =
      this.isHtml && isHtmlElement(parent, NEWLINE_EATERS)
        ? /^\r?\n/.exec(this.text.slice(end, end + 2))?.[0].length
        : 0;
    return end + (swallowed ?? 0);
  }

  closesItself(element: Element): boolean {
    if (element.offset === IMPLIED || (this.isHtml && !isForeign(element))) return false;
    return element.children.length === 0 && this.text[this.startTag(element).end - 2] === '/';
  }

  /** Whether it could have an end tag and has none. */
  isLeftOpen(element: Element): boolean {
    if (!this.isHtml || isHtmlElement(element, VOID_ELEMENTS)) return false;
    const { start, end } = this.endTag(element);
    return start === end && !this.closesItself(element);
  }

  inValueOf(node: Text | Aside): Locator {
    return getOrCreate(this.locators, node, () => {
      const opening = node.type === 'comment' ? '<!--' : '<?';
      const start = isText(node)
        ? valueStartOf(this.document.source, node)
        : node.offset + opening.length;
      return this.locator(start, node.value, isRaw(this.document.source, node));
    });
  }

  /** For a value whose spelling begins at `offset`. */
  locator(offset: number, value: string, isRaw = false): Locator {
    const isVerbatim = this.text.startsWith(value, offset) && (isRaw || !value.includes('&'));
    if (isVerbatim) return ({ start, end }) => ({ start: offset + start, end: offset + end });
    const [starts, ends] = [new Int32Array(value.length), new Int32Array(value.length)];
    const visit = (i: number, start: number, end: number): void => {
      [starts[i], ends[i]] = [start, end];
    };
    const reached = followValue(this.document, offset, value, value.length, { isRaw, visit });
    return ({ start, end }) => {
      const to = end === 0 ? offset : ends[end - 1] || reached;
      return { start: start < end ? starts[start] || reached : to, end: to };
    };
  }

  /** The whitespace at the edges of a text is no part of its range. */
  wordsOf(node: Text): Range {
    if (node.type === 'cdata') return this.of(node);
    return this.inValueOf(node)({ start: wordsStart(node.value), end: wordsEnd(node.value) });
  }

  private endOfText(node: Text): number {
    if (node.type === 'cdata') return this.text.indexOf(']]>', node.offset) + ']]>'.length;
    return this.inValueOf(node)({ start: 0, end: node.value.length }).end;
  }

  private endOfAside({ type, offset, written }: Aside): number {
    if (written !== undefined) return offset + written.length;
    const isComment = this.text.startsWith('<!--', offset);
    const closing = isComment
      ? this.isHtml
        ? /<!--(?:-?>|[^]*?(?:--!?>|$))/y
        : /<!--[^]*?-->/y
      : type === 'processing-instruction'
        ? /[^]*?\?>/y
        : /[^>]*>?/y;
    closing.lastIndex = offset;
    return closing.test(this.text) ? closing.lastIndex : offset;
  }

  private placeOfImplied(element: Element): number {
    const first = element.children.find((child) => !isText(child) || !isBlank(child.value));
    if (first) return (isText(first) ? this.wordsOf(first) : this.of(first)).start;
    const { parent } = element;
    const siblings = parent.children;
    const before = siblings.slice(0, siblings.indexOf(element)).findLast(isWritten);
    if (before) return this.of(before).end;
    if (parent.type === 'document' || parent.offset !== IMPLIED) return this.startOfContent(parent);
    return firstOffsetIn(parent) ?? this.text.length;
  }

  private findEndTag(element: Element): Range {
    const { text } = this;
    const last = element.children.findLast(
      (child) => child.type !== 'text' || !isBlank(child.value),
    );
    const contentEnd =
      element.written !== undefined || !last
        ? this.startTag(element).end + (element.written?.length ?? 0)
        : (isText(last) ? this.wordsOf(last) : this.of(last)).end;
    const none = { start: contentEnd, end: contentEnd };
    if (this.closesItself(element) || (this.isHtml && isHtmlElement(element, VOID_ELEMENTS))) {
      return none;
    }
    for (let at = text.indexOf('<', contentEnd); at >= 0; at = text.indexOf('<', at + 1)) {
      END_TAG.lastIndex = at;
      const name = END_TAG.exec(text)?.[1];
      if (name?.toLowerCase() === element.name.toLowerCase()) {
        return { start: at, end: END_TAG.lastIndex };
      }
      // Only tags that the parser dropped may stand before it.
      if (!this.warnedAt.has(at)) break;
    }
    return none;
  }
}

const isWritten = ({ offset }: Node): boolean => offset !== IMPLIED;

function firstOffsetIn({ children }: Element): number | undefined {
  for (const child of children) {
    const offset = isWritten(child) ? child.offset : firstOffsetIn(child as Element);
    if (offset !== undefined) return offset;
  }
  return undefined;
}
