import { lazy } from '../base/lazy';
import { align, type Alignment } from '../explain/align';
import { judgeWithIds } from '../compare/generated-ids';
import { Judge } from '../compare/judge';
import { type Rules, rulesOf } from '../compare/rules';
import { normalize } from '../normalize';
import type { ElementItem } from '../normalize/items';
import type { Settings } from '../options/settings';
import { Selections } from '../select';
import type { Document } from '../tree/nodes';
import type { Inputs } from './inputs';

/** Both sides, parsed and normalized under one set of options. */
export interface Trees {
  readonly inputs: Inputs;
  readonly settings: Settings;
  readonly documents: { readonly expected: Document; readonly received: Document };
  readonly selections: Selections;
  readonly expected: ElementItem;
  readonly received: ElementItem;
  readonly rules: Rules;
}

/** The verdict on two trees, and its explanation when that is asked for. */
export interface Analysis extends Trees {
  readonly judge: Judge;
  readonly equivalent: boolean;
  /** Nothing for equivalent trees. */
  readonly alignment: () => Alignment | undefined;
}

/** If either side is a page of HTML both are, unless `apart` says that each speaks for itself. */
export function treesOf(inputs: Inputs, settings: Settings, { apart = false } = {}): Trees {
  const asPage = apart
    ? undefined
    : inputs.received.isPage(settings) || inputs.expected.isPage(settings);
  const received = inputs.received.document(settings, asPage);
  const expected = inputs.expected.document(settings, asPage);
  const selections = new Selections([expected, received], settings.namespaceBindings);
  const expectedTree = normalize(
    expected,
    settings,
    selections,
    inputs.expected.reading(settings).holes,
  );
  const receivedTree = normalize(received, settings, selections);
  return {
    inputs,
    settings,
    documents: { expected, received },
    selections,
    expected: expectedTree.root,
    received: receivedTree.root,
    rules: rulesOf(settings, expectedTree.isCanonical && receivedTree.isCanonical),
  };
}

export function judgeTrees(trees: Trees): Analysis {
  const { expected, received, rules } = trees;
  const judge = trees.settings.generatedIds
    ? judgeWithIds(expected, received, rules)
    : new Judge(rules);
  const equivalent = judge.equal(expected, received);
  const alignment = lazy(() => (equivalent ? undefined : align(expected, received, judge)));
  const { inputs, settings, documents, selections } = trees;
  // Spelt out, since a spread that adds fields takes as long as comparing a small document.
  return {
    inputs,
    settings,
    documents,
    selections,
    expected,
    received,
    rules,
    judge,
    equivalent,
    alignment,
  };
}

export function analyse(inputs: Inputs, settings: Settings): Analysis {
  return judgeTrees(treesOf(inputs, settings));
}
