// Makes a flag of each option in the table, and options from the flags that were given.

import type { ParseArgsConfig } from 'node:util';
import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { OPTIONS, PROFILE_NAMES, type Spec, type Table } from '../options/table';
import type { Options } from '../options/types';

/** A flag of the command, made from an entry of the option table. */
export interface Flag {
  readonly name: string;
  readonly option: string;
  readonly group: string | undefined;
  readonly spec: Spec;
}

const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function flagsOf(table: Table, group?: string): Flag[] {
  return Object.entries(table).flatMap(([option, spec]) => {
    if (spec.type === 'group') return flagsOf(spec.fields, option);
    const name = group === 'readAs' ? `read-as-${option}` : kebab(option);
    return spec.type === 'function' ? [] : { name, option, group, spec };
  });
}

export const FLAGS = flagsOf(OPTIONS);

export const ARGUMENTS: Partial<Record<Spec['type'], string>> = {
  selectors: 'SELECTOR',
  attributes: 'NAME|/PATTERN/',
  patterns: 'NAME|/PATTERN/',
  count: 'N',
  tolerance: 'N|SELECTOR=N',
  indent: 'N|tab',
  ids: 'true|/PATTERN/',
  context: 'template|auto|START-TAG',
  string: 'NAME',
  profile: [...PROFILE_NAMES, 'NAME'].join('|'),
  bindings: 'PREFIX=URI',
  locations: 'URL=FILE',
  entities: 'html|NAME=TEXT',
};

const REPEATABLE: readonly Spec['type'][] = [
  'selectors',
  'attributes',
  'patterns',
  'bindings',
  'locations',
  'entities',
  'tolerance',
  'ids',
];

export const FLAG_CONFIG: NonNullable<ParseArgsConfig['options']> = Object.fromEntries(
  FLAGS.map(({ name, spec }) => [
    name,
    { type: spec.type === 'flag' ? 'boolean' : 'string', multiple: REPEATABLE.includes(spec.type) },
  ]),
);

export function usageError(message: string): MarkupError {
  return new MarkupError('usage', message);
}

function toPattern(text: string, flag: Flag): RegExp {
  const [, source = text, flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(text) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw usageError(`--${flag.name}: ${(error as Error).message}.`);
  }
}

const toNumber = (text: string): number | string =>
  text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);

function toBinding(text: string, flag: Flag): [string, string] {
  // A URL or a selector may hold the sign too.
  const parts =
    flag.spec.type === 'locations' || flag.spec.type === 'tolerance'
      ? /^(.+)=(.*)$/s
      : /^([^=]+)=(.*)$/s;
  const [, prefix, uri] = parts.exec(text) ?? [];
  if (prefix === undefined) {
    throw usageError(`--${flag.name} takes ${ARGUMENTS[flag.spec.type]!}, not ${quote(text)}.`);
  }
  return [prefix, uri!];
}

/** What does not convert is passed on as it is, for the validation of options to refuse. */
function convert(given: unknown, flag: Flag): unknown {
  const { spec } = flag;
  const text = String(given);
  switch (spec.type) {
    case 'choice':
      return spec.values.find((value) => String(value) === text) ?? given;
    case 'tolerance': {
      const texts = given as string[];
      const bySelector = texts
        .filter((each) => each.includes('='))
        .map((each) => toBinding(each, flag));
      if (bySelector.length === 0) return toNumber(texts.at(-1)!);
      if (bySelector.length < texts.length) {
        throw usageError(`--${flag.name} takes one number, or selectors each with a number.`);
      }
      return Object.fromEntries(bySelector.map(([selector, each]) => [selector, toNumber(each)]));
    }
    case 'count':
    case 'indent':
      if (spec.type === 'indent' && text === 'tab') return '\t';
      return toNumber(text);
    case 'ids':
      return (given as string[]).map((each) => each === 'true' || toPattern(each, flag));
    case 'patterns':
    case 'attributes':
      return (given as string[]).map((rule) =>
        rule.startsWith('/') ? toPattern(rule, flag) : rule,
      );
    case 'entities':
    case 'locations':
    case 'bindings':
      if (spec.type === 'entities' && text === 'html') return text;
      return Object.fromEntries((given as string[]).map((binding) => toBinding(binding, flag)));
    default:
      return given;
  }
}

export function optionsOf(values: Readonly<Record<string, unknown>>): Options {
  const options: Record<string, unknown> = {};
  for (const flag of FLAGS) {
    if (values[flag.name] === undefined) continue;
    const holder = flag.group ? ((options[flag.group] ??= {}) as typeof options) : options;
    holder[flag.option] = convert(values[flag.name], flag);
  }
  return options;
}

/** Options as the flags that set them. */
export function spellFlags(options: Options): string {
  const forShell = (text: string): string => (/^[\w-]+$/.test(text) ? text : `'${text}'`);
  const spell = ([option, value]: [string, unknown]): string =>
    `--${kebab(option)}${option === 'placeholders' ? '' : ` ${forShell(String(value))}`}`;
  return Object.entries(options).map(spell).join(' ');
}
