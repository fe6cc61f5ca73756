// In: the text of one input. Out: a read-only tree, or an error that names the place.
import { lazy } from '../base/lazy';
import { MarkupError } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { ReadSettings } from '../options/settings';
import type { Document } from '../tree/nodes';
import { errorAt, malformed } from './errors';
import { fillHoles } from './fill';
import type { Context } from './fragment-context';
import type { InputText } from './input';
import { refuseTooManyTags } from './tag-count';
import { parseXml } from './xml';

const loadHtmlParser = lazy(() => require('./html') as typeof import('./html'));

/** How HTML is to be read. */
export interface ParseMode {
  readonly context: Context;
  readonly keepsAny: boolean;
  /** Whether the other side is a DOM that the parser would rearrange. */
  readonly keepsNesting: boolean;
}

export function parse(
  reading: InputText,
  { limits, namespaceBindings, entities, xmlDeclaration }: ReadSettings,
  { context: htmlContext, keepsAny, keepsNesting }: ParseMode,
): Document {
  const { source, holes } = reading;
  refuseTooManyTags(source, limits);
  if (source.isEmptySelection && source.format === 'xml') {
    const message = `${capitalize(source.side)} is an empty selection, and XML needs an element.`;
    throw new MarkupError('parse', message, { side: source.side });
  }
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
    source.format === 'xml'
      ? parseXml(context)
      : loadHtmlParser().parseHtml(context, htmlContext, keepsNesting || source.isDom);
  if (xmlDeclaration === 'respect' && !source.text.startsWith(document.declaration)) {
    throw malformed(source, 0, 'nothing may come before the XML declaration');
  }
  if (!holes.isEmpty) fillHoles(document, reading);
  // If parsing a DOM's markup drops something, the DOM still holds it, and comparing the rest could pass
  // falsely.
  const loss = source.isDom && document.warnings.find(({ effect }) => effect !== 'reread');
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
