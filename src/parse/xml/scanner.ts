import { isWhitespace } from '../../tree/whitespace';
import { Fault } from './fault';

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

  /** Takes the token if it comes next. */
  take(token: string | RegExp): string | undefined {
    const { text, offset } = this;
    if (typeof token === 'string') {
      if (!text.startsWith(token, offset)) return undefined;
      this.offset += token.length;
      return token;
    }
    token.lastIndex = offset;
    return token.test(text) ? text.slice(offset, (this.offset = token.lastIndex)) : undefined;
  }

  /** Takes one character if it comes next. That is much faster than `take`. */
  skip(character: string): boolean {
    const isNext = this.text.charCodeAt(this.offset) === character.charCodeAt(0);
    if (isNext) this.offset++;
    return isNext;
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
