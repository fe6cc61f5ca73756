// Decides which words and children of the fixture stay.

import { type IndexPair, longestRising, stretchesBetween } from '../base/sequences';
import { isInOrder, keepsOrder } from '../compare/rules';
import type { Aligned } from '../explain/align';
import type { ElementItem, Item, TextItem } from '../normalize/items';
import { isParsed, patternOf } from '../normalize/readings';
import { type Kept, keptWords } from '../placeholders/words';
import { isBlank } from '../tree/whitespace';
import { hasCdata } from './texts';
import { type Roles, type Token, tokensOf } from './tokens';
import type { Update } from './update';

/** `own` has the tokens of the fixture, `wanted` those of received, and `kept` the pairs that stay in place. */
export interface TokenMatching {
  readonly own: readonly Token[];
  readonly wanted: readonly Token[];
  readonly kept: readonly Kept[];
  /** For each item of received that has a partner, its step in the alignment. */
  readonly steps: ReadonlyMap<Item, Aligned>;
  readonly isOrdered: boolean;
}

const isEditedWhole = (item: Item): boolean =>
  item.type === 'text' &&
  (hasCdata(item) ||
    isParsed(item) ||
    item.reading?.kind === 'exact' ||
    item.reading?.kind === 'name');
const hasContent = (item: Item): boolean =>
  !isBlank((item as TextItem).value) || isEditedWhole(item);

/** Reads from the steps how each side is cut into tokens, and which items are partners. */
function rolesIn(
  steps: readonly Aligned[],
): Omit<Roles, 'words'> & { partners: Map<Item, Aligned> } {
  const [opened, whole, skipped] = [new Set<Item>(), new Set<Item>(), new Set<Item>()];
  const partners = new Map<Item, Aligned>();
  for (const step of steps) {
    const { role, expected, received, findings, shift } = step;
    const items = [expected, received].flatMap((side) => side?.part?.of ?? side?.item ?? []);
    for (const item of items) if (isEditedWhole(item)) whole.add(item);
    if (expected?.part ?? received?.part) continue;
    if (role === 'lone' && findings.length === 0) skipped.add(items[0]!);
    if (role === 'wrapper' || shift) for (const item of items) opened.add(item);
    if (shift) {
      const others = (all: readonly Item[]): Item[] => all.filter(({ type }) => type !== 'text');
      const [early, late] = [[...shift.short.children, ...shift.between], shift.long.children];
      const [own, wanted] = (shift.side === 'expected' ? [early, late] : [late, early]).map(others);
      wanted!.forEach((item, n) => {
        const subject = (each: Item): Aligned['expected'] => ({
          item: each,
          index: n,
          previous: undefined,
        });
        partners.set(item, {
          role: 'pair',
          expected: subject(own![n]!),
          received: subject(item),
          findings: [],
        });
      });
    } else if (role !== 'pair' && role !== 'moved-to') {
      continue;
    } else if (items[0]!.type === 'text') {
      const isEqual = findings.every(({ detail }) => detail === 'gap');
      if (!items.every(hasContent) || !(isEqual || items.some(isEditedWhole))) continue;
      for (const item of items) whole.add(item);
    }
    partners.set(received!.item, step);
  }
  return { opened, whole, skipped, partners };
}

/** Where order is ignored, the fixture keeps its own. A new token follows the one before it in received. */
function inOwnOrder(
  wanted: readonly Token[],
  placeOf: (token: Token) => number | undefined,
): Token[] {
  let next = 0;
  const readSiblings = (): { tokens: Token[]; place: number | undefined } => {
    const units: { tokens: Token[]; place: number }[] = [];
    let first: number | undefined;
    for (let token = wanted[next++]!; ; token = wanted[next++]!) {
      if (token.kind === 'end' || token.kind === 'end-tag') {
        units.sort((a, b) => a.place - b.place);
        return { tokens: [...units.flatMap(({ tokens }) => tokens), token], place: first };
      }
      const inner = token.kind === 'start-tag' ? readSiblings() : undefined;
      const place = placeOf(token) ?? inner?.place;
      if (place !== undefined) first = Math.min(first ?? place, place);
      units.push({
        tokens: [token, ...(inner?.tokens ?? [])],
        place: place ?? units.at(-1)?.place ?? -1,
      });
    }
  };
  return readSiblings().tokens;
}

/** Keeps the items that the alignment has paired, and between those the words that both sides have. */
export function matchTokens(
  update: Update,
  expected: ElementItem,
  received: ElementItem,
  aligned: readonly Aligned[],
): TokenMatching {
  const { rules } = update.analysis;
  const { partners: steps, ...sets } = rolesIn(aligned);
  const hasPlaceholders = aligned.some(
    ({ expected: side }) => side && patternOf((side.part?.of ?? side.item) as TextItem),
  );
  const [ownText, wantedText] = [expected, received].map(({ children }) =>
    children.find((item) => item.type === 'text'),
  );
  const roles = { ...sets, words: update.wordRules(ownText, wantedText, hasPlaceholders) };
  const own = tokensOf(update, 'expected', expected, roles);
  const isAnchor = ({ kind }: Token): boolean => kind === 'whole' || kind === 'start-tag';
  const places = new Map<Item | undefined, number>();
  own.forEach((token, i) => isAnchor(token) && places.set(token.item, i));
  const placeOf = (token: Token): number | undefined => {
    const step = isAnchor(token) ? steps.get(token.item) : undefined;
    return step?.role === 'moved-to' ? undefined : places.get(step?.expected!.item);
  };

  const isOrdered = keepsOrder(expected, rules) || isInOrder(received, rules);
  const inReceived = tokensOf(update, 'received', received, roles);
  const wanted = isOrdered ? inReceived : inOwnOrder(inReceived, placeOf);
  const pairs: IndexPair[] = [];
  wanted.forEach((token, j) => {
    const i = placeOf(token);
    if (i !== undefined) pairs.push([j, i]);
  });
  const anchors = longestRising(pairs).map(([j, i]): IndexPair => [i, j]);
  anchors.push([own.length - 1, wanted.length - 1]);

  const kept: Kept[] = [];
  for (const { i, j, nextI, nextJ } of stretchesBetween(anchors, own, wanted).slice(0, -1)) {
    if (i < nextI && j < nextJ) {
      for (const word of keptWords(own.slice(i, nextI), wanted.slice(j, nextJ), roles.words)) {
        kept.push({ i: i + word.i, j: j + word.j, endJ: j + word.endJ });
      }
    }
    kept.push({ i: nextI, j: nextJ, endJ: nextJ + 1 });
  }
  return { own, wanted, kept, steps, isOrdered };
}
