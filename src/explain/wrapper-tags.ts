// Puts the tags of wrappers back into an alignment, around their content.

import { addTo } from '../base/maps';
import type { Item } from '../normalize/items';
import { subjectAt } from './finding';
import type { Wrapper } from './pairing';
import type { Step } from './step';

/** The child that a step draws for one side. */
function shownIn(step: Step, side: Wrapper['side']): Item | undefined {
  if (step.role === (side === 'expected' ? 'moved-to' : 'moved-from')) return undefined;
  return step[side]?.part?.of ?? step[side]?.item;
}

/** For each wrapper, inner ones first, the indexes of the steps that draw its content. */
function contentOf(steps: readonly Step[], wrappers: readonly Wrapper[]): Map<Wrapper, number[]> {
  const places = new Map<Item | undefined, number[]>();
  steps.forEach((step, at) => {
    addTo(places, shownIn(step, 'expected'), at);
    addTo(places, shownIn(step, 'received'), at);
  });
  // Inner wrappers were found later, and their content is part of the outer ones'.
  return new Map(
    wrappers.toReversed().map((wrapper) => {
      const inner = wrapper.element.children
        .flatMap((child) => places.get(child) ?? [])
        .sort((a, b) => a - b);
      places.set(wrapper.element, inner);
      return [wrapper, inner];
    }),
  );
}

/** Where order is ignored, brings the content of each wrapper together, so that its tags hold nothing else. */
export function gatherContent(steps: Step[], wrappers: readonly Wrapper[]): Step[] {
  if (wrappers.length === 0) return steps;
  // A step goes by the first place in each wrapper around it, from the outermost in, and then by its own.
  const ranks = steps.map((_, at) => [at]);
  for (const inner of contentOf(steps, wrappers).values()) {
    for (const at of inner) ranks[at]!.unshift(inner[0]!);
  }
  const byRank = (a: number[], b: number[]): number => {
    const level = a.findIndex((place, n) => place !== b[n]);
    return a[level]! - b[level]!;
  };
  return ranks.toSorted(byRank).map((rank) => steps[rank.at(-1)!]!);
}

/** Puts the tags of each wrapper back around the steps of its content. */
export function withWrapperTags(steps: Step[], wrappers: readonly Wrapper[]): Step[] {
  if (wrappers.length === 0) return steps;
  const before = new Map<number, Step[]>();
  const after = new Map<number, Step[]>();
  for (const [{ side, element }, inner] of contentOf(steps, wrappers)) {
    const subject = { [side]: subjectAt([element], 0) };
    addTo(before, inner[0]!, { role: 'wrapper', ...subject });
    addTo(after, inner.at(-1)!, { role: 'wrapper-end', ...subject });
  }
  return steps.flatMap((step, at) => [
    ...(before.get(at) ?? []).reverse(),
    step,
    ...(after.get(at) ?? []),
  ]);
}
