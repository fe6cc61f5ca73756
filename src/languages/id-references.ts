// For `generatedIds: true`: where a document defines ids, and where HTML, ARIA and SVG refer to them.

import {
  type Attribute,
  type Document,
  type Element,
  HTML_NAMESPACE,
  isText,
  SVG_NAMESPACE,
  walk,
} from '../tree/nodes';
import type { Range } from '../tree/ranges';

/** An attribute with its element, or the text of a `<style>`. */
export type IdPlace = readonly [Attribute, Element] | 'style-sheet';

// In each pattern, the group is an id.
const WHOLE = /^([^]+)$/dg;
const LIST = /([^ \t\r\n\f]+)/dg;
const FRAGMENT = /^\s*#([^]+?)\s*$/dg;
const CSS_URL = /url\(\s*["']?#([^\s"')]+)/dgi;
/** As in `begin="fade.end + 1s"`. */
const TIMING = /(?:^|;)\s*([^\s;.\d+-][^\s;.]*)\.[a-z]/dgi;

const ARIA =
  /^aria-(?:activedescendant|actions|controls|describedby|details|errormessage|flowto|labelledby|owns)$/;
const IN_HTML =
  /^(?:label for|input list|(?:button|fieldset|img|input|label|object|output|select|textarea) form|(?:button|input) popovertarget|button commandfor)$/;
const LIST_IN_HTML = /^(?:output for|t[dh] headers|\S+ itemref)$/;

/** Attributes that hold an id or refer to one, on any element or component. */
const ABOUT_AN_ID =
  /^(?:(?:xml:)?id|name|for|htmlFor|form|list|headers|itemref|popovertarget|commandfor|data-.+-id)$/i;

const definesId = ({ name }: Attribute): boolean => name === 'id' || name === 'xml:id';

function patternFor(place: IdPlace): RegExp {
  if (place === 'style-sheet') return CSS_URL;
  const [attribute, { localName, namespace }] = place;
  const { name } = attribute;
  const inHtml = namespace === HTML_NAMESPACE ? `${localName} ${name}` : '';
  if (definesId(attribute) || IN_HTML.test(inHtml)) return WHOLE;
  if (ARIA.test(name) || LIST_IN_HTML.test(inHtml)) return LIST;
  if (/^(?:.*:)?href$/.test(name) || inHtml === 'img usemap') return FRAGMENT;
  return namespace === SVG_NAMESPACE && (name === 'begin' || name === 'end') ? TIMING : CSS_URL;
}

/** A generated id, and the part of a value that spells it. */
export interface IdRange extends Range {
  readonly id: string;
}

/** The parts of a value that are an id, or that would refer to one if it existed. */
export function idRangesIn(value: string, place: IdPlace): IdRange[] {
  return Array.from(value.matchAll(patternFor(place)), ({ 1: id, indices }) => ({
    start: indices![1]![0],
    end: indices![1]![1],
    id: id!,
  }));
}

/** The id that a link such as `#caf%C3%A9` leads to, if no element has it with its escapes. */
export function decodedId(id: string, place: IdPlace): string {
  if (!id.includes('%') || ![FRAGMENT, CSS_URL].includes(patternFor(place))) return id;
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

export function isListOfIds(place: IdPlace): boolean {
  return patternFor(place) === LIST;
}

/** The ids in a value and its references to ids, as texts that an id from `useId` may be a part of. */
export function idTextsIn(attribute: Attribute, element: Element): string[] {
  const { name, value } = attribute;
  if (ABOUT_AN_ID.test(name)) return [value];
  return idRangesIn(value, [attribute, element]).map(({ id }) => id);
}

function visitValues(
  document: Document,
  visit: (value: string, place: IdPlace | undefined) => void,
): void {
  walk(document, (node) => {
    if (node.type === 'element') {
      for (const attribute of node.attributes) visit(attribute.value, [attribute, node]);
    } else if (isText(node)) {
      visit(
        node.value,
        node.parent.type === 'element' && node.parent.localName === 'style'
          ? 'style-sheet'
          : undefined,
      );
    }
  });
}

const CSS_ESCAPE = /\\+(?:([\da-f]{1,5}) ?|([^]))/gi;
const unescaped = (text: string): string =>
  text.replace(CSS_ESCAPE, (_, hex?: string, other = '') =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : String(other),
  );

const QUOTED = /(?<=["'`])[^"'`]+(?=["'`])/g;
const WORD_IN_MARKUP = /[^\s"'<>=#(),;]+/g;

/** The words that may name an id in a conditional comment, an instruction or a script. */
function wordsInCode(document: Document): string[] {
  const words: RegExpMatchArray[] = [];
  const collect = (text: string, pattern: RegExp): void => {
    const found = text.match(pattern);
    if (found) words.push(found);
  };
  walk(document, (node) => {
    if (node.type === 'element') {
      for (const { name, value } of node.attributes) {
        if (name.startsWith('on') || value.startsWith('javascript:')) collect(value, QUOTED);
      }
    } else if (isText(node)) {
      const { parent } = node;
      if (parent.type === 'element' && parent.localName === 'script') collect(node.value, QUOTED);
    } else if (node.type === 'processing-instruction' || /^\s*(?:\[if|\?)/i.test(node.value)) {
      collect(node.value, WORD_IN_MARKUP);
    }
  });
  return words.flat();
}

/** The whole values of attributes that we do not follow, as in `linkend="intro"`. A number is more likely a size. */
function unfollowedValuesIn(document: Document): string[] {
  const values: string[] = [];
  visitValues(document, (value, place) => {
    if (typeof place !== 'object' || /^\d+(?:\.\d+)?$/.test(value)) return;
    const isOwnId = place[1].attributes.some((each) => definesId(each) && each.value === value);
    if (!isOwnId && ![WHOLE, LIST].includes(patternFor(place))) values.push(value);
  });
  return values;
}

/** For a part of a snapshot, the words of its other parts. */
export function wordsInMarkup(markup: string): string[] {
  return markup.match(WORD_IN_MARKUP) ?? [];
}

/** The ids that a renaming would not reach in all their uses, beyond those named as `#id`. */
export function idsNamedElsewhere(document: Document, all: readonly Document[]): string[] {
  return [
    ...unfollowedValuesIn(document.whole ?? document),
    ...all.flatMap((each) => wordsInCode(each.whole ?? each)),
  ];
}

/**
 * The ids of a document that may be renamed. One that any of `all` names as `#id` where we follow
 * no reference, as in a selector, is left out: renaming it would break that use unseen.
 */
export function renamableIds(document: Document, all: readonly Document[]): Set<string> {
  const ids = new Set<string>();
  visitValues(
    document,
    (value, place) => typeof place === 'object' && definesId(place[0]) && ids.add(value),
  );
  const lengths = [...new Set(Array.from(ids, ({ length }) => length))];
  const reach = 2 * Math.max(0, ...lengths) + 8;
  const dropNamedIn = (value: string, place: IdPlace | undefined): void => {
    if (!value.includes('#')) return;
    const followed = new Set(place && idRangesIn(value, place).map(({ start }) => start));
    for (const { index } of value.matchAll(/#/g)) {
      if (followed.has(index + 1)) continue;
      const rest = unescaped(value.slice(index + 1, index + 1 + reach));
      for (const length of lengths) {
        if (!/[\w-]/.test(rest.charAt(length))) ids.delete(rest.slice(0, length));
      }
    }
  };
  for (const each of all) visitValues(each.whole ?? each, dropNamedIn);
  return ids;
}
