// When `toContainXml` finds no match, this finds the place in received that comes closest.

import { UNPAIRED } from '../../base/bipartite';
import { itemNameOf } from '../../compare/features';
import { isInOrder } from '../../compare/rules';
import type { Alignment } from '../../explain/align';
import type { Subject } from '../../explain/finding';
import { pairChildren, type PairingRules } from '../../explain/pairing';
import { likenessFeatures, likenessOf } from '../../explain/similarity';
import { copyOf, type ElementItem, isElement, type Item, walkItems } from '../../normalize/items';
import type { Run } from './runs';

/** How many of the expected items are asked which places in received are like them. */
const MAX_PROBE_CHILDREN = 8;

/** How many places are then compared in full. */
const MAX_PLACES_COMPARED = 24;

/** An element of the same name beats one of another name, unless that shares much more of the content. */
const SAME_NAME_BONUS = 0.4;
/** Decides between elements of one name, by how close their numbers of children and attributes are. */
const SAME_SIZE_BONUS = 0.2;
/** A little more than any other difference, so that a match with the right name wins a tie. */
const RENAMING_DISTANCE = 1.25;

interface ScoredRun extends Run {
  readonly score: number;
}

/** How many items it is, itself included. */
function sizeOf(root: Item): number {
  let size = 0;
  walkItems(root, (item) => (size += 1 + (isElement(item) ? item.attributes.length : 0)));
  return size;
}

function scorerFor(probe: Item): (item: Item) => number {
  const features = likenessFeatures(probe);
  const text = probe.type === 'text' ? probe.value : '';
  return (item) => {
    if (item.type !== probe.type) return 0;
    if (item.type === 'text' && text && item.value.includes(text)) return 1;
    const likeness = likenessOf(features, likenessFeatures(item));
    if (!isElement(item) || !isElement(probe)) return likeness;
    if (itemNameOf(item) !== itemNameOf(probe)) return likeness;
    const lengths = [
      item.children.length + item.attributes.length,
      probe.children.length + probe.attributes.length,
    ];
    return (
      likeness +
      SAME_NAME_BONUS +
      (SAME_SIZE_BONUS * (1 + Math.min(...lengths))) / (1 + Math.max(...lengths))
    );
  };
}

/** The places in received that are most like the children of `expected`, the likeliest first. */
export function likelyRuns(
  expected: ElementItem,
  received: ElementItem,
  pairingRules: PairingRules,
): Run[] {
  const scorers = expected.children.slice(0, MAX_PROBE_CHILDREN).map(scorerFor);
  const leads: ScoredRun[] = [];
  walkItems(received, (parent) => {
    if (!isElement(parent) || parent.children.length === 0) return;
    const scores = scorers.map((scoreOf) => parent.children.map(scoreOf));
    if (scorers.length === 1) {
      scores[0]!.forEach(
        (score, i) => score > 0 && leads.push({ parent, items: [parent.children[i]!], score }),
      );
      return;
    }
    const bests = scores.map((all) =>
      all.reduce((best, score, i) => (score > all[best]! ? i : best), 0),
    );
    const score = bests.reduce((sum, best, n) => sum + scores[n]![best]!, 0);
    const best = bests.find((at, n) => scores[n]![at]! > 0);
    if (best !== undefined) leads.push({ parent, items: [parent.children[best]!], score });
  });
  const shortlist = leads.sort((a, b) => b.score - a.score).slice(0, MAX_PLACES_COMPARED);
  return scorers.length > 1
    ? shortlist.map((lead) => extendToSiblings(lead, expected, pairingRules))
    : shortlist;
}

/** How far apart two sides are. An element that came or went counts for half of all that it holds. */
export function distanceOf({ findings }: Alignment): number {
  const weightOf = ({ item, attribute }: Subject): number =>
    attribute ? 1 : (1 + sizeOf(item)) / 2;
  return findings.reduce((sum, { kind, detail, expected, received }) => {
    if (expected && received) return sum + (kind === 'name' ? RENAMING_DISTANCE : 1);
    return sum + (detail ? 1 : weightOf((expected ?? received)!));
  }, 0);
}

/** From one sibling to all those that stand for the expected ones. */
function extendToSiblings(
  { parent, items }: Run,
  expected: ElementItem,
  pairingRules: PairingRules,
): Run {
  const { matching, received, isOrdered } = pairChildren(
    copyOf(expected, { isOrdered: isInOrder(parent, pairingRules.judge.rules) }),
    parent,
    pairingRules,
  );
  const paired = new Set([
    ...items,
    ...received.filter((_, j) => matching.ofRight[j] !== UNPAIRED),
  ]);
  const isPaired = (item: Item): boolean => paired.has(item);
  const { children } = parent;
  if (!isOrdered) return { parent, items: children.filter(isPaired) };
  let [first, last] = [children.findIndex(isPaired), children.findLastIndex(isPaired)];
  if (expected.children[0]!.type === 'text' && children[first - 1]?.type === 'text') first--;
  if (expected.children.at(-1)!.type === 'text' && children[last + 1]?.type === 'text') last++;
  return { parent, items: children.slice(first, last + 1) };
}
