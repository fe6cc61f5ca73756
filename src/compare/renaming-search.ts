// Searches for a one-to-one renaming of generated ids under which two documents are equal.

import type { ElementItem } from '../normalize/items';
import { IdUses, judgeUnder, Renaming } from './generated-ids';
import type { Judge } from './judge';
import { Attempt, type RenamingProblem } from './renaming-attempt';
import type { Rules } from './rules';

/** How many items and ids the search may compare once its first attempt has failed. */
const BUDGET = 5_000_000;

class OutOfBudget extends Error {}

function usesAgree(expected: IdUses, received: IdUses): boolean {
  const counts = ({ uses }: IdUses): string =>
    Int32Array.from(uses.values(), ({ length }) => length)
      .sort()
      .join();
  return counts(expected) === counts(received);
}

/**
 * A judge under whose renaming of generated ids the two are equal. The renaming is only found
 * here: the verdict is the judge's, so a search that gives up can fail a comparison but not pass it.
 */
export function searchRenaming(
  expected: ElementItem,
  received: ElementItem,
  rules: Rules,
): Judge | 'none' | 'gave-up' {
  const surveys = { expected: new IdUses(expected), received: new IdUses(received) };
  const size = surveys.expected.size + surveys.received.size;
  const mayHaveMore =
    rules.extraElements ||
    rules.extraAttributes ||
    rules.extraClasses ||
    rules.extraStyles ||
    surveys.expected.hasPatterns;
  if (!mayHaveMore && !rules.comparator && !usesAgree(surveys.expected, surveys.received)) {
    return 'none';
  }

  let budget = BUDGET + 50 * size;
  const problem: RenamingProblem = {
    rules,
    survey: surveys.expected,
    spend(steps) {
      if ((budget -= steps) < 0) throw new OutOfBudget();
    },
    mayStandFor(expectedId, receivedId) {
      const surplus = surveys.received.countOf(receivedId) - surveys.expected.countOf(expectedId);
      return surplus === 0 || (surplus > 0 && mayHaveMore) || rules.comparator !== undefined;
    },
  };
  try {
    for (let choices: number[] | undefined = []; choices;) {
      const attempt: Attempt = new Attempt(problem, choices);
      if (attempt.run(expected, received)) {
        const judge = judgeUnder(rules, attempt.renaming);
        if (judge.equal(expected, received)) return judge;
      }
      const isFirst = choices.length === 0;
      choices = attempt.nextChoices();
      // Stop if the documents differ even when any id may stand for any other.
      if (
        choices &&
        isFirst &&
        !judgeUnder(rules, new Renaming(), problem.mayStandFor).equal(expected, received)
      ) {
        break;
      }
      problem.spend(size);
    }
    return 'none';
  } catch (error) {
    if (error instanceof OutOfBudget) return 'gave-up';
    throw error;
  }
}
