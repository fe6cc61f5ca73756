// The lines about HTML parse warnings at the top of a report.

import { shorten, visible } from '../base/characters';
import { capitalize, count, grouped } from '../base/wording';
import { unsharedWarnings } from '../compare/warnings';
import type { Document, Warning } from '../tree/nodes';
import { positionAt } from '../tree/position';
import type { Style } from './style';
import type { ParseWarning, ReportContent } from './types';

const MAX_WARNINGS = 5;

export function parseWarningsOf(
  { source, warnings }: Document,
  among: readonly Warning[] = warnings,
): ParseWarning[] {
  return among.map(({ message, offset }) => ({
    side: source.side,
    message,
    ...(!source.isDom && positionAt(source, offset)),
  }));
}

/** Lists the parse warnings that only one side has. The warnings that both sides have share one last line. */
export function warningLines(
  { documents = {}, alignment }: ReportContent,
  { width }: Style,
): string[] {
  const { expected, received } = documents;
  if (!received) return [];
  const own = expected
    ? unsharedWarnings({ expected, received })
    : { expected: [], received: received.warnings };
  const unshared = new Set(own.received);
  const shared = received.warnings.filter((warning) => !unshared.has(warning));
  const areListed = alignment?.findings.some(({ kind }) => kind === 'parse-warning');
  const warnings = areListed
    ? []
    : [
        ...parseWarningsOf(received, own.received),
        ...(expected ? parseWarningsOf(expected, own.expected) : []),
      ];
  if (warnings.length + shared.length === 0) return [];

  const line = (who: string, { message, line, column }: ParseWarning): string =>
    `  ${who}${line === undefined ? '' : `, line ${line}, column ${column!}`}: ${visible(shorten(message, width))}`;
  const isVerbose = width === Infinity;
  const shown = warnings.slice(0, isVerbose ? undefined : MAX_WARNINGS);
  const common = parseWarningsOf(received, shared.slice(0, isVerbose ? undefined : 1));
  const left = warnings.length - shown.length;
  const more =
    shared.length > common.length ? ` (and ${grouped(shared.length - 1)} more on both)` : '';
  return [
    count(warnings.length + shared.length, 'parse warning'),
    ...shown.map((warning) => line(capitalize(warning.side), warning)),
    ...(left > 0 ? [`  … and ${grouped(left)} more. MARKUP_MATCHERS_VERBOSE=1 shows all.`] : []),
    ...common.map((warning) => line('Both sides. In received', warning) + more),
  ];
}
