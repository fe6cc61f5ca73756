// Turns `ignoreAttributes`, `ignoreAttributeValues` and `ignoreClasses` into tests.

import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { isRegExp } from '../base/regexp';
import { normalizeStyle } from '../languages';
import { normalizeSet, syntaxOf } from '../languages/html-attributes';
import type { AttributeRule } from '../options/types';
import type { Selections } from '../select';
import type { Attribute, Document, Element } from '../tree/nodes';
import { wordsOf } from '../tree/whitespace';

export type AttributeTest = (attribute: Attribute, element: Element) => boolean;

// `search` starts at zero whatever the flags, where `test` would go on from the last match.
const finds = (pattern: RegExp, text: string): boolean => text.search(pattern) >= 0;

export function withoutClasses(value: string, ignored: readonly (string | RegExp)[]): string {
  if (ignored.length === 0) return value;
  const isKept = (token: string): boolean =>
    !ignored.some((each) => (isRegExp(each) ? finds(each, token) : each === token));
  return wordsOf(value).filter(isKept).join(' ');
}

function nameTest(
  given: string | RegExp,
  document: Document,
  selections: Selections,
): AttributeTest {
  if (isRegExp(given)) {
    return ({ name, localName }) => finds(given, name) || finds(given, localName);
  }
  const isHtml = document.source.format === 'html';
  const wanted = given.replace(/^@/, '');
  // Frameworks have names such as `@click` and `[value]`.
  if ((isHtml ? /[\s/>=]|^\w+\[.*\]$/ : /[\s/>=@[\]*|,]/).test(wanted)) {
    const message = `${quote(given)} is no name of an attribute. Give a name, a RegExp or { name, on: selector }.`;
    throw new MarkupError('usage', message);
  }
  if (isHtml) {
    const names = [given.toLowerCase(), wanted.toLowerCase()];
    return ({ name }) => names.includes(name.toLowerCase());
  }
  const [prefix = '', local] = wanted.split(':');
  if (local === undefined) return ({ localName }) => localName === wanted;
  const uri = selections.namespaceOf(prefix);
  return ({ localName, namespace }) => localName === local && namespace === uri;
}

/** In HTML a value has several spellings. A rule that took only one would tell them apart. */
function valueTest(wanted: string | RegExp, isHtml: boolean): (attribute: Attribute) => boolean {
  const fits = (text: string): boolean =>
    isRegExp(wanted) ? finds(wanted, text) : text === wanted;
  return ({ name, value }) => {
    const syntax = isHtml ? syntaxOf(name) : undefined;
    if (fits(value)) return true;
    if (syntax === 'boolean') {
      return [name, ''].includes(value.toLowerCase()) && (fits(name) || fits(''));
    }
    if (syntax === undefined) return false;
    const respell = (text: string): string =>
      syntax === 'set' ? normalizeSet(text) : normalizeStyle(text, false);
    return isRegExp(wanted) ? fits(respell(value)) : respell(wanted) === respell(value);
  };
}

function ruleTest(rule: AttributeRule, document: Document, selections: Selections): AttributeTest {
  const { name, value, on } = typeof rule === 'string' || isRegExp(rule) ? { name: rule } : rule;
  const hasName = name === undefined ? undefined : nameTest(name, document, selections);
  const elements = on === undefined ? undefined : selections.findElements([on].flat(), document);
  const hasValue =
    value === undefined ? undefined : valueTest(value, document.source.format === 'html');
  return (attribute, element) =>
    (hasName?.(attribute, element) ?? true) &&
    (hasValue?.(attribute) ?? true) &&
    (on === undefined || elements?.has(element) === true);
}

/** A test for the attributes that a rule names or a selector finds, if there can be any. */
export function attributeTest(
  rules: readonly AttributeRule[],
  selectors: readonly string[],
  document: Document,
  selections: Selections,
): AttributeTest | undefined {
  const tests = rules.map((rule) => ruleTest(rule, document, selections));
  const selected = selections.find(selectors, document);
  if (selected) tests.push((attribute) => selected.has(attribute));
  if (tests.length === 0) return undefined;
  return (attribute, element) => tests.some((test) => test(attribute, element));
}
