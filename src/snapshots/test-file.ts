// In: the source of a test file. Out: its inline snapshots and inline fixtures, named after their tests.

import { bisect } from '../base/arrays';
import type { Format } from '../tree/nodes';
import type { Range } from '../tree/ranges';
import { BLANK, depthChange, LITERALS, shapeOfCall, tokensOf } from './call-shape';
import { SourceError, type WrittenSnapshot } from './snap-file';
import { valueOfLiteral } from './string-literal';

const MATCHER =
  /\bto(?:Match(?:Xml|Html)?InlineSnapshot|ThrowErrorMatchingInlineSnapshot|MatchInline(Xml|Html))\b/g;
const TEST = /^(?:[fx]?(?:describe|it|test)|suite|context|specify)$/;

export interface InlineSnapshot extends WrittenSnapshot {
  /** For `toMatchInlineXml` and `toMatchInlineHtml`, whose fixture is plain markup. */
  readonly format: Format | undefined;
  /** Whether it is a template with holes or a tag, such as xml`<a>${b}</a>`. */
  readonly isCode: boolean;
}

interface Outline {
  /** Where each test and group starts and ends, with the titles that hold from there on. */
  readonly titles: readonly { readonly start: number; readonly title: string }[];
  /** Comments and strings. */
  readonly inert: readonly Range[];
}

export function mayHoldInlineSnapshots(source: string): boolean {
  return source.search(MATCHER) >= 0;
}

function outlineOf(source: string, path: string): Outline {
  const titles = [{ start: 0, title: '' }];
  const inert: Range[] = [];
  /** For each open bracket: the title that its call has, and whether a call such as `it.each(…)` is being read in it. */
  const levels: { title?: string; isInTestCall?: boolean }[] = [{}];
  const noteTitles = (start: number): void => {
    titles.push({ start, title: levels.flatMap(({ title }) => title ?? []).join(' ') });
  };
  let [end, previous] = [0, ''];
  for (const { type, value } of tokensOf(source, path)) {
    const start = end;
    end += value.length;
    if (/Comment|StringLiteral|Template/.test(type)) inert.push({ start, end });
    if (BLANK.has(type)) continue;
    const [level, change] = [levels.at(-1)!, depthChange(type, value)];
    if (change > 0) {
      levels.push({});
    } else if (change < 0) {
      if (levels.length > 1 && levels.pop()!.title !== undefined) noteTitles(start);
    } else if (previous === '(' && LITERALS.has(type) && levels.at(-2)?.isInTestCall) {
      level.title = valueOfLiteral(value);
      noteTitles(start);
    } else if (value !== '.' && previous !== '.' && !type.includes('Template')) {
      level.isInTestCall = TEST.test(value);
    }
    previous = value;
  }
  return { titles, inert };
}

export function inlineSnapshotsIn(source: string, path: string): InlineSnapshot[] {
  const { titles, inert } = outlineOf(source, path);
  const counts = new Map<string, number>();
  return [...source.matchAll(MATCHER)].flatMap(({ 0: matcher, 1: format, index }) => {
    const rest = source.slice(index);
    const around = inert[bisect(inert, ({ end }) => end > index)];
    const shape = shapeOfCall(rest, matcher, path);
    if (around && around.start <= index) {
      // The tokenizer can lose its way in TSX, and take code for a string. So a line that reads like an assertion is one.
      const lineStart = source.slice(source.lastIndexOf('\n', index) + 1, index);
      const isAssertion = shape && /^\s*(?:await )?expect\(/.test(lineStart);
      if (!isAssertion || source[around.start] === '/') return [];
    }
    if (!shape && /^\w+\s*\(/.test(rest)) throw new SourceError('this call never ends', index);
    if (!shape) return [];

    const { title } = titles[bisect(titles, ({ start }) => start > index) - 1]!;
    const number = (counts.get(title) ?? 0) + 1;
    counts.set(title, number);
    const argument = shape.args.find(
      ({ literal, start, end }) => literal ?? /^\w*["'`]/.test(rest.slice(start, end)),
    );
    if (!argument) return [];
    return {
      name: `${title} ${number}`.trimStart(),
      start: index + argument.start,
      end: index + argument.end,
      format: format?.toLowerCase() as Format | undefined,
      isCode: argument.literal === undefined,
    };
  });
}
