// Compares the HTML parse warnings of two documents.

import { groupBy } from '../base/maps';
import type { Side } from '../base/markup-error';
import { copyOf, type Item, type Losses } from '../normalize/items';
import type { Document, Node, Warning } from '../tree/nodes';
import { Ranges } from '../tree/ranges';
import { type Equality, matchEqual } from './unordered';

const byOffset = (a: Warning, b: Warning): number => a.offset - b.offset;

/** The tag at which the parser complained, in one spelling. */
function tagAt({ source: { text } }: Document, { offset }: Warning): string {
  const before = text.slice(Math.max(0, offset - 200), offset + 1);
  const start = offset + 1 - before.length + before.lastIndexOf('<');
  return /^[^>]*/
    .exec(text.slice(start, start + 200))![0]
    .replace(/[\s"']/g, '')
    .toLowerCase();
}

/** The document with only the warnings that lie in the markup of these nodes. */
export function withWarningsIn(document: Document, nodes: readonly Node[]): Document {
  if (document.warnings.length === 0) return document;
  const ranges = new Ranges(document);
  const spans = nodes.map((node) => ranges.withTrailingTags(node));
  const warnings = document.warnings.filter(({ offset }) =>
    spans.some(({ start, end }) => offset >= start && offset < end),
  );
  return { ...document, warnings };
}

/** How to tell whether two warnings with one message dropped the same markup. */
export interface LossComparison {
  readonly losses: Record<Side, Losses>;
  readonly equality: Equality;
}

/** Of the warnings that dropped markup, those that the other side has no equal of. */
function unsharedLosses(
  documents: Record<Side, Document>,
  { losses, equality }: LossComparison,
): Record<Side, Warning[]> {
  const all = (side: Side): Warning[] => documents[side].warnings.filter(({ lost }) => lost);
  const [expected, received] = [all('expected'), all('received')];
  // With the message as a part of the name, only like warnings can pair.
  const itemsOf = (side: Side, warnings: Warning[]): Item[] =>
    warnings.map((warning) => {
      const item = losses[side].get(warning)!;
      return copyOf(item, { localName: `${item.localName} ${warning.message}` });
    });
  const matching = matchEqual(
    itemsOf('expected', expected),
    itemsOf('received', received),
    equality,
    false,
  );
  return {
    expected: matching.unpairedLeft().map((i) => expected[i]!),
    received: matching.unpairedRight().map((j) => received[j]!),
  };
}

/** The parse warnings of each side that the other lacks: by their messages, and if asked by what they dropped. */
export function unsharedWarnings(
  documents: Record<Side, Document>,
  comparison?: LossComparison,
): Record<Side, readonly Warning[]> {
  const byMessage = (side: Side): readonly Warning[] =>
    documents[side].warnings.filter(({ lost }) => !(comparison && lost));
  let [expected, received] = [byMessage('expected'), byMessage('received')];
  // Of like warnings, those at like tags go first, so that the one left over is the new one.
  for (const byTag of [true, false]) {
    if (expected.length === 0 || received.length === 0) break;
    const keyOf = (side: Side, warning: Warning): string =>
      warning.message + (byTag ? tagAt(documents[side], warning) : '');
    const waiting = groupBy(received.toReversed(), (warning) => keyOf('received', warning));
    expected = expected.filter((warning) => !waiting.get(keyOf('expected', warning))?.pop());
    received = [...waiting.values()].flat().sort(byOffset);
  }
  if (!comparison) return { expected, received };
  const losses = unsharedLosses(documents, comparison);
  return {
    expected: [...expected, ...losses.expected].sort(byOffset),
    received: [...received, ...losses.received].sort(byOffset),
  };
}
