import { addTo, getOrCreate } from '../base/maps';
import { type ElementItem, isElement, walkItems } from '../normalize/items';
import { visitPairs } from './align';
import { Judge } from './judge';
import { isInOrder, type Rules } from './rules';
import { pairAttributes } from './tags';

/** How many items the search for a renaming may compare in all. Past that, the documents differ. */
const BUDGET = 2_000_000;

/** From expected ids to received ones, one to one. */
type Renaming = ReadonlyMap<string, string>;

/** A judge for which the renaming holds. While it is open, ids that it does not name agree. */
function judgeFor(rules: Rules, renaming: Renaming, isOpen: boolean): Judge {
  const taken = new Set(renaming.values());
  const agree = (ours: string, theirs: string): boolean =>
    renaming.has(ours) ? renaming.get(ours) === theirs : isOpen && !taken.has(theirs);
  return new Judge({
    ...rules,
    fingerprintsDecide: false,
    idsAgree: (ours, theirs) => ours.every((id, i) => agree(id, theirs[i]!)),
  });
}

/** For each id, the kinds of place in which it stands. */
function survey(
  root: ElementItem,
  rules: Rules,
): {
  places: Map<string, string[]>;
  size: number;
  isFixed: boolean;
} {
  const found = { places: new Map<string, string[]>(), size: 0, isFixed: true };
  walkItems(root, (item) => {
    found.size++;
    if (!isElement(item)) return;
    found.isFixed &&= isInOrder(item, rules) || item.children.length < 2;
    for (const { ids, localName } of item.attributes) {
      for (const id of ids?.names ?? []) addTo(found.places, id, `${item.localName} ${localName}`);
    }
  });
  return found;
}

class RenamingSearch {
  private readonly ours: ReturnType<typeof survey>;
  private readonly theirs: ReturnType<typeof survey>;
  private attemptsLeft: number;

  constructor(
    private readonly expected: ElementItem,
    private readonly received: ElementItem,
    private readonly rules: Rules,
  ) {
    this.ours = survey(expected, rules);
    this.theirs = survey(received, rules);
    this.attemptsLeft = BUDGET / (this.ours.size + this.theirs.size);
  }

  run(): Renaming {
    const none = new Map<string, string>();
    const first = this.guess(none);
    // In a fixed order the partners are forced, and so the first guess is the only one.
    const isForced = this.ours.isFixed && !this.rules.extraElements;
    if (isForced || !this.holds(none, true)) return first.renaming;
    return this.search(none, first) ?? first.renaming;
  }

  private holds(renaming: Renaming, isOpen: boolean): boolean {
    this.attemptsLeft--;
    return judgeFor(this.rules, renaming, isOpen).equal(this.expected, this.received);
  }

  /** Completes a renaming by a vote among paired attributes, and names an id that was in dispute. */
  private guess(partial: Renaming): { renaming: Renaming; disputed: string | undefined } {
    const votes = new Map<string, { ours: string; theirs: string; count: number }>();
    const judge = judgeFor(this.rules, partial, true);
    visitPairs(this.expected, this.received, judge, (expected, received) => {
      if (!isElement(expected) || !isElement(received)) return;
      for (const [{ ids }, partner] of pairAttributes(expected, received)) {
        if (!ids || ids.names.length !== partner?.ids?.names.length) continue;
        ids.names.forEach((ours, i) => {
          const theirs = partner.ids!.names[i]!;
          getOrCreate(votes, `${ours}\0${theirs}`, () => ({ ours, theirs, count: 0 })).count++;
        });
      }
    });
    const renaming = new Map(partial);
    const taken = new Set(partial.values());
    let disputed: string | undefined;
    for (const { ours, theirs } of [...votes.values()].sort((a, b) => b.count - a.count)) {
      if (!renaming.has(ours) && !taken.has(theirs)) {
        renaming.set(ours, theirs);
        taken.add(theirs);
      } else if (!partial.has(ours)) {
        disputed ??= ours;
      }
    }
    return { renaming, disputed };
  }

  /** Like siblings in any order leave a choice of partners, so each choice for one id is tried. */
  private search(partial: Renaming, guess = this.guess(partial)): Renaming | undefined {
    if (this.holds(guess.renaming, false)) return guess.renaming;
    const id = guess.disputed ?? [...this.ours.places.keys()].find((each) => !partial.has(each));
    if (id === undefined) return undefined;
    const taken = new Set(partial.values());
    const place = this.ours.places.get(id)![0]!;
    for (const [candidate, places] of this.theirs.places) {
      if (this.attemptsLeft < 0) return undefined;
      if (taken.has(candidate) || !places.includes(place)) continue;
      const extended = new Map(partial).set(id, candidate);
      const found = this.holds(extended, true) ? this.search(extended) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}

/**
 * A judge that knows which generated id stands for which. The renaming is only found here: the
 * verdict is the judge's, so a wrong guess can fail a comparison but never pass one.
 */
export function judgeWithIds(expected: ElementItem, received: ElementItem, rules: Rules): Judge {
  return judgeFor(rules, new RenamingSearch(expected, received, rules).run(), false);
}
