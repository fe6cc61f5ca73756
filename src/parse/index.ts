// In: the text of one input. Out: a read-only tree, or an error that names the place.
import { lazy } from '../base/lazy';
import { MarkupError } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { ReadSettings } from '../options/settings';
import { Holes } from '../placeholders/holes';
import {
  type Document,
  type Element,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
} from '../tree/nodes';
import { errorAt, malformed } from './errors';
import { fillHoles } from './fill';
import { type Context, contextOfName } from './fragment-context';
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
  settings: ReadSettings,
  { context: htmlContext, keepsAny, keepsNesting }: ParseMode,
): Document {
  const { limits, namespaceBindings, entities, xmlDeclaration } = settings;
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
    element: htmlContext === 'tag' ? contextElement(settings) : undefined,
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

/** The element for the start tag in `fragmentContext`. */
function contextElement(settings: ReadSettings): Element {
  const { format, fragmentContext: tag } = settings;
  const [, name = '', attributes = ''] = /^<([^\s/>]+)([^]*?)\/?>$/.exec(tag)!;
  // The HTML parser would drop a <td> or a <body> here, so it reads the attributes from another tag.
  const text = format === 'xml' ? `<${name}${attributes}/>` : `<span${attributes}></span>`;
  const reading = {
    source: { format, side: 'received', text, isDom: false } as const,
    holes: new Holes('received'),
    hasBom: false,
  };
  try {
    const [element] = parse(reading, settings, {
      context: 'template',
      keepsAny: false,
      keepsNesting: false,
    }).children as [Element];
    if (format === 'xml') return element;
    const localName = name.toLowerCase();
    const content = /^(?:svg|math)$/.test(localName)
      ? localName
      : /^(?:foreignobject|desc)$/.test(localName)
        ? ''
        : contextOfName(localName);
    const namespace =
      content === 'svg' ? SVG_NAMESPACE : content === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
    return Object.assign(element, { name: localName, localName, namespace });
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    throw new MarkupError(
      'usage',
      error.message.replace(/^Received/, 'The tag in the option "fragmentContext"'),
    );
  }
}

export function refuseWarnings({ source, warnings: [first] }: Document): void {
  if (first) throw malformed(source, first.offset, first.message);
}
