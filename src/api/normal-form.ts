import { MarkupError } from '../base/markup-error';
import { rulesOf } from '../compare/rules';
import { normalize } from '../normalize';
import { Layout } from '../normalize/layout';
import { resolveSettings } from '../options/settings';
import { isNode, type W3cNode } from '../parse/w3c';
import { Input } from '../pipeline/inputs';
import { withinStack } from '../pipeline/stack';
import { indentOf } from '../print';
import { NormalPrinter } from '../print/normal-form';
import { Selections } from '../select';
import { referenceTo } from '../tree/escape';
import { VOID_ELEMENTS } from '../tree/html-elements';
import { type Format, HTML_NAMESPACE } from '../tree/nodes';

const FIRST_TAG = /<([a-z_][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>])*)>/i;

/** `<anonymous>` and `<T>` are no markup. That takes an end tag, or a tag that needs none. */
function isMarkup(text: string): boolean {
  if (!/^\s*<[a-z_!?]/i.test(text) || !text.trimEnd().endsWith('>')) return false;
  return (
    /<\/[a-z_]|\/>|^\s*<(?:!doctype|\?xml\s)/i.test(text) ||
    VOID_ELEMENTS.has(FIRST_TAG.exec(text)?.[1]?.toLowerCase() ?? '')
  );
}

function formatsOfText(text: string): Format[] {
  if (!isMarkup(text)) return [];
  if (/^\s*<\?xml\s/.test(text)) return ['xml'];
  const [, name = '', attributes = ''] = FIRST_TAG.exec(text.replace(/<!--[^]*?-->/g, '')) ?? [];
  if (!name.includes(':') && !/\sxmlns(?::[^\s=]+)?\s*=/.test(attributes)) return ['html'];
  // A page or an icon often names a namespace, and is not XML for all that.
  return /^(?:html|svg|math)$/i.test(name) ? ['xml', 'html'] : ['xml'];
}

function formatOfNode(node: W3cNode): Format {
  const { ownerDocument, namespaceURI } = node as W3cNode & { ownerDocument?: unknown };
  const { contentType } = (ownerDocument ?? node) as { contentType?: string };
  return (contentType ? contentType === 'text/html' : namespaceURI === HTML_NAMESPACE)
    ? 'html'
    : 'xml';
}

function printAs(value: unknown, format: Format, indent: string): string {
  const settings = resolveSettings(format, undefined);
  const document = new Input(value, format, 'received').document(settings);
  const selections = new Selections([document], settings.namespaceBindings);
  const printer = new NormalPrinter(
    new Layout(document, settings, selections),
    rulesOf(settings, false),
    indentOf(settings.report),
  );
  const markup = printer.print(normalize(document, settings, selections).root, indent);
  const warnings =
    settings.htmlErrors === 'differ'
      ? document.warnings.map(({ message }) => `\n${indent}<!-- parse warning: ${message} -->`)
      : [];
  // A runner may trim a snapshot.
  return markup.replace(/^\s|\s$/g, referenceTo) + warnings.sort().join('');
}

/** The normal form of a DOM node or of a string that is markup, and nothing for any other value. */
export function normalFormOf(value: unknown, indent = ''): string | undefined {
  if (isNode(value)) return withinStack(() => printAs(value, formatOfNode(value), indent));
  for (const format of typeof value === 'string' ? formatsOfText(value) : []) {
    try {
      return withinStack(() => printAs(value, format, indent));
    } catch (error) {
      // XML that is broken stays the string that it is.
      if (!(error instanceof MarkupError && error.code === 'parse' && format === 'xml')) {
        throw error;
      }
    }
  }
  return undefined;
}
