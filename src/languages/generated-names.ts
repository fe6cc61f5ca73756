// The names that the `snapshot` profile renames: ids from `useId`, the marks of scoped styles, and the
// numbered classes of Emotion and styled-components.

import { addTo, getOrCreate } from '../base/maps';
import { type Attribute, type Document, walk } from '../tree/nodes';
import { isClass } from './html-attributes';
import type { IdPlace, IdRange } from './id-references';
import { EVERY_USE_ID, tokensUsedAsIds } from './use-id';

// In each of these, the first group is the part that stays.
const SCOPE_ATTRIBUTE = /^(data-v-(?=[\da-f]{6,10}(?:-s)?$)|_ngcontent-|_nghost-)(.+?)(-s)?$/;
const CLASS =
  /(?<!\S)(svelte-(?=[a-z]*\d)|ng-tns-|emotion-(?=\d+(?!\S))|c(?=\d+(?!\S)))[\w-]+(?!\S)/g;
const CLASS_SELECTOR = /"[^"\n]*"|'[^'\n]*'|url\([^)]*\)|(?<=\.)(emotion-|c)\d+(?![\w-])/g;

function rangesOf(pattern: RegExp, value: string): IdRange[] {
  if (value.search(pattern) < 0) return [];
  return Array.from(value.matchAll(pattern), ({ 0: id, 1: stem = '', index }) => ({
    start: index + stem.length,
    end: index + id.length,
    id,
  }));
}

/** What could be a generated name in a value. Whether it is one depends on the whole snapshot. */
export function possibleNamesIn(value: string, place: IdPlace | undefined): IdRange[] {
  if (place === 'style-sheet') return rangesOf(CLASS_SELECTOR, value);
  const name = place?.[0].name ?? '';
  const holdsClasses = isClass(name) || name === 'data-svelte-h';
  return [...rangesOf(EVERY_USE_ID, value), ...(holdsClasses ? rangesOf(CLASS, value) : [])];
}

/**
 * The names in one snapshot that may be renamed. `css` is what a serializer has printed above the markup.
 * `otherTexts` gives all that is compared as it is written, where a renaming would leave a name behind.
 */
export function generatedNamesIn(
  documents: readonly Document[],
  css: string,
  otherTexts: () => string,
): Set<string> {
  const names = tokensUsedAsIds(documents);
  const selected = new Set(rangesOf(CLASS_SELECTOR, css).map(({ id }) => id));
  // A hand-written class may be called `c1` too.
  const isGenerated = (name: string): boolean =>
    name.startsWith('c') ? selected.has(name) : !name.startsWith('emotion-') || css !== '';
  for (const name of selected) if (/^(?:emotion-|c)\d+$/.test(name)) names.add(name);
  for (const document of documents) {
    walk(document.whole ?? document, (node) => {
      for (const { name, value } of node.type === 'element' ? node.attributes : []) {
        if (SCOPE_ATTRIBUTE.test(name)) names.add(name);
        if (!isClass(name) && name !== 'data-svelte-h') continue;
        for (const { id } of rangesOf(CLASS, value)) if (isGenerated(id)) names.add(id);
      }
    });
  }
  if (names.size === 0) return names;
  const text = `${otherTexts()} ${css.replace(CLASS_SELECTOR, ' ')}`.replaceAll('\\', '');
  for (const pattern of [EVERY_USE_ID, /[\w-]+/g]) {
    for (const word of text.match(pattern) ?? []) names.delete(word);
  }
  return names;
}

/** The texts, comments and props in braces of a document. No name is renamed in them. */
export function unrenamedTextOf(document: Document): string {
  const texts: string[] = [];
  walk(document.whole ?? document, (node) => {
    if (node.type !== 'element') texts.push(node.value);
    else for (const each of node.attributes) if (each.isInBraces) texts.push(each.value);
  });
  return texts.join(' ');
}

/** An attribute such as `data-v-7ba5bd90`, whose name holds a hash. */
export interface ScopeMark {
  /** Stands for its name when the attributes of two elements are paired. */
  readonly key: string;
  readonly hash: string;
}

/** An element with several marks pairs them in the order of their first uses, which a new hash leaves alone. */
export function scopeMarksIn(
  document: Document,
  names: ReadonlySet<string>,
): Map<Attribute, ScopeMark> {
  const uses = new Map<string, number[]>();
  const groups: Attribute[][] = [];
  walk(document.whole ?? document, (node) => {
    if (node.type !== 'element') return;
    const marks = node.attributes.filter(
      ({ name }) => names.has(name) && SCOPE_ATTRIBUTE.test(name),
    );
    for (const { name } of marks) addTo(uses, name, groups.length);
    if (marks.length > 0) groups.push(marks);
  });
  const byUses = (a: number[], b: number[]): number => {
    const i = a.findIndex((use, n) => use !== b[n]);
    return i < 0 ? b.length - a.length : a[i]! - (b[i] ?? Infinity);
  };
  const order = [...uses].sort(([, a], [, b]) => byUses(a, b)).map(([name]) => name);
  const marks = new Map<Attribute, ScopeMark>();
  for (const group of groups) {
    const kinds = new Map<string, Attribute[]>();
    for (const mark of group.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))) {
      const [, prefix, hash, suffix = ''] = SCOPE_ATTRIBUTE.exec(mark.name)!;
      const rank = getOrCreate(kinds, prefix! + suffix, () => []).push(mark);
      marks.set(mark, { key: `${prefix!}${suffix} ${rank}`, hash: hash! });
    }
  }
  return marks;
}
