// Prints a fixture at the end of a report, if there is room for it.

import { escapeCharacter, invisible } from '../base/characters';
import type { Side } from '../base/markup-error';
import { count } from '../base/wording';
import { wordsStart } from '../tree/whitespace';
import type { Fixture } from './types';

/** No fixture is printed whose lines would be longer than this on average. */
const LINE_LENGTH = 200;

/** Markup shrinks or grows when it is printed anew, but hardly by more than this. */
const MAX_CHANGE = 4;

/** The heading of a fixture, and the blank lines around that. */
const HEADING = 3;

export interface MeasuredFixture {
  readonly fixture: Fixture;
  readonly side: Side;
  /** Absent if it has too many characters. */
  readonly lines: readonly string[] | undefined;
  /** The lines that it takes in a report, or a bound on them. */
  readonly length: number;
  /** The smallest `maxLines` that allows for its number of characters. */
  readonly leastMaxLines: number;
  readonly size: string;
}

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** A document that is far too large is not printed just to learn that. */
export function measure(
  fixture: Fixture,
  side: Side,
  maxLines: number,
): MeasuredFixture | undefined {
  const { source, isPart } = fixture;
  if (!isPart && source.length > MAX_CHANGE * LINE_LENGTH * maxLines) {
    // Each tag can start a line and end one, and the parser can imply as many again.
    const length =
      HEADING +
      4 * occurrences(source, '<') +
      occurrences(source, '\n') +
      occurrences(source, '\r') +
      8;
    const leastMaxLines = Math.ceil((2 * MAX_CHANGE * source.length) / LINE_LENGTH);
    return {
      fixture,
      side,
      lines: undefined,
      length,
      leastMaxLines,
      size: count(source.length, 'character'),
    };
  }
  const lines = fixture.lines();
  if (!lines) return undefined;
  const characters = lines.reduce((sum, line) => sum + line.length - wordsStart(line), 0);
  const leastMaxLines = Math.ceil(characters / LINE_LENGTH);
  const isDense = leastMaxLines > maxLines;
  return {
    fixture,
    side,
    lines: isDense ? undefined : lines,
    length: HEADING + lines.length,
    leastMaxLines,
    size:
      leastMaxLines > lines.length ? count(characters, 'character') : count(lines.length, 'line'),
  };
}

export function printed({ name }: Fixture, lines: readonly string[]): string[] {
  if (lines.every((line) => line === '')) return [`${name}, as a fixture, is the empty string.`];
  return [
    `${name}, as a fixture:`,
    '',
    ...lines.map((line, i) => forTemplateLiteral(line, i === 0)),
  ];
}

/**
 * One line of a fixture for a template literal. A line feed in it counts, and is escaped because
 * runners indent every line of a message.
 */
function forTemplateLiteral(line: string, isFirst: boolean): string {
  // Only lines that the printer indented start with layout. A space at the very start counts.
  const indent = isFirst ? '' : /^[ \t]*/.exec(line)![0];
  const content = line
    .slice(indent.length)
    .replace(/[\\`]|\$\{/g, '\\$&')
    .replace(invisible(), escapeCharacter)
    .replace(/^ | $/g, escapeCharacter)
    // Jest takes a line that starts with "at " for the start of the stack.
    .replace(/^a(?=t(?: |$))/, escapeCharacter);
  return indent + content;
}
