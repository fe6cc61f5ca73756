import { Fault } from './fault';

const SPACE = /[ \t\r\n]+/y;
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
    let taken: string | undefined;
    if (typeof token === 'string') {
      taken = this.text.startsWith(token, this.offset) ? token : undefined;
    } else {
      token.lastIndex = this.offset;
      taken = token.exec(this.text)?.[0];
    }
    this.offset += taken?.length ?? 0;
    return taken;
  }

  need(token: string | RegExp, description = `"${String(token)}"`): string {
    const taken = this.take(token);
    if (taken === undefined) throw new Fault(`the doctype needs ${description} here`);
    return taken;
  }

  skipSpace(): boolean {
    return this.take(SPACE) !== undefined;
  }

  needSpace(): void {
    this.need(SPACE, 'a space');
  }

  needLiteral(): string {
    return this.need(LITERAL, 'a quoted value').slice(1, -1);
  }
}
