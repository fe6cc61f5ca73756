// Checks options against the table, and says what is wrong with them.

import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { isRegExp } from '../base/regexp';
import { tagOf } from '../base/tag';
import { didYouMean, showValue } from '../base/wording';
import { PROFILE_NAMES, type Shape, type Table } from './table';

const RULE_FIELDS = ['name', 'value', 'on'];

function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

const isName = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isSelectors = (value: unknown): boolean => [value].flat().every(isName);
const isDictionary = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((each) => typeof each === 'string');
const isNumber = (value: unknown): value is number => typeof value === 'number' && value >= 0;
const isCount = (value: unknown): boolean => isNumber(value) && Math.floor(value) === value;

function isBounds(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { min, max, ...others } = value;
  const given = [min, max].filter((bound) => bound !== undefined);
  const isEmpty = Number(min) > Number(max);
  return given.length > 0 && given.every(isCount) && !isEmpty && Object.keys(others).length === 0;
}

function isNodeValue(value: unknown): boolean {
  if (typeof value !== 'object') {
    return /^(?:string|boolean|function)$/.test(typeof value) || Number.isFinite(value);
  }
  return isRegExp(value) || (value !== null && 'asymmetricMatch' in value);
}

function isAttributeRule(rule: unknown, option: string): boolean {
  if (!isRecord(rule)) return isName(rule) || isRegExp(rule);
  for (const field of Object.keys(rule)) {
    if (!RULE_FIELDS.includes(field)) throw unknownOption(field, RULE_FIELDS, `${option}.`);
  }
  const { name, value, on } = rule;
  return (
    // A rule without a condition would ignore every attribute, most likely by accident.
    (name ?? value ?? on) !== undefined &&
    [name, value].every(
      (part) => part === undefined || typeof part === 'string' || isRegExp(part),
    ) &&
    (on === undefined || isSelectors(on))
  );
}

/** What the option takes, if `value` is not that. */
function unmetNeed(
  spec: Exclude<Shape, { type: 'profile' }>,
  value: unknown,
  option: string,
): string | false {
  switch (spec.type) {
    case 'choice':
      return (
        !spec.values.some((known) => known === value) &&
        `one of ${spec.values.map(showValue).join(', ')}`
      );
    case 'codes':
      return !isSelectors(value) && 'a code or a list of them';
    case 'selectors':
      return !isSelectors(value) && 'a selector or a list of them';
    case 'attributes':
      if (spec.takesBoolean && typeof value === 'boolean') return false;
      return (
        ![value].flat().every((rule) => isAttributeRule(rule, option)) &&
        'a name, a RegExp, { name, value, on } or a list of them'
      );
    case 'flag':
      return typeof value !== 'boolean' && 'true or false';
    case 'count':
      return !isCount(value) && 'a whole number, zero or more';
    case 'bounds':
      return (
        !isCount(value) &&
        !isBounds(value) &&
        !(spec.takesAll && value === 'all') &&
        `a whole number, ${spec.takesAll ? '"all", ' : ''}or { min, max } with at least one of them`
      );
    case 'tolerance': {
      const isTolerance = (each: unknown): boolean => isNumber(each) && Number.isFinite(each);
      if (!isRecord(value)) return !isTolerance(value) && 'a finite number, zero or more';
      const fits = Object.entries(value).every(
        ([selector, each]) => isName(selector) && isTolerance(each),
      );
      return !fits && 'an object that maps selectors to finite numbers, zero or more';
    }
    case 'indent':
      return (
        !(typeof value === 'string'
          ? /^[ \t]*$/.test(value)
          : isCount(value) && Number(value) <= 16) &&
        'a number up to 16, or a string of spaces or tabs'
      );
    case 'ids':
      return (
        ![value].flat().every((each) => each === true || isRegExp(each)) &&
        'true, a RegExp or a list of them'
      );
    case 'context':
      return (
        !(
          typeof value === 'string' &&
          /^(?:template|auto|<[^\s/>!?](?:"[^"]*"|'[^']*'|[^<>"'])*>)$/.test(value)
        ) && "'template', 'auto' or one start tag"
      );
    case 'string':
      return !isName(value) && 'a name';
    case 'function':
      return typeof value !== 'function' && 'a function';
    case 'bindings':
      return !isDictionary(value) && 'an object that maps prefixes to namespace URIs';
    case 'locations':
      return !isDictionary(value) && 'an object that maps URLs to paths';
    case 'entities':
      return (
        value !== 'html' && !isDictionary(value) && "'html', or an object that maps names to texts"
      );
    case 'patterns':
      return (
        ![value].flat().every((each) => isName(each) || isRegExp(each)) &&
        'a name, a RegExp or a list of them'
      );
    case 'names':
      return !(Array.isArray(value) && value.every(isName)) && 'a list of names';
    case 'placeholder':
      return !isRegExp(value) && typeof value !== 'function' && 'a RegExp or a predicate';
    case 'values':
      return (
        ![value].flat().every(isNodeValue) &&
        'a string, a number, a RegExp, an asymmetric matcher, a predicate or a list of them'
      );
    case 'named':
    case 'group':
      return !isRecord(value) && 'an object';
  }
}

function unknownOption(name: string, known: readonly string[], group: string): MarkupError {
  return new MarkupError(
    'usage',
    `Unknown option ${quote(group + name)}.${didYouMean(name, known)}`,
  );
}

/** Gives the names of the profiles that are configured. */
type Profiles = () => readonly string[];

function check(value: unknown, shape: Shape, option: string, profiles: Profiles): void {
  const spec =
    shape.type === 'profile'
      ? ({ type: 'choice', values: [...PROFILE_NAMES, ...profiles()] } as const)
      : shape;
  const need = unmetNeed(spec, value, option);
  if (need) {
    const hint =
      spec.type === 'choice' && typeof value === 'string'
        ? didYouMean(value, spec.values.map(String))
        : '';
    throw new MarkupError(
      'usage',
      `Option "${option}" must be ${need}, not ${showValue(value)}.${hint}`,
    );
  }
  if (spec.type === 'group') validate(value, spec.fields, profiles, `${option}.`);
  if (spec.type !== 'named') return;
  for (const [name, each] of Object.entries(value as object)) {
    check(each, spec.each, `${option}.${name}`, profiles);
  }
}

/** Throws a usage error unless `options` is absent or fits the table. */
export function validate(
  options: unknown,
  table: Table,
  profiles: Profiles = () => [],
  group = '',
): void {
  if (options === undefined) return;
  if (!isRecord(options)) {
    throw new MarkupError('usage', `Options must be an object, not ${showValue(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) throw unknownOption(name, Object.keys(table), group);
    // `value: undefined` is refused, since ignoring it would let any node pass.
    if (value !== undefined || table[name]!.type === 'values') {
      check(value, table[name]!, group + name, profiles);
    }
  }
}
