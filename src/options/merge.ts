// How a later option combines with an earlier one.

import type { Spec, Table } from './table';

type Values = Record<string, unknown>;

/** The rule that `true` stands for. */
const EVERY_ATTRIBUTE = /(?:)/;

const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

type Tolerances = Readonly<Record<string, number>>;

/** The key of the tolerance that is given without a selector. */
export const OTHER_VALUES = '';

/** A number replaces an earlier one. Of two tolerances for one selector, the smaller holds. */
function mergeTolerances(earlier: Tolerances = {}, later: Tolerances | number): Tolerances {
  if (typeof later === 'number') return { ...earlier, [OTHER_VALUES]: later };
  const smallest = Object.entries(later).map(([selector, tolerance]): [string, number] => [
    selector,
    Object.hasOwn(earlier, selector) ? Math.min(earlier[selector]!, tolerance) : tolerance,
  ]);
  return { ...earlier, ...Object.fromEntries(smallest) };
}

function mergeValue(spec: Spec, earlier: unknown, later: unknown): unknown {
  switch (spec.type) {
    case 'selectors':
    case 'patterns':
    case 'attributes':
      if (typeof later === 'boolean') return later ? [EVERY_ATTRIBUTE] : [];
      return [...listOf(earlier), ...listOf(later)];
    case 'choice':
      return spec.combine ? spec.combine(earlier, later) : later;
    case 'tolerance':
      return mergeTolerances(earlier as Tolerances | undefined, later as Tolerances | number);
    case 'group':
      return merge(spec.fields, (earlier ?? {}) as Values, later as Values);
    case 'named':
    case 'entities':
    case 'locations':
    case 'bindings':
      if (typeof earlier === 'string' || typeof later === 'string') return later;
      return { ...(earlier as Values | undefined), ...(later as Values) };
    default:
      return later;
  }
}

/** Lays valid options over earlier ones: lists add up, groups merge, all else is replaced. */
export function merge<T extends object>(table: Table, earlier: T, later: object): T {
  const merged = { ...earlier } as Values;
  const entries = Object.entries(later as Values).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    const spec = table[name];
    for (const rival of (spec?.type === 'selectors' && spec.rivals) || []) {
      if (!(rival in merged)) continue;
      merged[rival] = listOf(merged[rival]).filter((selector) => !listOf(value).includes(selector));
    }
  }
  for (const [name, value] of entries) {
    const spec = table[name];
    merged[name] = spec ? mergeValue(spec, merged[name], value) : value;
  }
  return merged as T;
}
