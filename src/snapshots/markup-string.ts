// In: a string from a snapshot, or a serializer's output. Out: its tree as HTML or as XML, or nothing if
// it is neither for certain.

import { MarkupError } from '../base/markup-error';
import type { Settings } from '../options/settings';
import { parse } from '../parse';
import { contextOf } from '../parse/fragment-context';
import { Holes } from '../placeholders/holes';
import { isForeign, names } from '../tree/html-elements';
import {
  type Document,
  type Draft,
  type Element,
  type Format,
  IMPLIED,
  isRepaired,
  type Source,
  walk,
} from '../tree/nodes';
import { partsOfTag } from '../tree/position';

const HTML_ELEMENTS = names(`
  a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button canvas
  caption center cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed
  fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img
  input ins kbd label legend li link main map mark marquee menu meta meter nav nobr noscript object ol
  optgroup option output p param picture pre progress q rp rt ruby s samp script search section select
  slot small source span strike strong style sub summary sup table tbody td template textarea tfoot th
  thead time title tr track tt u ul var video wbr`);

/** The marks of Handlebars, Jinja, EJS, PHP and JSX, and the directives of Vue and Angular. */
const TEMPLATE =
  /\{[%#]|<%|<\?(?:php|=)|\$\{|=\s*\{|\sclass=["'][^"']*\{|\s(?:v-(?:if|for|bind|on|model|show|slot)\b|\*ng|[[(][\w.()-]+[\])]=)/;

const FIRST_TAG = /<([a-z_][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>])*)>/i;

export interface MarkupString {
  readonly document: Document;
  /** Two strings compare by meaning only if they are read in the same way. */
  readonly way: 'XML' | 'HTML' | 'HTML in capitals';
}

const isHtmlName = (name: string): boolean => HTML_ELEMENTS.has(name) || /^[^:]+-/.test(name);

function parsed(source: Source, settings: Settings): Document | undefined {
  const reading = { source, holes: new Holes(source.side), hasBom: false };
  const keepsAny = settings.placeholders && source.side === 'expected';
  try {
    return parse(reading, settings, {
      context: contextOf(source, settings),
      keepsAny,
      keepsNesting: true,
    });
  } catch (error) {
    if (error instanceof MarkupError && error.code !== 'usage') return undefined;
    throw error;
  }
}

/** The parser changes the case of names. This gives the attributes theirs back, and returns that of the element. */
function restoreCase(element: Draft<Element>, source: Source): string {
  const [tag, ...written] = partsOfTag(source, element.offset);
  element.attributes = element.attributes.map((attribute, i) => {
    const { name } = written[i] ?? attribute;
    const isSame = name === attribute.name || name.toLowerCase() !== attribute.name.toLowerCase();
    return isSame ? attribute : { name, localName: name, namespace: '', value: attribute.value };
  });
  return tag!.name;
}

/** Nothing if it has an element that HTML lacks, or names such as `<Title>`. */
function asHtml(document: Document, hasDoctype: boolean): MarkupString | undefined {
  const { source } = document;
  const tags = [...(source.text.match(/(?<=<\/)[a-z][^\s>]*/gi) ?? [])];
  const ownNames = new Set<string>();
  let isHtml = true as boolean;
  walk(document, (node) => {
    if (node.type !== 'element' || node.offset === IMPLIED) return;
    isHtml &&= isForeign(node) ? node.parent !== document : hasDoctype || isHtmlName(node.name);
    tags.push(restoreCase(node, source));
    ownNames.add(node.name);
  });
  if (!isHtml) return undefined;
  if (tags.every((name) => ownNames.has(name))) return { document, way: 'HTML' };
  const isInCapitals = tags.every((name) => name === name.toUpperCase());
  return isInCapitals ? { document, way: 'HTML in capitals' } : undefined;
}

export function readMarkupString(
  place: Omit<Source, 'format'>,
  settingsFor: (format: Format) => Settings,
): MarkupString | undefined {
  const { text } = place;
  const read = (format: Format): Document | undefined =>
    parsed({ ...place, format }, settingsFor(format));
  if (TEMPLATE.test(text) || (text.includes('{{') && !settingsFor('html').placeholders)) {
    return undefined;
  }
  const markup = text.replace(/<!--[^]*?-->/g, '').trimStart();
  const hasDoctype = /^<!doctype\s+html/i.test(markup);
  const [, first = 'div', attributes = ''] = FIRST_TAG.exec(markup) ?? [];
  const isXml = /^<\?xml\s|^<!DOCTYPE/.test(markup) || /\sxmlns[\s:=]/.test(attributes);
  if (hasDoctype || (!isXml && isHtmlName(first.toLowerCase()))) {
    const document = read('html');
    const html = document && asHtml(document, hasDoctype);
    // What the parser has repaired may be the very bug that the snapshot would show, or XML such as `<a/>`.
    if (html && !isRepaired(document)) return html;
  }
  const document = read('xml');
  return document && { document, way: 'XML' };
}
