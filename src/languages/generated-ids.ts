// Finds the generated ids in values: those that a pattern matches, and under `true` those of `id` attributes.

import { isRegExp, statelessFlags } from '../base/regexp';
import type { GeneratedIds } from '../options/types';
import type { Document } from '../tree/nodes';
import type { Range } from '../tree/ranges';
import { tokensOf } from './html-attributes';
import { type IdPlace, idRangesIn, renamableIds } from './id-references';
import type { Ids } from './types';

const BLANK = '\0';

function replaceRanges(
  value: string,
  ranges: readonly Range[],
  replace: (id: string) => string,
): string {
  let [result, at] = ['', 0];
  for (const { start, end } of ranges) {
    result += value.slice(at, start) + replace(value.slice(start, end));
    at = end;
  }
  return result + value.slice(at);
}

export class IdFinder {
  private readonly patterns: readonly RegExp[];
  /** Under `true`, the ids of the document that may be renamed. */
  private readonly defined: ReadonlySet<string> | undefined;

  /** `all` are the documents of the comparison. */
  constructor(option: GeneratedIds, document: Document, all: readonly Document[]) {
    const given = [option].flat();
    this.patterns = given
      .filter(isRegExp)
      .map((each) => new RegExp(each.source, `${statelessFlags(each)}g`));
    this.defined = given.includes(true) ? renamableIds(document, all) : undefined;
  }

  get followsReferences(): boolean {
    return this.defined !== undefined;
  }

  /** The value with each id replaced. */
  replace(value: string, place: IdPlace | undefined, replace: (id: string) => string): string {
    return replaceRanges(value, this.rangesIn(value, place, true), replace);
  }

  shapeOf(value: string, place?: IdPlace): string {
    return this.replace(value, place, () => BLANK);
  }

  /** Without `usesPatterns`, only references are followed. */
  idsIn(
    value: string,
    place: IdPlace | undefined,
    { isSet = false, usesPatterns = true } = {},
  ): Ids | undefined {
    const ranges = this.rangesIn(value, place, usesPatterns);
    if (ranges.length === 0) return undefined;
    const names = ranges.map(({ start, end }) => value.slice(start, end));
    const tokens = isSet
      ? tokensOf(value).flatMap((token) => this.idsIn(token, place) ?? [])
      : undefined;
    // A pattern may also match across tokens, and then their sorted order must do.
    const isSplit = tokens?.flatMap((token) => token.names).join() === names.join();
    return {
      names,
      shape: replaceRanges(value, ranges, () => BLANK),
      tokens: isSplit ? tokens : undefined,
    };
  }

  /** In order. Of two that overlap, the one that starts first or else is longer counts. */
  private rangesIn(value: string, place: IdPlace | undefined, usesPatterns: boolean): Range[] {
    const { defined, patterns } = this;
    const found =
      defined && place
        ? idRangesIn(value, place).filter(({ start, end }) => defined.has(value.slice(start, end)))
        : [];
    for (const pattern of usesPatterns ? patterns : []) {
      if (value.search(pattern) < 0) continue;
      for (const { 0: id, index } of value.matchAll(pattern)) {
        if (id) found.push({ start: index, end: index + id.length });
      }
    }
    let at = 0;
    return found
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter(({ start, end }) => start >= at && (at = end) > 0);
  }
}
