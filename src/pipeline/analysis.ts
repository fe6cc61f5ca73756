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
import type { Document } from '../tree/nodes';
import { isForeign } from '../tree/html-elements';
import type { Inputs } from './inputs';
import { writtenPartOf } from './parts';

// A comparison that passes explains nothing, and few have generated ids.
const explain = lazy(() => require('#explain') as typeof import('#explain'));
const renaming = lazy(() => require('#renaming') as typeof import('#renaming'));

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

/** If either side is a page of HTML both are, unless expected stands for only a part of received. */
function documentsOf(inputs: Inputs, settings: Settings, isPart: boolean): Trees['documents'] {
  const asPage = isPart
    ? undefined
    : inputs.received.isPage(settings) || inputs.expected.isPage(settings);
  const received = inputs.received.document(settings, asPage);
  if (!isPart) return { received, expected: inputs.expected.document(settings, asPage) };
  const [first] = received.children;
  const isInSvg = received.whole && first?.type === 'element' && isForeign(first);
  const expected = inputs.expected.document(
    isInSvg ? { ...settings, fragmentContext: 'auto' } : settings,
  );
  return { received, expected: writtenPartOf(expected) };
}

export function treesOf(inputs: Inputs, settings: Settings, { apart = false } = {}): Trees {
  const { expected, received } = documentsOf(inputs, settings, apart || settings.within.length > 0);
  const selections = new Selections([expected, received], settings.namespaceBindings);
  const expectedTree = normalize(
    expected,
    settings,
    selections,
    inputs.expected.reading(settings).holes,
  );
  const receivedTree = normalize(received, settings, selections);
  // What stood between the parts is no part of them.
  if (received.whole) {
    for (const item of receivedTree.root.children) if (item.gap !== undefined) item.gap = undefined;
  }
  return {
    inputs,
    settings,
    documents: { expected, received },
    judged: { expected, received },
    selections,
    expected: expectedTree.root,
    received: receivedTree.root,
    rules: rulesOf(settings, expectedTree.isCanonical && receivedTree.isCanonical),
    keys: selections.findInAll(settings.pairBy),
  };
}

export function judgeTrees(trees: Trees): Analysis {
  const { expected, received, rules, keys } = trees;
  const found = trees.settings.generatedIds
    ? renaming().searchRenaming(expected, received, rules)
    : undefined;
  const judge =
    typeof found === 'string'
      ? explain().likeliestRenaming(expected, received, rules, keys)
      : (found ?? new Judge(rules));
  const treesAgree = found === judge || judge.equal(expected, received);
  const unshared =
    trees.settings.htmlErrors === 'differ' ? unsharedWarnings(trees.judged) : undefined;
  const equivalent = treesAgree && !unshared?.expected.length && !unshared?.received.length;
  const alignment = lazy(() => {
    if (equivalent) return undefined;
    const { align, warningFindings } = explain();
    const { steps, findings, moves } = treesAgree
      ? { steps: [], findings: [], moves: [] }
      : align(expected, received, { judge, keys });
    const warnings = (['received', 'expected'] as const).flatMap((side) =>
      warningFindings(side, trees[side], unshared?.[side] ?? []),
    );
    return { steps, findings: [...warnings, ...findings], moves };
  });
  const { inputs, settings, documents, judged, selections } = trees;
  // Spelt out, since a spread that adds fields takes as long as comparing a small document.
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
