// In: a comparison that fails. Out: the text of its fixture, with only the differences changed.
import type { ComparedTrees } from '../explain/compared-trees';
import { declarationItem } from '../normalize/xml-declaration';
import { contentEdits } from './children';
import { applyEdits, type Edit } from './edits';
import { reprintEdits } from './enclosing';
import { Update } from './update';
import { warningEdits } from './warnings';

function declarationEdits({ analysis, text, style }: Update): Edit[] {
  const { expected, received } = analysis.documents;
  const isSame =
    Boolean(expected.declaration) === Boolean(received.declaration) &&
    declarationItem(expected).value === declarationItem(received).value;
  if (analysis.settings.xmlDeclaration === 'ignore' || isSame) return [];
  const { length } = expected.declaration;
  if (!received.declaration) return [{ start: 0, end: text.indexOf('<', length), text: '' }];
  const lineEnd = length === 0 && style.hasLines ? style.lineEnd : '';
  return [{ start: 0, end: length || text.indexOf('<'), text: received.declaration + lineEnd }];
}

function differenceEdits(update: Update): Edit[] {
  const { expected, received, alignment } = update.analysis;
  const { steps, findings } = alignment()!;
  // New markup brings its parse warnings along, so those that are left come last.
  if (findings.every(({ kind }) => kind === 'parse-warning')) return warningEdits(update);
  return [...declarationEdits(update), ...(contentEdits(update, expected, received, steps) ?? [])];
}

/** Ways to edit a fixture, from the one that keeps the most. Each works on what the last has left. */
function* rounds(): Generator<(analysis: ComparedTrees) => Edit[] | undefined> {
  for (const isCoarse of [false, false, true]) {
    yield (analysis) => differenceEdits(new Update(analysis, isCoarse));
  }
  for (let levels = 0; ; levels += Math.max(1, levels >> 1)) {
    yield (analysis) => reprintEdits(new Update(analysis, true), levels);
  }
}

/** The fixture, edited until it matches. Gives nothing if only printing all of it anew would do. */
export function editedFixture(
  failure: ComparedTrees,
  /** Compares received with a text, or gives nothing if that cannot be read. */
  compareWith: (text: string) => ComparedTrees | undefined,
): string | undefined {
  let analysis = failure;
  for (const editsFor of rounds()) {
    const { text } = analysis.documents.expected.source;
    if (analysis.equivalent) return text;
    const edits = editsFor(analysis);
    if (!edits) break;
    const edited = applyEdits(text, edits);
    if (edited !== text) analysis = compareWith(edited) ?? analysis;
  }
  return undefined;
}
