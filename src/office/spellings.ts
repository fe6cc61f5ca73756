// Ways to write one attribute value: on and off (ECMA-376 Part 1, 22.9.2.7 and 17.17.4), and a default that is stated.

import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import type { NodeRules } from '../tree/node-rules';
import type { Attribute, Element } from '../tree/nodes';
import * as TABLES from './attribute-table';
import {
  CHART,
  closest,
  DRAWING,
  EXCEL,
  EXCEL_DRAWING,
  isNamed,
  PICTURE,
  POWERPOINT,
  WORD,
  WORD_DRAWING,
} from './namespaces';

const NAMESPACES = {
  CHART,
  DRAWING,
  EXCEL,
  EXCEL_DRAWING,
  PICTURE,
  POWERPOINT,
  WORD,
  WORD_DRAWING,
};

export interface AttributeType {
  readonly isOnOrOff: boolean;
  readonly isFreeText: boolean;
  readonly default: string | undefined;
}

/** Attributes that the first edition of ECMA-376 lacks. `sz` and `c` are corrected, since each name has two types there. */
const ADDED: Partial<Record<keyof typeof TABLES, string>> = {
  WORD: `
sz: val
tblLook: firstRow? lastRow? firstColumn? lastColumn? noHBand? noVBand?
cnfStyle: firstRow? lastRow? firstColumn? lastColumn? oddVBand? evenVBand? oddHBand? evenHBand?`,
  EXCEL: '\nc: t=n',
};

type Types = Map<string, Map<string, AttributeType>>;

function readTable(table: string): Types {
  const types: Types = new Map();
  for (const [, elements, attributes] of table.matchAll(/^(.+?): (.*)/gm)) {
    for (const [, name, mark, value] of attributes!.matchAll(/(\w+)([?']?)(?:=(\S*))?/g)) {
      const type = { isOnOrOff: mark === '?', isFreeText: mark === "'", default: value };
      for (const element of elements!.split(' ')) {
        getOrCreate(types, element, () => new Map<string, AttributeType>()).set(name!, type);
      }
    }
  }
  return types;
}

const TYPES = new Map(
  (Object.keys(TABLES) as (keyof typeof TABLES)[]).flatMap((name) => {
    const types = lazy(() => readTable(TABLES[name] + (ADDED[name] ?? '')));
    return NAMESPACES[name].map((namespace) => [namespace, types] as const);
  }),
);

/** Whether the schemas that we know define the attribute. Only Word gives its own a prefix. */
export function isOwnAttribute({ namespace }: Attribute, element: Element): boolean {
  return (
    TYPES.has(element.namespace) &&
    namespace === (WORD.includes(element.namespace) ? element.namespace : '')
  );
}

export function typeOf(attribute: Attribute, element: Element): AttributeType | undefined {
  const type = TYPES.get(element.namespace)?.().get(element.localName)?.get(attribute.localName);
  return type && isOwnAttribute(attribute, element) ? type : undefined;
}

/** Only Word has `on` and `off`. */
function onOrOff({ value, namespace }: Attribute): string | undefined {
  if (value === '1' || value === 'true' || (value === 'on' && namespace)) return '1';
  return value === '0' || value === 'false' || (value === 'off' && namespace) ? '0' : undefined;
}

/**
 * Programs do not agree on these defaults. Office 2007 reads a missing `val` in a chart otherwise than the
 * schema says, the paper follows the locale, and a conditional style leaves alone what it does not state.
 */
function hasUncertainDefault({ localName }: Attribute, element: Element): boolean {
  if (localName === 'val') return CHART.includes(element.namespace);
  return (
    localName === 'paperSize' ||
    (localName !== 't' && closest(element, (each) => isNamed(each, EXCEL, 'dxf')) !== undefined)
  );
}

const DECIMAL = /^-?\d+(?:\.\d+)?$/;

export const SPELLINGS: NodeRules = {
  spellingOf: (attribute, element) =>
    typeOf(attribute, element)?.isOnOrOff ? onOrOff(attribute) : undefined,
  statesDefault(attribute, element) {
    const type = typeOf(attribute, element);
    if (!type) return false;
    const { name, localName, value } = attribute;
    // `<w:b/>` is `<w:b w:val="1"/>`.
    const usual = type.default ?? (type.isOnOrOff && localName === 'val' && name !== 'val' && '1');
    if (usual === false) return false;
    const isSame = type.isOnOrOff
      ? onOrOff(attribute) === usual
      : value === usual ||
        (!type.isFreeText &&
          [value, usual].every((each) => DECIMAL.test(each)) &&
          Number(value) === Number(usual));
    return isSame && !hasUncertainDefault(attribute, element);
  },
};
