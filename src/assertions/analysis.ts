// In: two inputs and the settings. Out: the verdict, and on request the alignment.
import { lazy } from '../base/lazy';
import type { Alignment } from '../explain/align';
import type { Keys } from '../explain/keys';
import { Judge } from '../compare/judge';
import { type Rules, rulesOf } from '../compare/rules';
import { unsharedWarnings } from '../compare/warnings';
import { normalize } from '../normalize';
import type { ElementItem } from '../normalize/items';
import type { Settings } from '../options/settings';
import { Selections } from '../select';
import type { Document, Node } from '../tree/nodes';
import type { Inputs } from './inputs';
import { foreignContextOf, inPlaceOf, withoutNestedParts, writtenPartOf } from './parts';
import { loadPairingSearch, loadReporter } from '../load';

/** Both sides, parsed and normalized under one set of options. */
export interface Trees {
  readonly inputs: Inputs;
  readonly settings: Settings;
  readonly documents: { readonly expected: Document; readonly received: Document };
  /** The same, with only the parse warnings of the parts that are compared. */
  readonly judged: Trees['documents'];
  readonly selections: Selections;
  readonly expected: ElementItem;
  readonly received: ElementItem;
  readonly rules: Rules;
  readonly keys: Keys;
}

/** The verdict on two trees, and its explanation when that is asked for. */
export interface Analysis extends Trees {
  readonly judge: Judge;
  readonly equivalent: boolean;
  /** Whether the two differ only as far as the search for a renaming of generated ids could tell. */
  readonly isInDoubt: boolean;
  /** Nothing for equivalent trees. */
  readonly alignment: () => Alignment | undefined;
}

/** Each side may decide how the other is read, unless expected stands for only a part of received. */
function documentsOf(inputs: Inputs, settings: Settings, isSearch: boolean): Trees['documents'] {
  const sides = [inputs.received, inputs.expected];
  const keepsNesting = sides.some((side) => side.keepsNesting(settings));
  if (!isSearch && settings.within.length === 0) {
    const context = sides.some((side) => side.isPage(settings)) ? 'page' : undefined;
    const received = inputs.received.document(settings, { context, keepsNesting });
    return { received, expected: inputs.expected.document(settings, { context, keepsNesting }) };
  }
  const received = inputs.received.document(settings, { keepsNesting });
  const isHtmlPart = received.whole && settings.format === 'html';
  const context = isHtmlPart ? foreignContextOf(received.children[0], isSearch) : undefined;
  const expected = writtenPartOf(
    inputs.expected.document(
      context === 'auto' ? { ...settings, fragmentContext: context } : settings,
      { context: context === 'auto' ? undefined : context, keepsNesting },
    ),
  );
  return isSearch
    ? { received: withoutNestedParts(received), expected }
    : { received, expected: inPlaceOf(expected, received.children, received) };
}

export function treesOf(inputs: Inputs, settings: Settings, { isSearch = false } = {}): Trees {
  const { expected, received } = documentsOf(inputs, settings, isSearch);
  const selections = new Selections([expected, received], settings.namespaceBindings);
  const { holes } = inputs.expected.reading(settings);
  const expectedTree = normalize(expected, settings, selections, { holes });
  const receivedTree = normalize(received, settings, selections);
  // In a search, expected is read again for each place.
  const isCanonical = expectedTree.isCanonical && receivedTree.isCanonical && !isSearch;
  return {
    inputs,
    settings,
    documents: { expected, received },
    judged: { expected, received },
    selections,
    expected: expectedTree.root,
    received: receivedTree.root,
    rules: rulesOf(settings, isCanonical),
    keys: selections.findInAll(settings.pairBy),
  };
}

export function judgeTrees(trees: Trees): Analysis {
  const { expected, received, rules, keys } = trees;
  const found = trees.settings.generatedIds
    ? loadPairingSearch().searchRenaming(expected, received, rules)
    : undefined;
  const judge =
    typeof found === 'string'
      ? loadReporter().likeliestRenaming(expected, received, rules, keys)
      : (found ?? new Judge(rules));
  const treesAgree = found === judge || judge.equal(expected, received);
  const unshared =
    trees.settings.htmlErrors === 'differ' ? unsharedWarnings(trees.judged) : undefined;
  const equivalent = treesAgree && !unshared?.expected.length && !unshared?.received.length;
  const alignment = lazy(() => {
    if (equivalent) return undefined;
    const { align, warningFindings, withWarnings } = loadReporter();
    const { steps, findings, moves } = treesAgree
      ? { steps: [], findings: [], moves: [] }
      : align(expected, received, { judge, keys });
    const warnings = (['received', 'expected'] as const).flatMap((side) =>
      warningFindings(side, trees[side], unshared?.[side] ?? []),
    );
    return { steps, findings: withWarnings(findings, warnings), moves };
  });
  const { inputs, settings, documents, judged, selections } = trees;
  // Written out, since a spread that adds fields takes as long as comparing a small document.
  return {
    inputs,
    settings,
    documents,
    judged,
    selections,
    expected,
    received,
    rules,
    keys,
    judge,
    equivalent,
    isInDoubt: found === 'gave-up' && !equivalent,
    alignment,
  };
}

export function analyse(inputs: Inputs, settings: Settings): Analysis {
  return judgeTrees(treesOf(inputs, settings));
}

/** For a stored fixture. Those of XML fragments were once written with a line for each element. */
export function analyseStored(inputs: Inputs, settings: Settings): Analysis {
  const analysis = analyse(inputs, settings);
  const isLineEnd = (node: Node): boolean => node.type === 'text' && node.value === '\n';
  const tops = analysis.documents.expected.children;
  const mayBeFormer =
    !analysis.equivalent &&
    settings.format === 'xml' &&
    settings.whitespace === 'preserve' &&
    tops.some(isLineEnd);
  const former = mayBeFormer && analyse(inputs, { ...settings, ignoresTopLevelBreaks: true });
  return former && former.equivalent ? former : analysis;
}
