// In: an element as pretty-format prints a DOM node, a React element or a test renderer's tree.
// Out: its tree, or nothing if the text cannot be read for certain.
//
//   <a
//     href="/"
//     onClick={[Function]}
//   >
//     Home
//   </a>

import type { Limits } from '../options/types';
import {
  type Attribute,
  type Document,
  type Draft,
  type Element,
  HTML_NAMESPACE,
  type Node,
  type Parent,
  type Source,
} from '../tree/nodes';
import type { Range } from '../tree/ranges';

const INDENT = '  ';
const TAG_START = /<([^\s<>/="'!?][^\s<>/="]*)(?= \/>|>\n|\n)/y;
const PROP_START = /([^\s"'<>/=]+)=["{]/y;
const COMMENT = /<!--([^<>]*)-->/y;

const CSS_START = /[.@#:*][^\n]*[{,;]\n|[^\n"<]*\.(?:emotion-|c)\d[^\n]*[{,]\n/y;

class Unreadable extends Error {}

/** Only these two are escaped in a text. */
const unescaped = (text: string): string =>
  text.includes('&') ? text.replaceAll('&lt;', '<').replaceAll('&gt;', '>') : text;

class PrintedReader {
  readonly css: Range[] = [];
  private readonly text: string;
  private elements = 0;

  constructor(
    source: Source,
    public at: number,
    private readonly limits: Required<Limits>,
  ) {
    this.text = source.text;
  }

  /** Emotion and styled-components print the rules of an element above it, with an empty line between the two. */
  skipCss(): void {
    const { text, at: start } = this;
    CSS_START.lastIndex = start;
    const end = CSS_START.test(text) ? text.indexOf('}\n\n<', start) + 1 : 0;
    // The text of a `<style>` starts in the same way, and ends at its end tag.
    if (end === 0 || /\n *<\//.test(text.slice(start, end))) return;
    this.css.push({ start, end });
    this.at = end + '\n\n'.length;
  }

  /** `line` is a line break and the indentation of the element. */
  element(parent: Parent, line: string, depth: number): Element {
    const { maxDepth, maxElements } = this.limits;
    const offset = this.at;
    const name = this.match(TAG_START)?.[1];
    if (!name || depth > maxDepth || ++this.elements > maxElements) throw new Unreadable();
    const attributes = this.attributes(line);
    const element: Draft<Element> = {
      type: 'element',
      name,
      localName: name,
      namespace: HTML_NAMESPACE,
      attributes,
      children: [],
      parent,
      offset,
    };
    if (attributes.length > 0) this.expect(line);
    if (this.take(attributes.length > 0 ? '/>' : ' />')) return element;
    this.expect('>');
    element.children = this.children(element, line, depth);
    return element;
  }

  private attributes(line: string): Attribute[] {
    const attributes: Attribute[] = [];
    const inner = line + INDENT;
    while (this.take(inner)) {
      const offset = this.at;
      const name = this.match(PROP_START)?.[1];
      // Props are printed in order. Any that are not may be lines inside a value.
      const isInOrder = name !== undefined && name > (attributes.at(-1)?.name ?? '');
      if (!isInOrder || attributes.length >= this.limits.maxAttributes) throw new Unreadable();
      const isInBraces = this.text[this.at - 1] === '{';
      const value = isInBraces ? this.valueInBraces(inner) : this.quotedValue(line);
      attributes.push({ name, localName: name, namespace: '', value, offset, isInBraces });
    }
    return attributes;
  }

  /** A quote in a value is not always escaped, so the value ends where another prop or the end of the tag follows. */
  private quotedValue(line: string): string {
    const { text, at: start } = this;
    for (let end = start; (end = text.indexOf(`"${line}`, end)) >= 0; end++) {
      const next = end + 1 + line.length;
      PROP_START.lastIndex = next + INDENT.length;
      const isEnd = text.startsWith(INDENT, next)
        ? PROP_START.test(text)
        : text.startsWith('>\n', next) || text.startsWith('/>', next);
      if (!isEnd) continue;
      // Under `escapeString` this quote would be inside the value, and otherwise its end.
      if (text[end - 1] === '\\') break;
      this.at = end + 1;
      return text.slice(start, end);
    }
    throw new Unreadable();
  }

  /** With its braces, and without the indentation that depends on its depth. */
  private valueInBraces(line: string): string {
    const { text } = this;
    const start = this.at - 1;
    const last = text[this.at] === '\n' ? `${line}}\n` : '\n';
    const end = text.indexOf(last, this.at) + last.length - 1;
    if (end < this.at || text[end - 1] !== '}') throw new Unreadable();
    this.at = end;
    const value = text.slice(start, end);
    const lines = value.split(line);
    return lines.some((each) => each.includes('\n')) ? value : lines.join('\n');
  }

  /** Each child has a line. Angular's serializer instead puts them all one after another. */
  private children(parent: Element, line: string, depth: number): Node[] {
    const [inner, endTag] = [line + INDENT, `${line}</${parent.name}>`];
    const children: Node[] = [];
    let linesStarted = 0;
    while (!this.take(endTag)) {
      if (this.take(inner)) linesStarted++;
      else if (children.length === 0) throw new Unreadable();
      children.push(this.child(parent, line, depth));
    }
    if (linesStarted > 1 && linesStarted < children.length) throw new Unreadable();
    return children;
  }

  private child(parent: Element, line: string, depth: number): Node {
    this.skipCss();
    const { text, at: offset } = this;
    const inner = line + INDENT;
    const comment = this.match(COMMENT)?.[1];
    if (comment !== undefined) {
      return { type: 'comment', value: unescaped(comment), parent, offset };
    }
    if (text[offset] === '<') return this.element(parent, inner, depth + 1);
    // A text goes on until a line has the indentation of a child, or until the next tag.
    const tag = text.indexOf('<', offset);
    if (tag < 0) throw new Unreadable();
    const rest = text.slice(offset, text[tag + 1] === '/' ? tag - line.length : tag);
    const value = rest.includes(inner) ? rest.slice(0, rest.indexOf(inner)) : rest;
    const isStuck = value === '' && !text.endsWith(inner, offset);
    if (isStuck || value.includes('>')) throw new Unreadable();
    this.at += value.length;
    return { type: 'text', value: unescaped(value), parent, offset };
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private take(expected: string): boolean {
    const isThere = this.text.startsWith(expected, this.at);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  private expect(expected: string): void {
    if (!this.take(expected)) throw new Unreadable();
  }
}

export function emptyDocument(source: Source): Draft<Document> {
  return { type: 'document', source, children: [], declaration: '', warnings: [] };
}

/** The element at `start` in the text of a snapshot, the CSS above or inside it, and where it ends. */
export function readPrintedElement(
  source: Source,
  start: number,
  indent: string,
  limits: Required<Limits>,
): { document: Document; css: readonly Range[]; end: number } | undefined {
  const document = emptyDocument(source);
  const reader = new PrintedReader(source, start, limits);
  reader.skipCss();
  if (source.text[reader.at] !== '<') return undefined;
  try {
    document.children = [reader.element(document, `\n${indent}`, 1)];
    return { document, css: reader.css, end: reader.at };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Whether a tag has its props on lines below its name, or is cut off as `<div … />`. */
export function looksPrinted(text: string): boolean {
  return /<[^\s<>/]+(?:\n| … \/>)/.test(text);
}
