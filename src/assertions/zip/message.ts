// The failure message for two zip files, with a section for each entry.

import { commonEnds } from '../../base/arrays';
import { quote, visible } from '../../base/characters';
import { SIDES } from '../../base/markup-error';
import { capitalize, count, grouped } from '../../base/wording';
import type { OfficeFault } from '../../office';
import type { InsertedLine } from '../../office/insertions';
import { isChosen } from '../../options/layers';
import type { ReportContent } from '../../report/types';
import { forgivenIn } from '../equivalent/forgiven';
import { analyseZips, entryNameOf, type ZipAnalysis } from '.';
import { describeBytes } from './entries';
import type { EntryPair } from './pairing';
import { entrySettings } from './settings';

const HINT = "Hint: this passes with .withProfile('office').";

/** How many cells of a new row or column are shown. */
const MOST_VALUES = 8;

export function valuesOfLine({ values }: InsertedLine): string {
  const shown = values.slice(0, MOST_VALUES).map((value) => quote(value, 30));
  const left = values.length - shown.length;
  return shown.join(', ') + (left > 0 ? ` and ${grouped(left)} more` : '');
}

function describeLine(line: InsertedLine): ReportContent {
  const { side, noun, place, entry, values } = line;
  const title = `${side === 'expected' ? 'Missing' : 'Unexpected'} ${noun} at ${visible(place)}: ${visible(entry)}`;
  const content = values.length > 0 ? `\n   ${capitalize(side)}: ${valuesOfLine(line)}` : '';
  return { headline: title + content, advice: [] };
}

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
  const at = pair.place === undefined ? '' : ` at ${visible(pair.place)}`;
  if (!expected || !received) {
    const size = count((expected ?? received)!.bytes.length, 'byte');
    const { page } = pair;
    const noun = !page ? 'entry' : page.kind === 'slide' ? page.name : `sheet ${quote(page.name)}`;
    return {
      headline: `${expected ? 'Missing' : 'Unexpected'} ${noun}${page ? '' : at}: ${title} (${size})`,
      advice: [],
    };
  }
  const { head } = commonEnds(expected.bytes, received.bytes, (a, b) => a === b);
  const sizes = SIDES.map(
    (side) => `\n   ${capitalize(side)}: ${describeBytes(pair[side]!.bytes)}`,
  );
  return {
    headline: `Different bytes${at}: ${title}, from byte ${grouped(head + 1)}${sizes.join('')}`,
    advice: [],
  };
}

function describeFault({ side, entry, message }: OfficeFault): ReportContent {
  return {
    headline: `${capitalize(side)} has a fault in ${visible(entry)}: ${visible(message)}.`,
    advice: [],
  };
}

function passesAsOffice({ archives, layers }: ZipAnalysis): boolean {
  if (isChosen(entrySettings('xml', layers), 'profile')) return false;
  return analyseZips(archives, [{ profile: 'office' }, ...layers]).equivalent;
}

export function describeZips(analysis: ZipAnalysis, hint = HINT): ReportContent {
  const sections = [
    ...analysis.faults
      .filter(({ isShared }) => !isShared)
      .map((fault) => ({ name: fault.entry, content: () => describeFault(fault) })),
    ...analysis
      .reported()
      .lines.map((line) => ({ name: line.entry, content: () => describeLine(line) })),
    ...analysis.reported().pairs.map((pair) => ({
      name: entryNameOf(pair),
      content: () => describeEntry(pair),
    })),
  ];
  const length = new Set(sections.map(({ name }) => name)).size;
  if (length === 0) return { headline: 'The zip files are equivalent.', advice: [] };
  return {
    headline: length === 1 ? '1 entry differs' : `${grouped(length)} entries differ`,
    sections,
    advice: passesAsOffice(analysis) ? [hint] : [],
  };
}
