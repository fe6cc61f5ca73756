import { addTo, getOrCreate } from '../base/maps';
import { type ElementItem, type Ids, isElement, walkItems } from '../normalize/items';
import { visitPairs } from '../explain/align';
import { Judge } from './judge';
import { isInOrder, type Rules } from './rules';
import { pairAttributes } from '../explain/tags';

/** How many items and ids the search for a renaming may compare. Past that, the documents differ. */
const BUDGET = 5_000_000;

/** From expected ids to received ones, one to one. */
type Renaming = ReadonlyMap<string, string>;

/** A judge for which the renaming holds. While it is open, ids that it does not name agree. */
function judgeFor(rules: Rules, renaming: Renaming, isOpen: boolean, onWork?: () => void): Judge {
  const taken = new Set(renaming.values());
  const agree = (ours: string, theirs: string): boolean => {
    onWork?.();
    return renaming.has(ours) ? renaming.get(ours) === theirs : isOpen && !taken.has(theirs);
  };
  const allAgree = (ours: readonly string[], theirs: readonly string[]): boolean =>
    ours.every((id, i) => agree(id, theirs[i]!));
  const idsAgree = (ours: Ids, theirs: Ids): boolean =>
    ours.groups && theirs.groups
      ? ours.groups.every((tokens, i) =>
          tokens.every((token) => theirs.groups![i]?.some((other) => allAgree(token, other))),
        )
      : allAgree(ours.names, theirs.names);
  return new Judge({ ...rules, fingerprintsDecide: false, idsAgree });
}

/** The ids that may stand for one another in two values, each pair with its share of one vote. */
function* likelyPairs(ours: Ids, theirs: Ids): Generator<[string, string, number]> {
  const others = theirs.groups ?? [[theirs.names]];
  for (const [i, tokens] of (ours.groups ?? [[ours.names]]).entries()) {
    for (const token of tokens) {
      for (const other of others[i] ?? []) {
        if (other.length !== token.length) continue;
        for (const [n, id] of token.entries()) yield [id, other[n]!, 1 / tokens.length];
      }
    }
  }
}

interface Survey {
  /** For each id, the ids of each element that it stands on. */
  readonly companies: Map<string, string[][]>;
  size: number;
  /** Whether no siblings or tokens may change places. */
  isFixed: boolean;
}

function survey(root: ElementItem, rules: Rules): Survey {
  const found: Survey = { companies: new Map(), size: 0, isFixed: true };
  walkItems(root, (item) => {
    found.size++;
    if (!isElement(item)) return;
    found.isFixed &&= item.children.length < 2 || isInOrder(item, rules);
    found.isFixed &&= !item.attributes.some(({ ids }) => ids?.groups);
    const company = item.attributes.flatMap(({ ids }) => ids?.names ?? []);
    for (const id of company) addTo(found.companies, id, company);
  });
  return found;
}

interface Vote {
  readonly ours: string;
  readonly theirs: string;
  count: number;
}

class OutOfBudget extends Error {}

class RenamingSearch {
  private readonly ours: Survey;
  private readonly theirs: Survey;
  private budget = Infinity;

  constructor(
    private readonly expected: ElementItem,
    private readonly received: ElementItem,
    private readonly rules: Rules,
  ) {
    this.ours = survey(expected, rules);
    this.theirs = survey(received, rules);
  }

  run(): Renaming {
    const { ours, theirs, rules } = this;
    const none = new Map<string, string>();
    const first = this.guess(none);
    // In a fixed order the partners are forced, and so the first guess is the only one.
    const isForced = ours.isFixed && !rules.extraElements;
    if (isForced || ours.companies.size > theirs.companies.size) return first.renaming;
    this.budget = BUDGET;
    try {
      return (this.holds(none, true) && this.search(none, first)) || first.renaming;
    } catch (error) {
      if (error instanceof OutOfBudget) return first.renaming;
      throw error;
    }
  }

  private judge(renaming: Renaming, isOpen: boolean): Judge {
    this.budget -= this.ours.size + this.theirs.size;
    return judgeFor(this.rules, renaming, isOpen, () => {
      if (this.budget-- < 0) throw new OutOfBudget();
    });
  }

  private holds(renaming: Renaming, isOpen: boolean): boolean {
    return this.judge(renaming, isOpen).equal(this.expected, this.received);
  }

  /** Completes a renaming by a vote among paired attributes, and names an id that was in dispute. */
  private guess(partial: Renaming): { renaming: Renaming; disputed: string | undefined } {
    const votes = new Map<string, Vote>();
    visitPairs(this.expected, this.received, this.judge(partial, true), (expected, received) => {
      if (!isElement(expected) || !isElement(received)) return;
      for (const [{ ids }, partner] of pairAttributes(expected, received)) {
        if (!ids || !partner?.ids) continue;
        for (const [ours, theirs, share] of likelyPairs(ids, partner.ids)) {
          // In a tie, an id is more likely to have stayed as it was.
          const start = (): Vote => ({ ours, theirs, count: ours === theirs ? 1e-6 : 0 });
          getOrCreate(votes, `${ours}\0${theirs}`, start).count += share;
        }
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

  /** The id to settle next. One that shares an element with a settled id has the fewest choices. */
  private choose(
    partial: Renaming,
    disputed: string | undefined,
  ): [string | undefined, Iterable<string>] {
    const isOpen = (id: string): boolean => !partial.has(id);
    for (const [ours, theirs] of partial) {
      const id = this.ours.companies.get(ours)!.flat().find(isOpen);
      if (id !== undefined) return [id, new Set(this.theirs.companies.get(theirs)!.flat())];
    }
    return [disputed ?? [...this.ours.companies.keys()].find(isOpen), this.theirs.companies.keys()];
  }

  /** Like siblings in any order leave a choice of partners, so each choice for one id is tried. */
  private search(partial: Renaming, guess = this.guess(partial)): Renaming | undefined {
    if (this.holds(guess.renaming, false)) return guess.renaming;
    const [id, candidates] = this.choose(partial, guess.disputed);
    if (id === undefined) return undefined;
    const taken = new Set(partial.values());
    const uses = ({ companies }: Survey, name: string): number => companies.get(name)!.length;
    const mayHaveMore = this.rules.extraElements || this.rules.extraAttributes;
    for (const candidate of candidates) {
      const surplus = uses(this.theirs, candidate) - uses(this.ours, id);
      if (taken.has(candidate) || surplus < 0 || (surplus > 0 && !mayHaveMore)) continue;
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
