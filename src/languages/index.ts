// In: an element. Out: a reader for its text, if that is CSS, JSON or JavaScript.
import { lazy } from '../base/lazy';
import { attributeOf, type Element } from '../tree/nodes';
import type { Code, CssOptions } from './types';

export const loadLanguages = lazy(() => require('./readers') as typeof import('./readers'));
const loadJavaScript = lazy(() => require('./javascript') as typeof import('./javascript'));

const JAVASCRIPT =
  /^(?:module|(?:application|text)\/(?:x-)?(?:ecma|java)script|text\/(?:javascript1\.[0-5]|jscript|livescript))?$/;
const JSON_TYPE =
  /^(?:importmap|speculationrules|(?:application|text)\/json|[^/]+\/[^;]+\+json)(?:\s*;|$)/;

/** Gives nothing for code that does not tokenise. */
export type Reader = (text: string) => Code | undefined;

/** How the text of an element is read, if it is code that we know. */
export function readerOf(element: Element, css: CssOptions): Reader | undefined {
  if (element.localName !== 'style' && element.localName !== 'script') return undefined;
  const language = attributeOf(element, 'language');
  const type = (attributeOf(element, 'type') ?? (language ? `text/${language}` : ''))
    .trim()
    .toLowerCase();
  if (element.localName === 'style') {
    return type === '' || type === 'text/css'
      ? (text) => loadLanguages().readStyleSheet(text, css)
      : undefined;
  }
  if (JSON_TYPE.test(type)) return (text) => loadLanguages().readJson(text);
  return JAVASCRIPT.test(type)
    ? (text) => loadJavaScript().readScript(text, type === 'module')
    : undefined;
}

/** A `style` attribute in one spelling. */
export function normalizeStyle(
  value: string,
  ignoreOrder: boolean,
  options: CssOptions = { respells: false },
): string {
  return value === '' ? '' : loadLanguages().normalizeStyle(value, ignoreOrder, options);
}
