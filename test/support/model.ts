// Documents as plain data, for tests that spell one document in many ways or make one edit to it.
import fc from 'fast-check';

export interface Tree {
  name: string;
  namespace?: string;
  attributes: Record<string, string>;
  children: (Tree | string)[];
}

/** Choices drawn from a seed, so that a failing case shrinks to a tree and a number. */
export function chooser(seed: number) {
  let state = seed >>> 0;
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  below(1);
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const shuffle = <T>(items: readonly T[]) => {
    const rest = [...items];
    return items.map(() => rest.splice(below(rest.length), 1)[0]);
  };
  return { below, pick, shuffle };
}
export type Chooser = ReturnType<typeof chooser>;

/** Set RUNS to search for longer than a test run should. */
export const RUNS = { seed: 20260314, numRuns: Number(process.env.RUNS ?? 300) };

export const isTree = (child: Tree | string): child is Tree => typeof child !== 'string';
export const isMixed = (tree: Tree) => !tree.children.every(isTree);

const words = fc
  .array(
    fc.constantFrom(
      'ash',
      'elm',
      '1',
      '2.5',
      'é',
      '<',
      '&',
      '"',
      "'",
      '😀',
      '5\u00A0m',
      '`${',
      '\\',
      'at',
    ),
    {
      minLength: 1,
      maxLength: 3,
    },
  )
  .map((list) => list.join(' '));

const attributes = fc.dictionary(fc.constantFrom('id', 'k', 'title'), words, {
  maxKeys: 2,
  noNullPrototype: true,
});

const withoutAdjacentTexts = (children: (Tree | string)[]) =>
  children.filter((child, i) => i === 0 || isTree(child) || isTree(children[i - 1]));

function treeOf(
  names: string[],
  children: fc.Arbitrary<Tree | string>[],
  namespaces = [''],
): fc.Arbitrary<Tree> {
  return fc.record(
    {
      name: fc.constantFrom(...names),
      namespace: fc.constantFrom(...namespaces),
      attributes,
      children: fc.oneof(
        ...children.map((child) => fc.array(child, { maxLength: 4 }).map(withoutAdjacentTexts)),
      ),
    },
    { noNullPrototype: true },
  );
}

function xmlAt(depth: number): fc.Arbitrary<Tree> {
  const inner = depth > 0 ? xmlAt(depth - 1) : undefined;
  const children = inner ? [words, inner, inner, fc.oneof(words, inner)] : [words];
  return treeOf(['a', 'b', 'c'], children, ['', '', 'urn:x', 'urn:y']);
}

function inlineAt(depth: number): fc.Arbitrary<Tree> {
  return treeOf(['span', 'em', 'b'], [depth > 0 ? fc.oneof(words, inlineAt(depth - 1)) : words]);
}

function blockAt(depth: number): fc.Arbitrary<Tree> {
  const prose = fc.oneof(words, inlineAt(1));
  const paragraph = treeOf(['p', 'h2'], [prose]);
  return depth > 0
    ? fc.oneof(paragraph, treeOf(['div', 'section'], [blockAt(depth - 1), prose]))
    : paragraph;
}

export const xmlTree = xmlAt(3);
export const htmlTree = treeOf(['main'], [blockAt(2)]);

function escape(text: string, choose?: Chooser) {
  return [...text]
    .map((character) => {
      const code = character.codePointAt(0)!;
      const named = { '<': '&lt;', '&': '&amp;', '"': '&quot;' }[character];
      const references = [`&#${code};`, `&#x${code.toString(16)};`];
      if (character === "'") return references[0];
      return choose?.below(4) === 0 ? choose.pick(references) : (named ?? character);
    })
    .join('');
}

function spellAttributes(entries: [string, string][], choose?: Chooser) {
  return (choose?.shuffle(entries) ?? entries)
    .map(([name, value]) => {
      const mark = choose?.pick(['"', "'"]) ?? '"';
      return `${choose?.pick([' ', '\n  ']) ?? ' '}${name}=${mark}${escape(value, choose)}${mark}`;
    })
    .join('');
}

function spellText(text: string, choose?: Chooser) {
  return text
    .split(' ')
    .map((word) => escape(word, choose) + (choose?.below(6) === 0 ? '<!-- note -->' : ''))
    .join(choose?.pick([' ', '  ', '\n', '\r\n\t']) ?? ' ');
}

/** Without a chooser: compact, in order, and with names free of prefixes. */
export function spellXml(tree: Tree, choose?: Chooser, shuffles = true, outer = ''): string {
  const namespace = tree.namespace ?? '';
  const prefix = namespace && choose?.pick(['', 'p', 'q']);
  const name = prefix ? `${prefix}:${tree.name}` : tree.name;
  const entries = Object.entries(tree.attributes);
  if (prefix || namespace !== outer) {
    entries.push([prefix ? `xmlns:${prefix}` : 'xmlns', namespace]);
  }
  const children =
    choose && shuffles && !isMixed(tree) ? choose.shuffle(tree.children) : tree.children;
  const gap = () => choose?.pick(['', '\n  ', '\r\n', ' <?pi?>']) ?? '';
  const content = children.map(
    (child) =>
      gap() +
      (isTree(child)
        ? spellXml(child, choose, shuffles, prefix ? outer : namespace)
        : spellText(child, choose)),
  );
  const start = `<${name}${spellAttributes(entries, choose)}`;
  return content.length === 0 && choose?.below(2)
    ? `${start}/>`
    : `${start}>${content.join('')}${gap()}</${name}>`;
}

export const isInline = ({ name }: Tree) => ['span', 'em', 'b', 'mark'].includes(name);

export function spellHtml(tree: Tree, choose?: Chooser): string {
  const name = choose?.below(3) === 0 ? tree.name.toUpperCase() : tree.name;
  const free = () => choose?.pick(['', '\n  ', ' ']) ?? '';
  const content = tree.children.map((child) => {
    if (!isTree(child)) return spellText(child, choose);
    return isInline(child) ? spellHtml(child, choose) : free() + spellHtml(child, choose);
  });
  const edge = () => (isInline(tree) ? '' : free());
  const joint = tree.children.every((child) => isTree(child) && !isInline(child)) ? '' : ' ';
  const start = `<${name}${spellAttributes(Object.entries(tree.attributes), choose)}>`;
  return `${start}${edge()}${content.join(joint)}${edge()}</${name}>`;
}

/** Every element with its XPath, in document order. */
export function elementsOf(tree: Tree, path = `/${tree.name}`): { tree: Tree; path: string }[] {
  return [
    { tree, path },
    ...tree.children
      .filter(isTree)
      .flatMap((child) => elementsOf(child, `${path}/${stepOf(tree, child)}`)),
  ];
}

export function stepOf(parent: Tree, child: Tree) {
  const namesakes = parent.children.filter((each) => isTree(each) && each.name === child.name);
  return namesakes.length > 1 ? `${child.name}[${namesakes.indexOf(child) + 1}]` : child.name;
}
