// What the search for a renaming of generated ids works with.

import { addTo } from '../base/maps';
import type { Ids } from '../languages/types';
import { type ElementItem, isElement, type Item, type Valued } from '../normalize/items';
import { idsOf, patternOf } from '../normalize/readings';
import { indexOfName, Judge } from './judge';
import type { Rules } from './rules';

/** From expected ids to received ones, one to one. */
export class Renaming {
  readonly names = new Map<string, string>();
  private readonly taken = new Set<string>();

  holds(expected: string, received: string): boolean {
    return this.names.get(expected) === received;
  }

  /** Whether this pair is already in the renaming, or both ids are still free. */
  allows(expected: string, received: string): boolean {
    return this.names.has(expected) ? this.holds(expected, received) : !this.taken.has(received);
  }

  add(expected: string, received: string): void {
    this.names.set(expected, received);
    this.taken.add(received);
  }
}

/** A judge that asks `agree` about each pair of ids. It may be sure of those that `renaming` names. */
export function judgeUnder(
  rules: Rules,
  renaming: Renaming,
  agree = (expected: string, received: string): boolean => renaming.holds(expected, received),
): Judge {
  const allAgree = (expected: readonly string[], received: readonly string[]): boolean =>
    expected.every((id, i) => agree(id, received[i]!));
  const idsAgree = (expected: Ids, received: Ids): boolean =>
    expected.tokens
      ? expected.tokens.every((token) =>
          tokensLike(token, received).some((other) => allAgree(token.names, other.names)),
        )
      : allAgree(expected.names, received.names);
  return new Judge({ ...rules, fingerprintsDecide: false, idsAgree, renamed: renaming.names });
}

/** The tokens of a set that differ from this one only in their ids. */
export function tokensLike(token: Ids, { tokens = [] }: Ids): Ids[] {
  return tokens.filter(({ shape }) => shape === token.shape);
}

/** The attributes and texts of two elements that stand opposite each other, and both hold ids. */
export function pairedValuesWithIds(
  expected: ElementItem,
  received: ElementItem,
): [Valued, Valued][] {
  const texts = ({ children }: ElementItem): Valued[] =>
    children.filter((child) => child.type === 'text');
  const pairs = expected.attributes.map((each, i): [Valued, Valued | undefined] => [
    each,
    received.attributes[indexOfName(received.attributes, each, i)],
  ]);
  if (expected.children.some((child) => child.type === 'text' && idsOf(child))) {
    const partners = texts(received);
    pairs.push(
      ...texts(expected).map((each, i): [Valued, Valued | undefined] => [each, partners[i]]),
    );
  }
  return pairs.filter((pair): pair is [Valued, Valued] =>
    Boolean(idsOf(pair[0]) && idsOf(pair[1])),
  );
}

/** Where the generated ids of one document stand. */
export class IdUses {
  /** For each id, the element of each use. */
  readonly uses = new Map<string, ElementItem[]>();
  /** The parent of each element that has an id on it or below it. */
  readonly parents = new Map<Item, ElementItem>();
  hasPatterns = false;
  size = 0;

  constructor(root: ElementItem) {
    this.visit(root);
  }

  countOf(id: string): number {
    return this.uses.get(id)!.length;
  }

  private visit(element: ElementItem): boolean {
    let holdsIds = false;
    const note = (valued: Valued): void => {
      const ids = idsOf(valued);
      this.hasPatterns ||= patternOf(valued) !== undefined;
      holdsIds ||= ids !== undefined;
      for (const id of ids?.names ?? []) addTo(this.uses, id, element);
    };
    this.size += 1 + element.children.length;
    element.attributes.forEach(note);
    for (const child of element.children) {
      if (child.type === 'text') note(child);
      if (!isElement(child) || !this.visit(child)) continue;
      this.parents.set(child, element);
      holdsIds = true;
    }
    return holdsIds;
  }
}
