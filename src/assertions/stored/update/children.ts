import type { Aligned } from '../../../explain/align';
import {
  type AsideItem,
  type ElementItem,
  hasWords,
  sourceOf,
  type TextItem,
} from '../../../normalize/items';
import { escapeAttribute } from '../../../tree/escape';
import {
  isHtmlElement,
  NEWLINE_EATERS,
  RAW_TEXT_ELEMENTS,
  VOID_ELEMENTS,
} from '../../../tree/html-elements';
import { declarationsNeededBy, declaredPrefix } from '../../../tree/namespaces';
import { type Element, IMPLIED, type Node, type Parent } from '../../../tree/nodes';
import { applyEdits, type Edit, insertion, type Range } from './edits';
import { Gaps } from './gaps';
import { matchTokens, type TokenMatching } from './matching';
import { hasLineBreak, joinAround, splitAtLineEnd } from './spaces';
import { tagEdits } from './tags';
import { asideEdits, markupOfText, rangeOfText, wholeTextEdits } from './texts';
import type { Token } from './tokens';
import type { Update } from './update';

/** The tokens that go and come between two that stay. */
interface Hunk {
  /** Absent at the start of the content. */
  readonly before: Token | undefined;
  readonly removed: readonly Token[];
  readonly added: readonly Token[];
  readonly after: Token;
  /** The partner of `after`. */
  readonly wantedAfter: Token;
}

/** The source does not have the shape of the tree, as after a repair by the HTML parser. */
class Misplaced extends Error {}

const isWord = (token: Token | undefined): boolean => token?.item.type === 'text';

/** Edits the content of one element of the fixture. */
class ContentEditor {
  private readonly edits: Edit[] = [];
  private readonly gaps: Gaps;
  private readonly parent: Parent;
  private readonly matching: TokenMatching;
  private readonly hasWords: boolean;
  private readonly endTags = new Map<unknown, string>();

  constructor(
    private readonly update: Update,
    expected: ElementItem,
    received: ElementItem,
    private readonly steps: readonly Aligned[],
    /** That of the element after this round. */
    private readonly name: string,
  ) {
    this.gaps = new Gaps(update);
    this.parent = sourceOf(expected);
    this.matching = matchTokens(update, expected, received, steps);
    this.hasWords = hasWords(received.children);
  }

  run(): Edit[] {
    const { own, wanted, kept, steps, isOrdered } = this.matching;
    const mindsGaps =
      isOrdered ||
      this.steps.some(({ findings }) => findings.some(({ kind }) => kind === 'whitespace'));
    let [i, j] = [0, 0];
    for (const next of kept) {
      const [before, after, wantedAfter] = [own[i - 1], own[next.i]!, wanted[next.j]!];
      const isChanged = i < next.i || j < next.j;
      const mayDiffer = mindsGaps || after.kind === 'end' || this.gaps.isExact(wantedAfter);
      if (isChanged || (mayDiffer && this.gapDiffers(before, after, wantedAfter))) {
        const [removed, added] = [own.slice(i, next.i), wanted.slice(j, next.j)];
        this.edit({ before, removed, added, after, wantedAfter });
      }
      const step = after.kind === 'whole' ? steps.get(wantedAfter.item) : undefined;
      for (const edit of step ? pairEdits(this.update, step) : []) this.edits.push(edit);
      [i, j] = [next.i + 1, next.endJ];
    }
    return this.edits;
  }

  private gapDiffers(before: Token | undefined, after: Token, wanted: Token): boolean {
    // Such a text has matched, or is edited, with the whitespace at its edges.
    const ownsEdges = (token: Token | undefined): boolean =>
      token?.kind === 'whole' &&
      token.item.type === 'text' &&
      Boolean(token.item.code ?? token.item.embedded ?? token.item.isExact ?? token.item.pattern);
    if (this.gaps.isExact(wanted) && (ownsEdges(before) || ownsEdges(after))) return false;
    return !this.gaps.agree(after, wanted);
  }

  private rangeOf({ kind, item, text, inValue }: Token): Range {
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

  private edit(hunk: Hunk): void {
    const { update, parent } = this;
    const { before, removed, added, after, wantedAfter } = hunk;
    const start = before ? this.rangeOf(before).end : update.ranges.content(parent).start;
    let at = start;
    const betweens = [...removed, after].map((token) => {
      const range = this.rangeOf(token);
      if (range.start < at) throw new Misplaced();
      const between = update.text.slice(at, range.start);
      at = range.end;
      return between;
    });
    this.write({ start, end: this.rangeOf(after).start }, this.textOf(hunk, betweens));
    if (removed.length + added.length > 0 || wantedAfter.gap !== '') return;
    if (before) this.edits.push(...this.gaps.trimInside(before.item, -1));
    if (after.kind === 'whole') this.edits.push(...this.gaps.trimInside(after.item, 0));
  }

  private write(range: Range, text: string): void {
    const { update, parent } = this;
    if (parent.type === 'element' && update.ranges.closesItself(parent)) {
      const { start, end } = update.ranges.startTag(parent);
      const { length } = /\s*\/>$/.exec(update.text.slice(start, end))![0];
      if (text) this.edits.push({ start: end - length, end, text: `>${text}</${this.name}>` });
      return;
    }
    const losesLineFeed =
      update.layout.isHtml &&
      isHtmlElement(parent, NEWLINE_EATERS) &&
      range.start === update.ranges.startTag(parent as Element).end &&
      /^[\r\n]/.test(text);
    this.edits.push({ ...range, text: losesLineFeed ? update.style.lineEnd + text : text });
  }

  /** `betweens` is the source before each removed token, and after the last. */
  private textOf(hunk: Hunk, betweens: string[]): string {
    const { gaps, update } = this;
    const { removed, added, after, wantedAfter } = hunk;
    const indent = this.indentOf(hunk);
    const lineIndent = indent ?? update.style.indentAt(this.rangeOf(removed[0] ?? after).start);
    let text = '';
    let previous = hunk.before;
    let open = previous?.kind === 'whole' ? this.leftOpen(previous.item) : undefined;
    const close = (next: Token): void => {
      if (open && !this.closes(next, open)) text += `</${open.name}>`;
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
    // Only `before` is a token of the fixture.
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

  /** Whether the token ends an element before it that has no end tag. */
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

  /** For an end tag that has moved. */
  private endTagOfPartner({ item }: Token): string {
    const element = sourceOf(this.matching.steps.get(item)!.expected!.item) as Element;
    const { start, end } = this.update.ranges.endTag(element);
    return this.update.text.slice(start, end) || `</${element.name}>`;
  }

  /** The bytes of a node that has moved, with its own changes and the declarations that it has left. */
  private movedText(move: Aligned): string {
    const { update } = this;
    const node = sourceOf(move.expected!.item) as Node;
    const text = applyEdits(update.text, pairEdits(update, move), update.ranges.of(node));
    if (node.type !== 'element' || node.parent === this.parent || update.layout.isHtml) return text;
    const [from, to] = [update.scopeIn(node.parent), update.scopeIn(this.parent)];
    const needed = declarationsNeededBy(node).map((each) => [each.name, declaredPrefix(each)]);
    const declarations = [...needed, ...(node.name.includes(':') ? [] : [['xmlns', '']])]
      .filter(
        ([name, prefix], i, all) =>
          all.findIndex(([other]) => other === name) === i && from.get(prefix!) !== to.get(prefix!),
      )
      .filter(([name]) => !new RegExp(`^[^>]*\\s${name!}\\s*=`).test(text))
      .map(([name, prefix]) => ` ${name!}="${escapeAttribute(from.get(prefix!) ?? '', 'xml')}"`);
    return applyEdits(text, [insertion(text.search(/[\s/>]/), declarations.join(''))]);
  }
}

/** The edits that make the content of an element, or of the document, match that of its partner. */
export function contentEdits(
  update: Update,
  expected: ElementItem,
  received: ElementItem,
  steps: readonly Aligned[],
  name = '',
): Edit[] | undefined {
  if (update.ranges.hasMarkupFromEntities(sourceOf(expected))) return undefined;
  try {
    return new ContentEditor(update, expected, received, steps, name).run();
  } catch (error) {
    if (error instanceof Misplaced) return undefined;
    throw error;
  }
}

/** Whether HTML reads the content of one of the two otherwise, so that new tags would not do. */
function areReadApart(own: Element, partner: Element, { ranges, layout }: Update): boolean {
  if (!layout.isHtml || own.name === partner.name) return false;
  return (
    ranges.isLeftOpen(own) ||
    own.namespace !== partner.namespace ||
    [VOID_ELEMENTS, RAW_TEXT_ELEMENTS].some(
      (names) => isHtmlElement(own, names) !== isHtmlElement(partner, names),
    )
  );
}

/** The edits within an item of the fixture that make it match its partner. */
function pairEdits(update: Update, { expected, received, findings, children }: Aligned): Edit[] {
  const [own, partner] = [expected!.item, received!.item];
  const inside = findings.filter(({ kind, detail }) => kind !== 'moved' && detail !== 'gap');
  if (inside.length === 0 && !children) return [];
  if (own.type === 'text') return wholeTextEdits(update, own, partner as TextItem);
  if (own.type !== 'element') return asideEdits(update, own, partner as AsideItem);
  const element = sourceOf(own) as Element;
  const reprinted = (): Edit[] => [update.reprint(element, partner)];
  const isRefusedWhole = inside.some(
    ({ kind, detail, received: side }) =>
      detail === 'content' || (kind === 'custom' && !side!.attribute),
  );
  if (isRefusedWhole || areReadApart(element, sourceOf(partner) as Element, update)) {
    return reprinted();
  }
  const { edits, name } = tagEdits(update, own, partner as ElementItem, inside);
  const content = children ? contentEdits(update, own, partner as ElementItem, children, name) : [];
  return content ? [...edits, ...content] : reprinted();
}
