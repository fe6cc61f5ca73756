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
  const agree = (expectedId: string, receivedId: string): boolean => {
    onWork?.();
    return renaming.has(expectedId)
      ? renaming.get(expectedId) === receivedId
      : isOpen && !taken.has(receivedId);
  };
  const allAgree = (expected: readonly string[], received: readonly string[]): boolean =>
    expected.every((id, i) => agree(id, received[i]!));
  const idsAgree = (expected: Ids, received: Ids): boolean =>
    expected.groups && received.groups
      ? expected.groups.every((tokens, i) =>
          tokens.every((token) => received.groups![i]?.some((other) => allAgree(token, other))),
        )
      : allAgree(expected.names, received.names);
  return new Judge({ ...rules, fingerprintsDecide: false, idsAgree });
}

/** The ids that may stand for one another in two values, each pair with its share of one vote. */
function* likelyPairs(expected: Ids, received: Ids): Generator<[string, string, number]> {
  const others = received.groups ?? [[received.names]];
  for (const [i, tokens] of (expected.groups ?? [[expected.names]]).entries()) {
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
  readonly expectedId: string;
  readonly receivedId: string;
  count: number;
}

class OutOfBudget extends Error {}

class RenamingSearch {
  private readonly expectedSurvey: Survey;
  private readonly receivedSurvey: Survey;
  private budget = Infinity;

  constructor(
    private readonly expected: ElementItem,
    private readonly received: ElementItem,
    private readonly rules: Rules,
  ) {
    this.expectedSurvey = survey(expected, rules);
    this.receivedSurvey = survey(received, rules);
  }

  run(): Renaming {
    const { expectedSurvey, receivedSurvey, rules } = this;
    const none = new Map<string, string>();
    const first = this.guess(none);
    // In a fixed order the partners are forced, and so the first guess is the only one.
    const isForced = expectedSurvey.isFixed && !rules.extraElements;
    if (isForced || expectedSurvey.companies.size > receivedSurvey.companies.size)
      return first.renaming;
    this.budget = BUDGET;
    try {
      return (this.holds(none, true) && this.search(none, first)) || first.renaming;
    } catch (error) {
      if (error instanceof OutOfBudget) return first.renaming;
      throw error;
    }
  }

  private judge(renaming: Renaming, isOpen: boolean): Judge {
    this.budget -= this.expectedSurvey.size + this.receivedSurvey.size;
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
        for (const [expectedId, receivedId, share] of likelyPairs(ids, partner.ids)) {
          // In a tie, an id is more likely to have stayed as it was.
          const start = (): Vote => ({
            expectedId,
            receivedId,
            count: expectedId === receivedId ? 1e-6 : 0,
          });
          getOrCreate(votes, `${expectedId}\0${receivedId}`, start).count += share;
        }
      }
    });
    const renaming = new Map(partial);
    const taken = new Set(partial.values());
    let disputed: string | undefined;
    for (const { expectedId, receivedId } of [...votes.values()].sort(
      (a, b) => b.count - a.count,
    )) {
      if (!renaming.has(expectedId) && !taken.has(receivedId)) {
        renaming.set(expectedId, receivedId);
        taken.add(receivedId);
      } else if (!partial.has(expectedId)) {
        disputed ??= expectedId;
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
    for (const [expectedId, receivedId] of partial) {
      const id = this.expectedSurvey.companies.get(expectedId)!.flat().find(isOpen);
      if (id !== undefined)
        return [id, new Set(this.receivedSurvey.companies.get(receivedId)!.flat())];
    }
    return [
      disputed ?? [...this.expectedSurvey.companies.keys()].find(isOpen),
      this.receivedSurvey.companies.keys(),
    ];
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
      const surplus = uses(this.receivedSurvey, candidate) - uses(this.expectedSurvey, id);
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
