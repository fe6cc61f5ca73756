// Each function here gives the edits that turn one value into another, by their places in the value.
import { commonSubsequence, stretchesBetween } from '../base/sequences';
import type { Pattern } from '../placeholders/pattern';
import { keptWords, splitWords, type WordRules } from '../placeholders/words';
import { type Edit, insertion, type Range } from './edits';

/** Changes the words that differ. Whitespace that differs is changed too, unless `keepsSpaces` is set. */
export function wordEdits(
  expected: string,
  received: string,
  rules: WordRules,
  { pattern, keepsSpaces = false }: { pattern?: Pattern | undefined; keepsSpaces?: boolean } = {},
): Edit[] {
  const [left, right] = [splitWords(expected, rules, pattern), splitWords(received, rules)];
  const last = { i: left.length, j: right.length, endJ: right.length };
  const edits: Edit[] = [];
  let [i, j] = [0, 0];
  for (const next of [...keptWords(left, right, rules), last]) {
    const start = left[i - 1]?.end ?? 0;
    const end = left[next.i]?.start ?? expected.length;
    const text = received.slice(right[j - 1]?.end ?? 0, right[next.j]?.start);
    const old = expected.slice(start, end);
    const areWordsSame = i === next.i && j === next.j;
    if (old !== text && !(keepsSpaces && areWordsSame && old !== '' && text !== '')) {
      edits.push(withoutCommonSpaces({ start, end, text }, old));
    }
    [i, j] = [next.i + 1, next.endJ];
  }
  return edits;
}

/** In the source of an attribute, a space that stays may be a line break. */
function withoutCommonSpaces({ start, end, text }: Edit, old: string): Edit {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === ' ' && text[head] === ' ') head++;
  while (head + tail < most && old.at(-1 - tail) === ' ' && text.at(-1 - tail) === ' ') tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

interface Member extends Range {
  readonly text: string;
}

export interface ListRules {
  readonly member: RegExp;
  /** The separator to use if the list has fewer than two members, and so has none to copy. */
  readonly separator: string;
  readonly isOrdered: boolean;
  readonly same: (expected: string, received: string) => boolean;
  /** Whether a member of expected stays though received lacks it. */
  readonly mayStay: (member: string) => boolean;
  /** Whether a member of received is not needed in expected. */
  readonly mayLack: (member: string) => boolean;
}

function membersOf(value: string, member: RegExp): Member[] {
  return Array.from(value.matchAll(member), ({ 0: found, index: start }) => {
    const text = found.trimEnd();
    return { text, start, end: start + text.length };
  });
}

/**
 * Orders received's members like the fixture's. A new one takes the place of a lost one: `a b c` and `c x a` give
 * `a x c`.
 */
function inOrderOf(own: readonly Member[], wanted: readonly string[], rules: ListRules): string[] {
  const gained = wanted.filter((each) => !own.some(({ text }) => rules.same(text, each)));
  const placed = own.flatMap(
    ({ text }) => wanted.find((each) => rules.same(text, each)) ?? gained.shift() ?? [],
  );
  return [...placed, ...gained];
}

/** Changes the members that differ in a list, such as `class` or `style`. */
export function listEdits(expected: string, received: string, rules: ListRules): Edit[] {
  const all = membersOf(expected, rules.member);
  const offered = membersOf(received, rules.member).map(({ text }) => text);
  const own = all.filter(({ text }) => !rules.mayStay(text));
  const needed = offered.filter(
    (each) => !rules.mayLack(each) || own.some(({ text }) => rules.same(text, each)),
  );
  const wanted = rules.isOrdered ? needed : inOrderOf(own, needed, rules);
  const separator = all[1] ? expected.slice(all[0]!.end, all[1].start) : rules.separator;

  const edits: Edit[] = [];
  const removed = new Set<Member>();
  const common = commonSubsequence(own, wanted, ({ text }, each) => rules.same(text, each));
  for (const { i, j, nextI, nextJ } of stretchesBetween(common, own, wanted)) {
    const [first, ...others] = own.slice(i, nextI);
    const text = wanted.slice(j, nextJ).join(separator);
    for (const member of others) removed.add(member);
    if (first && !text) removed.add(first);
    else if (first) edits.push({ ...first, text });
    else if (text && all.length === 0) edits.push(insertion(0, text));
    else if (text && i === 0) edits.push(insertion(all[0]!.start, text + separator));
    else if (text) edits.push(insertion(own[i - 1]!.end, separator + text));
  }
  const firstKept = all.findIndex((member) => !removed.has(member));
  all.forEach((member, n) => {
    if (!removed.has(member)) return;
    const isLeading = firstKept < 0 || n < firstKept;
    const range = isLeading
      ? { start: member.start, end: all[n + 1]?.start ?? expected.length }
      : { start: all[n - 1]!.end, end: member.end };
    edits.push({ ...range, text: '' });
  });
  return edits;
}
