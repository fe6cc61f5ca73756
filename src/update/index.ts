// In: a comparison that fails. Out: the text of its fixture, with only the differences changed.
import type { ComparedTrees } from '../explain/compared-trees';
import type { Embedded } from '../normalize/items';
import { declarationItem } from '../normalize/xml-declaration';
import { contentEdits } from './children';
import { ExpandedEntities } from './dtd';
import { applyEdits, type Edit } from './edits';
import { reprintEdits } from './enclosing';
import { type EditInner, Update } from './update';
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
  // Parse warnings are handled last, since copying new markup from received often settles them.
  if (findings.every(({ kind }) => kind === 'parse-warning')) return warningEdits(update);
  return [...declarationEdits(update), ...(contentEdits(update, expected, received, steps) ?? [])];
}

/** The rounds of edits to try, the smallest edits first. Each round edits the result of the one before. */
function* rounds(editInner: EditInner): Generator<(analysis: ComparedTrees) => Edit[] | undefined> {
  for (const isCoarse of [false, false, true]) {
    yield (analysis) => differenceEdits(new Update(analysis, isCoarse, editInner));
  }
  for (let levels = 0; ; levels += Math.max(1, levels >> 1)) {
    yield (analysis) => reprintEdits(new Update(analysis, true, editInner), levels);
  }
}

/**
 * Compares a fixture with received, or with a document inside a value of received.
 * Gives nothing if the fixture cannot be read.
 */
export type Compare = (fixture: string, inner?: Embedded) => ComparedTrees | undefined;

/** Edits the fixture until it matches. Gives nothing if the whole fixture has to be printed again. */
export function editedFixture(failure: ComparedTrees, compare: Compare): string | undefined {
  const original = failure.documents.expected.source.text;
  if (failure.equivalent) return original;
  const editInner: EditInner = (fixture, received) => {
    const compareInner: Compare = (text, inner = received) => compare(text, inner);
    const inner = compareInner(fixture);
    return inner && editedFixture(inner, compareInner);
  };
  const entities = new ExpandedEntities(failure.documents.expected);
  let analysis = entities.text === original ? failure : compare(entities.text);
  for (const editsFor of rounds(editInner)) {
    if (!analysis) break;
    const { text } = analysis.documents.expected.source;
    if (analysis.equivalent) {
      const folded = entities.withReferences(text);
      return folded === text || compare(folded)?.equivalent ? folded : text;
    }
    const edits = editsFor(analysis);
    if (!edits) break;
    const edited = applyEdits(text, edits);
    const next = edited === text ? undefined : compare(edited);
    if (next) entities.follow(edits);
    analysis = next ?? analysis;
  }
  return undefined;
}
