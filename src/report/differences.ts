// Turns a finding into a public `Difference`.

import type { Finding, Subject } from '../explain/finding';
import type { Difference, DifferenceSide } from '../explain/types';
import type { Paths } from '../tree/path';
import { positionOf } from '../tree/position';
import { placeOf } from './places';
import { valueOf } from './values';

/** Texts and attribute values are given whole. The markup of an element is cut near this length. */
const ELEMENT_WIDTH = 200;

export function differenceOf(
  finding: Finding,
  category: Difference['category'],
  paths: Paths,
): Difference {
  const sideOf = (subject: Subject): DifferenceSide => {
    const place = placeOf(finding, subject);
    const value = valueOf(finding, subject, paths, ELEMENT_WIDTH);
    return { path: paths.of(place), value, ...positionOf(place) };
  };
  const expected = finding.expected && sideOf(finding.expected);
  const received = finding.received && sideOf(finding.received);
  const [first] = finding.inside ?? [];
  const inside = first ? differenceOf(first, category, paths).path : finding.code?.place;
  return {
    kind: finding.kind,
    category,
    ...(finding.place !== undefined && { place: finding.place }),
    path: (received ?? expected)!.path,
    ...(inside !== undefined && { inside }),
    ...(expected && { expected }),
    ...(received && { received }),
  };
}
