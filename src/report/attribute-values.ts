// Shows how two attribute values differ, with the classes or declarations that were lost and gained.

import { quote } from '../base/characters';
import { grouped } from '../base/wording';
import type { Finding } from '../explain/finding';
import { memberPatternOf, WORD } from '../languages/list-attributes';
import { type AttributeItem, sourceOf } from '../normalize/items';
import { idsOf, patternOf } from '../normalize/readings';
import { markDifferences, type Span } from './contrast';
import { isInBraces, writtenValue } from './snippets';
import type { Style } from './style';
import { type Both, both } from './types';

const MAX_NAMED = 6;

/** For each side, the members of a list that the other lacks, as they are written. */
interface ListChange {
  readonly members: Both<string[]>;
  readonly spans: Both<Span[]>;
  /** Whether either side has more than one member. */
  readonly isPlural: boolean;
}

export function listChange({ kind, detail, expected, received }: Finding): ListChange | undefined {
  if (kind !== 'attribute-value') return undefined;
  const attributes = [expected!.attribute!, received!.attribute!] as const;
  const member = memberPatternOf(attributes[0].name);
  if (!member || attributes.some((each) => patternOf(each) ?? idsOf(each) ?? isInBraces(each))) {
    return undefined;
  }
  // Changed members are found in the normalized value, and then looked up in the written one by their class
  // or property name.
  const tagOf = (text: string): string =>
    (member === WORD ? text : /^[^:\s]*/.exec(text)![0]).toLowerCase();
  const compared = both(
    (side) => new Set(attributes[side].value.match(member)?.map((each) => each.trim())),
  );
  const found = both((side) => {
    const changed = new Set(
      [...compared[side]].filter((each) => !compared[1 - side]!.has(each)).map(tagOf),
    );
    if (side === 1 && detail === 'fewer-classes') return [];
    return [...sourceOf(attributes[side]).value.matchAll(member)].filter(([each]) =>
      changed.has(tagOf(each)),
    );
  });
  if (found[0].length + found[1].length === 0) return undefined;
  return {
    members: both((side) => found[side].map(([each]) => each.trim())),
    spans: both((side) =>
      found[side].map(({ 0: each, index }): Span => [index, index + each.trimEnd().length]),
    ),
    isPlural: compared.some(({ size }) => size > 1),
  };
}

/** The two values of an attribute as they are written, with what counts marked. */
export function contrastAttributes(
  finding: Finding,
  escape: (text: string) => string,
  style: Style,
): Both<string> {
  const attributes: Both<AttributeItem> = [
    finding.expected!.attribute!,
    finding.received!.attribute!,
  ];
  return markDifferences(
    both((side) => writtenValue(attributes[side])),
    escape,
    style,
    patternOf(attributes[0]),
    listChange(finding)?.spans,
  );
}

export function lostAndGained(finding: Finding): string | undefined {
  const change = listChange(finding);
  if (!change?.isPlural) return undefined;
  const sentences = ['Lost', 'Gained'].flatMap((verb, side) => {
    const members = change.members[side]!;
    const named = members.slice(0, MAX_NAMED).map((member) => quote(member, 40));
    const more =
      members.length > named.length ? ` and ${grouped(members.length - named.length)} more` : '';
    return members.length > 0 ? `${verb} ${named.join(', ')}${more}.` : [];
  });
  return sentences.join(' ');
}
