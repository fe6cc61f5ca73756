// Edits texts, comments and instructions that are changed as a whole.

import { EXACT } from '../base/text-rule';
import { unitTestFor } from '../compare/values';
import { type AsideItem, sourceOf, type TextItem } from '../normalize/items';
import { idsOf, patternOf, prefixedNameOf } from '../normalize/readings';
import { cdataSection } from '../tree/escape';
import type { Aside, Element, Text } from '../tree/nodes';
import { isBlank, trimAndCollapse, wordsEnd, wordsStart } from '../tree/whitespace';
import { codeEdits } from './code';
import type { Edit, Range } from './edits';
import type { Update } from './update';
import { wordEdits } from './values';

/** The text nodes that make up a text, without the blank ones at its start and end. */
export function piecesWithWords(item: TextItem): readonly Text[] {
  const pieces = item.pieces ?? [sourceOf(item)];
  const hasWords = ({ type, value }: Text): boolean => type === 'cdata' || !isBlank(value);
  return pieces.slice(pieces.findIndex(hasWords), pieces.findLastIndex(hasWords) + 1);
}

export function hasCdata({ pieces }: TextItem): boolean {
  return pieces?.some(({ type }) => type === 'cdata') ?? false;
}

export function rangeOfText({ ranges }: Update, item: TextItem): Range {
  const pieces = piecesWithWords(item);
  return { start: ranges.wordsOf(pieces[0]!).start, end: ranges.wordsOf(pieces.at(-1)!).end };
}

function trimmed({ type, value }: Text): string {
  return type === 'cdata' ? value : value.slice(wordsStart(value), wordsEnd(value));
}

/** A text of received as markup, without the whitespace before and after it. */
export function markupOfText({ markup, style }: Update, item: TextItem): string {
  const pieces = piecesWithWords(item);
  const spelt = pieces.map((piece, i) => {
    const isPlain = piece.type === 'text';
    const start = isPlain && i === 0 ? wordsStart(piece.value) : 0;
    const end = isPlain && i === pieces.length - 1 ? wordsEnd(piece.value) : undefined;
    const value = piece.value.slice(start, end);
    return markup.writer.text(
      piece,
      markup.asText(idsOf(item) ? markup.withFixtureIds(value) : value),
    );
  });
  return style.withLineEnds(spelt.join(''));
}

/** Turns edits of a node's value into edits of the source, where characters may be escaped. */
function inSource(update: Update, node: Text | Aside, edits: readonly Edit[]): Edit[] {
  const { ranges, markup, style } = update;
  const locate = ranges.inValueOf(node);
  const spell = (text: string): string => {
    if (node.type === 'text') return markup.writer.text(node, markup.asText(text));
    if (node.type !== 'cdata') return text;
    return cdataSection(markup.asText(text)).slice('<![CDATA['.length, -']]>'.length);
  };
  return edits.map((edit) => ({ ...locate(edit), text: style.withLineEnds(spell(edit.text)) }));
}

/** Edits a text that is not cut into words: code, a prefixed name, or a text with CDATA on either side. */
export function wholeTextEdits(update: Update, expected: TextItem, received: TextItem): Edit[] {
  const { markup, analysis, isCoarse } = update;
  const [only, ...others] = piecesWithWords(expected);
  const node = only!;
  const withIds = (text: string): string => (idsOf(received) ? markup.withFixtureIds(text) : text);
  if (prefixedNameOf(received) && node.parent.type === 'element') {
    const prefixes = markup.prefixesIn(update.scopeIn(node.parent));
    const source = sourceOf(received);
    const name = markup.valueFor(source, received, source.parent as Element, prefixes);
    // A prefix that is not declared yet needs a new start tag.
    const isDeclared = prefixes.declarations.length === 0;
    return isDeclared ? [{ ...rangeOfText(update, expected), text: name }] : [];
  }
  const inDocument = others.length === 0 ? update.editsInDocument(received, node.value) : undefined;
  if (inDocument) return inSource(update, node, inDocument);
  const isPlain = expected.value === node.value;
  const inCode =
    !isCoarse &&
    isPlain &&
    codeEdits(expected, received, unitTestFor(expected, received, analysis.rules), withIds);
  if (inCode) return inSource(update, node, inCode);

  const pieces = piecesWithWords(received);
  const wanted = pieces.length === 1 ? trimmed(pieces[0]!) : received.value;
  const keepsForm =
    others.length === 0 &&
    !isCoarse &&
    expected.cdata === received.cdata &&
    (node.type === 'cdata' || !hasCdata(received) || wanted === trimAndCollapse(wanted));
  if (!keepsForm) {
    return [{ ...rangeOfText(update, expected), text: markupOfText(update, received) }];
  }
  const start = node.type === 'cdata' ? 0 : wordsStart(node.value);
  const pattern = patternOf(expected);
  const rules = update.wordRules(expected, received);
  const edits = wordEdits(trimmed(node), withIds(wanted), rules, { pattern });
  const shifted = edits.map((edit) => ({
    ...edit,
    start: start + edit.start,
    end: start + edit.end,
  }));
  return inSource(update, node, shifted);
}

/** For a comment, an instruction or a doctype. */
export function asideEdits(update: Update, expected: AsideItem, received: AsideItem): Edit[] {
  const [node, partner] = [sourceOf(expected), sourceOf(received)] as [Aside, Aside];
  const { start, end } = update.ranges.of(node);
  if (node.type === 'doctype') {
    // The internal subset stays.
    const head = /^<!DOCTYPE\s+((?:"[^"]*"|'[^']*'|[^[>])*?)\s*[[>]/di.exec(
      update.text.slice(start, end),
    );
    const [from, to] = head?.indices![1] ?? [];
    if (head) return [{ start: start + from!, end: start + to!, text: partner.value }];
  }
  const isPlain = /^<(?:!--|\?)/.test(update.text.slice(start, start + 4));
  if (update.isCoarse || node.type === 'doctype' || !isPlain) {
    return [update.reprint(node, received)];
  }
  return inSource(
    update,
    node,
    wordEdits(node.value, partner.value, { areSmall: false, textRule: EXACT }),
  );
}
