// In: the text of a `.snap` file. Out: its entries. The file is JavaScript, but is never run, since it
// may come from a stranger's branch.

import type { Range } from '../tree/ranges';
import { valueOfLiteral } from './string-literal';

/** A snapshot in the source of a file. The range is that of its literal, with the quotes. */
export interface WrittenSnapshot extends Range {
  readonly name: string;
}

/** Says where a file stops making sense. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const SPACE_AND_COMMENTS = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
/** Jest, Vitest, Bun and node:test write `exports[…]`. Deno writes `snapshot[…]`. */
const ENTRY_START = /(?:(?:module\.)?exports|snapshot)\s*\[/y;
const OTHER_STATEMENT = /;|(["'])use strict\1|export const snapshot = \{\}/y;

/** Other tools store one snapshot in each `.snap` file, as plain text. */
export function hasEntries(text: string): boolean {
  return /^\uFEFF?(?:\/\/ \w+ Snapshot v\d|(?:(?:module\.)?exports|snapshot)\[)/m.test(text);
}

class SnapFileReader {
  private at = 0;

  constructor(private readonly text: string) {}

  entries(): WrittenSnapshot[] {
    // Of two entries with one key, a runner sees the last.
    const entries = new Map<string, WrittenSnapshot>();
    while (this.skipSpace() < this.text.length) {
      if (this.take(OTHER_STATEMENT)) continue;
      this.expect(ENTRY_START, 'an entry such as exports[`name`] = `text`');
      const key = this.literal();
      const name = valueOfLiteral(this.text.slice(key.start, key.end));
      this.expect(/\]\s*=/y, '"] ="');
      entries.set(name, { name, ...this.literal() });
    }
    return [...entries.values()];
  }

  private literal(): Range {
    const { text } = this;
    const start = this.skipSpace();
    this.expect(/["'`]/y, 'a string');
    const mark = text[start]!;
    const special =
      mark === '`' ? /\\[^]|`|\$\{/g : new RegExp(`\\\\(?:\r\n|[^])|[\n${mark}]`, 'g');
    special.lastIndex = this.at;
    let found = special.exec(text);
    while (found?.[0].startsWith('\\')) found = special.exec(text);
    if (found?.[0] === '${') throw new SourceError('an entry holds code', found.index);
    if (found?.[0] !== mark) throw new SourceError('a string is never closed', start);
    this.at = special.lastIndex;
    return { start, end: this.at };
  }

  private skipSpace(): number {
    this.take(SPACE_AND_COMMENTS);
    return this.at;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  private expect(pattern: RegExp, what: string): void {
    this.skipSpace();
    if (!this.take(pattern)) throw new SourceError(`${what} should stand here`, this.at);
  }
}

export function entriesIn(text: string): WrittenSnapshot[] {
  return new SnapFileReader(text).entries();
}
