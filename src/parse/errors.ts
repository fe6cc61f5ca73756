// Errors that name the side and the place, with an excerpt of the source.

import { sliceWhole, visible } from '../base/characters';
import { type ErrorCode, MarkupError } from '../base/markup-error';
import { capitalize, grouped } from '../base/wording';
import type { Limits } from '../options/types';
import { MARKER, MARKER_START } from '../placeholders/holes';
import type { Source } from '../tree/nodes';
import { type Position, positionAt } from '../tree/position';

const EXCERPT_REACH = 40;

function excerpt({ text }: Source, offset: number, { line, column }: Position): string {
  const show = (part: string): string =>
    visible(part.replaceAll('\t', ' ').replace(MARKER, '${…}'));
  const isCut = column - 1 > EXCERPT_REACH;
  const start = offset - (isCut ? EXCERPT_REACH : column - 1);
  const before = (isCut ? '…' : '') + show(sliceWhole(text, start, offset));
  const after = /^[^\r\n]*/.exec(sliceWhole(text, offset, offset + EXCERPT_REACH))![0];
  const gutter = ' '.repeat(String(line).length);
  return `  ${line} | ${before}${show(after)}\n  ${gutter} | ${' '.repeat(before.length)}^`;
}

/** The source around an offset, with a caret under it. */
export function excerptAt(source: Source, offset: number): string {
  return excerpt(source, offset, positionAt(source, offset));
}

/** An error that names the side, the place and the cause, and points at the place. */
export function errorAt(
  code: ErrorCode,
  source: Source,
  offset: number,
  verdict: string,
  cause: string,
): MarkupError {
  const { side } = source;
  const at = Math.max(0, Math.min(offset, source.text.length));
  const position = positionAt(source, at);
  const place = source.isDom ? '' : ` (line ${position.line}, column ${position.column})`;
  return new MarkupError(
    code,
    `${capitalize(side)} ${verdict}${place}: ${visible(cause)}.\n\n${excerpt(source, at, position)}`,
    source.isDom ? { side } : { side, ...position },
  );
}

export function malformed(source: Source, offset: number, cause: string): MarkupError {
  if (source.text[offset] === MARKER_START) return misplacedHole(source, offset);
  return errorAt(
    'parse',
    source,
    offset,
    `is not well-formed ${source.format.toUpperCase()}`,
    cause,
  );
}

export function misplacedHole(source: Source, offset: number): MarkupError {
  const cause = 'a hole stands for text or an attribute value. For markup, nest another template';
  return errorAt('usage', source, offset, 'has a hole where markup belongs', cause);
}

const EXCESS: Record<keyof Limits, string> = {
  maxBytes: 'bytes',
  maxElements: 'elements',
  maxDepth: 'levels of nesting',
  maxAttributes: 'attributes on one element',
  maxEntityExpansion: 'characters from entities and attribute defaults',
};

function excess(limits: Required<Limits>, limit: keyof Limits): string {
  return `it has more than ${grouped(limits[limit])} ${EXCESS[limit]}. Raise limits.${limit} to read it`;
}

export function pastLimit(
  source: Source,
  offset: number,
  limits: Required<Limits>,
  limit: keyof Limits,
): MarkupError {
  return errorAt('limit', source, offset, 'is past a limit', excess(limits, limit));
}

/** For input that has no text yet to point into. */
export function inputPastLimit(
  side: Source['side'],
  limits: Required<Limits>,
  limit: keyof Limits,
): MarkupError {
  const message = `${capitalize(side)} is past a limit: ${excess(limits, limit)}.`;
  return new MarkupError('limit', message, { side });
}
