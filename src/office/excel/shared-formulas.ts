// A shared formula is written in its first cell only (ECMA-376 Part 1, 18.3.1.40). The others compare as copies of it.

import { getOrCreate, groupBy } from '../../base/maps';
import type { NodeRules } from '../../tree/node-rules';
import {
  attributeOf,
  type Document,
  documentOf,
  type Element,
  IMPLIED,
  type Text,
  textOf,
} from '../../tree/nodes';
import { childElements, EXCEL, isNamed } from '../namespaces';
import {
  type Address,
  areasIn,
  type Axis,
  type Corner,
  cornersText,
  covers,
  isOnSheet,
  replaceAreas,
} from './addresses';
import { addressOf, cellsOf } from './cells';

function copyOf(formula: string, from: Address, to: Address): string {
  const moved = (corner: Corner, axis: Axis): Corner[Axis] => {
    const part = corner[axis];
    return part?.isFixed === false
      ? { ...part, number: part.number + to[axis] - from[axis] }
      : part;
  };
  return replaceAreas(formula, (area) => {
    const corners = area.corners.map((each) => ({
      row: moved(each, 'row'),
      column: moved(each, 'column'),
    }));
    return isOnSheet(corners) ? cornersText(corners) : '#REF!';
  });
}

const isShared = (element: Element): boolean =>
  isNamed(element, EXCEL, 'f') && attributeOf(element, 't') === 'shared';

/**
 * Maps each `<f>` of a valid group to the formula that it stands for. In a valid group the first cell has the
 * formula, and a `ref` that covers all the others.
 */
function copiesIn(sheet: Document): Map<Element, Text | undefined> {
  const formulas = cellsOf(sheet).flatMap((cell) => childElements(cell, 'f').filter(isShared));
  const copies = new Map<Element, Text | undefined>();
  for (const [index, group] of groupBy(formulas, (each) => attributeOf(each, 'si'))) {
    const [first, ...others] = group as [Element, ...Element[]];
    const [formula, [range]] = [textOf(first), areasIn(attributeOf(first, 'ref') ?? '')];
    const addresses = group.map(({ parent }) => addressOf(parent as Element));
    const isValid =
      index !== undefined &&
      formula !== '' &&
      range !== undefined &&
      addresses.every((address) => covers(range, address)) &&
      others.every((each) => each.children.length === 0 && attributeOf(each, 'ref') === undefined);
    if (!isValid) continue;
    copies.set(first, undefined);
    others.forEach((parent, i) => {
      const value = copyOf(formula, addresses[0]!, addresses[i + 1]!);
      copies.set(parent, { type: 'text', value, parent, offset: IMPLIED });
    });
  }
  return copies;
}

const known = new WeakMap<Document, Map<Element, Text | undefined>>();

const copiesAround = (formula: Element): Map<Element, Text | undefined> | undefined =>
  isShared(formula) ? getOrCreate(known, documentOf(formula), copiesIn) : undefined;

export const SHARED_FORMULAS: NodeRules = {
  impliedTextOf: (element) => copiesAround(element)?.get(element),
  ignoresAttribute: ({ name }, element) =>
    (name === 't' || name === 'ref' || name === 'si') &&
    copiesAround(element)?.has(element) === true,
};
