// Small documents with one to three edits, and an outline of them that owes nothing to the product.
import { type Chooser, isTree, type Tree } from './model';

const WORDS = 'ash elm fir oak yew bay 1 2.5'.split(' ');

export interface Dialect {
  blocks: string[];
  inlines: string[];
}

export const DIALECTS: Record<'xml' | 'html', Dialect> = {
  xml: { blocks: ['a', 'b', 'c'], inlines: ['i', 'u'] },
  html: { blocks: ['div', 'section', 'aside'], inlines: ['span', 'abbr', 'mark'] },
};

const words = (choose: Chooser) =>
  Array.from({ length: 1 + choose.below(3) }, () => choose.pick(WORDS)).join(' ');

export function randomTree(choose: Chooser, dialect: Dialect, depth = 3, isInline = false): Tree {
  const kind =
    depth === 0
      ? 'text'
      : isInline
        ? choose.pick(['text', 'prose'])
        : choose.pick(['text', 'prose', 'list', 'list']);
  const child = (): Tree | string =>
    kind === 'prose' && choose.below(2)
      ? words(choose)
      : randomTree(choose, dialect, depth - 1, kind === 'prose');
  return {
    name: choose.pick(isInline ? dialect.inlines : dialect.blocks),
    attributes: choose.below(2) ? {} : { [choose.pick(['id', 'k'])]: choose.pick(WORDS) },
    children:
      kind === 'text' ? [words(choose)] : Array.from({ length: 1 + choose.below(4) }, child),
  };
}

export const allOf = (tree: Tree): Tree[] => [tree, ...tree.children.filter(isTree).flatMap(allOf)];

export function editOnce(root: Tree, choose: Chooser, dialect: Dialect) {
  const tree = choose.pick(allOf(root));
  const { children } = tree;
  const at = choose.below(children.length);
  const child = children[at];
  const like = (children: Tree['children']): Tree => ({
    name: choose.pick(dialect.inlines),
    attributes: {},
    children,
  });
  const edits = [
    () => (tree.attributes[choose.pick(['id', 'k', 'n'])] = choose.pick(WORDS)),
    () => (tree.name = choose.pick(dialect.inlines)),
    () => children.splice(at, 1),
    () => children.splice(at, 0, like([words(choose)])),
    () => children.splice(at, 0, words(choose)),
    () => children.splice(at, 0, like(children.splice(at, 1 + choose.below(3)))),
    () =>
      children.splice(
        at,
        0,
        like(children.splice(at, 1).concat(children.splice(choose.below(children.length), 1))),
      ),
    () => children.splice(choose.below(children.length), 0, ...children.splice(at, 1)),
    () => child && isTree(child) && children.splice(at, 1, ...child.children),
    () =>
      child &&
      isTree(child) &&
      child.children.push(...children.splice(at + 1, 1 + choose.below(3))),
    () => child && !isTree(child) && children.splice(at, 1, child.replace(/\S+$/, 'new')),
    () =>
      child &&
      !isTree(child) &&
      children.splice(
        at,
        1,
        ...child.split(' ').flatMap((word, i) => (i === 1 ? like([word]) : word)),
      ),
    () => {
      const moved = children.splice(at, 1);
      choose.pick(allOf(root)).children.push(...moved);
    },
  ];
  choose.pick(edits)();
}

export function markupOf({ name, attributes, children }: Tree): string {
  const start = [
    name,
    ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`),
  ].join(' ');
  return `<${start}>${children.map((child) => (isTree(child) ? markupOf(child) : child)).join(' ')}</${name}>`;
}

/** Tags and letters. Where order is free, the children of an element without words are sorted. */
export function outlineOf(markup: string, isOrdered: boolean): string {
  const open: { tag: string; children: string[] }[] = [{ tag: '', children: [] }];
  const close = () => {
    const { tag, children } = open.pop()!;
    if (!isOrdered && children.every((child) => child.startsWith('<'))) children.sort();
    open.at(-1)!.children.push(`<${tag}>${children.join('')}</${tag.split(' ')[0]}>`);
  };
  for (const [, end, name, attributes, empty, text] of markup.matchAll(
    /<(\/?)(\w+)([^>]*?)(\/?)>|([^<\s]+)/g,
  )) {
    if (text) open.at(-1)!.children.push(text);
    else if (!end) {
      open.push({
        tag: [name, ...(attributes.match(/\S+/g) ?? []).sort()].join(' '),
        children: [],
      });
    } else if (open.at(-1)!.tag.split(' ')[0] !== name) {
      return `</${name}> is out of place in ${markup}`;
    }
    if (end || empty) close();
  }
  return open.map(({ children }) => children.join('')).join(' is left open: ');
}
