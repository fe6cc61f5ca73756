// Chooses the whitespace around what an update adds or removes.

import { gapsAgree, type Item, sourceOf } from '../normalize/items';
import { collapses, ignoresIndentation, keepsLineBreaks } from '../normalize/layout';
import { escapeText } from '../tree/escape';
import { isText } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Edit } from './edits';
import { hasLineBreak, withoutSpace, withSpace } from './spaces';
import type { Token } from './tokens';
import type { Update } from './update';

/** Chooses the whitespace that the fixture gets before a token of received. */
export class Gaps {
  constructor(private readonly update: Update) {}

  /** Whether the whitespace before the token counts character by character, as in `<pre>`. */
  isExact(wanted: Token): boolean {
    return (
      keepsLineBreaks(this.update.ruleIn(wanted.parent).mode) &&
      this.update.analysis.settings.text === 'respect' &&
      // In XML the whitespace outside the root is not part of the document.
      (wanted.parent.type === 'element' || this.update.layout.isHtml)
    );
  }

  agree(own: Token, wanted: Token): boolean {
    return this.isExact(wanted) ? own.space === wanted.space : gapsAgree(own.gap, wanted.gap);
  }

  allowsLineBreak(wanted: Token): boolean {
    if (this.isExact(wanted)) return false;
    const rule = this.update.ruleIn(wanted.parent);
    return (
      wanted.gap === undefined ||
      (wanted.gap !== '' && collapses(rule.mode)) ||
      ignoresIndentation(rule)
    );
  }

  /** The whitespace to write before a new token. */
  create(wanted: Token): string {
    const { style, analysis } = this.update;
    const space = this.isExact(wanted) ? wanted.space : wanted.gap;
    if (space !== undefined) return style.withLineEnds(escapeText(space, analysis.settings.format));
    const partsWords = this.update.ruleIn(wanted.parent).isProse && wanted.space !== '';
    return partsWords && !/end/.test(wanted.kind) ? ' ' : '';
  }

  /** Changes the fixture's whitespace between two tokens, but only if it does not match received's. */
  fit(between: string, wanted: Token): string {
    if (!this.isExact(wanted)) {
      const rule = this.update.ruleIn(wanted.parent);
      const takesAnySpace = wanted.gap === ' ' && rule.mode !== 'indentation';
      if (wanted.gap === undefined || (takesAnySpace && withoutSpace(between) !== between)) {
        return between;
      }
      if (hasLineBreak(between) && ignoresIndentation(rule)) return between;
    }
    return withSpace(between, this.create(wanted));
  }

  /** A gap may stand just inside an inline element, as in `<b>hot </b>tea`. These edits take it out. */
  trimInside(item: Item, edge: 0 | -1): Edit[] {
    const { layout, ranges } = this.update;
    const node = sourceOf(item);
    if (node.type !== 'element' || layout.displayOf(node, true) !== 'inline') return [];
    const [text, inner] = [
      node.children.at(edge),
      (item as { children?: Item[] }).children?.at(edge),
    ];
    const edits: Edit[] = [];
    if (text && isText(text)) {
      const { value } = text;
      const range =
        edge === 0
          ? { start: 0, end: wordsStart(value) }
          : { start: wordsEnd(value), end: value.length };
      edits.push({ ...ranges.inValueOf(text)(range), text: '' });
      if (!isBlank(value)) return edits;
    }
    return inner ? [...edits, ...this.trimInside(inner, edge)] : edits;
  }
}
