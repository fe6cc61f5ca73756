// Turns any input, be it a string, bytes, a template or a DOM, into text.

import { bytesOf, utf8Length } from '../base/bytes';
import { lazy } from '../base/lazy';
import { MarkupError, type Side } from '../base/markup-error';
import { capitalize, showValue } from '../base/wording';
import type { ReadSettings } from '../options/settings';
import { Holes } from '../placeholders/holes';
import { isTemplate } from '../placeholders/template';
import type { Format, Source } from '../tree/nodes';
import { markupOfDom } from './dom';
import { decode, detectEncoding } from './encoding';
import { inputPastLimit } from './errors';
import { domNodesOf, isEmptyWrapper } from './wrappers';
import { isGzip, isZip } from './zip/signature';

export const loadUnzip = lazy(() => require('./zip') as typeof import('./zip'));

/** Any input as text, ready to be parsed. */
export interface InputText {
  readonly source: Source;
  readonly holes: Holes;
  /** Whether a byte order mark stood before the text. */
  readonly hasBom: boolean;
}

/** Whether a value is of a kind that can be read at all. An empty list is more likely not meant so. */
export function isMarkup(value: unknown): boolean {
  if (isEmptyWrapper(value)) return false;
  return (
    typeof value === 'string' ||
    isTemplate(value) ||
    Boolean(bytesOf(value) ?? domNodesOf(value)?.length)
  );
}

/** Throws for what will give a document only later. */
export function refuseUnawaited(value: unknown, side: Side): void {
  const { then, arrayBuffer, status } = (value ?? {}) as Record<string, unknown>;
  const holder = status === undefined ? 'Blob' : 'Response';
  const problem =
    typeof then === 'function'
      ? 'is a promise. Await it first.'
      : typeof arrayBuffer === 'function' &&
        `is a ${holder}. Give its bytes: await ${holder.toLowerCase()}.arrayBuffer().`;
  if (problem) throw new MarkupError('usage', `${capitalize(side)} ${problem}`, { side });
}

/** A locator, an element handle, a frame or a page, whose markup is in another process. */
function isPlaywrightHandle(value: unknown): boolean {
  const { evaluate, innerHTML } = (value ?? {}) as Record<string, unknown>;
  return typeof evaluate === 'function' && typeof innerHTML === 'function';
}

/** Whether it is a value such as `null` or a plain object, and not one that the user takes for markup. */
export function isOtherValue(value: unknown): boolean {
  if (isEmptyWrapper(value) || isMarkup(value) || domNodesOf(value)) return false;
  const { then, arrayBuffer } = (value ?? {}) as Record<string, unknown>;
  return (
    typeof then !== 'function' && typeof arrayBuffer !== 'function' && !isPlaywrightHandle(value)
  );
}

function notMarkup(value: unknown, side: Side): MarkupError {
  const problem = isPlaywrightHandle(value)
    ? 'is a Playwright locator or page. Pass its markup: await locator.evaluate((element) => element.outerHTML), or await page.content().'
    : `must be a string, bytes, a DOM node or a list of DOM nodes, not ${showValue(value)}.`;
  return new MarkupError('usage', `${capitalize(side)} ${problem}`, { side });
}

/** The bytes of the document in a gzip file or a zip file. Others stay as they are. */
export function unpacked(
  bytes: Uint8Array,
  side: Side,
  { limits, zipEntry }: ReadSettings,
): Uint8Array {
  const entry = side === 'received' ? zipEntry : undefined;
  const file = isZip(bytes) ? loadUnzip().entryOf(bytes, entry, side, limits) : bytes;
  return isGzip(file) ? loadUnzip().gunzip(file, side, limits) : file;
}

export function readInput(
  value: unknown,
  format: Format,
  side: Side,
  settings: ReadSettings,
): InputText {
  const { limits } = settings;
  const holes = new Holes(side);
  const reading = (text: string, ofDom?: Partial<Source>): InputText => ({
    source: {
      format,
      side,
      text: text.startsWith('\uFEFF') ? text.slice(1) : text,
      isDom: false,
      ...ofDom,
    },
    holes,
    hasBom: text.startsWith('\uFEFF'),
  });
  const checked = (text: string): string => {
    // No character takes more than three bytes for each of its code units.
    const mayBeTooLong = text.length * 3 > limits.maxBytes;
    if (mayBeTooLong && utf8Length(text) > limits.maxBytes) {
      throw inputPastLimit(side, limits, 'maxBytes');
    }
    return text;
  };

  // An empty Vue wrapper throws when any other property is read, so check for it first.
  if (isEmptyWrapper(value)) {
    throw new MarkupError('usage', `${capitalize(side)} is a wrapper that has found nothing.`, {
      side,
    });
  }
  const bytes = typeof value === 'string' ? undefined : bytesOf(value);
  if (side === 'received' && settings.zipEntry !== undefined && !(bytes && isZip(bytes))) {
    refuseUnawaited(value, side);
    throw new MarkupError(
      'usage',
      'Received must be the bytes of a zip file, since zipEntry is set.',
      { side },
    );
  }
  if (typeof value === 'string') return reading(checked(value));
  if (isTemplate(value)) return reading(checked(holes.markupOf(value)));
  if (bytes) {
    if (bytes.length > limits.maxBytes) throw inputPastLimit(side, limits, 'maxBytes');
    const file = unpacked(bytes, side, settings);
    return reading(decode(file, detectEncoding(file, format, settings.encoding), format, side));
  }
  const nodes = domNodesOf(value);
  if (!nodes) refuseUnawaited(value, side);
  if (!nodes) throw notMarkup(value, side);
  const { text, defaultStates } = markupOfDom(nodes, side, settings);
  const isEmptySelection = nodes.length === 0 && 'length' in (value as object);
  return reading(checked(text), { isDom: true, isEmptySelection, defaultStates });
}
