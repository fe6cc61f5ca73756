// The printer of fixtures and of `format`.

import { hasOwnText, type Layout, PRESERVING, type WhitespaceRule } from '../normalize/layout';
import {
  isHtmlElement,
  RAW_TEXT_ELEMENTS,
  withoutImpliedPageElements,
} from '../tree/html-elements';
import { emptyTagEnd } from '../tree/markup';
import { type Document, type Element, isText, type Node, type Text } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { NodeWriter } from './node-writer';
import type { Rows } from './rows';

const LINE_BREAK = /[ \t\r]*\n[ \t\r\n]*/;
const LINE_BREAK_AT_EDGE = /^[ \t\r]*\n[ \t\r\n]*|(?<![ \t\r\n])[ \t\r]*\n[ \t\r\n]*$/;

/** The length past which a start tag is wrapped, or a line is broken inside a tag. */
const LONG_LINE = 100;

export interface PrintStyle {
  readonly indent: string;
  /** Whether texts stay as they are, except for the indentation at their edges. */
  readonly keepsText: boolean;
  /** Whether a long start tag gets a line for each attribute. */
  readonly wrapsTags: boolean;
  /** Whether `<a/> <b/>` at the top of XML stays on one line, with its space or without one. */
  readonly keepsTopLevelGaps: boolean;
  /**
   * Two rules for new fixtures. Where no whitespace may be added, a line breaks inside a tag, as in `</a⏎><a>`.
   * And an `<html>`, `<head>` or `<body>` that the source lacks is left out.
   */
  readonly isForFixture: boolean;
}

interface PrintRule extends WhitespaceRule, Pick<PrintStyle, 'keepsText'> {}

const isSpaceWithoutLineBreak = (space: string): boolean => space !== '' && !space.includes('\n');

/** Indents markup wherever that does not change its meaning. A line feed inside one of its lines is content. */
export class PrettyPrinter {
  private readonly lines: string[] = [];
  private line = '';
  private depth = 0;
  /** The current line, as it was when the last start tag with a line for each attribute ended. */
  private endOfWrappedTag: string | undefined;
  /** Where the last tag on the line has its `>` or `/>`. */
  private endOfLastTag: number | undefined;

  constructor(
    private readonly writer: NodeWriter,
    private readonly layout: Layout,
    private readonly rows: Rows,
    private readonly style: PrintStyle,
  ) {}

  /** Prints one element by the whitespace rules of its parent, starting with no indentation. */
  printInPlace(element: Element): string[] {
    const { keepsText } = this.style;
    this.element(element, { ...this.layout.ruleIn(element.parent), keepsText }, 0);
    return [...this.lines, this.line];
  }

  print(document: Document, nodes: readonly Node[]): string[] {
    const { keepsText, wrapsTags, keepsTopLevelGaps } = this.style;
    const isXml = document.source.format === 'xml';
    if (document.whole && nodes === document.children) return this.printParts(nodes);
    const content = this.withoutImpliedPageTags(nodes);
    const [first] = nodes;
    const around =
      first && nodes !== document.children && first.parent.type === 'element'
        ? this.layout.ruleIn(first.parent)
        : { mode: this.layout.modeOfRoot(nodes), isProse: this.layout.isRootProse(nodes) };
    const rule = { mode: around.mode, isProse: around.isProse || hasOwnText(content), keepsText };
    if ((!isXml || nodes.some(isText)) && rule.mode === 'preserve') {
      return [this.writer.exact(nodes)];
    }
    if (!isXml && rule.mode === 'indentation') {
      this.indented(nodes, rule, -1);
      return [...this.lines, ...(this.line ? [this.line] : [])];
    }
    if (nodes === document.children) this.line = document.declaration.replace(/\s+/g, ' ');
    if (isXml && wrapsTags && keepsTopLevelGaps) return this.printFragment(nodes, rule);
    // Whitespace outside the root element is not part of an XML document.
    const rows = isXml
      ? nodes.flatMap((node) => (isText(node) && isBlank(node.value) ? [] : [[node]]))
      : this.rows.split(content, rule);
    for (const row of rows) {
      if (this.line) this.newLine(0);
      this.row(row, rule);
    }
    return [...this.lines, this.line];
  }

  /** Top-level elements of XML start a line only where the source does. */
  private printFragment(nodes: readonly Node[], rule: PrintRule): string[] {
    const isElement = ({ type }: Node): boolean => type === 'element';
    const [first, last] = [nodes.findIndex(isElement), nodes.findLastIndex(isElement)];
    nodes.forEach((node, i) => {
      const isBetweenElements = i > first && i <= last;
      if (isText(node) && isBlank(node.value)) {
        if (!isBetweenElements) return;
        if (isSpaceWithoutLineBreak(node.value)) this.line += node.value;
        else this.newLine(0);
        return;
      }
      if (!isBetweenElements) this.newLine(0);
      this.row([node], rule);
    });
    return [...this.lines, this.line];
  }

  /** Prints nodes from several places, each by the whitespace rules of its own parent. */
  private printParts(nodes: readonly Node[]): string[] {
    const { keepsText } = this.style;
    for (const node of nodes) {
      if (this.line) this.newLine(0);
      this.row([node], { ...this.layout.ruleIn(node.parent), keepsText });
    }
    return [...this.lines, this.line];
  }

  private newLine(depth: number): void {
    // After whitespace that ended in a line break, the new line has begun already.
    if (wordsEnd(this.line) > 0) this.lines.push(this.line.slice(0, wordsEnd(this.line)));
    this.line = this.style.indent.repeat(Math.max(depth, 0));
    this.depth = depth;
    this.endOfLastTag = undefined;
  }

  /** Prints nodes on one line, without the whitespace at the start and end of that line. */
  private row(nodes: readonly Node[], rule: PrintRule): void {
    const { depth } = this;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      if (node.type !== 'text') {
        this.node(node, rule, depth);
        continue;
      }
      const value = this.writer.valueOf(node);
      const end = i === nodes.length - 1 ? wordsEnd(value) : value.length;
      this.words(node, value.slice(i === 0 ? wordsStart(value) : 0, end), rule, depth, depth);
    }
  }

  private words(
    node: Text,
    value: string,
    { keepsText }: PrintRule,
    depth: number,
    depthAtEnd: number,
  ): void {
    // The spaces inside a placeholder are part of its pattern.
    if (value.includes('{{/')) return void (this.line += this.writer.text(node, value));
    value.split(keepsText ? LINE_BREAK_AT_EDGE : LINE_BREAK).forEach((part, i, parts) => {
      if (i > 0) this.newLine(i === parts.length - 1 && part === '' ? depthAtEnd : depth);
      this.line += this.writer.text(node, keepsText ? part : part.replace(/[ \t\r]+/g, ' '));
    });
  }

  private node(node: Node, rule: PrintRule, depth: number): void {
    if (node.type === 'element') this.element(node, rule, depth);
    else this.line += isText(node) ? this.writer.text(node) : this.writer.aside(node);
  }

  private element(element: Element, outer: PrintRule, depth: number): void {
    const { writer, layout, rows } = this;
    const { children } = element;
    const display = rows.displayOf(element, outer);
    const { mode, isProse } = layout.ruleInside(element, children, outer, display);
    const rule = { mode, isProse, keepsText: outer.keepsText && !layout.selectedMode(element) };
    const edgesCount =
      display === 'quote' || (display === 'inline' && !rows.isBlock(element, outer));
    const isExact =
      mode === 'preserve' ||
      writer.fixedContent(element) !== undefined ||
      (layout.isHtml && isHtmlElement(element, RAW_TEXT_ELEMENTS)) ||
      (rule.keepsText && mode !== 'indentation' && this.mayShowSpaces(element, rule));
    const content =
      isExact || edgesCount || mode === 'indentation'
        ? undefined
        : rows.split(
            element.name === 'html' ? this.withoutImpliedPageTags(children) : children,
            rule,
          );

    const isEmpty =
      writer.isEmptyTag(element) ||
      (content?.length === 0 && emptyTagEnd(element, layout.isHtml) !== undefined);
    this.breakAfterWrappedTag(this.depth + 1);
    this.startTag(element, isEmpty);
    if (isEmpty) return;
    if (content) this.block(content, rule);
    else if (isExact) {
      if (children[0]?.type === 'element' && writer.fixedContent(element) === undefined) {
        this.breakAfterWrappedTag(this.depth + 1);
      }
      this.exactContent(element, this.breaksInTags && mode !== 'preserve');
      if (this.losesLastSpace(element, rule)) this.line = this.line.slice(0, wordsEnd(this.line));
    } else if (mode === 'indentation') this.indented(children, rule, depth);
    else this.inline(children, rule, depth);
    this.addTag(writer.endTag(element));
  }

  private get breaksInTags(): boolean {
    return this.style.isForFixture && this.layout.isHtml;
  }

  private addTag(tag: string): void {
    this.line += tag;
    this.endOfLastTag = this.line.length - (tag.endsWith('/>') ? 2 : 1);
  }

  /** If the next tag would make the line too long, the `>` of the last one starts a new line. */
  private makeRoomFor(length: number): void {
    const { line, depth, endOfLastTag: at } = this;
    if (!this.breaksInTags || at === undefined) return;
    const start = line.lastIndexOf('\n') + 1;
    if (at < start || line.length - start + length <= LONG_LINE) return;
    this.line = line.slice(0, at);
    this.newLine(depth + 1);
    this.line += line.slice(at);
    this.depth = depth;
  }

  private startTag(element: Element, isEmpty: boolean): void {
    // No parser lets a NUL through, so it can stand between the name and each attribute.
    const pieces = this.writer.startTag(element, isEmpty, '\0').split('\0');
    const tag = pieces.join(' ');
    const isWrapped = this.style.wrapsTags && pieces.length > 2 && tag.length > LONG_LINE;
    this.makeRoomFor(isWrapped ? pieces[0]!.length : tag.length);
    if (!isWrapped) return this.addTag(tag);
    const { depth } = this;
    for (const piece of pieces.slice(0, -1)) {
      this.line += piece;
      this.newLine(depth + 1);
    }
    this.addTag(pieces.at(-1)!);
    this.depth = depth;
    this.endOfWrappedTag = isEmpty ? undefined : this.line;
  }

  /** Where no whitespace may stand before a child's tag, the line breaks before the `>` of its parent. */
  private breakAfterWrappedTag(depth: number): void {
    if (!this.style.isForFixture || this.line !== this.endOfWrappedTag) return;
    this.line = this.line.slice(0, -1);
    this.newLine(depth);
    this.line += '>';
  }

  /** The nodes, with the content of an `<html>`, `<head>` or `<body>` that nobody wrote in its place. */
  private withoutImpliedPageTags(nodes: readonly Node[]): readonly Node[] {
    return this.style.isForFixture && this.layout.isHtml
      ? withoutImpliedPageElements(nodes)
      : nodes;
  }

  /**
   * Whether to drop the last whitespace in `<body>`. The parser moves the whitespace after `</body>` there, so it
   * would grow with each formatting.
   */
  private losesLastSpace(element: Element, { mode }: WhitespaceRule): boolean {
    return this.layout.isHtml && element.name === 'body' && mode !== 'preserve';
  }

  /** Content to which no whitespace is added. With `mayBreak`, a long line still breaks inside a tag. */
  private exactContent(element: Element, mayBreak: boolean): void {
    const { writer } = this;
    const isFixed =
      writer.fixedContent(element) !== undefined || isHtmlElement(element, PRESERVING);
    if (!mayBreak || isFixed) return void (this.line += writer.exactContent(element));
    for (const child of element.children) {
      if (child.type !== 'element') {
        this.line += writer.exact([child]);
        continue;
      }
      const isEmpty = writer.isEmptyTag(child);
      this.startTag(child, isEmpty);
      if (isEmpty) continue;
      this.exactContent(child, true);
      this.addTag(writer.endTag(child));
    }
  }

  /**
   * Whether a one-line text has spaces that may be deliberate, which `white-space: pre` in a style sheet would
   * show.
   */
  private mayShowSpaces(element: Element, rule: WhitespaceRule): boolean {
    const { children } = element;
    if (children.some((child) => this.rows.isBlock(child, rule))) return false;
    const hasEnd = !this.losesLastSpace(element, rule);
    const isBare = !hasEnd && children.length === 1 && !hasOwnText(children);
    const [first, last] = [!isBare && children[0], hasEnd && children.at(-1)];
    return (
      (first &&
        first.type === 'text' &&
        isSpaceWithoutLineBreak(first.value.slice(0, wordsStart(first.value)))) ||
      (last &&
        last.type === 'text' &&
        isSpaceWithoutLineBreak(last.value.slice(wordsEnd(last.value)))) ||
      (hasOwnText(children) && !this.fitsOneLine(children, rule))
    );
  }

  /** Prints the children of an element without words, under a rule that ignores only indentation. */
  private indented(children: readonly Node[], rule: PrintRule, depth: number): void {
    // A plain space between two elements suggests inline content, so add no line breaks there.
    const addsBreaks =
      !rule.isProse &&
      !children.some((each) => isText(each) && isSpaceWithoutLineBreak(each.value));
    for (const child of children) {
      if (!isText(child)) {
        if (addsBreaks) this.newLine(depth + 1);
        this.node(child, rule, depth + 1);
      } else if (rule.isProse || isSpaceWithoutLineBreak(child.value)) {
        this.line += this.writer.text(child);
      } else {
        this.newLine(child === children.at(-1) ? depth : depth + 1);
      }
    }
    if (addsBreaks) this.newLine(depth);
  }

  private inline(children: readonly Node[], rule: PrintRule, depth: number): void {
    for (const child of children) {
      if (child.type !== 'text') {
        this.node(child, rule, depth + 1);
      } else {
        const depthAtEnd = child === children.at(-1) ? depth : depth + 1;
        this.words(child, this.writer.valueOf(child), rule, depth + 1, depthAtEnd);
      }
    }
  }

  private block(content: readonly (readonly Node[])[], rule: PrintRule): void {
    const [only] = content;
    if (!only) return;
    if (content.length === 1 && rule.isProse && this.fitsOneLine(only, rule)) {
      return this.row(only, rule);
    }
    const { depth } = this;
    for (const row of content) {
      this.newLine(depth + 1);
      this.row(row, rule);
    }
    this.newLine(depth);
  }

  private fitsOneLine(row: readonly Node[], rule: WhitespaceRule): boolean {
    const breaksLine = (node: Node, i: number): boolean => {
      if (node.type !== 'text') return this.rows.isBlock(node, rule);
      const { value } = node;
      const end = i === row.length - 1 ? wordsEnd(value) : value.length;
      return value.slice(i === 0 ? wordsStart(value) : 0, end).includes('\n');
    };
    return !row.some(breaksLine);
  }
}
