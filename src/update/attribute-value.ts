// Edits one attribute value, member by member if it is a list.

import { sameText } from '../base/text-rule';
import { loadLanguages, normalizeStyle } from '../languages';
import { syntaxOf, tokensOf } from '../languages/html-attributes';
import { memberPatternOf } from '../languages/list-attributes';
import { withoutClasses } from '../normalize/attribute-rules';
import { type AttributeItem, sourceOf } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import type { Edit } from './edits';
import type { Update } from './update';
import { listEdits, type ListRules, wordEdits } from './values';

function listRules(update: Update, own: AttributeItem, value: string): ListRules | undefined {
  const { settings, rules } = update.analysis;
  const syntax = settings.format === 'html' && !settings.attributesAsWritten && syntaxOf(own.name);
  const member = memberPatternOf(own.name);
  const never = (): boolean => false;
  const takesMoreStyles = own.name === 'style' && rules.extraStyles;
  if ((syntax === 'style' || takesMoreStyles) && !patternOf(own)) {
    const { mayOverride, propertyOf, splitStyle } = loadLanguages();
    const isNeeded = (declaration: string): boolean =>
      splitStyle(own.value).some((each) => mayOverride(propertyOf(each), propertyOf(declaration)));
    const respell = (text: string): string =>
      normalizeStyle(text, false, { respells: settings.valueSpelling === 'ignore' });
    return {
      member: member!,
      separator: '; ',
      isOrdered: settings.styleOrder === 'respect',
      same: (a, b) => a === b || respell(a) === respell(b),
      mayStay: never,
      mayLack: (declaration) => takesMoreStyles && !isNeeded(declaration),
    };
  }
  const isClass = own.name === 'class';
  if (syntax !== 'set' && !(isClass && rules.extraClasses)) return undefined;
  const patterns = new Map(patternOf(own)?.words.map((word) => [word.label, word]));
  const isAny = (token: string): boolean => /^\{\{any\}\}$/.test(token) && patterns.has(token);
  const isIgnored = (token: string): boolean =>
    isClass && withoutClasses(token, settings.ignoreClasses) === '';
  const takesMore = (isClass && rules.extraClasses) || tokensOf(value).some(isAny);
  return {
    member: member!,
    separator: ' ',
    isOrdered: false,
    same: (a, b) =>
      patterns.get(a)?.matches(b) ?? sameText(a, b, update.wordRules(own, own).textRule),
    mayStay: (token) => isIgnored(token) || isAny(token),
    mayLack: (token) => isIgnored(token) || takesMore,
  };
}

/** The edits that give an attribute of the fixture a new value, by their places in its value. */
export function attributeValueEdits(update: Update, own: AttributeItem, wanted: string): Edit[] {
  const { value } = sourceOf(own);
  if (update.isCoarse) return [{ start: 0, end: value.length, text: wanted }];
  const list = listRules(update, own, value);
  if (list) return listEdits(value, wanted, list);
  return wordEdits(value, wanted, update.wordRules(own, own), {
    pattern: patternOf(own),
    keepsSpaces: update.analysis.settings.attributeWhitespace === 'ignore',
  });
}
