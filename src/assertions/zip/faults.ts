// In: an Office file. Out: its faults, and the message that lists them.

import { quote, visible } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import { count, didYouMean } from '../../base/wording';
import { allFaultsOf, isOfficePackage } from '../../office/all-faults';
import { FAULT_CODES, type FaultCode } from '../../office/faults';
import { placeIn } from '../../office/places';
import type { Settings } from '../../options/settings';
import { type Archive, NESTED } from '../../parse/zip';
import type { ReportContent } from '../../report/types';
import { Paths } from '../../tree/path';
import { numbered } from '../numbered';
import { isBytes, type ZipInput } from './entries';
import { ZipPackage } from './package';

export interface FoundFault {
  readonly code: FaultCode;
  readonly message: string;
  readonly entry: string;
  readonly place?: string | undefined;
  readonly path?: string | undefined;
}

/** The faults of a file, and of the Office files inside it, such as the workbook of a chart. */
function faultsIn(archive: Archive, settings: Settings, prefix: string): FoundFault[] {
  const [file, paths] = [new ZipPackage(archive, 'received', settings), new Paths()];
  if (prefix !== '' && !isOfficePackage(file)) return [];
  const own = allFaultsOf(file).map(({ code, message, entry, element }) => ({
    code,
    message,
    entry: prefix + entry,
    place: placeIn(file, entry, element),
    path: element && paths.of({ node: element }),
  }));
  const nested = [...archive].flatMap(([name, content]) =>
    content && !isBytes(content) ? faultsIn(content, settings, prefix + name + NESTED) : [],
  );
  return [...own, ...nested];
}

export function officeFaultsOf(
  input: ZipInput,
  settings: Settings,
  allowed: readonly string[],
): FoundFault[] {
  const unknown = allowed.find((code) => !(FAULT_CODES as readonly string[]).includes(code));
  if (unknown !== undefined) {
    const message = `${quote(unknown)} is no code of a fault.${didYouMean(unknown, [...FAULT_CODES])} The codes are ${FAULT_CODES.join(', ')}.`;
    throw new MarkupError('usage', message);
  }
  return faultsIn(input.archive(settings), settings, '').filter(
    ({ code }) => !allowed.includes(code),
  );
}

export function describeFaults(faults: readonly FoundFault[], settings: Settings): ReportContent {
  if (faults.length === 0) {
    return { headline: 'Received has none of the faults that we know.', advice: [] };
  }
  const lines = numbered(faults, { settings }, ({ code, message, entry, place, path }) => {
    const where = [place && `at ${place}`, `in ${entry}`].filter(Boolean).join(', ');
    return `${code} ${visible(where)}: ${visible(message)}.${path ? `\n   ${visible(path)}` : ''}`;
  });
  return { headline: `Received has ${count(faults.length, 'fault')}`, advice: lines };
}
