// Faults that our parser forgives, but that keep a program from opening the file.

import { headOf } from '../base/bytes';
import { quote } from '../base/characters';
import { groupBy } from '../base/maps';
import { type Element, textOf, walk } from '../tree/nodes';
import { CONTENT_TYPES_FILE, contentTypesOf } from './content-types';
import { isTimestamp } from './nodes';
import type { Package } from './package';
import { foldCase } from './relationships';

/** The faults that a comparison reports too, if only one side has them. */
const OF_COMPARISONS = [
  'leading-whitespace',
  'wrong-encoding',
  'invalid-time',
  'no-content-type',
  'duplicate-name',
] as const;

export const FAULT_CODES = [
  ...OF_COMPARISONS,
  'missing-part',
  'broken-reference',
  'broken-string-index',
  'broken-style-index',
  'duplicate-bookmark-id',
  'invalid-number',
  'overlapping-merged-cells',
  'invalid-sheet-name',
] as const;

export type FaultCode = (typeof FAULT_CODES)[number];

export interface Fault {
  readonly entry: string;
  /** Two files share a fault if they have one with this code in the same entry. */
  readonly code: FaultCode;
  readonly message: string;
  /** The element at fault, if there is one. */
  readonly element?: Element;
}

/** A byte order mark, whitespace and the XML declaration. */
const START = /^(?:\xEF\xBB\xBF)?([ \t\r\n]*)<\?xml\s[^>]*>/;

const startOf = (bytes: Uint8Array): RegExpExecArray | null => START.exec(headOf(bytes, 4096));

export const isFaultOfStart = ({ code }: Fault): boolean =>
  code === 'leading-whitespace' || code === 'wrong-encoding';

function faultsOfStart(bytes: Uint8Array): Omit<Fault, 'entry'>[] {
  const faults: Omit<Fault, 'entry'>[] = [];
  const head = headOf(bytes, 4096);
  const isWide = head.slice(0, 4).includes('\0');
  const [start = '', space] =
    START.exec(isWide ? head.replace(/^(?:\xFF\xFE|\xFE\xFF)|\0/g, '') : head) ?? [];
  if (space) {
    faults.push({
      code: 'leading-whitespace',
      message: 'whitespace stands before the XML declaration',
    });
  }
  if (!isWide && /encoding\s*=\s*["']utf-?16/i.test(start)) {
    faults.push({
      code: 'wrong-encoding',
      message: 'it declares UTF-16, and is in another encoding',
    });
  }
  return faults;
}

/**
 * Gives the indented copy of an entry the same faults at its start as the original, so that a stored folder keeps
 * them.
 */
export function withFaultsOfStart(stored: Uint8Array, original: Uint8Array): Uint8Array {
  const codesOf = (bytes: Uint8Array): string =>
    faultsOfStart(bytes)
      .map(({ code }) => code)
      .join();
  if (codesOf(stored) === codesOf(original)) return stored;
  // One of the two is in UTF-16, so the start of one does not fit the other.
  if ([stored, original].some((bytes) => bytes.subarray(0, 4).includes(0))) return original;
  const start = original.subarray(0, startOf(original)?.[0].length ?? 0);
  const rest = stored.subarray(startOf(stored)?.[0].length ?? 0);
  const joined = new Uint8Array(start.length + rest.length);
  joined.set(start);
  joined.set(rest, start.length);
  return joined;
}

/** A date as the W3C profile of ISO 8601 writes it, or a placeholder. */
const TIME =
  /^\s*-?\d{4,}(?:-\d\d(?:-\d\d(?:T\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)?)?)?(?:Z|[+-]\d\d:?\d\d)?\s*$|\{\{/;

/** The entries in which `isTimestamp` finds times. */
const HOLDS_TIMES = /(?:^|\/)(?:core|meta)\.xml$|\.(?:opf|psmdcp)$/i;

export function faultsOfTimes(file: Package, entry: string): Omit<Fault, 'entry'>[] {
  const document = HOLDS_TIMES.test(entry) && file.parse(entry);
  const faults: Omit<Fault, 'entry'>[] = [];
  if (document) {
    walk(document, (node) => {
      if (node.type !== 'element' || !isTimestamp(node) || TIME.test(textOf(node))) return;
      faults.push({
        code: 'invalid-time',
        message: `the time in <${node.name}> reads ${quote(textOf(node))}`,
      });
    });
  }
  return faults;
}

export function faultsOf(file: Package): Fault[] {
  const entries = [...file.names].filter((name) => !file.isIgnored(name)).sort();
  const typeOf = file.isDocument(CONTENT_TYPES_FILE) ? contentTypesOf(file) : undefined;
  const namesakes = groupBy(entries, foldCase);
  return entries.flatMap((entry) => {
    const faults = file.isDocument(entry)
      ? [...faultsOfStart(file.bytesOf(entry)!), ...faultsOfTimes(file, entry)]
      : [];
    // Word leaves `[trash]` behind, and opens the file all the same.
    if (typeOf && !entry.startsWith('[') && typeOf(entry) === undefined) {
      faults.push({ code: 'no-content-type', message: 'it has no content type' });
    }
    const [first] = namesakes.get(foldCase(entry))!;
    if (first !== entry) {
      faults.push({
        code: 'duplicate-name',
        message: `its name differs only by case from ${quote(first!, 200)}`,
      });
    }
    return faults.map((fault) => ({ ...fault, entry }));
  });
}

/** Gives the faults of one element. */
export type Check = (element: Element, entry: string) => Omit<Fault, 'entry'>[];
