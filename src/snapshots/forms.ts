// The three forms of a stored snapshot: ours, a quoted string, and anything else that a runner prints.
// Users keep these in their repositories, so what is read here must stay readable.

import type { Format } from '../tree/nodes';

/** A snapshot that is nothing but markup. */
export interface MarkupSnapshot {
  readonly markup: string;
  readonly isQuoted: boolean;
  /** The snapshot, in the same form, with other markup in it. */
  readonly withMarkup: (markup: string) => string;
}

/** A value of several lines is stored with a line break before and after it. */
export const withExtraLineBreaks = (text: string): string =>
  text.includes('\n') ? `\n${text}\n` : text;
export const withoutExtraLineBreaks = (text: string): string =>
  /^\n([^]+)\n$/.exec(text)?.[1] ?? text;

const firstLineOf = (format: Format): string => `markup-matchers: ${format.toUpperCase()}`;

export function newSnapshot(format: Format, markup: string): string {
  return `${firstLineOf(format)}\n${markup}`;
}

export function readOwnSnapshot(text: string, format: Format): MarkupSnapshot | undefined {
  const firstLine = firstLineOf(format);
  if (text !== firstLine && !text.startsWith(`${firstLine}\n`)) return undefined;
  return {
    markup: text.slice(firstLine.length + 1),
    isQuoted: false,
    withMarkup: (markup) => newSnapshot(format, markup),
  };
}

export function readQuotedSnapshot(text: string, isEscaped: boolean): MarkupSnapshot | undefined {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return undefined;
  const content = text.slice(1, -1);
  return {
    markup: isEscaped ? content.replace(/\\(["\\])/g, '$1') : content,
    isQuoted: true,
    withMarkup: (markup) => `"${isEscaped ? markup.replace(/["\\]/g, '\\$&') : markup}"`,
  };
}
