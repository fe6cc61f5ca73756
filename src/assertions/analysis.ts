// In: two inputs and the settings. Out: the verdict, and on request the alignment.
import { lazy } from '../base/lazy';
import type { Side } from '../base/markup-error';
import { differingWarnings, Judge } from '../compare/judge';
import { searchRenaming } from '../compare/renaming-search';
import { rulesOf } from '../compare/rules';
import type { ComparedTrees } from '../explain/compared-trees';
import { normalize } from '../normalize';
import type { Losses } from '../normalize/items';
import type { Settings } from '../options/settings';
import { Selections } from '../select';
import type { Inputs } from './inputs';
import { foreignContextOf, inPlaceOf, withoutNestedParts, writtenPartOf } from './parts';

const loadExplainer = lazy(() => require('../explain') as typeof import('../explain'));

/** Both sides, parsed and normalized under one set of options. */
export interface Trees extends Omit<ComparedTrees, 'judge' | 'equivalent' | 'alignment'> {
  readonly inputs: Inputs;
  /** The documents, with only the parse warnings of the parts that are compared. */
  readonly judged: ComparedTrees['documents'];
  readonly losses: Record<Side, Losses>;
}

/** The verdict on two trees, and its explanation when that is asked for. */
export interface Analysis extends Trees, ComparedTrees {
  /** Whether the search for a renaming of generated ids gave up, so that the two may be equal after all. */
  readonly isInDoubt: boolean;
}

/**
 * Parses both sides. If either is a whole page, both are read as pages, unless expected stands for only a
 * part of received.
 */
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
  const selections = new Selections([expected, received], settings);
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
    layouts: { expected: expectedTree.layout, received: receivedTree.layout },
    losses: { expected: expectedTree.losses, received: receivedTree.losses },
    selections,
    expected: expectedTree.root,
    received: receivedTree.root,
    rules: rulesOf(settings, isCanonical),
    keys: selections.findInAll(settings.pairBy),
  };
}

/** A judge under the renaming of generated ids that makes the two equal, or else under the likeliest. */
export function judgeFor(trees: Pick<Trees, 'expected' | 'received' | 'rules' | 'keys'>): Renamed {
  const { expected, received, rules, keys } = trees;
  const found = searchRenaming(expected, received, rules);
  if (typeof found !== 'string') return { judge: found, search: 'equal' };
  return {
    judge: loadExplainer().likeliestRenaming(expected, received, rules, keys),
    search: found,
  };
}

interface Renamed {
  readonly judge: Judge;
  readonly search?: 'equal' | 'none' | 'gave-up';
}

export function judgeTrees(
  trees: Trees,
  { judge, search }: Renamed = trees.settings.generatedIds
    ? judgeFor(trees)
    : { judge: new Judge(trees.rules) },
): Analysis {
  const { expected, received, rules, keys } = trees;
  const treesAgree = search === 'equal' || judge.equal(expected, received);
  const { inputs, settings, documents, judged, layouts, losses, selections } = trees;
  const unshared = differingWarnings(
    { document: judged.expected, losses: losses.expected },
    { document: judged.received, losses: losses.received },
    settings,
  );
  const equivalent = treesAgree && unshared.expected.length + unshared.received.length === 0;
  const alignment = lazy(() => {
    if (equivalent) return undefined;
    const { addPlaces, align, warningFindings, withWarnings } = loadExplainer();
    const { steps, findings, moves } = treesAgree
      ? { steps: [], findings: [], moves: [] }
      : align(expected, received, { judge, keys, nodeRules: settings.nodeRules?.received });
    addPlaces(findings, settings);
    const warnings = warningFindings(trees, unshared);
    return { steps, findings: withWarnings(findings, warnings), moves };
  });

  // Written out, since a spread that adds fields takes as long as comparing a small document.
  return {
    inputs,
    settings,
    documents,
    judged,
    layouts,
    losses,
    selections,
    expected,
    received,
    rules,
    keys,
    judge,
    equivalent,
    isInDoubt: search === 'gave-up' && !equivalent,
    alignment,
  };
}

export function analyse(inputs: Inputs, settings: Settings): Analysis {
  return judgeTrees(treesOf(inputs, settings));
}
