import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareXml, type Options } from '../../matchers';
import { chooser, RUNS } from '../support/model';

interface Item {
  value: number;
  flag: boolean;
  children: Item[];
}

const itemAt = (depth: number, most: number): fc.Arbitrary<Item> =>
  fc.record({
    value: fc.nat(4),
    flag: fc.boolean(),
    children: depth > 0 ? fc.array(itemAt(depth - 1, 2), { maxLength: most }) : fc.constant([]),
  });

const spell = ({ value, flag, children }: Item): string =>
  `<n v="${value}"${flag ? ' f=""' : ''}>${children.map(spell).join('')}</n>`;

interface Rules {
  values: (expected: number, received: number) => boolean;
  extra?: boolean;
  ordered?: boolean;
}

/** Tries every way to give each expected child a received one. */
function bruteForce(expected: Item, received: Item, rules: Rules): boolean {
  const assign = (wanted: Item[], left: Item[]): boolean =>
    wanted.length === 0 ||
    left.some(
      (candidate, i) =>
        bruteForce(wanted[0], candidate, rules) &&
        assign(wanted.slice(1), rules.ordered ? left.slice(i + 1) : left.toSpliced(i, 1)),
    );
  const fits = rules.extra
    ? received.flag >= expected.flag && received.children.length >= expected.children.length
    : received.flag === expected.flag && received.children.length === expected.children.length;
  return (
    fits &&
    rules.values(expected.value, received.value) &&
    assign(expected.children, received.children)
  );
}

const near = (a: number, b: number) => Math.abs(a - b) <= 1;
const sameOrNext = (a: number, b: number) => b === a || b === (a + 1) % 5;

const CASES: [string, Options, Rules][] = [
  ['no option', {}, { values: Object.is }],
  ['numericTolerance', { numericTolerance: 1 }, { values: near }],
  ['allowExtra', { allowExtra: true }, { values: Object.is, extra: true }],
  ['both', { allowExtra: true, numericTolerance: 1 }, { values: near, extra: true }],
  [
    'both, in order',
    { allowExtra: true, numericTolerance: 1, elementOrder: 'respect' },
    { values: near, extra: true, ordered: true },
  ],
  [
    'isEquivalent',
    {
      isEquivalent: (a, b) =>
        a.name === 'v' ? sameOrNext(Number(a.text), Number(b.text)) : undefined,
    },
    { values: sameOrNext },
  ],
];

test.each(CASES)('matching agrees with brute force under %s', (_, options, rules) => {
  const verdicts = new Set<boolean>();
  // The wide trees are past the size at which candidates come from an index.
  const trees = fc.oneof(
    itemAt(2, 4),
    fc
      .array(itemAt(0, 0), { minLength: 9, maxLength: 10 })
      .map((children) => ({ value: 0, flag: false, children })),
  );
  fc.assert(
    fc.property(trees, fc.nat(), (expected, seed) => {
      const choose = chooser(seed);
      const vary = (item: Item): Item => ({
        value: item.value + (choose.below(4) === 0 ? choose.pick([1, 1, -1, 2]) : 0),
        flag: item.flag || choose.below(20) === 0,
        children: (rules.ordered ? item.children : choose.shuffle(item.children)).flatMap(
          (child) =>
            choose.below(rules.extra ? 4 : 40) === 0 ? [vary(child), vary(child)] : vary(child),
        ),
      });
      const received = vary(expected);
      const result = compareXml(spell(received), spell(expected), options);
      verdicts.add(result.equivalent);
      expect(result.equivalent).toBe(bruteForce(expected, received, rules));
      expect(result.differences.filter(({ kind }) => kind === 'custom')).toEqual([]);
    }),
    RUNS,
  );
  expect(verdicts.size).toBe(2);
});

test('generated ids among like siblings agree with trying every renaming', () => {
  const edges = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 1, maxLength: 5 });
  const spellEdges = (list: number[][]) =>
    `<g>${list.map(([a, b]) => `<e from="n${a}" to="n${b}"/>`).join('')}</g>`;
  const permutations = (rest: number[]): number[][] =>
    rest.length === 0
      ? [[]]
      : rest.flatMap((first, i) =>
          permutations(rest.toSpliced(i, 1)).map((tail) => [first, ...tail]),
        );
  const renamings = permutations([0, 1, 2, 3]);
  const key = (list: number[][]) => list.map(String).sort().join(' ');
  fc.assert(
    fc.property(edges, fc.nat(), (expected, seed) => {
      const choose = chooser(seed);
      const renaming = choose.pick(renamings);
      const received = choose
        .shuffle(expected)
        .map((edge) => edge.map((n) => (choose.below(8) ? renaming[n] : choose.below(4))));
      const truth = renamings.some(
        (each) => key(expected.map((edge) => edge.map((n) => each[n]))) === key(received),
      );
      expect(
        compareXml(spellEdges(received), spellEdges(expected), { generatedIds: /n\d/ }).equivalent,
      ).toBe(truth);
    }),
    RUNS,
  );
});
