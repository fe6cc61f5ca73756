// In: one finding. Out: the edits that it is made of, each with a key that leaves out its place.

import { getOrCreate } from '../base/maps';
import { type Side, SIDES } from '../base/markup-error';
import type { Aligned } from '../explain/align';
import type { Finding, Subject } from '../explain/finding';
import { isClass } from '../languages/html-attributes';
import { memberPatternOf, WORD } from '../languages/list-attributes';
import {
  type AttributeItem,
  type ElementItem,
  type Item,
  sourceOf,
  type TextItem,
  type Valued,
} from '../normalize/items';
import { codeOf, isReference, writtenText } from '../normalize/readings';
import { meaningOf } from '../report/meanings';
import { titleOf } from '../report/list';
import { attributeSnippet, isInBraces, snippet, startTag } from '../report/snippets';
import { valueOf } from '../report/values';
import { startTagMarkup } from '../tree/markup';
import { attributeOf, type Node, type Parent } from '../tree/nodes';
import { Paths } from '../tree/path';
import { replaceGenerated, type SnapshotIds, withoutCounter } from './ids';
import type { Edit } from './types';
import {
  changedClasses,
  changedDeclarations,
  changedValue,
  type Description,
  keyOf,
  lostOrGained,
} from './values';
import { code, quoted, SUMMARY_WIDTH } from './words';

export interface Surroundings {
  readonly ids: SnapshotIds;
  /** The new name of each generated id. */
  readonly renamed: ReadonlyMap<string, string> | undefined;
  readonly siblings: readonly Aligned[] | undefined;
}

type Described = Description & Partial<Pick<Edit, 'owner' | 'element'>>;

const ANY_ID = '…';

const sideOf = ({ received }: Finding): Side => (received ? 'received' : 'expected');

/** A value in the form in which it compares, with what it stands for. */
function comparedText(valued: Valued): string {
  const meaning = meaningOf(valued);
  if (!meaning || isInBraces(valued as AttributeItem)) return writtenText(valued);
  return `${writtenText(valued)}, ${meaning}`;
}

/** The texts of each side, without those in which only generated ids changed. In the rest, each such id becomes `…`. */
function withoutRenamed(
  { expected, received }: Finding,
  { renamed }: Surroundings,
  textsOf: (subject: Subject) => string[],
): [string[], string[]] {
  const valuedOf = ({ attribute, part, item }: Subject): Valued =>
    attribute ?? ((part?.of ?? item) as TextItem);
  const [old, current] = [expected, received].map((each) => (each ? textsOf(each) : [])) as [
    string[],
    string[],
  ];
  const updated = old.map((text) =>
    replaceGenerated(text, valuedOf(expected!), (id) => renamed?.get(id) ?? `${id}\0`),
  );
  const blank = (text: string, subject: Subject): string =>
    replaceGenerated(text, valuedOf(subject), () => ANY_ID);
  const [before, after] = [new Set(updated), new Set(current)];
  return [
    old.filter((_, i) => !after.has(updated[i]!)).map((text) => blank(text, expected!)),
    current.filter((text) => !before.has(text)).map((text) => blank(text, received!)),
  ];
}

/** All of an item, with its ids numbered in the order of their first uses. */
function signatureOf(root: Item, side: Side, ids: SnapshotIds, isDeep: boolean): string {
  const numbers = new Map<string, string>();
  const numberOf = (id: string): string =>
    getOrCreate(numbers, id, () =>
      `\0${numbers.size}\0`.replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]!),
    );
  const partsOf = (item: Item): unknown => {
    if (item.type !== 'element') {
      return [item.type, replaceGenerated(comparedText(item), item, numberOf)];
    }
    const attributes = item.attributes
      .toSorted((a, b) => (a.localName < b.localName ? -1 : 1))
      .map((each) => [
        each.namespace,
        each.localName,
        isReference(each) ? comparedText(each) : ids.withoutIds(side, each, item, numberOf),
      ]);
    const children = isDeep ? item.children.map((child) => [child.gap, partsOf(child)]) : [];
    return [item.namespace, item.localName, attributes, children];
  };
  return keyOf(partsOf(root));
}

function describeElement(finding: Finding, { ids }: Surroundings): Described {
  const side = sideOf(finding);
  const item = finding[side]!.item as ElementItem;
  const isWrapper = finding.detail === 'wrapper';
  const shown = (isWrapper ? startTag : snippet)(item, SUMMARY_WIDTH);
  const signature = signatureOf(item, side, ids, !isWrapper);
  return lostOrGained(side === 'expected', isWrapper ? 'the wrapper' : '', shown, signature);
}

/** The name and the classes of an element, by which it is known in other snapshots. */
function labelOf(node: Node | Parent): string {
  if (node.type !== 'element') return node.type === 'document' ? 'the top' : node.type;
  const classes = attributeOf(node, 'class') ?? attributeOf(node, 'className');
  return startTagMarkup(node.name, classes ? [`class="${classes}"`] : []);
}

function depthOf(node: Node | Parent): number {
  return node.type === 'document' ? 0 : 1 + depthOf(node.parent);
}

function describeMove(
  { detail, expected, received }: Finding,
  { siblings = [] }: Surroundings,
): Described {
  const [from, to] = [sourceOf(expected!.item), sourceOf(received!.item)] as [Node, Node];
  const label = to.type === 'element' ? labelOf(to) : snippet(received!.item, SUMMARY_WIDTH);
  if (detail === 'to-parent') {
    const [way, parent] =
      depthOf(to) < depthOf(from) ? ['out of', from.parent] : ['into', to.parent];
    const words = ['moved ', code(label), ` ${way} `, code(labelOf(parent))];
    return { key: keyOf('moved', label, way, labelOf(parent)), words, element: undefined };
  }
  const first = siblings.find((step) => step.received?.item === received!.item);
  const isLater = first?.shift ? first.shift.side === 'expected' : first?.role === 'moved-from';
  const [what, way] = [detail === 'end-tag' ? 'the end tag of ' : '', isLater ? 'down' : 'up'];
  return {
    key: keyOf('moved', what, label, way),
    words: [`moved ${what}`, code(label), ` ${way}`],
  };
}

function describeMembers(finding: Finding, around: Surroundings, name: string): Described[] {
  const pattern = isClass(name) ? WORD : memberPatternOf(name)!;
  const members = withoutRenamed(
    finding,
    around,
    ({ attribute }) => attribute!.value.match(pattern) ?? [],
  );
  if (isClass(name)) return changedClasses(...members);
  // Of two declarations the later one may win, so their order counts.
  const [old, current] = SIDES.map((side): string[] =>
    Array.from(
      finding[side]?.attribute!.value.match(pattern) ?? [],
      (each) => each.split(':', 1)[0]!,
    ),
  ) as [string[], string[]];
  const [before, after] = [
    old.filter((each) => current.includes(each)),
    current.filter((each) => old.includes(each)),
  ];
  const isReordered = before.length === after.length && before.join() !== after.join();
  const reordering = {
    key: keyOf('order', before, after),
    words: ['reordered the declarations of ', code(name)],
  };
  return [...changedDeclarations(...members), ...(isReordered ? [reordering] : [])];
}

function describeCounter(finding: Finding, { ids }: Surroundings): Described | undefined {
  const counter = ids.counterIn(finding);
  if (!counter) return undefined;
  if (counter.isOneToOne) {
    const [stem] = /[a-z]+/i.exec(counter.id)!;
    const words = ['renumbered ids such as ', code(withoutCounter(counter.id))];
    return { key: keyOf('counter', stem), words, owner: 'counters', element: undefined };
  }
  const [old, current] = SIDES.map((side) => finding[side]!.attribute!) as [
    AttributeItem,
    AttributeItem,
  ];
  const words = [
    'changed ',
    code(old.name),
    ' from ',
    quoted(old.value),
    ' to ',
    quoted(current.value),
  ];
  return {
    key: keyOf('broken id', old.name, old.value, current.value),
    words: [...words, ' (out of step with another use of that id)'],
    owner: 'broken ids',
  };
}

function describeAttribute(finding: Finding, around: Surroundings): Described[] {
  const side = sideOf(finding);
  const { attribute, item } = finding[side] as Required<Subject>;
  const { name } = attribute;
  const isList =
    (isClass(name) || name === 'style') &&
    !SIDES.some((each) => isInBraces(finding[each]?.attribute));
  if (isList) return describeMembers(finding, around, name);
  if (finding.kind === 'attribute-value') {
    const counter = describeCounter(finding, around);
    return counter ? [counter] : describeValues(finding, around, name);
  }
  const { value, leadsNowhere } = around.ids.withoutIds(
    side,
    attribute,
    item as ElementItem,
    () => ANY_ID,
  );
  const { key, words } = lostOrGained(
    side === 'expected',
    '',
    attributeSnippet(attribute, 2 * SUMMARY_WIDTH),
    keyOf(
      attribute.namespace,
      attribute.localName,
      isReference(attribute) ? comparedText(attribute) : value,
      leadsNowhere,
    ),
  );
  return [{ key, words: leadsNowhere ? [...words, ' (no element has that id)'] : words }];
}

function describeValues(finding: Finding, around: Surroundings, holder: string): Described[] {
  const [[old], [current]] = withoutRenamed(finding, around, ({ attribute, item }) => {
    const text = comparedText(attribute ?? (item as TextItem));
    // The indentation of a prop in braces says nothing.
    return [isInBraces(attribute) ? text.replace(/\n */g, ' ') : text];
  });
  if (old === current) return [];
  if (old !== undefined && current !== undefined) return [changedValue(holder, old, current)];
  const text = (old ?? current)!;
  return [lostOrGained(current === undefined, holder, quoted(text).code, text)];
}

/** A whole rule is one edit. Otherwise each declaration is one. */
function describeCss(finding: Finding, around: Surroundings): Described[] {
  const [lost, gained] = withoutRenamed(finding, around, ({ item, part }) => {
    const { start, of } = part!;
    const end = start + (item as TextItem).value.length;
    const units = codeOf(of as TextItem)!.units.filter(
      (unit) => unit.start >= start && unit.end <= end,
    );
    const keys = units.map(({ key }) => key);
    return finding.code!.noun === 'rule' ? [keys.join(' ')] : keys;
  });
  if (finding.code!.noun === 'declaration') return changedDeclarations(lost, gained);
  if (lost[0] && gained[0]) {
    return lost[0] === gained[0] ? [] : [changedValue('CSS', lost[0], gained[0])];
  }
  return [...lost, ...gained].map((rule) => lostOrGained(lost.length > 0, 'the CSS', rule));
}

/** For any finding: its kind and its two values, as a failure message has them. */
function describeByValues(finding: Finding): Described {
  const { kind, detail } = finding;
  const values = SIDES.map((side) => {
    const subject = finding[side];
    if (detail === 'gap') return subject!.item.gap ?? '';
    if (detail === 'end-gap') return (subject!.item as ElementItem).endGap ?? '';
    return subject && valueOf(finding, subject, new Paths(), Infinity);
  });
  const title = titleOf(finding).toLowerCase();
  const [first, second] = values.flatMap((value) => (value === undefined ? [] : quoted(value)));
  const name = finding[sideOf(finding)]!.attribute?.name;
  const words = [
    title,
    ...(name ? [' of ', code(name)] : []),
    ': ',
    first!,
    ...(second ? [' became ', second] : []),
  ];
  const note = detail === 'renamed-id' ? [' (out of step with another use of that id)'] : [];
  return { key: keyOf(kind, detail, name, values), words: [...words, ...note] };
}

function describeByKind(finding: Finding, around: Surroundings): Described[] {
  if (finding.detail === 'renamed-id') return [];
  switch (finding.kind) {
    case 'missing':
    case 'unexpected':
      return [describeElement(finding, around)];
    case 'moved':
      return [describeMove(finding, around)];
    case 'name': {
      const [old, current] = SIDES.map((side) => `<${(finding[side]!.item as ElementItem).name}>`);
      return [
        {
          key: keyOf('name', old, current),
          words: ['changed ', code(old!), ' to ', code(current!)],
        },
      ];
    }
    case 'attribute-missing':
    case 'attribute-unexpected':
    case 'attribute-value':
      return describeAttribute(finding, around);
    case 'text':
      return /^(?:declaration|rule)$/.test(finding.code?.noun ?? '')
        ? describeCss(finding, around)
        : describeValues(finding, around, 'text');
    default:
      return [];
  }
}

/** There is at least one edit, so that no difference goes unreported. */
export function describeFinding(finding: Finding, around: Surroundings): Described[] {
  const described = describeByKind(finding, around);
  return described.length > 0 ? described : [describeByValues(finding)];
}
