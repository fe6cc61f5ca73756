import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { compareHtml, compareXml } from '../../matchers';
import { DIALECTS, editOnce, markupOf, outlineOf, randomTree } from '../support/edits';
import { chooser, isTree, RUNS, type Tree } from '../support/model';

// So that nothing is folded or cut.
beforeAll(() => void (process.env.MARKUP_MATCHERS_VERBOSE = '1'));
afterAll(() => void delete process.env.MARKUP_MATCHERS_VERBOSE);

const copyOf = (tree: Tree): Tree => JSON.parse(JSON.stringify(tree));

/** The diff with the lines of the other side taken away. */
function readBack(report: string, mark: string, between = ' '): string {
  return /\+ Received\n\n([^]*?)(?:\n\n|$)/
    .exec(report)![1]
    .split('\n')
    .filter((line) => line[0] === mark || line[0] === ' ')
    .map((line) =>
      line
        .slice(1)
        .trim()
        .replace(/^(␣*)"(.*)"$/, '$1$2')
        .replaceAll('␣', ' '),
    )
    .join(between);
}

test('the diff of a paragraph keeps each space of received, wherever it cuts a text', () => {
  const untrue = [];
  for (let seed = 0; seed < 10 * RUNS.numRuns; seed++) {
    const choose = chooser(seed * 7919);
    const length = 2 + choose.below(5);
    const [expected, received] = [0, 1].map(() => {
      const parts = Array.from({ length }, (_, n) => (choose.below(8) ? `w${n}` : 'other'));
      for (let n = choose.below(3); n > 0; n--) {
        const [at, name] = [choose.below(parts.length), choose.pick(['b', 'i'])];
        const content = parts.splice(at, choose.below(4)).join(' ') || 'new';
        parts.splice(at, 0, `<${name}>${content}</${name}>`);
      }
      return `<p>${parts.join(' ')}</p>`;
    });
    const comparison = compareHtml(received, expected);
    if (comparison.equivalent) continue;
    const report = comparison.report({ fixture: 'none' });
    if (readBack(report, '+', '') !== received) untrue.push({ expected, received, report });
  }
  expect(untrue.slice(0, 2)).toEqual([]);
});

describe.each([
  ['xml', 'ignore'],
  ['xml', 'respect'],
  ['html', 'respect'],
  ['html', 'ignore'],
] as const)('in %s, with an element order of %s', (format, elementOrder) => {
  const compare = format === 'xml' ? compareXml : compareHtml;
  const dialect = DIALECTS[format];
  const isOrdered = elementOrder === 'respect';

  function* failures() {
    for (let seed = 0; seed < 2 * RUNS.numRuns; seed++) {
      const choose = chooser(seed * 7919);
      const original = randomTree(choose, dialect);
      const edited = copyOf(original);
      for (let n = choose.below(3); n >= 0; n--) editOnce(edited, choose, dialect);
      const [expected, received] = choose.shuffle([original, edited]).map(markupOf);
      const comparison = compare(received, expected, { elementOrder });
      if (!comparison.equivalent) yield { expected, received, comparison };
    }
  }
  const shortest = <T extends { expected: string }>(all: T[]) =>
    all.sort((a, b) => a.expected.length - b.expected.length).slice(0, 2);

  test('each side can be read back from the diff', () => {
    const all = [...failures()].map(({ comparison, ...sides }) => ({
      ...sides,
      report: comparison.report({ fixture: 'none' }),
    }));
    const isTrue = (markup: string, report: string, mark: string) =>
      outlineOf(readBack(report, mark), isOrdered) === outlineOf(markup, isOrdered);
    expect(
      shortest(
        all.filter(
          ({ expected, received, report }) =>
            !isTrue(expected, report, '-') || !isTrue(received, report, '+'),
        ),
      ),
    ).toEqual([]);
    expect(all.length).toBeGreaterThan(RUNS.numRuns);
  });

  test('every quoted text stands in its document, where its column says', () => {
    const untrue = [...failures()].flatMap(({ comparison, ...sides }) =>
      comparison.differences
        .filter(({ kind }) => kind === 'text')
        .flatMap((difference) =>
          (['expected', 'received'] as const).flatMap((side) => {
            const { value, column } = difference[side] ?? {};
            const start = value === undefined ? 0 : sides[side].lastIndexOf(value, column! - 1);
            return value === undefined || (start >= 0 && column! - 1 <= start + value.length)
              ? []
              : { ...sides, difference };
          }),
        ),
    );
    expect(shortest(untrue)).toEqual([]);
  });

  test('an item that moves between two lists is one move', () => {
    const wrong = [];
    for (let seed = 0; seed < RUNS.numRuns; seed++) {
      const choose = chooser(seed * 7919);
      let count = 0;
      const [list, item] = dialect.blocks;
      const itemOf = (): Tree => ({ name: item, attributes: {}, children: [`item ${count++}`] });
      const listOf = (): Tree => ({
        name: list,
        attributes: {},
        children: Array.from({ length: 1 + choose.below(4) }, itemOf),
      });
      const original: Tree = {
        name: list,
        attributes: {},
        children: Array.from({ length: 2 + choose.below(3) }, listOf),
      };
      const edited = copyOf(original);
      const [from, to] = choose.shuffle(edited.children.filter(isTree));
      to.children.splice(
        choose.below(to.children.length + 1),
        0,
        ...from.children.splice(choose.below(from.children.length), 1),
      );
      const [expected, received] = choose.shuffle([original, edited]).map(markupOf);
      const kinds = compare(received, expected, { elementOrder }).differences.map(
        ({ kind }) => kind,
      );
      if (kinds.join() !== 'moved') wrong.push({ expected, received, kinds });
    }
    expect(shortest(wrong)).toEqual([]);
  });
});
