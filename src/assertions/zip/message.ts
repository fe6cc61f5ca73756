// The failure message for two zip files, with a section for each entry.

import { commonEnds } from '../../base/arrays';
import { visible } from '../../base/characters';
import { capitalize, count, grouped } from '../../base/wording';
import { isChosen } from '../../options/layers';
import { type ReportContent, SIDES } from '../../report/types';
import { forgivenIn } from '../equivalent/forgiven';
import { analyseZips, type EntryPair, entryNameOf, type ZipAnalysis } from '.';
import { describeBytes } from './entries';
import { entrySettings } from './settings';

const HINT = "Hint: this passes with .withProfile('office').";

function titleOf(pair: EntryPair): string {
  const name = visible(entryNameOf(pair));
  const other = pair.expected?.name ?? entryNameOf(pair);
  return other === entryNameOf(pair) ? name : `${name} (${visible(other)} in expected)`;
}

function describeEntry(pair: EntryPair): ReportContent {
  const { expected, received } = pair;
  const title = titleOf(pair);
  const analysis = pair.analyse?.();
  if (analysis) {
    return {
      headline: (differences) => `In ${title}: ${differences}`,
      documents: analysis.documents,
      alignment: analysis.alignment(),
      forgiven: () => forgivenIn(analysis),
      advice: [],
    };
  }
  if (!expected || !received) {
    const size = count((expected ?? received)!.bytes.length, 'byte');
    return {
      headline: `${expected ? 'Missing' : 'Unexpected'} entry: ${title} (${size})`,
      advice: [],
    };
  }
  const { head } = commonEnds(expected.bytes, received.bytes, (a, b) => a === b);
  const sizes = SIDES.map(
    (side) => `\n   ${capitalize(side)}: ${describeBytes(pair[side]!.bytes)}`,
  );
  return {
    headline: `Different bytes: ${title}, from byte ${grouped(head + 1)}${sizes.join('')}`,
    advice: [],
  };
}

function passesAsOffice({ archives, layers }: ZipAnalysis): boolean {
  if (isChosen(entrySettings('xml', layers), 'profile')) return false;
  return analyseZips(archives, [{ profile: 'office' }, ...layers]).equivalent;
}

export function describeZips(analysis: ZipAnalysis, hint = HINT): ReportContent {
  const different = analysis.pairs.filter(({ equivalent }) => !equivalent);
  if (different.length === 0) return { headline: 'The zip files are equivalent.', advice: [] };
  const { length } = different;
  return {
    headline: length === 1 ? '1 entry differs' : `${grouped(length)} entries differ`,
    sections: different.map((pair) => ({
      name: entryNameOf(pair),
      content: () => describeEntry(pair),
    })),
    advice: passesAsOffice(analysis) ? [hint] : [],
  };
}
