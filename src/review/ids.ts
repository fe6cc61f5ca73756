// Ids with a counter, such as `input-7`, and generated ids. Their numbers differ from snapshot to
// snapshot, so the key of an edit leaves them out.

import { type Analysis, judgeTrees, treesOf } from '../assertions/analysis';
import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import { type Side, SIDES } from '../base/markup-error';
import { align, type Alignment } from '../explain/align';
import type { Finding } from '../explain/finding';
import { partnersOf } from '../explain/partners';
import { isClass } from '../languages/html-attributes';
import { idTextsIn } from '../languages/id-references';
import {
  type AttributeItem,
  type ElementItem,
  sourceOf,
  type Valued,
  walkItems,
} from '../normalize/items';
import { idsOf } from '../normalize/readings';
import type { Element } from '../tree/nodes';

const WORD = /[^\s#(),;"']+/g;
/** The number in `v5` is a version. */
const COUNTER = /(?<!\d|(?<![a-z])v)\d+/gi;

const hasCounter = (word: string): boolean => /[a-z]/i.test(word) && word.search(COUNTER) >= 0;
const wordsIn = (value: string): string[] => value.match(WORD) ?? [];

/** As in `input-#`. */
export const withoutCounter = (id: string): string => id.replace(COUNTER, '#');

const patterns = new WeakMap<object, RegExp>();

/** Replaces the generated ids of `valued` wherever they stand in `text`. */
export function replaceGenerated(
  text: string,
  valued: Valued,
  replacement: (id: string) => string,
): string {
  const ids = idsOf(valued);
  if (!ids?.names.length) return text;
  const pattern = getOrCreate(patterns, ids, () => {
    const names = [...new Set(ids.names)].sort((a, b) => b.length - a.length);
    const sources = names.map((name) =>
      name
        .replace(/\W/g, '\\$&')
        .replace(/^[a-z\d]/i, '(?<![a-z\\d])$&')
        .replace(/\d$/, '$&(?!\\d)'),
    );
    return new RegExp(sources.join('|'), 'g');
  });
  return text.replace(pattern, replacement);
}

function visitAttributes(
  root: ElementItem,
  visit: (attribute: AttributeItem, element: ElementItem) => void,
): void {
  walkItems(root, (item) => {
    if (item.type === 'element') for (const attribute of item.attributes) visit(attribute, item);
  });
}

function idWordsIn(attribute: AttributeItem, element: ElementItem): string[] {
  return idTextsIn(sourceOf(attribute), sourceOf(element) as Element).flatMap(wordsIn);
}

function changesOnlyNumbers({ kind, expected, received }: Finding): boolean {
  if (kind !== 'attribute-value') return false;
  return withoutCounter(expected!.attribute!.value) === withoutCounter(received!.attribute!.value);
}

/** The attributes that hold counted ids, if the two sides do not have the same ids. */
function renumberedAttributesIn(part: Analysis): Set<string> | undefined {
  const names = new Set<string>();
  const [old, current] = SIDES.map((side) => {
    const ids = new Set<string>();
    visitAttributes(part[side], (attribute, element) => {
      if (!/\d/.test(attribute.value) || idsOf(attribute)) return;
      for (const id of idWordsIn(attribute, element).filter(hasCounter)) {
        ids.add(id);
        names.add(attribute.name);
      }
    });
    return [...ids].sort().join(' ');
  });
  return old === current ? undefined : names;
}

/**
 * When `row-1, row-2` become `row-2, row-3`, pairing by id finds a lost row, a changed one and a new one.
 * So this pairs the elements without their ids too, and takes the alignment that has fewer other findings.
 */
export function alignAroundCounters(part: Analysis): Alignment | undefined {
  const byIds = part.alignment();
  const othersIn = ({ findings }: Alignment): number =>
    findings.filter((finding) => !changesOnlyNumbers(finding)).length;
  const names = byIds && othersIn(byIds) > 0 && renumberedAttributesIn(part);
  if (!names) return byIds;
  const { inputs, settings, expected, received, judge, keys } = part;
  const hasName = new RegExp(
    `^(?:${[...names].map((name) => name.replace(/\W/g, '\\$&')).join('|')})$`,
  );
  const ignoreAttributeValues = [...settings.ignoreAttributeValues, hasName];
  const settled = partnersOf(judgeTrees(treesOf(inputs, { ...settings, ignoreAttributeValues })));
  const byContent = align(expected, received, { judge, keys, settled });
  return othersIn(byContent) < othersIn(byIds) ? byContent : byIds;
}

/** The ids of one snapshot, over all its parts. */
export class SnapshotIds {
  private readonly defined = {
    expected: this.definedOn('expected'),
    received: this.definedOn('received'),
  };
  /** The ids that did not keep one partner in all their uses. */
  private readonly broken = lazy(() => this.findBroken());

  constructor(
    private readonly parts: readonly Analysis[],
    private readonly findings: readonly Finding[],
  ) {}

  /** For an attribute in which only counters changed: its first such id, and whether each was renamed one to one. */
  counterIn(finding: Finding): { id: string; isOneToOne: boolean } | undefined {
    const moved = this.wordPairsIn(finding)?.filter(([a, b]) => a !== b);
    if (!moved?.length) return undefined;
    const { expected, received } = this.broken();
    const isOneToOne = moved.every(([a, b]) => !expected.has(a) && !received.has(b));
    return { id: moved[0]![0], isOneToOne };
  }

  /** The value with each counted or generated id replaced, and whether it refers to such an id that nothing has. */
  withoutIds(
    side: Side,
    attribute: AttributeItem,
    element: ElementItem,
    replacement: (id: string) => string,
  ): { value: string; leadsNowhere: boolean } {
    const { name, value } = attribute;
    const own = /\d/.test(value) && name !== 'name' ? idWordsIn(attribute, element) : [];
    const counted = new Set(own.filter(hasCounter));
    const isReference = !/^(?:xml:|data-.+-)?id$/i.test(name);
    const leadsNowhere = isReference && [...counted].some((id) => !this.defined[side]().has(id));
    const blank = (word: string): string => word.replace(COUNTER, () => replacement(word));
    const rest = replaceGenerated(value, attribute, replacement);
    return {
      value:
        counted.size > 0
          ? rest.replace(WORD, (word) => (counted.has(word) ? blank(word) : word))
          : rest,
      leadsNowhere,
    };
  }

  private definedOn(side: Side): () => Set<string> {
    return lazy(() => {
      const ids = new Set<string>();
      for (const part of this.parts) {
        visitAttributes(
          part[side],
          ({ name, value }) => /^(?:xml:)?id$/.test(name) && ids.add(value),
        );
      }
      return ids;
    });
  }

  /** The old and new form of each word of an attribute. Nothing unless they differ only in the counters of ids. */
  private wordPairsIn({ kind, expected, received }: Finding): [string, string][] | undefined {
    if (kind !== 'attribute-value') return undefined;
    const [old, current] = [expected!.attribute!, received!.attribute!];
    if (idsOf(old) ?? withoutCounter(old.value) !== withoutCounter(current.value)) return undefined;
    const ids = new Set(idWordsIn(old, expected!.item as ElementItem));
    // A server reads a `name`, so that is a counter only where it is an id too.
    const isId = (word: string): boolean =>
      ids.has(word) &&
      hasCounter(word) &&
      (old.name !== 'name' || this.defined.expected().has(word));
    const [left, right] = [wordsIn(sourceOf(old).value), wordsIn(sourceOf(current).value)];
    const pairs = left.map((word, i): [string, string] => [word, right[i] ?? '']);
    const isRenumbered = ([a, b]: [string, string]): boolean =>
      a === b || (isId(a) && withoutCounter(a) === withoutCounter(b));
    return left.length === right.length && pairs.every(isRenumbered) ? pairs : undefined;
  }

  private findBroken(): Record<Side, Set<string>> {
    const pairs: [string, string][] = [];
    const changed = new Set<AttributeItem>();
    for (const finding of this.findings) {
      const { kind, detail, expected } = finding;
      pairs.push(...(this.wordPairsIn(finding) ?? []));
      if (expected?.attribute) changed.add(expected.attribute);
      if (kind !== 'missing') continue;
      const lost = expected!.item as ElementItem;
      if (detail === 'wrapper') for (const each of lost.attributes) changed.add(each);
      else visitAttributes(lost, (each) => changed.add(each));
    }
    for (const { expected } of this.parts) {
      visitAttributes(expected, (attribute) => {
        if (changed.has(attribute) || isClass(attribute.name) || attribute.name === 'd') return;
        for (const word of wordsIn(attribute.value)) pairs.push([word, word]);
      });
    }
    const withSeveralPartners = (own: 0 | 1): Set<string> => {
      const partners = new Map<string, string | undefined>();
      const clashing = pairs.filter(
        (pair) => getOrCreate(partners, pair[own], () => pair[1 - own]) !== pair[1 - own],
      );
      return new Set(clashing.map((pair) => pair[own]));
    };
    return { expected: withSeveralPartners(0), received: withSeveralPartners(1) };
  }
}
