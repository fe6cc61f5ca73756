import { escapeQuoted, quote, shorten, sliceWhole, visible } from '../base/characters';
import { capitalize } from '../base/wording';
import type { Subject } from '../explain/arrange';
import type { Finding } from '../explain/finding';
import type { DifferenceKind } from '../explain/types';
import { isDeclaration } from '../tree/namespaces';
import type { Document, Node } from '../tree/nodes';
import type { Paths, Place } from '../tree/path';
import { positionOf } from '../tree/position';
import { type Both, contrast, hiddenCharacters } from './contrast';
import { attributeSnippet, snippet } from './snippets';
import type { Style } from './style';
import { edgeWord, isPlainValue, placeOf, valueOf } from './values';

const SIDES = ['expected', 'received'] as const;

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
  custom: 'according to isEquivalent',
};

function titleOf({ kind, detail, expected, received }: Finding): string {
  if (kind === 'moved') {
    const { type } = received!.item;
    return `Moved ${NOUNS[type === 'element' ? kind : type]}`;
  }
  const verb = expected && received ? 'Different' : expected ? 'Missing' : 'Unexpected';
  if (detail === 'wrapper') return `${verb} wrapper element`;
  return `${verb} ${NOUNS[kind]}${detail === 'prefix' ? ' prefix' : ''}`;
}

/** Where an index is all that the path says of an element, one of its attributes says more. */
function landmark({ node, attribute }: Place, paths: Paths, width: number): string | undefined {
  let current: Node | Document = attribute || node.type === 'document' ? node : node.parent;
  for (; current.type === 'element'; current = current.parent) {
    const telling = current.attributes.find((each) => each !== attribute && !isDeclaration(each));
    if (telling && paths.of({ node: current }).endsWith(']')) {
      return `in <${visible(shorten(current.name, width))} ${attributeSnippet(telling, width)}>`;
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
  if (finding.kind === 'moved') return snippet(item, width / 2);
  if (finding.detail !== 'gap') return landmark(placeOf(finding, subject), paths, width);
  return `between ${quote(edgeWord(previous, -1))} and ${quote(edgeWord(item, 0))}`;
}

function shortPath(path: string, width: number): string {
  const isLong = path.length > 2 * width;
  return visible(
    isLong ? `${shorten(path, width / 2)}${sliceWhole(path, path.length - width)}` : path,
  );
}

function notesOn(finding: Finding, values: readonly (string | undefined)[]): string[] {
  const [expected = '', received = ''] = values;
  const notes = hiddenCharacters([expected, received]).flatMap((names, i) =>
    names.length > 0 ? `${capitalize(SIDES[i]!)} has ${names.join(', ')}.` : [],
  );
  if (finding.detail === 'renamed-id') {
    notes.push('Elsewhere, one of these generated ids stands for another.');
  } else if (values[0] === values[1] && finding.kind !== 'custom' && finding.kind !== 'moved') {
    notes.push('Expected is a placeholder, and received is only its text.');
  }
  return notes;
}

/** One numbered difference. */
export function listEntry(finding: Finding, number: number, paths: Paths, style: Style): string[] {
  const { width, palette } = style;
  const subject = (finding.received ?? finding.expected)!;
  const isPlain = isPlainValue(finding, subject);
  const values = SIDES.map(
    (side) => finding[side] && valueOf(finding, finding[side], paths, width),
  );
  const escape = isPlain ? escapeQuoted : visible;
  const { expected } = finding;
  const pattern =
    expected?.attribute?.pattern ??
    (expected?.item.type === 'text' ? expected.item.pattern : undefined);
  const isContrasted = finding.expected && finding.received && finding.kind !== 'moved';
  const shown = isContrasted
    ? contrast(values as unknown as Both<string>, escape, style, pattern)
    : values.map((value) => value && escape(shorten(value, isPlain ? width : 3 * width)));

  const details = SIDES.flatMap((side, i) => {
    if (!finding[side]) return [];
    const isNone = finding.kind === 'namespace' && values[i] === '';
    const value = isNone ? 'none' : isPlain ? `"${shown[i]!}"` : shown[i]!;
    const position = positionOf(placeOf(finding, finding[side]));
    const where = position ? `  (line ${position.line}, column ${position.column})` : '';
    return `${capitalize(side)}: ${palette[side](value)}${where && palette.dim(where)}`;
  });

  const label = `${number}) `;
  const path = shortPath(paths.of(placeOf(finding, subject)), width);
  const context = contextOf(finding, subject, paths, width);
  const notes = isPlain ? notesOn(finding, values) : [];
  return [
    `${label}${titleOf(finding)}: ${path}${context ? `, ${context}` : ''}`,
    ...[...details, ...notes].map((line) => ' '.repeat(label.length) + line),
  ];
}
