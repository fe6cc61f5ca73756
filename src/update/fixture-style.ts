import { isWhitespace } from '../tree/whitespace';

/** How many lines are looked at to learn the step of indentation. */
const SAMPLE = 200;

function stepIn(text: string): string | undefined {
  let [previous, count] = [undefined as string | undefined, 0];
  for (const [, indent = ''] of text.matchAll(/^([ \t]*)<[^/]/gm)) {
    if (previous !== undefined && indent.length > previous.length && indent.startsWith(previous)) {
      return indent.slice(previous.length);
    }
    if (++count > SAMPLE) break;
    previous = indent;
  }
  return undefined;
}

/** The line ends and the indentation of a fixture, which new markup follows. */
export class FixtureStyle {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly step: string;
  readonly hasLines: boolean;

  constructor(
    private readonly text: string,
    defaultStep: string,
  ) {
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.step = stepIn(text) ?? defaultStep;
    this.hasLines = /[\r\n]/.test(text.trim());
  }

  withLineEnds(markup: string): string {
    return this.lineEnd === '\n' ? markup : markup.replace(/\r\n?|\n/g, this.lineEnd);
  }

  /** The indentation before an offset, if nothing else stands before it on its line. */
  indentBefore(offset: number): string | undefined {
    const { text } = this;
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    const startsLine = start === 0 || isWhitespace(text.charCodeAt(start - 1));
    return startsLine && this.hasLines ? text.slice(start, offset) : undefined;
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    if (!this.hasLines) return '';
    const start = offset && this.text.lastIndexOf(this.lineEnd.at(-1)!, offset - 1) + 1;
    const indent = /[ \t]*/y;
    indent.lastIndex = start;
    return indent.exec(this.text)![0];
  }
}
