// Random trees are printed by the real pretty-format, before and after one change. Whenever we find the two
// prints equivalent, a judge that knows only the trees must find the change on the closed list.
import { expect, jest, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { format, plugins } from 'pretty-format';
import { act, createElement } from 'react';
import { create } from 'react-test-renderer';
import { compareSnapshot } from '../../matchers';
import { type Chooser, chooser, RUNS } from '../support/model';

type Child = string | { comment: string } | Tree;
interface Tree {
  name: string;
  props: Record<string, unknown>;
  children: Child[];
}

const isTree = (child: Child): child is Tree => typeof child === 'object' && 'name' in child;

const AWKWARD = [
  ...[
    'a',
    'b',
    'a b',
    'b a',
    'a  b',
    ' a',
    'a ',
    '',
    ' ',
    '\n',
    'a\nb',
    'a\n  b',
    'a\n    b',
    '\n  ',
  ],
  ...[
    '"',
    'a"',
    '\\',
    '\\"',
    '&lt;',
    '&amp;',
    '<',
    '<b>',
    '</p>',
    '\n  <i />',
    '<!---->',
    '{2}',
    '",',
    '/>',
  ],
  ...['class="x y"', 'class="y x"', '"\n>', '"\n/>', ':r1:', ':r2:', ':rose:', 'c1', 'c2'],
];
/** Lines that look like attributes. Below a name that sorts before `class`, a print could not tell them from one. */
const LIKE_ATTRIBUTES = [2, 4, 6].flatMap((n) =>
  ['x y', 'y x', ''].map((value) => `a"\n${' '.repeat(n)}class="${value}`),
);
const IDS = [':r1:', ':r2:', ':r3:', 'name', 'nmae'];
const VALUES: Record<string, unknown[]> = {
  class: ['x y', 'y x', ' x  y', 'x', 'x\ny', '', 'c1', 'c2', 'X y'],
  id: IDS,
  'aria-owns': IDS,
  alt: AWKWARD,
  title: [...AWKWARD, ...LIKE_ATTRIBUTES],
  hidden: ['', 'hidden'],
};
const PROPS = [
  2,
  '2',
  true,
  null,
  { top: 0 },
  { top: 'a\n  b' },
  { top: 'a\nb' },
  [':r1:'],
  ['a b'],
  ['a  b'],
];
const COMMENTS = ['', 'v-if', ' v-if ', 'note', '?lit$1$', '?lit$2$'];

class Maker {
  constructor(
    private readonly choose: Chooser,
    private readonly isDom: boolean,
  ) {}

  tree(depth: number): Tree {
    const { choose } = this;
    const tree = { name: this.name(), props: {}, children: [] as Child[] };
    for (let n = choose.below(4); n > 0; n--) this.setProp(tree);
    for (let n = depth > 0 ? choose.below(4) : 0; n > 0; n--) {
      tree.children.push(this.child(depth - 1));
    }
    return tree;
  }

  changed(original: Tree): Tree {
    const { choose } = this;
    const copy: Tree = JSON.parse(JSON.stringify(original));
    const tree = choose.pick(treesIn(copy));
    const at = choose.below(tree.children.length + 1);
    const change = choose.below(8);
    if (change < 3) this.setProp(tree, choose.pick([undefined, ...Object.keys(tree.props)]));
    else if (change === 3) delete tree.props[choose.pick(['id', ...Object.keys(tree.props)])];
    else if (change === 4) tree.name = this.name();
    else tree.children.splice(at, Number(change < 7), ...(change > 5 ? [this.child(0)] : []));
    return copy;
  }

  private name() {
    return this.choose.pick(this.isDom ? ['p', 'b', 'tbody'] : ['p', 'P', 'Box']);
  }

  private setProp({ props }: Tree, given?: string) {
    const name =
      given ?? this.choose.pick([...Object.keys(VALUES), ...(this.isDom ? [] : ['size'])]);
    props[name] = this.choose.pick(VALUES[name] ?? PROPS);
  }

  private child(depth: number): Child {
    const kind = this.choose.below(5);
    if (kind === 0 && this.isDom) return { comment: this.choose.pick(COMMENTS) };
    return kind < 3 ? this.choose.pick(AWKWARD) : this.tree(depth);
  }
}

const treesIn = (tree: Tree): Tree[] => [tree, ...tree.children.filter(isTree).flatMap(treesIn)];

/** The same for two trees that differ only by the closed list. */
function closedForm(root: Tree): string {
  const ids = treesIn(root).flatMap(({ props }) => [props.id, props['aria-owns']]);
  const renamed = (value: unknown) =>
    typeof value === 'string' && /^:r\d:$/.test(value) && ids.includes(value)
      ? { id: ids.indexOf(value) }
      : value;
  const formOf = (child: Child): unknown[] => {
    if (typeof child === 'string') return [child];
    if (!isTree(child)) return /^(|v-if|\?lit.*)$/.test(child.comment) ? [] : [child];
    const { class: classes = '', ...others } = child.props;
    const set = [...new Set(String(classes).match(/\S+/g))].sort();
    const props = Object.keys(others)
      .sort()
      .map((name) => [name, renamed(others[name])]);
    return [[child.name, set, props, child.children.flatMap(formOf)]];
  };
  return JSON.stringify(formOf(root));
}

const { document } = new JSDOM().window;

function asDom(child: Child): Node {
  if (typeof child === 'string') return document.createTextNode(child);
  if (!isTree(child)) return document.createComment(child.comment);
  const element = document.createElement(child.name);
  for (const [name, value] of Object.entries(child.props)) {
    element.setAttribute(name, String(value));
  }
  element.append(...child.children.map(asDom));
  return element;
}

function asElement(child: Child): any {
  if (!isTree(child)) return child;
  const { class: className, ...props } = child.props;
  return createElement(child.name, { className, ...props }, ...child.children.map(asElement));
}

function asRendered(tree: Tree) {
  let renderer: any;
  act(() => void (renderer = create(asElement(tree))));
  return renderer.toJSON();
}

/** React's renderer drops an empty text. */
const withoutEmptyTexts = (tree: Tree): Tree => ({
  ...tree,
  children: tree.children
    .filter(Boolean)
    .map((child) => (isTree(child) ? withoutEmptyTexts(child) : child)),
});

test.each([
  ['a DOM', asDom],
  ['a React element', asElement],
  ["a test renderer's tree", asRendered],
])('in %s, no change outside the closed list passes', (_, build) => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  // React says at each render that its test renderer is deprecated.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const choose = chooser(33);
  const maker = new Maker(choose, build === asDom);
  const [wrong, forgiven, missed] = [[], [], []] as unknown[][];
  for (let run = 0; run < 15 * RUNS.numRuns; run++) {
    const before = maker.tree(choose.below(3));
    const trees = [before, maker.changed(before)].map((tree) =>
      build === asRendered ? withoutEmptyTexts(tree) : tree,
    );
    const [escapeString, isNested] = [choose.below(2) === 0, choose.below(3) === 0];
    const [stored, printed] = trees.map((tree) =>
      format(isNested ? { view: [build(tree)] } : build(tree), {
        plugins: Object.values(plugins),
        escapeString,
        printBasicPrototype: escapeString,
      }),
    );
    if (stored === printed) continue;
    const comparison = compareSnapshot(printed, stored);
    const isListed = closedForm(trees[0]) === closedForm(trees[1]);
    if (comparison.equivalent) (isListed ? forgiven : wrong).push({ stored, printed });
    else if (isListed) missed.push({ stored, printed });
    const isExplained = comparison.differences.some(({ kind }) => kind !== 'custom');
    if (isExplained === comparison.equivalent) {
      wrong.push({ stored, printed, report: comparison.report() });
    }
  }
  expect(
    wrong.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length).slice(0, 3),
  ).toEqual([]);
  // The rest hold a value that cannot be read for certain.
  expect(forgiven.length).toBeGreaterThan(Math.max(2 * missed.length, RUNS.numRuns / 5));
});
