// Finds the generated ids in values: those that a pattern matches, and under `true` those of `id` attributes.

import { lazy } from '../base/lazy';
import { isRegExp, statelessFlags } from '../base/regexp';
import { USE_ID } from '../options/profiles';
import type { CompareSettings } from '../options/settings';
import type { Attribute, Document } from '../tree/nodes';
import {
  generatedNamesIn,
  possibleNamesIn,
  type ScopeMark,
  scopeMarksIn,
  unrenamedTextOf,
} from './generated-names';
import { tokensOf } from './html-attributes';
import {
  decodedId,
  type IdPlace,
  type IdRange,
  idRangesIn,
  idsNamedElsewhere,
  renamableIds,
  wordsInMarkup,
} from './id-references';
import type { Ids } from './types';
import { isReadOrFetched, tokensUsedAsIds } from './use-id';

const BLANK = '\0';

/** Finds one kind of id in a value. */
type Search = (value: string, place: IdPlace | undefined) => IdRange[];

function replaceRanges(
  value: string,
  ranges: readonly IdRange[],
  replace: (id: string) => string,
): string {
  let [result, at] = ['', 0];
  for (const { start, end, id } of ranges) {
    const replacement = replace(id);
    result += value.slice(at, start) + (replacement === id ? value.slice(start, end) : replacement);
    at = end;
  }
  return result + value.slice(at);
}

function searchFor(given: RegExp): Search {
  const pattern = new RegExp(given.source, `${statelessFlags(given)}g`);
  return (value) =>
    value.search(pattern) < 0
      ? []
      : [...value.matchAll(pattern)].flatMap(({ 0: id, index }) =>
          id ? { start: index, end: index + id.length, id } : [],
        );
}

/** In `alt=":rocket:"` or `href="/api/v-1"`, a token is an id only if the document also uses it as one. */
function searchForUseId(document: Document): Search {
  const [search, known] = [searchFor(USE_ID), lazy(() => tokensUsedAsIds([document]))];
  return (value, place) =>
    search(value, place).filter(({ id }) => !isReadOrFetched(place) || known().has(id));
}

function searchForReferences(ids: ReadonlySet<string>, followsEscapes: boolean): Search {
  return (value, place) =>
    (place ? idRangesIn(value, place) : [])
      .map((range) =>
        followsEscapes && !ids.has(range.id)
          ? { ...range, id: decodedId(range.id, place!) }
          : range,
      )
      .filter(({ id }) => ids.has(id));
}

export class IdFinder {
  /** Under `snapshot`, the attributes whose names hold a hash. */
  readonly scopeMarks: ReadonlyMap<Attribute, ScopeMark> | undefined;
  private readonly patterns: Search[];
  /** Under `true`, finds the ids of the document that may be renamed, and the references to them. */
  private readonly references: Search | undefined;

  /** `all` are the documents of the comparison. */
  constructor(
    { generatedIds, hasSnapshotRules, snapshot, usesVersion1Rules = false }: CompareSettings,
    document: Document,
    all: readonly Document[],
  ) {
    const given = [generatedIds].flat();
    this.patterns = given
      .filter(isRegExp)
      .map((each) =>
        each === USE_ID && !usesVersion1Rules ? searchForUseId(document) : searchFor(each),
      );
    const names = hasSnapshotRules
      ? (snapshot?.generatedNames[document.source.side] ??
        generatedNamesIn([document], '', () => all.map(unrenamedTextOf).join(' ')))
      : undefined;
    if (names?.size) {
      this.scopeMarks = scopeMarksIn(document, names);
      this.patterns.push((...at) => possibleNamesIn(...at).filter(({ id }) => names.has(id)));
    }
    if (!given.includes(true)) return;
    const ids = renamableIds(document, all);
    for (const id of usesVersion1Rules ? [] : idsNamedElsewhere(document, all)) ids.delete(id);
    for (const id of wordsInMarkup(snapshot?.textAround(document) ?? '')) ids.delete(id);
    this.references = searchForReferences(ids, !usesVersion1Rules);
  }

  get followsReferences(): boolean {
    return this.references !== undefined;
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
    const names = ranges.map(({ id }) => id);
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
  private rangesIn(value: string, place: IdPlace | undefined, usesPatterns: boolean): IdRange[] {
    const found = this.references?.(value, place) ?? [];
    for (const search of usesPatterns ? this.patterns : []) {
      for (const range of search(value, place)) found.push(range);
    }
    let at = 0;
    return found
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter(({ start, end }) => start >= at && (at = end) > 0);
  }
}
