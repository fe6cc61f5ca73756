import { isWhitespace } from '../../tree/whitespace';
import { Fault } from './fault';
import { EQUALS, GREATER, SLASH, SPACE } from './grammar';

const LITERAL = /"[^"]*"|'[^']*'/y;

/** Reads text token by token. Patterns given to it must be sticky. */
export class Scanner {
  constructor(
    readonly text: string,
    public offset = 0,
  ) {}

  get isDone(): boolean {
    return this.offset >= this.text.length;
  }

  /** Whether what comes next is one of the characters that mostly follow a name. */
  get isAtEndOfName(): boolean {
    const code = this.text.charCodeAt(this.offset);
    return code === EQUALS || code === SPACE || code === GREATER || code === SLASH;
  }

  isAt(code: number): boolean {
    return this.text.charCodeAt(this.offset) === code;
  }

  /** Takes the character if it comes next. */
  skip(code: number): boolean {
    if (this.text.charCodeAt(this.offset) !== code) return false;
    this.offset++;
    return true;
  }

  /** Takes the word if it comes next. For short ones, a loop is faster than `startsWith`. */
  skipWord(word: string): boolean {
    const { text, offset } = this;
    for (let i = 0; i < word.length; i++) {
      if (text.charCodeAt(offset + i) !== word.charCodeAt(i)) return false;
    }
    this.offset += word.length;
    return true;
  }

  /** Takes the token if it comes next. */
  take(token: string | RegExp): string | undefined {
    if (typeof token === 'string') return this.skipWord(token) ? token : undefined;
    const { text, offset } = this;
    token.lastIndex = offset;
    return token.test(text) ? text.slice(offset, (this.offset = token.lastIndex)) : undefined;
  }

  /** Takes all up to and with `end`, and gives what stood before it. */
  takeUntil(end: string): string | undefined {
    const { text, offset } = this;
    const at = text.indexOf(end, offset);
    if (at < 0) return undefined;
    this.offset = at + end.length;
    return text.slice(offset, at);
  }

  skipSpace(): boolean {
    const { text, offset } = this;
    while (isWhitespace(text.charCodeAt(this.offset))) this.offset++;
    return this.offset > offset;
  }

  need(token: string | RegExp, description = `"${String(token)}"`): string {
    const taken = this.take(token);
    if (taken === undefined) throw new Fault(`the doctype needs ${description} here`);
    return taken;
  }

  needSpace(): void {
    this.need(/[ \t\r\n]+/y, 'a space');
  }

  needLiteral(): string {
    return this.need(LITERAL, 'a quoted value').slice(1, -1);
  }
}
