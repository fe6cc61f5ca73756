// Under `office`, `toHaveXmlNode` takes a whole file.

import { bytesOf } from '../../base/bytes';
import { lazy } from '../../base/lazy';
import type { Settings } from '../../options/settings';
import { isZip } from '../../parse/zip/signature';
import type { Document, Element } from '../../tree/nodes';
import type { Place } from '../../tree/path';
import type { Input } from '../inputs';

const loadWholeFiles = lazy(
  () => require('../zip/whole-file') as typeof import('../zip/whole-file'),
);

/** Where a node stands in its entry, and what a reader calls that place. */
export interface WrittenPlace {
  readonly place: Place;
  readonly entry: string;
  readonly name: string | undefined;
}

/** All the XML entries of a file as one document. */
export interface WholeFile {
  readonly document: Document;
  readonly settings: Settings;
  /** For a cell, the child with its value, if it has one. For any other element, itself. */
  valueHolderOf(element: Element): Element | undefined;
  writtenPlaceOf(place: Place): WrittenPlace;
}

/** Nothing unless received is to be searched whole. */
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
