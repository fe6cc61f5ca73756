// The numbered list of differences.

import { escapeQuoted, quote, shorten, sliceWhole, visible } from '../base/characters';
import { SIDES } from '../base/markup-error';
import { capitalize, grouped } from '../base/wording';
import type { Finding, Subject } from '../explain/finding';
import type { DifferenceKind } from '../explain/types';
import { IGNORED_VALUE, type Valued } from '../normalize/items';
import { patternOf, prefixedNameOf, writtenText } from '../normalize/readings';
import { endTagMarkup, startTagMarkup } from '../tree/markup';
import { isDeclaration } from '../tree/namespaces';
import type { Document, Node } from '../tree/nodes';
import type { Paths, Place } from '../tree/path';
import { positionOf } from '../tree/position';
import { contrastAttributes, lostAndGained } from './attribute-values';
import { hiddenCharacters, markDifferences } from './contrast';
import { entriesOf, type Entry } from './entries';
import { contrastMeanings, valuedOf } from './meanings';
import { placeOf } from './places';
import { attributeSnippet, escapeOfProps, isInBraces, snippet, writtenValue } from './snippets';
import type { Style } from './style';
import { type Both, both } from './types';
import { edgeWord, isPlainValue, valueOf } from './values';

/** How many further places of a repeated change are named. */
const MORE_PLACES = 2;

/** How many changes in one embedded document are listed. */
const MOST_INSIDE = 3;

const NOUNS: Record<DifferenceKind, string> = {
  missing: 'element',
  unexpected: 'element',
  moved: 'element',
  name: 'element name',
  namespace: 'namespace',
  text: 'text',
  whitespace: 'whitespace',
  'attribute-missing': 'attribute',
  'attribute-unexpected': 'attribute',
  'attribute-value': 'attribute value',
  'attribute-order': 'attribute order',
  comment: 'comment',
  'processing-instruction': 'processing instruction',
  doctype: 'doctype',
  cdata: 'use of CDATA',
  'parse-warning': 'parse warning',
  custom: 'according to isEquivalent',
  binary: 'bytes',
};

export function titleOf({ kind, detail, expected, received, twin, code }: Finding): string {
  if (twin) return 'Renamed attribute';
  if (detail === 'end-tag') return 'Moved end tag';
  if (kind === 'moved') {
    const { type } = received!.item;
    return `Moved ${NOUNS[type === 'element' ? kind : type]}`;
  }
  const verb = expected && received ? 'Different' : expected ? 'Missing' : 'Unexpected';
  if (code) return `${verb} ${code.noun}`;
  if (detail === 'wrapper') return `${verb} wrapper element`;
  return `${verb} ${NOUNS[kind]}${detail === 'prefix' ? ' prefix' : ''}`;
}

/**
 * For a path such as `/r/item[3]`, the start tag of that element with one attribute, so that a reader can
 * find it.
 */
function nearestIdentifyingTag(
  { node, attribute }: Place,
  paths: Paths,
  width: number,
): string | undefined {
  let current: Node | Document = attribute || node.type === 'document' ? node : node.parent;
  for (; current.type === 'element'; current = current.parent) {
    const telling = current.attributes.find((each) => each !== attribute && !isDeclaration(each));
    if (telling && paths.of({ node: current }).endsWith(']')) {
      const name = visible(shorten(current.name, width));
      return `in ${startTagMarkup(name, [attributeSnippet(telling, width)])}`;
    }
  }
  return undefined;
}

function contextOf(
  finding: Finding,
  subject: Subject,
  paths: Paths,
  width: number,
): string | undefined {
  const { item, previous } = subject;
  if (finding.formatted) return `in the formatting of ${quote(finding.formatted, width / 2)}`;
  if (finding.code?.place) return `in ${visible(shorten(finding.code.place, width))}`;
  if (finding.kind === 'moved' && finding.detail !== 'end-tag') return snippet(item, width / 2);
  if (finding.detail === 'end-gap' && item.type === 'element') {
    return `before ${endTagMarkup(visible(shorten(item.name, width)))}`;
  }
  if (finding.detail !== 'gap') {
    // The address of a cell says what the tag would.
    if (finding.place?.includes('!')) return undefined;
    return nearestIdentifyingTag(placeOf(finding, subject), paths, width);
  }
  return `between ${quote(edgeWord(previous, -1))} and ${quote(edgeWord(item, 0))}`;
}

function shortPath(path: string, width: number): string {
  const isLong = path.length > 2 * width;
  return visible(
    isLong ? `${shorten(path, width / 2)}${sliceWhole(path, path.length - width)}` : path,
  );
}

function notesOn(finding: Finding, values: readonly (string | undefined)[]): string[] {
  // The mark for a value that is ignored is ours, and no character of a document.
  const [expected = '', received = ''] = SIDES.map((side, i) => {
    const { item, attribute } = finding[side] ?? {};
    const holder = attribute ?? item;
    return holder && 'value' in holder && holder.value === IGNORED_VALUE ? '' : values[i];
  });
  const notes = hiddenCharacters([expected, received]).flatMap((names, i) =>
    names.length > 0 ? `${capitalize(SIDES[i]!)} has ${names.join(', ')}.` : [],
  );
  if (finding.detail === 'renamed-id') {
    notes.push('Elsewhere, one of these generated ids stands for another.');
  } else if (
    values[0] === values[1] &&
    contrastMeanings(finding, Infinity).every((meaning) => !meaning) &&
    !SIDES.some((side) => valuedOf(finding[side])?.normal !== undefined) &&
    finding.kind !== 'custom' &&
    finding.kind !== 'moved'
  ) {
    notes.push('Expected is a placeholder, and received is only its text.');
  }
  return [...notes, lostAndGained(finding) ?? []].flat();
}

/** What a value that is a prefixed name or a reference stands for. */
function namespaceBeside(finding: Finding, side: 0 | 1, style: Style): string {
  const namespaces = both((each) => {
    const subject = finding[SIDES[each]];
    return (
      (subject && prefixedNameOf((subject.attribute ?? subject.item) as Valued)?.namespace) ?? ''
    );
  });
  const meaning = contrastMeanings(finding, 2 * style.width)[side];
  if (meaning) return `, ${meaning}`;
  if (namespaces[side]) return ` in "${markDifferences(namespaces, escapeQuoted, style)[side]}"`;
  return namespaces[1 - side] ? ' in no namespace' : '';
}

/** For each side that the finding has, what it holds there, ready to print. */
function shownValues(
  finding: Finding,
  values: readonly (string | undefined)[],
  style: Style,
): (string | undefined)[] {
  const { kind, expected, received, twin } = finding;
  if (twin) {
    return [twin.expected!, received!].map(({ attribute }) =>
      attributeSnippet(attribute!, style.width),
    );
  }
  const { excerpts } = finding;
  if (excerpts) {
    const texts = both((side) => excerpts[SIDES[side]] ?? '');
    return markDifferences(texts, escapeQuoted, style).map((text) =>
      text ? `"${text}"` : 'nothing there',
    );
  }
  const isPlain = isPlainValue(finding, (received ?? expected)!);
  const escape =
    escapeOfProps(expected?.attribute, received?.attribute) ?? (isPlain ? escapeQuoted : visible);
  const pattern = expected?.item.type === 'text' ? patternOf(expected.item) : undefined;
  let shown: readonly (string | undefined)[];
  if (!expected || !received || kind === 'moved') {
    shown = SIDES.map((side, i) => {
      const value = finding[side]?.attribute ? writtenValue(finding[side].attribute) : values[i];
      return value && escape(shorten(value, isPlain ? style.width : 3 * style.width));
    });
  } else if (expected.attribute && kind !== 'namespace') {
    shown = contrastAttributes(finding, escape, style);
  } else {
    const texts = [expected, received].map(({ item }, i) =>
      item.type === 'text' && prefixedNameOf(item) ? writtenText(item) : values[i]!,
    );
    shown = markDifferences(texts as unknown as Both<string>, escape, style, pattern);
  }
  return SIDES.map((side, i) => {
    const subject = finding[side];
    if (!subject || !isPlain || isInBraces(subject.attribute)) return shown[i];
    if (kind === 'namespace') return values[i] === '' ? 'none' : `"${shown[i]!}"`;
    return `"${shown[i]!}"${namespaceBeside(finding, i as 0 | 1, style)}`;
  });
}

/** The changes in an embedded document, in the place of its two whole texts. */
function listInside(findings: readonly Finding[], paths: Paths, style: Style): string[] {
  const entries = entriesOf(findings);
  const listed = entries.slice(0, MOST_INSIDE);
  return [
    'Paths and lines are counted within the value.',
    ...listed.flatMap((entry, i) => listEntry(entry, i + 1, paths, style)),
    ...(entries.length > listed.length
      ? [`… and ${grouped(entries.length - listed.length)} more.`]
      : []),
  ];
}

/** One numbered change. */
export function listEntry(entry: Entry, number: number, paths: Paths, style: Style): string[] {
  const { width, palette } = style;
  const finding = entry[0]!;
  const subject = (finding.received ?? finding.expected)!;
  const values = SIDES.map(
    (side) => finding[side] && valueOf(finding, finding[side], paths, width),
  );
  const shown = shownValues(finding, values, style);
  const details = SIDES.flatMap((side, i) => {
    const holder = finding[side] ? finding : finding.twin;
    if (!holder) return [];
    const position = positionOf(placeOf(holder, holder[side]!));
    const where = position
      ? palette.dim(`  (line ${position.line}, column ${position.column})`)
      : '';
    return `${capitalize(side)}: ${palette[side](shown[i]!)}${where}`;
  });

  const pathOf = (each: Finding): string =>
    shortPath(paths.of(placeOf(each, (each.received ?? each.expected)!)), width);
  const others = entry
    .slice(1, width === Infinity ? undefined : 1 + MORE_PLACES)
    .map((each) =>
      each.place && each.place !== finding.place ? visible(each.place) : pathOf(each),
    );
  const unnamed = entry.length - 1 - others.length;
  const notes = [
    ...(isPlainValue(finding, subject) && !finding.twin ? notesOn(finding, values) : []),
    ...(finding.excerpts?.isMore ? ['More differs further on in the value.'] : []),
    ...(others.length > 0
      ? [`Also at ${others.join(', ')}${unnamed > 0 ? ` and ${grouped(unnamed)} more` : ''}.`]
      : []),
  ];
  const label = `${number}) `;
  const times = entry.length > 1 ? `, ${grouped(entry.length)} times` : '';
  const context = contextOf(finding, subject, paths, width);
  return [
    `${label}${titleOf(finding)}${finding.place ? ` at ${visible(shorten(finding.place, width))}` : ''}${times}: ${pathOf(finding)}${context ? `, ${context}` : ''}`,
    ...[...(finding.inside ? listInside(finding.inside, paths, style) : details), ...notes].map(
      (line) => ' '.repeat(label.length) + line,
    ),
  ];
}
