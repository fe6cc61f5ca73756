import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { isRegExp } from '../base/regexp';
import { tagOf } from '../base/tag';
import { didYouMean, showValue } from '../base/wording';
import type { Spec, Table } from './table';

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
function unmetNeed(spec: Spec, value: unknown, option: string): string | false {
  switch (spec.type) {
    case 'choice':
      return (
        !spec.values.some((known) => known === value) &&
        `one of ${spec.values.map(showValue).join(', ')}`
      );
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
    case 'number':
      return !(isNumber(value) && Number.isFinite(value)) && 'a finite number, zero or more';
    case 'indent':
      return (
        !(typeof value === 'string'
          ? /^[ \t]*$/.test(value)
          : isCount(value) && Number(value) <= 16) &&
        'a number up to 16, or a string of spaces or tabs'
      );
    case 'pattern':
      return !isRegExp(value) && 'a RegExp';
    case 'string':
      return !isName(value) && 'a name';
    case 'function':
      return typeof value !== 'function' && 'a function';
    case 'bindings':
      return !isDictionary(value) && 'an object that maps prefixes to namespace URIs';
    case 'entities':
      return (
        value !== 'html' && !isDictionary(value) && "'html', or an object that maps names to texts"
      );
    case 'patterns':
      return (
        ![value].flat().every((each) => isName(each) || isRegExp(each)) &&
        'a name, a RegExp or a list of them'
      );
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

/** Throws a usage error unless `options` is absent or fits the table. */
export function validate(options: unknown, table: Table, group = ''): void {
  if (options === undefined) return;
  if (!isRecord(options)) {
    throw new MarkupError('usage', `Options must be an object, not ${showValue(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) throw unknownOption(name, Object.keys(table), group);
    if (value === undefined) continue;
    const spec = table[name]!;
    const need = unmetNeed(spec, value, group + name);
    if (need) {
      const hint =
        spec.type === 'choice' && typeof value === 'string'
          ? didYouMean(value, spec.values.map(String))
          : '';
      throw new MarkupError(
        'usage',
        `Option "${group}${name}" must be ${need}, not ${showValue(value)}.${hint}`,
      );
    }
    if (spec.type === 'group') validate(value, spec.fields, `${group}${name}.`);
  }
}
