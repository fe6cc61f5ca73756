import { hasOwnText, type Layout, type Setting } from '../normalize/layout';
import { isForeign, isHtmlElement, RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import { type Document, type Element, isText, type Node, type Text } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Rows } from './rows';
import type { Spelling } from './node-writer';

const LINE_BREAK = /[ \t\r]*\n[ \t\r\n]*/;
const LINE_BREAK_AT_EDGE = /^[ \t\r]*\n[ \t\r\n]*|(?<![ \t\r\n])[ \t\r]*\n[ \t\r\n]*$/;

/** The length past which a start tag may be wrapped. */
const LONG_TAG = 100;

export interface PrintStyle {
  readonly indent: string;
  /** Whether texts stay as they are, except for the indentation at their edges. */
  readonly keepsText: boolean;
  /** Whether a long start tag gets a line for each attribute. */
  readonly wrapsTags: boolean;
}

interface Manner extends Setting, Pick<PrintStyle, 'keepsText'> {}

const isTyped = (space: string): boolean => space !== '' && !space.includes('\n');

/** Indents markup wherever that changes nothing. A line feed inside a line is one that counts. */
export class PrettyPrinter {
  private readonly lines: string[] = [];
  private line = '';
  private depth = 0;

  constructor(
    private readonly spelling: Spelling,
    private readonly layout: Layout,
    private readonly rows: Rows,
    private readonly style: PrintStyle,
  ) {}

  /** An element as it would be printed in its place, without the indentation of that place. */
  printInPlace(element: Element): string[] {
    const { keepsText } = this.style;
    this.element(element, { ...this.layout.settingIn(element.parent), keepsText }, 0);
    return [...this.lines, this.line];
  }

  print(document: Document, nodes: readonly Node[]): string[] {
    const { keepsText } = this.style;
    const isXml = document.source.format === 'xml';
    if (document.whole && nodes === document.children) return this.printParts(nodes);
    const [first] = nodes;
    const around =
      first && nodes !== document.children && first.parent.type === 'element'
        ? this.layout.settingIn(first.parent)
        : { mode: this.layout.modeOfRoot(nodes), isProse: false };
    const setting = { mode: around.mode, isProse: around.isProse || hasOwnText(nodes), keepsText };
    if ((!isXml || nodes.some(isText)) && setting.mode === 'preserve') {
      return [this.spelling.exact(nodes)];
    }
    if (!isXml && setting.mode === 'indentation') {
      this.indented(nodes, setting, -1);
      return [...this.lines, ...(this.line ? [this.line] : [])];
    }
    if (nodes === document.children) this.line = document.declaration.replace(/\s+/g, ' ');
    // Whitespace outside the root element is not part of an XML document.
    const rows = isXml
      ? nodes.flatMap((node) => (isText(node) && isBlank(node.value) ? [] : [[node]]))
      : this.rows.split(nodes, setting);
    for (const row of rows) {
      if (this.line) this.newLine(0);
      this.row(row, setting);
    }
    return [...this.lines, this.line];
  }

  /** Each under the rules of its own parent. */
  private printParts(nodes: readonly Node[]): string[] {
    const { keepsText } = this.style;
    for (const node of nodes) {
      if (this.line) this.newLine(0);
      this.row([node], { ...this.layout.settingIn(node.parent), keepsText });
    }
    return [...this.lines, this.line];
  }

  private newLine(depth: number): void {
    // After whitespace that ended in a line break, the new line has begun already.
    if (wordsEnd(this.line) > 0) this.lines.push(this.line.slice(0, wordsEnd(this.line)));
    this.line = this.style.indent.repeat(Math.max(depth, 0));
    this.depth = depth;
  }

  /** Nodes that share a line, whose edges do not count. */
  private row(nodes: readonly Node[], setting: Manner): void {
    const { depth } = this;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      if (node.type !== 'text') {
        this.node(node, setting, depth);
        continue;
      }
      const value = this.spelling.valueOf(node);
      const end = i === nodes.length - 1 ? wordsEnd(value) : value.length;
      this.words(node, value.slice(i === 0 ? wordsStart(value) : 0, end), setting, depth, depth);
    }
  }

  private words(
    node: Text,
    value: string,
    { keepsText }: Manner,
    depth: number,
    depthAtEnd: number,
  ): void {
    // The spaces inside a placeholder are part of its pattern.
    if (value.includes('{{/')) return void (this.line += this.spelling.text(node, value));
    value.split(keepsText ? LINE_BREAK_AT_EDGE : LINE_BREAK).forEach((part, i, parts) => {
      if (i > 0) this.newLine(i === parts.length - 1 && part === '' ? depthAtEnd : depth);
      this.line += this.spelling.text(node, keepsText ? part : part.replace(/[ \t\r]+/g, ' '));
    });
  }

  private node(node: Node, setting: Manner, depth: number): void {
    if (node.type === 'element') this.element(node, setting, depth);
    else this.line += isText(node) ? this.spelling.text(node) : this.spelling.aside(node);
  }

  private element(element: Element, outer: Manner, depth: number): void {
    const { spelling, layout, rows } = this;
    const { children } = element;
    const mode = layout.modeOf(element, children, outer.mode);
    const display = rows.displayOf(element, outer);
    const isProse = layout.isProse(element, children, display, outer);
    const setting = { mode, isProse, keepsText: outer.keepsText && !layout.selectedMode(element) };
    const edgesCount =
      display === 'quote' || (display === 'inline' && !rows.isBlock(element, outer));
    const isExact =
      mode === 'preserve' ||
      spelling.fixedContent(element) !== undefined ||
      (layout.isHtml && isHtmlElement(element, RAW_TEXT_ELEMENTS)) ||
      (setting.keepsText && mode !== 'indentation' && this.mayShowSpaces(element, setting));
    const content =
      isExact || edgesCount || mode === 'indentation' ? undefined : rows.split(children, setting);

    const isEmpty =
      spelling.isEmptyTag(element) ||
      (content?.length === 0 && (!layout.isHtml || isForeign(element)));
    this.startTag(spelling.startTag(element, isEmpty));
    if (isEmpty) return;
    if (content) this.block(content, setting);
    else if (isExact) this.line += this.exactContent(element, setting);
    else if (mode === 'indentation') this.indented(children, setting, depth);
    else this.inline(children, setting, depth);
    this.line += spelling.endTag(element);
  }

  private startTag(pieces: readonly string[]): void {
    const tag = pieces.join(' ');
    if (!this.style.wrapsTags || pieces.length < 3 || tag.length <= LONG_TAG) {
      return void (this.line += tag);
    }
    const { depth } = this;
    pieces.forEach((piece, i) => {
      if (i > 0) this.newLine(depth + 1);
      this.line += piece;
    });
    this.depth = depth;
  }

  /** The parser puts the whitespace after `</body>` into the body, where it would pile up. */
  private losesLastSpace(element: Element, { mode }: Setting): boolean {
    return this.layout.isHtml && element.name === 'body' && mode !== 'preserve';
  }

  private exactContent(element: Element, setting: Setting): string {
    const content = this.spelling.exactContent(element);
    return this.losesLastSpace(element, setting) ? content.slice(0, wordsEnd(content)) : content;
  }

  /** Whether a line of text has whitespace that looks meant, and that a style sheet may show. */
  private mayShowSpaces(element: Element, setting: Setting): boolean {
    const { children } = element;
    if (children.some((child) => this.rows.isBlock(child, setting))) return false;
    const hasEnd = !this.losesLastSpace(element, setting);
    const isBare = !hasEnd && children.length === 1 && !hasOwnText(children);
    const [first, last] = [!isBare && children[0], hasEnd && children.at(-1)];
    return (
      (first && first.type === 'text' && isTyped(first.value.slice(0, wordsStart(first.value)))) ||
      (last && last.type === 'text' && isTyped(last.value.slice(wordsEnd(last.value)))) ||
      (hasOwnText(children) && !this.fitsOneLine(children, setting))
    );
  }

  /** The children of an element without words, where all whitespace but indentation counts. */
  private indented(children: readonly Node[], setting: Manner, depth: number): void {
    // A typed space between two of them is a sign that they are words, which a break would part.
    const addsBreaks =
      !setting.isProse && !children.some((each) => isText(each) && isTyped(each.value));
    for (const child of children) {
      if (!isText(child)) {
        if (addsBreaks) this.newLine(depth + 1);
        this.node(child, setting, depth + 1);
      } else if (setting.isProse || isTyped(child.value)) {
        this.line += this.spelling.text(child);
      } else {
        this.newLine(child === children.at(-1) ? depth : depth + 1);
      }
    }
    if (addsBreaks) this.newLine(depth);
  }

  private inline(children: readonly Node[], setting: Manner, depth: number): void {
    for (const child of children) {
      if (child.type !== 'text') {
        this.node(child, setting, depth + 1);
      } else {
        const depthAtEnd = child === children.at(-1) ? depth : depth + 1;
        this.words(child, this.spelling.valueOf(child), setting, depth + 1, depthAtEnd);
      }
    }
  }

  private block(content: readonly (readonly Node[])[], setting: Manner): void {
    const [only] = content;
    if (!only) return;
    if (content.length === 1 && setting.isProse && this.fitsOneLine(only, setting)) {
      return this.row(only, setting);
    }
    const { depth } = this;
    for (const row of content) {
      this.newLine(depth + 1);
      this.row(row, setting);
    }
    this.newLine(depth);
  }

  private fitsOneLine(row: readonly Node[], setting: Setting): boolean {
    const breaksLine = (node: Node, i: number): boolean => {
      if (node.type !== 'text') return this.rows.isBlock(node, setting);
      const { value } = node;
      const end = i === row.length - 1 ? wordsEnd(value) : value.length;
      return value.slice(i === 0 ? wordsStart(value) : 0, end).includes('\n');
    };
    return !row.some(breaksLine);
  }
}
