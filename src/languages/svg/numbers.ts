// The grammar of numbers in SVG attributes.

/** SVG's own grammar. `1.` is left out, since browsers refuse it. */
export const NUMBER = /[-+]?(?:\d*\.\d+|\d+)(?:[eE][-+]?\d+)?/.source;

export const SPACE = /[ \t\r\n]*/.source;

/** Between two numbers. It may be empty, as in `1-2`. */
export const SEPARATOR = `${SPACE}(?:,${SPACE})?`;

/** Reads the tokens of a value in turn, so that no pattern can backtrack across them. */
export class Cursor {
  at = 0;

  constructor(private readonly text: string) {}

  /** What the sticky pattern matches here, which is then consumed. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** The first group of `first`, and of `next` as often as that follows. */
  takeList(first: RegExp, next: RegExp): string[] {
    const list: string[] = [];
    for (let match = this.take(first); match; match = this.take(next)) list.push(match[1]!);
    return list;
  }

  get isAtEnd(): boolean {
    return /^[ \t\r\n]*$/.test(this.text.slice(this.at));
  }
}

export const sticky = (source: string): RegExp => new RegExp(source, 'y');

export const FIRST_NUMBER = sticky(`${SPACE}(${NUMBER})`);
export const NEXT_NUMBER = sticky(`${SEPARATOR}(${NUMBER})`);
