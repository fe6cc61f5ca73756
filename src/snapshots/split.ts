// In: the text of a snapshot. Out: its parts that may be markup, also inside printed arrays and objects.

import type { Limits } from '../options/types';
import type { Document, Source } from '../tree/nodes';
import type { Range } from '../tree/ranges';
import { wordsEnd, wordsStart } from '../tree/whitespace';
import { looksPrinted, readPrintedElement } from './printed-element';

/** The way to a value, such as `mail.html` or `[0]`. It is empty for the snapshot as a whole. */
export type Key = string;

export type Part = Range & { readonly key: Key } & (
    | {
        readonly kind: 'element';
        readonly document: Document;
        /** The rules that Emotion or styled-components print above it, or above the children of a fragment. */
        readonly css: readonly Range[];
      }
    /** What stands between the quotes of a string, or what a serializer has printed. */
    | { readonly kind: 'string' | 'serialized' }
  );

export interface Split {
  readonly parts: readonly Part[];
  /** Where each value starts, in order. */
  readonly keys: readonly { readonly start: number; readonly key: Key }[];
}

const INDENT = '  ';
const KEY = /(?:"(.*?)"|(Symbol\(.*?\)|[\w.-]+))(?::| =>) /y;
/** As in `{`, `Array [` or `[MockFunction] {`. */
const OPENING = /(?:[^\n"<]* )?([[{])\n/y;

class NotPrinted extends Error {}

function keyIn(outer: Key, name: string | number): Key {
  if (typeof name === 'number') return `${outer}[${name}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? `${outer && `${outer}.`}${name}` : `${outer}["${name}"]`;
}

class Splitter implements Split {
  readonly parts: Part[] = [];
  readonly keys: { start: number; key: Key }[] = [];
  private readonly text: string;
  private at = 0;

  constructor(
    private readonly source: Source,
    private readonly limits: Required<Limits>,
  ) {
    this.text = source.text;
  }

  readAll(): void {
    this.at = wordsStart(this.text);
    this.value('', '');
    if (this.at < wordsEnd(this.text)) throw new NotPrinted();
  }

  private value(key: Key, indent: string): void {
    const { text, at: start } = this;
    if (this.element(key, indent)) return;
    if (text[start] === '"' || text[start] === '<') return this.stringOrMarkup(key, indent);
    const bracket = this.match(OPENING)?.[1];
    if (bracket) return this.members(key, indent, bracket, text.slice(start, this.at));
    this.at = this.endOfValue('', indent);
  }

  private element(key: Key, indent: string): boolean {
    const { text, at: start } = this;
    const found = readPrintedElement(this.source, start, indent, this.limits);
    if (!found) return false;
    const { document, css, end } = found;
    if (indent ? !text.startsWith(',\n', end) : end < wordsEnd(text)) return false;
    this.parts.push({ kind: 'element', key, start, end, document, css });
    this.at = end;
    return true;
  }

  private stringOrMarkup(key: Key, indent: string): void {
    const { text, at } = this;
    const isString = text[at] === '"';
    this.at = this.endOfValue(isString ? '"' : '>', indent);
    const [start, end] = isString ? [at + 1, this.at - 1] : [at, this.at];
    const content = text.slice(start, end);
    const isMarkup = content[wordsStart(content)] === '<' && content[wordsEnd(content) - 1] === '>';
    if (!isMarkup || (!isString && looksPrinted(content))) return;
    this.parts.push({ kind: isString ? 'string' : 'serialized', key, start, end });
  }

  private members(key: Key, outer: string, bracket: string, opening: string): void {
    const { text } = this;
    const indent = outer + INDENT;
    const hasKeys = bracket === '{' && !opening.endsWith('Set {\n');
    const closing = outer + (bracket === '{' ? '}' : ']');
    if (indent.length > INDENT.length * this.limits.maxDepth) throw new NotPrinted();
    for (let i = 0; !text.startsWith(closing, this.at); i++) {
      if (!text.startsWith(indent, this.at)) throw new NotPrinted();
      const start = this.at;
      this.at += indent.length;
      const name = hasKeys ? this.match(KEY) : undefined;
      const own = keyIn(key, name?.[1] ?? name?.[2] ?? i);
      this.keys.push({ start, key: own });
      this.value(own, indent);
      if (!text.startsWith(',\n', this.at)) throw new NotPrinted();
      this.at += ',\n'.length;
    }
    this.keys.push({ start: this.at, key });
    this.at += closing.length;
  }

  /** A value may hold quotes and line breaks as they are. It ends where another member or a closing bracket follows. */
  private endOfValue(last: string, indent: string): number {
    const { text } = this;
    if (indent === '') {
      const end = wordsEnd(text);
      if (text.endsWith(last, end)) return end;
      throw new NotPrinted();
    }
    const { length } = indent;
    const end = new RegExp(`${last},\n(?: {${length}}\\S| {${length - INDENT.length}}[\\]}])`, 'g');
    end.lastIndex = this.at + last.length;
    const found = end.exec(text);
    if (!found) throw new NotPrinted();
    return found.index + last.length;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }
}

/** A text that is not as pretty-format prints a value has no parts. */
export function splitSnapshot(source: Source, limits: Required<Limits>): Split {
  const splitter = new Splitter(source, limits);
  try {
    splitter.readAll();
    return splitter;
  } catch (error) {
    if (error instanceof NotPrinted) return { parts: [], keys: [] };
    throw error;
  }
}
