import { groupBy } from '../base/maps';
import type { Side } from '../base/markup-error';
import type { Document, Node, Warning } from '../tree/nodes';
import { loadReporter } from '../load';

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
  const ranges = new (loadReporter().Ranges)(document);
  const spans = nodes.map((node) => ranges.withTrailingTags(node));
  const warnings = document.warnings.filter(({ offset }) =>
    spans.some(({ start, end }) => offset >= start && offset < end),
  );
  return { ...document, warnings };
}

/** The parse warnings of each side that the other lacks. */
export function unsharedWarnings(
  documents: Record<Side, Document>,
): Record<Side, readonly Warning[]> {
  let [expected, received] = [documents.expected.warnings, documents.received.warnings];
  // Of like warnings, those at like tags go first, so that the one left over is the new one.
  for (const byTag of [true, false]) {
    if (expected.length === 0 || received.length === 0) break;
    const keyOf = (side: Side, warning: Warning): string =>
      warning.message + (byTag ? tagAt(documents[side], warning) : '');
    const waiting = groupBy(received.toReversed(), (warning) => keyOf('received', warning));
    expected = expected.filter((warning) => !waiting.get(keyOf('expected', warning))?.pop());
    received = [...waiting.values()].flat().sort((a, b) => a.offset - b.offset);
  }
  return { expected, received };
}
