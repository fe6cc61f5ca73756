// Under `office`, `toHaveXmlNode` takes a whole file.

import { bytesOf } from '../../base/bytes';
import { lazy } from '../../base/lazy';
import type { Settings } from '../../options/settings';
import { isZip } from '../../parse/zip/signature';
import type { Input } from '../inputs';
import type { WholeFile } from '../zip/whole-file';

const loadWholeFiles = lazy(
  () => require('../zip/whole-file') as typeof import('../zip/whole-file'),
);

/** Gives nothing unless received is a zip file, the profile is `office`, and no entry is chosen. */
export function asWholeFile(
  { value, format }: Input,
  settings: Settings,
  selector: string,
): WholeFile | undefined {
  const isWanted = settings.readsOffice && settings.zipEntry === undefined && format === 'xml';
  const bytes = isWanted && typeof value !== 'string' && bytesOf(value);
  return bytes && isZip(bytes)
    ? loadWholeFiles().wholeFileOf(bytes, settings, selector)
    : undefined;
}
