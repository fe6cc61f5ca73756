// The HTML attribute values that can be written in several ways, for `valueSpelling: 'ignore'`.

import { isForeign, names } from '../tree/html-elements';
import type { Attribute, Element } from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import { spellConditions } from './css/style-sheet';
import { normalizeSet } from './html-attributes';

type Respell = (value: string, usesVersion1Rules?: boolean) => string;

/** Only ASCII letters have a case to HTML. */
const lower: Respell = (value) => value.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** For an attribute whose empty value is one of its keywords. */
const or =
  (keyword: string): Respell =>
  (value) =>
    lower(value) || keyword;

const set: Respell = (value) => normalizeSet(value);
const lowerSet: Respell = (value) => normalizeSet(lower(value));
const conditions: Respell = spellConditions;

/** A URL may hold commas, though not at its end, and a descriptor may not. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|\s+([^,]*)|$)/g;

const srcset: Respell = (value) =>
  Array.from(value.matchAll(CANDIDATE), ([, url, descriptors = '']) =>
    trimAndCollapse(`${url!} ${descriptors}`),
  ).join(', ');

const FORM_BUTTONS = 'button input';
const FETCHERS = 'a area audio iframe img link script video';
const TABLE_PARTS = 'col colgroup tbody td tfoot th thead tr';

/** From the index of attributes in the HTML standard: each with its elements, or `*` if it is global. */
const RULES: readonly (readonly [attributes: string, elements: string, Respell])[] = [
  ['autocapitalize dir draggable enterkeyhint hidden inputmode', '*', lower],
  ['contenteditable spellcheck writingsuggestions', '*', or('true')],
  ['autocorrect', '*', or('on')],
  ['translate', '*', or('yes')],
  ['popover', '*', or('auto')],
  ['preload', 'audio video', or('auto')],
  ['crossorigin', FETCHERS, or('anonymous')],
  ['decoding fetchpriority loading referrerpolicy', FETCHERS, lower],
  ['accept-charset enctype method', 'form', lower],
  ['colorspace formenctype formmethod popovertargetaction type', FORM_BUTTONS, lower],
  ['type', 'script style ul', lower],
  ['as', 'link', lower],
  ['charset http-equiv', 'meta script', lower],
  ['closedby', 'dialog', lower],
  ['kind', 'track', lower],
  ['scope', 'td th', lower],
  ['shadowrootmode', 'template', lower],
  ['shape', 'a area', lower],
  ['wrap', 'textarea', lower],
  [
    'align valign',
    `${TABLE_PARTS} caption div h1 h2 h3 h4 h5 h6 hr iframe img legend object p table`,
    lower,
  ],
  ['clear frame rules scrolling', 'br frame iframe table', lower],

  ['itemprop itemref itemtype part', '*', set],
  ['headers', 'td th', set],
  ['for', 'output', set],
  ['rel', 'a area form link', lowerSet],
  ['sandbox', 'iframe', lowerSet],
  ['blocking', 'link script style', lowerSet],
  ['sizes', 'link', lowerSet],
  [
    'accept',
    'input',
    (value) =>
      lowerSet(
        value
          .split(',')
          .map((type) => type.trim().replaceAll(' ', '%20'))
          .join(' '),
      ).replaceAll(' ', ','),
  ],

  [
    'accesskey aria-controls aria-describedby aria-details aria-flowto aria-labelledby aria-owns role',
    '*',
    trimAndCollapse,
  ],
  ['ping', 'a area', trimAndCollapse],
  ['autocomplete', 'form input select textarea', (value) => lower(trimAndCollapse(value))],
  ['srcset imagesrcset', 'img link source', srcset],
  ['sizes', 'img source', conditions],
  ['imagesizes media', 'link meta source style', conditions],
];

const BY_NAME = new Map(
  RULES.flatMap(([attributes, elements, respell]) =>
    [...names(attributes)].flatMap((attribute) =>
      [...names(elements)].map((element) => [`${element} ${attribute}`, respell] as const),
    ),
  ),
);

const KNOWN = names(RULES.map(([attributes]) => attributes).join(' '));

/** How the values of an attribute are put in one spelling, if HTML gives them several. */
export function respellerOf({ name }: Attribute, element: Element): Respell | undefined {
  if (!KNOWN.has(name) || (isForeign(element) && !/^(?:aria-|role$)/.test(name))) return undefined;
  return BY_NAME.get(`${element.name} ${name}`) ?? BY_NAME.get(`* ${name}`);
}

/** Whether the respeller sorts the words of a value and keeps their case. */
export const isSetRespeller = (respell: Respell | undefined): boolean => respell === set;

/** HTML allows these declarations and gives them no meaning. */
export function isMeaninglessDeclaration({ name, value }: Attribute, element: Element): boolean {
  if (name === 'xmlns') return value === element.namespace;
  return name === 'xmlns:xlink' && isForeign(element) && value === 'http://www.w3.org/1999/xlink';
}
