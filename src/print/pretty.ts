import { hasOwnText, type Layout, type Setting } from '../normalize/layout';
import { isForeign, isHtmlElement, RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import { type Document, type Element, isText, type Node, type Text } from '../tree/nodes';
import { wordsEnd, wordsStart } from '../tree/whitespace';
import type { Rows } from './rows';
import type { Spelling } from './spelling';

const LINE_BREAK = /[ \t\r]*\n[ \t\r\n]*/;

/** Indents markup wherever that changes nothing. A line feed inside a line is one that counts. */
export class PrettyPrinter {
  private readonly lines: string[] = [];
  private line = '';
  private depth = 0;

  constructor(
    private readonly spelling: Spelling,
    private readonly layout: Layout,
    private readonly rows: Rows,
    private readonly indent: string,
  ) {}

  print(document: Document, nodes: readonly Node[]): string[] {
    const setting = { mode: this.layout.rootMode, isProse: hasOwnText(nodes) };
    const isXml = document.source.format === 'xml';
    if (!isXml && setting.mode === 'preserve') return [this.spelling.exact(nodes)];
    if (nodes === document.children) this.line = document.declaration.replace(/\s+/g, ' ');
    // Whitespace outside the root element is not part of an XML document.
    const rows = isXml ? nodes.map((node) => [node]) : this.rows.split(nodes, setting);
    for (const row of rows) {
      if (this.line) this.newLine(0);
      this.row(row, setting);
    }
    return [...this.lines, this.line];
  }

  private newLine(depth: number): void {
    // After whitespace that ended in a line break, the new line has begun already.
    if (wordsEnd(this.line) > 0) this.lines.push(this.line.slice(0, wordsEnd(this.line)));
    this.line = this.indent.repeat(depth);
    this.depth = depth;
  }

  /** Nodes that share a line, whose edges do not count. */
  private row(nodes: readonly Node[], setting: Setting): void {
    const { depth } = this;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      if (node.type !== 'text') {
        this.node(node, setting, depth);
        continue;
      }
      const value = this.spelling.valueOf(node);
      const end = i === nodes.length - 1 ? wordsEnd(value) : value.length;
      this.words(node, value.slice(i === 0 ? wordsStart(value) : 0, end), depth, depth);
    }
  }

  private words(node: Text, value: string, depth: number, depthAtEnd: number): void {
    // The spaces inside a placeholder are part of its pattern.
    if (value.includes('{{/')) return void (this.line += this.spelling.text(node, value));
    value.split(LINE_BREAK).forEach((part, i, parts) => {
      if (i > 0) this.newLine(i === parts.length - 1 && part === '' ? depthAtEnd : depth);
      this.line += this.spelling.text(node, part.replace(/[ \t\r]+/g, ' '));
    });
  }

  private node(node: Node, setting: Setting, depth: number): void {
    if (node.type === 'element') this.element(node, setting, depth);
    else this.line += isText(node) ? this.spelling.text(node) : this.spelling.aside(node);
  }

  private element(element: Element, outer: Setting, depth: number): void {
    const { spelling, layout, rows } = this;
    const { children } = element;
    const mode = layout.modeOf(element, outer.mode);
    const display = rows.displayOf(element, outer);
    const setting = { mode, isProse: layout.isProse(element, children, display, outer.isProse) };
    const isExact =
      mode === 'preserve' ||
      spelling.fixedContent(element) !== undefined ||
      (layout.isHtml && isHtmlElement(element, RAW_TEXT_ELEMENTS));
    const edgesCount =
      display === 'quote' || (display === 'inline' && !rows.isBlock(element, outer));
    const content = isExact || edgesCount ? undefined : rows.split(children, setting);

    const isEmpty =
      spelling.isEmptyTag(element) ||
      (content?.length === 0 && (!layout.isHtml || isForeign(element)));
    this.line += spelling.startTag(element, isEmpty);
    if (isEmpty) return;
    if (content) this.block(content, setting);
    else if (isExact) this.line += spelling.exactContent(element);
    else this.inline(children, setting, depth);
    this.line += `</${element.name}>`;
  }

  private inline(children: readonly Node[], setting: Setting, depth: number): void {
    for (const child of children) {
      if (child.type !== 'text') this.node(child, setting, depth + 1);
      else {
        this.words(
          child,
          this.spelling.valueOf(child),
          depth + 1,
          child === children.at(-1) ? depth : depth + 1,
        );
      }
    }
  }

  private block(content: readonly (readonly Node[])[], setting: Setting): void {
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
