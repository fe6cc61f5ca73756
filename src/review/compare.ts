// In: two versions of a snapshot. Out: the edits that lead from one to the other, or none if they are equivalent.

import { analyse } from '../assertions/analysis';
import { inputsOf } from '../assertions/inputs';
import { analyseSnapshot } from '../assertions/snapshot';
import { analyseZips, entryNameOf } from '../assertions/zip';
import { describeBytes } from '../assertions/zip/entries';
import { valuesOfLine } from '../assertions/zip/message';
import { archiveOf } from '../assertions/zip/stored';
import { MarkupError, SIDES } from '../base/markup-error';
import { withinStack } from '../base/stack';
import { currentConfiguration } from '../options/configuration';
import { settingsOfSnapshot } from '../options/layers';
import type { Options } from '../options/types';
import { readOwnSnapshot } from '../snapshots/forms';
import type { Format } from '../tree/nodes';
import { editsIn } from './edits';
import { editsOfLines } from './lines';
import { textOfSnapshot } from './snapshots';
import type { Edit, Snapshot, Versions } from './types';
import { keyOf } from './values';
import { code } from './words';

type Folder = Extract<Snapshot, { kind: 'folder' }>;

function editsOfMarkup(format: Format, [old, current]: unknown[], options: Options): Edit[] {
  const settings = settingsOfSnapshot(format, [options], 'generator');
  return editsIn([analyse(inputsOf(format, current, old), settings)]);
}

function editOfBytes(name: string, old?: Uint8Array, current?: Uint8Array): Edit {
  const sizes = [old, current].map((bytes) => bytes && describeBytes(bytes));
  const verb =
    old && current ? 'changed the bytes of' : old ? 'lost the entry' : 'gained the entry';
  return { key: keyOf('bytes', name, ...sizes), words: [`${verb} `, code(name)] };
}

function editsOfFolders(expected: Folder, received: Folder, options: Options): Edit[] {
  const ofKey = { ...currentConfiguration().snapshots, profile: 'office' };
  const layers = [{ ...ofKey, within: undefined, zipEntry: undefined }, options];
  const analysis = analyseZips(
    { expected: archiveOf(expected.files, layers), received: archiveOf(received.files, layers) },
    layers,
    { olderFolders: SIDES.filter((side) => ({ expected, received })[side].isOlder) },
  );
  const faults = analysis.faults.filter(({ isShared }) => !isShared);
  return [
    ...faults.map(({ side, entry, message }) => ({
      key: keyOf('fault', side, entry, message),
      words: [side === 'expected' ? 'lost' : 'gained', ' a fault: ', code(`${entry}: ${message}`)],
    })),
    ...analysis.reported().lines.map((line) => ({
      key: keyOf('line', line.side, line.noun, line.place, JSON.stringify(line.values)),
      words: [
        `${line.side === 'expected' ? 'lost' : 'gained'} the ${line.noun} `,
        code(line.place),
        ...(line.values.length > 0 ? [': ', code(valuesOfLine(line))] : []),
      ],
    })),
    ...analysis
      .reported()
      .pairs.flatMap((pair) =>
        pair.analyse
          ? editsIn([pair.analyse()])
          : editOfBytes(entryNameOf(pair), pair.expected?.bytes, pair.received?.bytes),
      ),
  ];
}

/** The markup of an inline fixture, or of an entry in our own form. */
function plainMarkupIn(snapshot: Snapshot, text: string, format: Format): string | undefined {
  const isFixture = snapshot.kind === 'inline fixture' && snapshot.format === format;
  return isFixture ? text : readOwnSnapshot(text, format)?.markup;
}

function editsOfTexts(versions: Versions, options: Options): Edit[] {
  const [old, current] = SIDES.map((side) => textOfSnapshot(versions[side])) as [string, string];
  for (const format of ['html', 'xml'] as const) {
    const markup = SIDES.map((side, i) => plainMarkupIn(versions[side], i ? current : old, format));
    try {
      if (!markup.includes(undefined)) return editsOfMarkup(format, markup, options);
    } catch (error) {
      // One broken entry must not hide the others in its file, so its lines are compared.
      if (!(error instanceof MarkupError) || error.code === 'usage') throw error;
    }
  }
  const { parts, lineChanges } = analyseSnapshot(current, old, [options]);
  return [
    ...editsIn(parts.map(({ analysis }) => analysis)),
    ...lineChanges().flatMap(editsOfLines),
  ];
}

export function editsBetween(versions: Versions, flags: Options): Edit[] {
  const { expected, received } = versions;
  // A placeholder that comes or goes changes what a test accepts, so it compares as text.
  const options = { ...flags, placeholders: false };
  return withinStack(() => {
    if (expected.kind === 'folder' && received.kind === 'folder') {
      return editsOfFolders(expected, received, options);
    }
    if (expected.kind !== 'file' || received.kind !== 'file') {
      return editsOfTexts(versions, options);
    }
    const bytes = [expected.bytes, received.bytes];
    if (received.format) return editsOfMarkup(received.format, bytes, options);
    const isBinary = [expected, received].some((each) => textOfSnapshot(each).includes('\0'));
    return isBinary ? [editOfBytes(received.file, ...bytes)] : editsOfTexts(versions, options);
  });
}
