// When no renaming of generated ids makes two documents equal, picks the one to report under.

import { getOrCreate, groupBy } from '../base/maps';
import { fingerprint } from '../compare/fingerprint';
import { judgeUnder, pairedValuesWithIds, Renaming, tokensLike } from '../compare/generated-ids';
import type { Judge } from '../compare/judge';
import { isInOrder, type Rules } from '../compare/rules';
import type { Ids } from '../languages/types';
import { type ElementItem, isElement } from '../normalize/items';
import { idsOf } from '../normalize/readings';
import type { PairingRules } from './pairing';
import { partnersIn } from './partners';

interface Vote {
  readonly expected: string;
  readonly received: string;
  weight: number;
}

class RenamingVotes {
  readonly votes = new Map<string, Vote>();

  constructor(private readonly pairingRules: PairingRules) {}

  visit(expected: ElementItem, received: ElementItem, weight: number): void {
    for (const [own, partner] of pairedValuesWithIds(expected, received)) {
      if (!idsOf(own)!.tokens) this.vote(idsOf(own)!, idsOf(partner)!, weight);
      for (const token of idsOf(own)!.tokens ?? []) {
        const others = tokensLike(token, idsOf(partner)!);
        for (const other of others) this.vote(token, other, weight / others.length);
      }
    }
    // Identical unordered siblings are paired arbitrarily, so their votes weigh less.
    const isOrdered = isInOrder(expected, this.pairingRules.judge.rules);
    const twins = groupBy(isOrdered ? [] : expected.children, fingerprint);
    for (const [child, partner] of partnersIn(expected, received, this.pairingRules)) {
      if (!isElement(child) || !isElement(partner)) continue;
      this.visit(child, partner, weight / (twins.get(fingerprint(child))?.length ?? 1));
    }
  }

  private vote({ names }: Ids, others: Ids, weight: number): void {
    if (names.length !== others.names.length) return;
    names.forEach((expected, i) => {
      const received = others.names[i]!;
      // In a tie, an id is more likely to have stayed as it was.
      const start = (): Vote => ({ expected, received, weight: expected === received ? 1e-9 : 0 });
      getOrCreate(this.votes, `${expected}\0${received}`, start).weight += weight;
    });
  }
}

/** Where no renaming of generated ids makes the two equal, a judge under the one that most uses suggest. */
export function likeliestRenaming(
  expected: ElementItem,
  received: ElementItem,
  rules: Rules,
  keys: PairingRules['keys'],
): Judge {
  const votes = new RenamingVotes({ judge: judgeUnder(rules, new Renaming(), () => true), keys });
  votes.visit(expected, received, 1);
  const renaming = new Renaming();
  for (const vote of [...votes.votes.values()].sort((a, b) => b.weight - a.weight)) {
    if (renaming.allows(vote.expected, vote.received)) renaming.add(vote.expected, vote.received);
  }
  return judgeUnder(rules, renaming);
}
