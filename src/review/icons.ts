// An icon that was replaced by another is one edit, however many paths and numbers that changes.

import { groupBy } from '../base/maps';
import type { Aligned } from '../explain/align';
import { type Item, walkItems } from '../normalize/items';
import type { Edit, PlacedFinding } from './types';
import { keyOf } from './values';

/** A drawing with more elements than this, or with words, is a chart or a picture. */
const MOST_ELEMENTS = 20;

const GEOMETRY = /^(?:d|points|viewBox|transform|c?[xy][12]?|r[xy]?|(?:fill|clip)-?[rR]ule)$/;
const SHAPES = /^(?:path|polygon|polyline|circle|ellipse|rect|line|g)$/;

const nameOf = (item: Item): string => (item.type === 'element' ? item.localName : '');

export function isIcon({ received }: Aligned): boolean {
  if (!received || nameOf(received.item) !== 'svg') return false;
  let size = 0;
  walkItems(received.item, (item) => (size += nameOf(item) === 'text' ? Infinity : 1));
  return size <= MOST_ELEMENTS;
}

function changesDrawing({ finding: { expected, received } }: PlacedFinding): boolean {
  const { item, attribute } = (received ?? expected)!;
  return attribute ? GEOMETRY.test(attribute.name) : SHAPES.test(nameOf(item));
}

/** `edits` are all those inside one icon. */
export function withOneDrawing(edits: readonly Edit[]): Edit[] {
  const groups = groupBy(edits, ({ findings = [] }) => findings.some(changesDrawing));
  const drawing = groups.get(true) ?? [];
  const findings = drawing.flatMap((edit) => edit.findings!);
  const isRedrawn = findings.some(({ finding: { expected, received } }) =>
    /^(?:d|points|)$/.test((received ?? expected)!.attribute?.name ?? ''),
  );
  if (!isRedrawn) return [...edits];
  const key = keyOf('icon', ...drawing.map((edit) => edit.key));
  const words = ['changed the drawing of an icon'];
  return [{ key, words, owner: drawing[0]!.owner, findings }, ...(groups.get(false) ?? [])];
}
