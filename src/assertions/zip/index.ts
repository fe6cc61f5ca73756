// In: two unpacked zips and the options. Out: their entries in pairs, each with its verdict.

import { byKey } from '../../base/arrays';
import { lazy } from '../../base/lazy';
import type { Side } from '../../base/markup-error';
import type { OfficeFault, OfficeOptions } from '../../office';
import type { Options } from '../../options/types';
import type { Archive } from '../../parse/zip';
import { type EntryPair, type Reported, ZipPairing } from './pairing';
import { entrySettings, settingsForEntries } from './settings';

export interface ZipAnalysis {
  readonly archives: Record<Side, Archive>;
  readonly layers: readonly Options[];
  /** The pairing of the two files, and then one for each zip inside them. */
  readonly pairings: readonly ZipPairing[];
  /** In the order of their names. */
  readonly pairs: readonly EntryPair[];
  readonly faults: readonly OfficeFault[];
  readonly equivalent: boolean;
  readonly reported: () => Reported;
}

export function entryNameOf({ received, expected }: EntryPair): string {
  return (received ?? expected)!.name;
}

export function analyseZips(
  archives: Record<Side, Archive>,
  layers: readonly Options[],
  office: OfficeOptions = {},
): ZipAnalysis {
  const settings = entrySettings('xml', layers);
  const settingsFor = settingsForEntries(Object.values(archives), layers);
  const pairings = new ZipPairing(archives, { settings, settingsFor, office }).all;
  const sorted = (all: readonly Pick<Reported, 'pairs'>[]): EntryPair[] =>
    all.flatMap(({ pairs }) => pairs).sort(byKey(entryNameOf));
  const [pairs, faults] = [sorted(pairings), pairings.flatMap((each) => each.faults)];
  const equivalent =
    pairs.every((pair) => pair.equivalent) && faults.every(({ isShared }) => isShared);
  const reported = lazy(() => {
    const all = pairings.map((each) => each.reported());
    return { lines: all.flatMap(({ lines }) => lines), pairs: sorted(all) };
  });
  return { archives, layers, pairings, pairs, faults, equivalent, reported };
}
