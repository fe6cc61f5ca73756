// Guesses which relationship of received stands for which of expected. The comparison checks every guess.

import { crc32 } from '../base/crc';
import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import type { Side } from '../base/markup-error';
import { IN_PLACE, type Key, type Pair, pairBy } from '../base/pair-by';
import { type Element, textOf, walk } from '../tree/nodes';
import { wordsOf } from '../tree/whitespace';
import { closest } from './namespaces';
import type { Package } from './package';
import { pagesOf } from './pages';
import { type Relationship, relationshipsOf } from './relationships';

export function checksumOfTarget(
  { target, isExternal }: Relationship,
  file: Package,
): number | undefined {
  const bytes = isExternal ? undefined : file.bytesOf(target);
  return bytes && crc32(bytes);
}

/** Two slides in different places count as one changed slide if they share this much of their words. */
const LEAST_LIKENESS = 0.5;

interface Slide {
  /** The slide's texts, shapes and pictures, without the ids and numbers that depend on its position. */
  readonly content: string;
  readonly words: ReadonlySet<string>;
}

/**
 * Whether it is inside a field, whose text may be the slide's number, or inside `<extLst>`, which changes on each
 * save.
 */
const isUnstable = (parent: Element['parent']): boolean =>
  closest(parent, ({ localName }) => /^(?:fld|extLst)$/.test(localName)) !== undefined;

const UNSTABLE_ATTRIBUTES = /^(?:id|name|embed|spid|dirty|err)$/;

/** Reads a slide together with its charts and notes, since two slides may differ only in those. */
function readSlide(slide: string, file: Package): Slide {
  const [parts, words] = [new Set([slide]), new Set<string>()];
  const content: string[] = [];
  for (const part of parts) {
    const document = file.parse(part);
    const facts: string[] = [];
    if (document) {
      walk(document, (node) => {
        if (isUnstable(node.parent)) return;
        if (node.type !== 'element') {
          for (const word of wordsOf(textOf(node))) {
            words.add(word);
            facts.push(word);
          }
        } else if (part === slide) {
          const stable = node.attributes.filter(
            (each) => !UNSTABLE_ATTRIBUTES.test(each.localName),
          );
          facts.push(node.localName, ...stable.map(({ value }) => value).sort());
        }
      });
    }
    content.push(facts.join());
    for (const each of relationshipsOf(part, file)) {
      if (!file.isDocument(each.target)) content.push(String(checksumOfTarget(each, file)));
      else if (!/(?:\/slide|Layout|Master)$/.test(each.type)) parts.add(each.target);
    }
  }
  return { content: content.sort().join(), words };
}

/** The keys for slides or sheets, whose lists are in the order of the pages. */
export function pageKeys(
  lists: Pair<readonly Relationship[]>,
  files: Record<Side, Package>,
): Key<Relationship>[] {
  const pageOf = (
    { target }: Relationship,
    side: Side,
  ): ReturnType<ReturnType<typeof pagesOf>['get']> => pagesOf(files[side]).get(target);
  if (pageOf(lists[0][0]!, 'expected')?.kind === 'sheet') {
    return [(each, side) => pageOf(each, side)?.name, IN_PLACE];
  }
  const slides = new Map<Relationship, Slide>();
  const slideOf = (each: Relationship, side: Side): Slide =>
    getOrCreate(slides, each, () => readSlide(each.target, files[side]));
  const byContentAnd =
    (placeOf: (number: number, count: number) => number): Key<Relationship> =>
    (each, side) =>
      `${placeOf(pageOf(each, side)?.number ?? 0, pagesOf(files[side]).size)} ${slideOf(each, side).content}`;
  const exact = [
    byContentAnd((number) => number),
    byContentAnd((number, count) => count - number),
    byContentAnd(() => 0),
  ];
  // Where a slide came or went and others changed too, each takes the one with which it shares most words.
  const byLikeness = lazy(() => {
    const numbers = new Map<Relationship, number>();
    const inPlace = pairBy(lists, [...exact, IN_PLACE]);
    if (lists.every(({ length }) => length === inPlace.length)) return numbers;
    const paired = new Set(pairBy(lists, exact).flat());
    const [left, right] = lists.map((list) => list.filter((each) => !paired.has(each)));
    // Words that unchanged slides have too, such as a footer, tell nothing.
    const common = new Set(
      lists[0].flatMap((each) => (paired.has(each) ? [...slideOf(each, 'expected').words] : [])),
    );
    const wordsOfSlide = (each: Relationship, side: Side): Set<string> =>
      new Set([...slideOf(each, side).words].filter((word) => !common.has(word)));
    const others = right!.map((other) => ({ other, b: wordsOfSlide(other, 'received') }));
    const scored = left!.flatMap((own) => {
      const a = wordsOfSlide(own, 'expected');
      return others.map(({ other, b }) => {
        const shared = [...a].filter((word) => b.has(word)).length;
        return { own, other, score: (2 * shared) / (a.size + b.size) };
      });
    });
    const alike = scored.filter(({ score }) => score > LEAST_LIKENESS);
    for (const { own, other } of alike.sort((a, b) => b.score - a.score)) {
      if (!numbers.has(own) && !numbers.has(other)) {
        numbers.set(own, numbers.size).set(other, numbers.get(own)!);
      }
    }
    return numbers;
  });
  return [...exact, (each) => byLikeness().get(each), IN_PLACE];
}
