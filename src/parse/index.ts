import { lazy } from '../base/lazy';
import type { Settings } from '../options/settings';
import type { Document } from '../tree/nodes';
import { refuseTooManyTags } from './census';
import { errorAt, malformed } from './errors';
import { fillHoles } from './fill';
import type { Context } from './fragment-context';
import type { Reading } from './input';

// A test of one format never loads the parser of the other.
const xml = lazy(() => require('#xml') as typeof import('#xml'));
const html = lazy(() => require('#html') as typeof import('#html'));

/** How HTML is to be read. */
export interface Manner {
  readonly context: Context;
  readonly keepsAny: boolean;
}

export function parse(
  reading: Reading,
  { limits, namespaceBindings, entities, xmlDeclaration }: Settings,
  { context: htmlContext, keepsAny }: Manner,
): Document {
  const { source, holes } = reading;
  refuseTooManyTags(source, limits);
  const bindings = source.side === 'expected' ? namespaceBindings : {};
  const context = {
    source,
    limits,
    bindings,
    entities,
    keepsAny,
    fill: (value: string) => holes.fill(value),
  };
  const document =
    source.format === 'xml' ? xml().parseXml(context) : html().parseHtml(context, htmlContext);
  if (xmlDeclaration === 'respect' && !source.text.startsWith(document.declaration)) {
    throw malformed(source, 0, 'nothing may come before the XML declaration');
  }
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
