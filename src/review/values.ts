// Says in which way a value changed: as a whole, in one piece, or in the members of a list.

import { commonEnds } from '../base/arrays';
import { groupBy } from '../base/maps';
import { unicodePattern } from '../base/regexp';
import type { Edit } from './types';
import { code, quoted, SUMMARY_WIDTH, type Words } from './words';

export type Description = Pick<Edit, 'key' | 'words' | 'piece'>;

export const keyOf = (...parts: unknown[]): string => JSON.stringify(parts);

/** A word, a number such as `9.00`, or any other character. */
const TOKEN = unicodePattern(String.raw`(?:[\p{L}\p{M}\p{N}]|(?<=\d)[.,](?=\d))+|[^]`, 'g');
const WORD = unicodePattern(String.raw`[\p{L}\p{N}]`);

const tokensOf = (value: string): string[] => value.match(TOKEN()) ?? [];

/** From `pf-v5-c-card` to `pf-v6-c-card`, this is `v5` and `v6`. Nothing if no word has stayed. */
function replacedPiece(old: string, current: string): [string, string] | undefined {
  const [left, right] = [tokensOf(old), tokensOf(current)];
  const { head, tail } = commonEnds(left, right, (a, b) => a === b);
  const [lost, gained] = [left, right].map((all) => all.slice(head, all.length - tail)) as [
    string[],
    string[],
  ];
  const isRepeated =
    lost.length === gained.length &&
    lost.every((token, i) => token === gained[i] || (token === lost[0] && gained[i] === gained[0]));
  const kept = isRepeated
    ? left.filter((token, i) => token === right[i])
    : [...left.slice(0, head), ...left.slice(left.length - tail)];
  if (!kept.some((token) => WORD().test(token))) return undefined;
  return isRepeated ? [lost[0] ?? '', gained[0] ?? ''] : [lost.join(''), gained.join('')];
}

function wordsForPiece(lost: string, gained: string): Words {
  if (lost && gained) return ['replaced ', quoted(lost), ' by ', quoted(gained)];
  return [lost ? 'removed ' : 'inserted ', quoted(lost || gained)];
}

/** `holder` is what has the value: an attribute, a CSS property, or `text`. */
export function changedValue(holder: string, old: string, current: string): Description {
  const name = holder === 'text' ? holder : code(holder);
  const words = ['changed ', name, ' from ', quoted(old), ' to ', quoted(current)];
  const piece = old === current ? undefined : replacedPiece(old, current);
  if (!piece) return { key: keyOf('value', holder, old, current), words };
  // `v5` means the same everywhere. A number, or a piece that only came or went, does not.
  const isName = piece.every((text) => /^\D/.test(text) && WORD().test(text));
  const general = wordsForPiece(...piece);
  const isShort = Math.max(old.length, current.length) <= SUMMARY_WIDTH;
  return {
    key: isName ? keyOf('piece', ...piece) : keyOf('value', holder, ...piece),
    words: isShort ? words : [...general, ' in ', name],
    piece: { words: general, holder },
  };
}

export function lostOrGained(
  isLost: boolean,
  noun: string,
  shown: string,
  key = shown,
): Description {
  const verb = isLost ? 'lost' : 'gained';
  return { key: keyOf(verb, noun, key), words: [`${verb} ${noun && `${noun} `}`, code(shown)] };
}

/** A member of a list with its old and its new form. One of the two is missing if it came or went. */
export type Member = readonly [old: string | undefined, current: string | undefined];

/** Pairs each member that was lost with one that was gained, if they alone share one of their `tags`. */
export function pairMembers(
  old: readonly string[],
  current: readonly string[],
  tagsOf: (member: string) => string[],
): Member[] {
  const without = (all: readonly string[], others: readonly string[]): Set<string> => {
    const unwanted = new Set(others);
    return new Set(all.filter((each) => !unwanted.has(each)));
  };
  const [lost, gained] = [without(old, current), without(current, old)];
  const [left, right] = [lost, gained].map((members) =>
    groupBy(
      [...members].flatMap((member) => tagsOf(member).map((tag) => ({ member, tag }))),
      ({ tag }) => tag,
    ),
  );
  const pairs: Member[] = [];
  for (const [tag, own] of left!) {
    const others = right!.get(tag);
    if (own.length > 1 || others?.length !== 1) continue;
    const [a, b] = [own[0]!.member, others[0]!.member];
    if (lost.has(a) && gained.delete(b) && lost.delete(a)) pairs.push([a, b]);
  }
  return [
    ...pairs,
    ...Array.from(lost, (each): Member => [each, undefined]),
    ...Array.from(gained, (each): Member => [undefined, each]),
  ];
}

/** Two classes are one that was renamed if they differ in one word, as `btn-red` and `btn-blue` do. */
function withEachWordBlanked(member: string): string[] {
  const tokens = tokensOf(member);
  if (tokens.length < 3 || tokens.length > 50) return [];
  return tokens.map((_, i) => tokens.with(i, '\0').join(''));
}

export function changedClasses(old: readonly string[], current: readonly string[]): Description[] {
  return pairMembers(old, current, withEachWordBlanked).map(([lost, gained]) =>
    lost && gained
      ? changedValue('class', lost, gained)
      : lostOrGained(!gained, 'class', (lost ?? gained)!),
  );
}

function splitDeclaration(declaration: string): [property: string, value: string] {
  const [, property = '', value = ''] = /^\s*([^:]*?)\s*(?::\s*([^]*?))?[\s;]*$/.exec(declaration)!;
  return [property, value];
}

export function changedDeclarations(
  old: readonly string[],
  current: readonly string[],
): Description[] {
  const tagsOf = (declaration: string): string[] => {
    const [property, value] = splitDeclaration(declaration);
    const renamed = property.startsWith('--') ? withEachWordBlanked(property) : [];
    return [property, ...renamed.map((each) => `${each}:${value}`)];
  };
  const tidy = (declaration: string): string => splitDeclaration(declaration).join(': ');
  return pairMembers(old.map(tidy), current.map(tidy), tagsOf).map(([lost, gained]) => {
    if (!lost || !gained) return lostOrGained(!gained, 'style', (lost ?? gained)!);
    const [[property, value], [other, newValue]] = [
      splitDeclaration(lost),
      splitDeclaration(gained),
    ];
    return property === other
      ? changedValue(property, value, newValue)
      : changedValue('style', property, other);
  });
}
