import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareHtml, compareXml, type Comparison } from '../../matchers';
import {
  type Chooser,
  chooser,
  elementsOf,
  htmlTree,
  isInline,
  isMixed,
  isTree,
  RUNS,
  spellHtml,
  spellXml,
  stepOf,
  type Tree,
  xmlTree,
} from '../support/model';

/** Changes an element, and gives the difference's kind and the end of its path, if it could. */
type Edit = (
  tree: Tree,
  choose: Chooser,
  newName: (like?: Tree) => string,
) => [string, string] | undefined;

const EDITS: Record<string, Edit> = {
  'a changed attribute': (tree, choose) => {
    const name = choose.pick(Object.keys(tree.attributes));
    if (!name) return undefined;
    tree.attributes[name] += '!';
    return ['attribute-value', `/@${name}`];
  },
  'a new attribute': (tree) => {
    tree.attributes.lang = 'en';
    return ['attribute-unexpected', '/@lang'];
  },
  'a changed text': (tree, choose) => {
    const texts = tree.children.flatMap((child, i) => (isTree(child) ? [] : i));
    if (texts.length === 0) return undefined;
    const at = choose.pick(texts);
    tree.children[at] += '!';
    return ['text', texts.length > 1 ? `/text()[${texts.indexOf(at) + 1}]` : '/text()'];
  },
  'a new element': (tree, choose, newName) => {
    const name = newName(
      isMixed(tree) || isInline(tree) || /^(p|h2)$/.test(tree.name)
        ? { ...tree, name: 'b' }
        : undefined,
    );
    const child = { name, namespace: tree.namespace, attributes: {}, children: ['new'] };
    tree.children.splice(choose.below(tree.children.length + 1), 0, child);
    return ['unexpected', `/${name}`];
  },
  'a renamed element': (tree, choose, newName) => {
    const child = choose.pick(tree.children.filter(isTree));
    if (!child) return undefined;
    child.name = newName(child);
    return ['name', `/${child.name}`];
  },
  'a new wrapper': (tree, choose, newName) => {
    if (tree.children.length === 0) return undefined;
    const start = choose.below(tree.children.length);
    const children = tree.children.splice(start, 1 + choose.below(3));
    const isProse = children.some((child) => !isTree(child) || isInline(child));
    const name = newName(isProse ? { ...tree, name: 'b' } : undefined);
    tree.children.splice(start, 0, { name, namespace: tree.namespace, attributes: {}, children });
    return ['unexpected', `/${name}`];
  },
};

const MIRRORED: Record<string, string> = {
  unexpected: 'missing',
  'attribute-unexpected': 'attribute-missing',
};

const FORMATS = {
  XML: {
    tree: xmlTree,
    spell: spellXml,
    newName: () => 'z',
    compare: (received: string, expected: string) => compareXml(received, expected),
  },
  'ordered XML': {
    tree: xmlTree,
    spell: (tree: Tree, choose?: Chooser) => spellXml(tree, choose, false),
    newName: () => 'z',
    compare: (received: string, expected: string) =>
      compareXml(received, expected, { elementOrder: 'respect' }),
  },
  HTML: {
    tree: htmlTree,
    spell: spellHtml,
    newName: (like?: Tree) => (like && isInline(like) ? 'mark' : 'aside'),
    compare: (received: string, expected: string) => compareHtml(received, expected),
  },
};

const summary = ({ differences }: Comparison) =>
  differences.map(({ kind, path }) => `${kind} ${path}`);

describe.each(Object.entries(FORMATS))('in %s', (_, { tree, spell, newName, compare }) => {
  test.each(Object.entries(EDITS))('%s is one difference, at its path', (_, edit) => {
    fc.assert(
      fc.property(tree, fc.nat(), (original, seed) => {
        const choose = chooser(seed);
        const edited: Tree = JSON.parse(JSON.stringify(original));
        const target = choose.pick(elementsOf(edited));
        const made = edit(target.tree, choose, newName);
        fc.pre(made !== undefined);
        const [kind, end] = made;
        const respelt = spell(original, choose);

        // The spaces between inline elements are texts too, which the model does not number.
        const exact = (line: string) =>
          spell === spellHtml ? line.replace(/(?<=text\(\))\[\d+\]/, '') : line;
        expect(summary(compare(spell(edited), respelt)).map(exact)).toEqual([
          exact(`${kind} ${target.path}${end}`),
        ]);
        const undone = compare(respelt, spell(edited)).differences;
        expect(undone.map((each) => each.kind)).toEqual([MIRRORED[kind] ?? kind]);
      }),
      RUNS,
    );
  });
});

test('one element moved among distinct siblings is one difference', () => {
  fc.assert(
    fc.property(xmlTree, fc.nat(), (original, seed) => {
      const choose = chooser(seed);
      elementsOf(original).forEach(({ tree }, i) => (tree.attributes = { n: String(i) }));
      const edited: Tree = JSON.parse(JSON.stringify(original));
      const target = choose.pick(
        elementsOf(edited).filter(({ tree }) => !isMixed(tree) && tree.children.length > 2),
      );
      fc.pre(target !== undefined);
      const { children } = target.tree;
      children.push(children.shift()!);

      const result = compareXml(spellXml(edited), spellXml(original), { elementOrder: 'respect' });
      expect(summary(result)).toEqual([
        `moved ${target.path}/${stepOf(target.tree, children.at(-1) as Tree)}`,
      ]);
    }),
    RUNS,
  );
});
