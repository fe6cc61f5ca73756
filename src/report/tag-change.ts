// The two versions of a start tag in the diff.

import { shorten, visible } from '../base/characters';
import { SIDES } from '../base/markup-error';
import type { Finding, Subject } from '../explain/finding';
import { type AttributeItem, type ElementItem, sourceOf } from '../normalize/items';
import { prefixedNameOf } from '../normalize/readings';
import { attributeMarkup } from '../tree/markup';
import { declarationName } from '../tree/namespaces';
import { attributeOf, type Element, prefixOf } from '../tree/nodes';
import { contrastAttributes } from './attribute-values';
import { markDifferences } from './contrast';
import { contrastMeanings } from './meanings';
import {
  attributeSnippet,
  attributeWith,
  escapeOfProps,
  escapeValue,
  writtenValue,
} from './snippets';
import type { Style } from './style';
import { type Both, both } from './types';

/** How many differing attributes one line shows. */
const MAX_CHANGES = 8;

export interface TagChange {
  readonly names: Both<string>;
  readonly attributes: Both<string>;
  /** For the end of the line: the namespaces that differ, where the tag does not declare them. */
  readonly notes: Both<string>;
}

/** The prefix that a side's name or value has, and its namespace, where that is what differs. */
function bindingOf(
  { kind, detail }: Finding,
  { item, attribute }: Subject,
): { prefix: string; namespace: string | undefined } | undefined {
  if (kind === 'attribute-value') return prefixedNameOf(attribute);
  const named = attribute ?? (item as ElementItem);
  return kind === 'namespace' && !detail
    ? { prefix: prefixOf(named), namespace: named.namespace }
    : undefined;
}

/** The declarations behind the findings: in the tag where they stand there, and else in a note. */
function namespacesOf(
  findings: readonly Finding[],
  side: 0 | 1,
  style: Style,
): { own: string; note: string } {
  const [own, inherited] = [new Set<string>(), new Set<string>()];
  for (const finding of findings) {
    const [left, right] = SIDES.map((each) => finding[each]?.attribute);
    // The same index or id can lead to different things.
    const meaning =
      left &&
      right &&
      writtenValue(left) === writtenValue(right) &&
      contrastMeanings(finding, 2 * style.width)[side];
    if (meaning) inherited.add(`${attributeSnippet(left, style.width)}, ${meaning}`);
    const bindings = SIDES.map((each) => finding[each] && bindingOf(finding, finding[each]));
    const { prefix, namespace } = bindings[side] ?? {};
    if (prefix === undefined || !namespace || namespace === bindings[1 - side]?.namespace) continue;
    const name = declarationName(prefix);
    const uri = markDifferences(
      both((each) => bindings[each]?.namespace ?? ''),
      escapeValue,
      style,
    )[side];
    const isOwn = attributeOf(sourceOf(finding[SIDES[side]]!.item) as Element, name) !== undefined;
    if (isOwn) own.add(` ${attributeMarkup(visible(name), uri)}`);
    else inherited.add(`${visible(prefix) || 'it'} is in "${uri}"`);
  }
  return {
    own: [...own].join(''),
    note: inherited.size > 0 ? `  (${[...inherited].join(', ')})` : '',
  };
}

/**
 * The name and the attributes of two start tags, without their brackets. Whatever did not count is
 * written as in received on both sides, so that the two differ only where there is a difference. An
 * attribute whose finding is not wanted is left out.
 */
export function tagChange(
  items: Both<ElementItem>,
  findings: readonly Finding[],
  style: Style,
  isWanted: (finding: Finding) => boolean = () => true,
): TagChange {
  const { width, palette } = style;
  const [expected, received] = items;
  const marked = (attribute: AttributeItem | undefined): string =>
    attribute ? palette.mark(attributeSnippet(attribute, width)) : '';
  const changeOf = (finding: Finding): Both<string> => {
    const attributes = both(
      (side) => (finding[SIDES[side]] ?? finding.twin?.[SIDES[side]])?.attribute,
    );
    if (finding.kind !== 'attribute-value' && finding.kind !== 'custom') {
      return both((side) => marked(attributes[side]));
    }
    const escape = escapeOfProps(...attributes) ?? escapeValue;
    const values = contrastAttributes(finding, escape, style);
    return both((side) => attributeWith(attributes[side]!, values[side]));
  };

  const onAttributes = findings.filter(
    (finding) => (finding.received ?? finding.expected)!.attribute,
  );
  const shown = onAttributes
    .filter(isWanted)
    .slice(0, width === Infinity ? undefined : MAX_CHANGES);
  const byAttribute = new Map(shown.map((finding) => [finding.received?.attribute, finding]));
  const unshown = new Set(
    onAttributes
      .filter((finding) => !shown.includes(finding))
      .map((finding) => finding.received?.attribute),
  );
  const onTag = (kind: Finding['kind']): Finding | undefined =>
    findings.find((finding) => finding.kind === kind && !finding.received?.attribute);

  const parts: Both<string>[] = [];
  const leaveOut = (): unknown => parts.at(-1)?.[0] === '…' || parts.push(['…', '…']);
  // An attribute that only received has, and may have, is not drawn, since expected does not hold it.
  const isShared = ({ localName }: AttributeItem): boolean =>
    expected.attributes.some((each) => each.localName === localName);
  let room = width;
  for (const attribute of received.attributes) {
    const finding = byAttribute.get(attribute);
    if (finding) {
      parts.push(changeOf(finding));
    } else if (room > 0 && !unshown.has(attribute) && isShared(attribute)) {
      const text = attributeSnippet(attribute, width);
      parts.push([text, text]);
      room -= text.length;
    } else {
      leaveOut();
    }
  }
  for (const finding of shown) {
    if (!finding.received && !finding.twin) parts.push(changeOf(finding));
  }
  if (unshown.has(undefined)) leaveOut();

  const joined = (side: 0 | 1): string =>
    onTag('attribute-order')
      ? items[side].attributes
          .slice(0, width / 5)
          .map((attribute) => ` ${marked(attribute)}`)
          .join('')
      : parts.map((part) => part[side] && ` ${part[side]}`).join('');
  const name = visible(shorten(received.name, width));
  const namespaces = both((side) =>
    namespacesOf([...shown, onTag('namespace') ?? []].flat(), side, style),
  );
  return {
    names:
      (onTag('name') ?? onTag('namespace'))
        ? markDifferences([expected.name, received.name], visible, style)
        : [name, name],
    attributes: both((side) => namespaces[side].own + joined(side)),
    notes: both((side) => namespaces[side].note),
  };
}
