// Writes the new text for one stretch of changed children.

import type { Aligned } from '../explain/align';
import { sourceOf } from '../normalize/items';
import { escapeAttribute } from '../tree/escape';
import { attributeMarkup, endTagMarkup } from '../tree/markup';
import { declarationsNeededBy, declaredPrefix } from '../tree/namespaces';
import { type Element, IMPLIED, type Node, type Parent } from '../tree/nodes';
import { applyEdits, type Edit, insertion, type Range } from './edits';
import { Gaps } from './gaps';
import type { TokenMatching } from './matching';
import { hasLineBreak, joinAround, splitAtLineEnd } from './spaces';
import { markupOfText, rangeOfText } from './texts';
import type { Token } from './tokens';
import type { Update } from './update';

/** The tokens that are removed and added between two tokens that stay. */
export interface Hunk {
  /** The last token that stays before the change. Absent at the start of the element. */
  readonly before: Token | undefined;
  readonly removed: readonly Token[];
  readonly added: readonly Token[];
  readonly after: Token;
  /** The token of received that matches `after`. */
  readonly wantedAfter: Token;
}

const isWord = (token: Token | undefined): boolean => token?.item.type === 'text';

/** Writes the new text for each hunk in the content of one element, laid out like its neighbours. */
export class HunkWriter {
  private readonly gaps: Gaps;
  private readonly endTags = new Map<unknown, string>();

  constructor(
    private readonly update: Update,
    private readonly parent: Parent,
    private readonly matching: TokenMatching,
    private readonly hasWords: boolean,
    /** The changes within a node that has moved. */
    private readonly editsIn: (move: Aligned) => Edit[],
  ) {
    this.gaps = new Gaps(update);
  }

  rangeOf({ kind, item, text, inValue }: Token): Range {
    const { update } = this;
    const { ranges } = update;
    if (kind === 'word') return ranges.inValueOf(text!)(inValue!);
    if (kind === 'start-tag') return ranges.startTag(sourceOf(item) as Element);
    if (kind === 'end-tag') return ranges.endTag(sourceOf(item) as Element);
    if (kind === 'whole') {
      return item.type === 'text' ? rangeOfText(update, item) : ranges.of(sourceOf(item) as Node);
    }
    const { end } = ranges.content(this.parent);
    return { start: end, end };
  }

  /** The new source for a hunk. `betweens` has the source before each removed token, and then after the last one. */
  textOf(hunk: Hunk, betweens: string[]): string {
    const { gaps, update } = this;
    const { removed, added, after, wantedAfter } = hunk;
    const indent = this.indentOf(hunk);
    const lineIndent = indent ?? update.style.indentAt(this.rangeOf(removed[0] ?? after).start);
    let text = '';
    let previous = hunk.before;
    let open = previous?.kind === 'whole' ? this.leftOpen(previous.item) : undefined;
    const close = (next: Token): void => {
      if (open && !this.closes(next, open)) text += endTagMarkup(open.name);
    };
    const put = (between: string, token: Token): void => {
      close(token);
      const isAtTop = this.parent.type === 'document' && !previous;
      const startsLine = /[\r\n][ \t]*$/.test(between) || (isAtTop && update.style.hasLines);
      text += between + this.markupOf(token, lineIndent, startsLine);
      const moved = token.kind === 'whole' ? this.moveOf(token) : undefined;
      [previous, open] = [token, moved && this.leftOpen(moved.expected!.item)];
    };
    const fitted = (between: string, own: Token | undefined, wanted: Token): string => {
      const isKnown = own && (gaps.isExact(wanted) || own.gap !== undefined);
      return isKnown && gaps.agree(own, wanted) ? between : gaps.fit(between, wanted);
    };
    const created = (token: Token): string => {
      const standsApart = (each: Token | undefined): boolean =>
        each !== undefined && !isWord(each) && (!this.hasWords || this.isBlock(each, hunk));
      const breaks =
        indent !== undefined &&
        gaps.allowsLineBreak(token) &&
        (standsApart(token) || standsApart(previous));
      if (!breaks) return gaps.create(token);
      return update.style.lineEnd + (token.kind === 'end' ? this.outerIndent() : indent);
    };

    let n = 0;
    for (; n < Math.min(removed.length, added.length); n++) {
      put(fitted(betweens[n]!, removed[n], added[n]!), added[n]!);
    }
    const edge = !previous ? 'start' : after.kind === 'end' ? 'end' : undefined;
    let between = betweens.slice(n).reduce((left, right) => joinAround(left, right, edge));
    const [first, ...others] = added.slice(n);
    if (first && this.goesBefore(between, previous, first, wantedAfter, indent)) {
      put(gaps.fit(between, first), first);
      for (const token of others) put(created(token), token);
      between = created(wantedAfter);
    } else {
      if (first) {
        const [onThisLine, rest] = splitAtLineEnd(between);
        put(onThisLine + created(first), first);
        for (const token of others) put(created(token), token);
        const isEmpty = rest === '' && !hunk.before && after.kind === 'end';
        between = isEmpty && this.parent.type === 'element' ? created(wantedAfter) : rest;
      }
      between = fitted(between, n === removed.length && !first ? after : undefined, wantedAfter);
    }
    if (removed.length + added.length > 0) close(wantedAfter);
    return text + between;
  }

  /** Whether the whitespace at the place of an insertion goes before it, and not after it. */
  private goesBefore(
    between: string,
    previous: Token | undefined,
    first: Token,
    next: Token,
    indent: string | undefined,
  ): boolean {
    const isOnLines = indent !== undefined && !isWord(first) && !this.hasWords;
    if (next.kind === 'end') return false;
    if (!previous) return !(isOnLines && hasLineBreak(between));
    if (isOnLines || first.space === '') return false;
    return next.space === '' || (!isWord(previous) && isWord(next));
  }

  private isBlock(token: Token, { before }: Hunk): boolean {
    if (token.kind === 'end') return false;
    // `before` is from the fixture, and the other tokens are from received.
    const node = sourceOf(token.item);
    if (token !== before) return this.update.isBlock(token.item);
    return node.type === 'element' && this.update.layout.displayOf(node, true) === 'block';
  }

  /** The indentation of the neighbours, if they have lines of their own. */
  private indentOf({ before, removed, after }: Hunk): string | undefined {
    const { style, layout } = this.update;
    const neighbours = [...removed.slice(0, 1), before, after].filter(
      (token) => token !== undefined && token.kind !== 'end',
    );
    for (const token of neighbours) {
      const indent = style.indentBefore(this.rangeOf(token!).start);
      if (indent !== undefined) return indent;
    }
    const { parent } = this;
    if (parent.type === 'document') return style.hasLines && !layout.isHtml ? '' : undefined;
    const { isProse } = this.update.ruleIn(this.matching.wanted.at(-1)!.parent);
    if (neighbours.length > 0 || isProse || parent.offset === IMPLIED) return undefined;
    const outer = style.indentBefore(this.update.ranges.startTag(parent).start);
    return outer === undefined ? undefined : outer + style.step;
  }

  private outerIndent(): string {
    const { parent, update } = this;
    return parent.type === 'document'
      ? ''
      : update.style.indentAt(update.ranges.startTag(parent).start);
  }

  private leftOpen(item: Token['item']): Element | undefined {
    const node = sourceOf(item);
    return node.type === 'element' && this.update.ranges.isLeftOpen(node) ? node : undefined;
  }

  /** Whether the token ends the element `open`, which has no end tag: `<div>` ends an open `<p>`. */
  private closes({ kind, item }: Token, open: Element): boolean {
    if (kind === 'end') return true;
    if (item.type !== 'element' || kind === 'end-tag') return false;
    const kin = [/^d[dt]$/, /^t[dh]$/, /^t(?:head|body|foot)$/, /^(?:head|body)$/];
    if (open.name === 'p') return /^(?:p|div|h\d|[dou]l|pre|hr)$/.test(item.name);
    return (
      item.name === open.name || kin.some((names) => names.test(item.name) && names.test(open.name))
    );
  }

  private moveOf({ item }: Token): Aligned | undefined {
    return this.matching.steps.get(item) ?? this.update.arrivals.get(item);
  }

  private markupOf(token: Token, indent: string, startsLine: boolean): string {
    const { update } = this;
    const { markup } = update;
    const { kind, item } = token;
    if (kind === 'word') {
      const isBrace = token.word === '{' && update.analysis.settings.placeholders;
      return isBrace ? '{{/\\{/}}' : markup.writer.text(token.text!, markup.asText(token.word!));
    }
    if (kind === 'end-tag') return this.endTags.get(item) ?? this.endTagOfPartner(token);
    const scope = update.scopeIn(this.parent);
    if (kind === 'start-tag') {
      const [start, end] = markup.tagsOf(item, scope);
      this.endTags.set(item, end);
      return start;
    }
    if (item.type === 'text') return markupOfText(update, item);
    const move = this.moveOf(token);
    return move ? this.movedText(move) : markup.of(item, scope, indent, startsLine);
  }

  /** The end tag as the fixture wrote it, for an end tag that has moved. */
  private endTagOfPartner({ item }: Token): string {
    const element = sourceOf(this.matching.steps.get(item)!.expected!.item) as Element;
    const { start, end } = this.update.ranges.endTag(element);
    return this.update.text.slice(start, end) || endTagMarkup(element.name);
  }

  /**
   * The fixture's source of a moved node, with the edits inside it. It gains the namespace declarations that it
   * needs from its old parents.
   */
  private movedText(move: Aligned): string {
    const { update } = this;
    const node = sourceOf(move.expected!.item) as Node;
    const text = applyEdits(update.text, this.editsIn(move), update.ranges.of(node));
    if (node.type !== 'element' || node.parent === this.parent || update.layout.isHtml) return text;
    const [from, to] = [update.scopeIn(node.parent), update.scopeIn(this.parent)];
    const needed = declarationsNeededBy(node).map((each) => [each.name, declaredPrefix(each)]);
    const declarations = [...needed, ...(node.name.includes(':') ? [] : [['xmlns', '']])]
      .filter(
        ([name, prefix], i, all) =>
          all.findIndex(([other]) => other === name) === i && from.get(prefix!) !== to.get(prefix!),
      )
      .filter(([name]) => !new RegExp(`^[^>]*\\s${name!}\\s*=`).test(text))
      .map(
        ([name, prefix]) =>
          ` ${attributeMarkup(name!, escapeAttribute(from.get(prefix!) ?? '', 'xml'))}`,
      );
    return applyEdits(text, [insertion(text.search(/[\s/>]/), declarations.join(''))]);
  }
}
