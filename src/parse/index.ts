import { lazy } from '../base/lazy';
import type { Settings } from '../options/settings';
import type { Document } from '../tree/nodes';
import { errorAt, malformed } from './errors';
import { fillHoles } from './fill';
import type { Reading } from './input';

// A test of one format never loads the parser of the other.
const xml = lazy(() => require('#xml') as typeof import('#xml'));
const html = lazy(() => require('#html') as typeof import('#html'));

/** Whitespace, and what HTML reads as a comment. */
const PREAMBLE = /[ \t\r\n\f]+|<!--(?:-?>|[^]*?--!?>)|<\?[^>]*>/y;
const PAGE_START = /<!doctype|<(?:html|head|body)[ \t\r\n\f/>]/iy;

/** Whether HTML is a whole page rather than a fragment. */
export function isPage(text: string): boolean {
  PREAMBLE.lastIndex = PAGE_START.lastIndex = 0;
  while (PREAMBLE.test(text)) PAGE_START.lastIndex = PREAMBLE.lastIndex;
  return PAGE_START.test(text);
}

/** How HTML is to be read. */
export interface Manner {
  readonly asPage: boolean;
  readonly keepsAny: boolean;
}

export function parse(
  reading: Reading,
  { limits, namespaceBindings }: Settings,
  { asPage, keepsAny }: Manner,
): Document {
  const { source, holes } = reading;
  const bindings = source.side === 'expected' ? namespaceBindings : {};
  const context = {
    source,
    limits,
    bindings,
    keepsAny,
    fill: (value: string) => holes.fill(value),
  };
  const document =
    source.format === 'xml' ? xml().parseXml(context) : html().parseHtml(context, asPage);
  if (!holes.isEmpty) fillHoles(document, reading);
  // Unlike a string, a DOM did hold what was dropped, so comparing the rest could pass falsely.
  const loss = source.isDom && document.warnings.find(({ effect }) => effect === 'dropped');
  if (loss) {
    throw errorAt(
      'parse',
      source,
      loss.offset,
      'is a DOM that no HTML can stand for',
      loss.message,
    );
  }
  return document;
}

export function refuseWarnings({ source, warnings: [first] }: Document): void {
  if (first) throw malformed(source, first.offset, first.message);
}
