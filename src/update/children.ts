// Edits the content of an element, and goes on into the children that differ.

import type { Aligned } from '../explain/align';
import {
  type AsideItem,
  type ElementItem,
  hasWords,
  sourceOf,
  type TextItem,
} from '../normalize/items';
import { isParsed } from '../normalize/readings';
import {
  isHtmlElement,
  NEWLINE_EATERS,
  RAW_TEXT_ELEMENTS,
  VOID_ELEMENTS,
} from '../tree/html-elements';
import { endTagMarkup } from '../tree/markup';
import type { Element, Parent } from '../tree/nodes';
import type { Edit, Range } from './edits';
import { Gaps } from './gaps';
import { type Hunk, HunkWriter } from './hunks';
import { matchTokens, type TokenMatching } from './matching';
import { tagEdits } from './tags';
import { asideEdits, wholeTextEdits } from './texts';
import type { Token } from './tokens';
import type { Update } from './update';

/** The source does not have the shape of the tree, as after a repair by the HTML parser. */
class SourceOutOfOrder extends Error {}

/** Edits the content of one element of the fixture. */
class ContentEditor {
  private readonly edits: Edit[] = [];
  private readonly gaps: Gaps;
  private readonly parent: Parent;
  private readonly matching: TokenMatching;
  private readonly hunks: HunkWriter;

  constructor(
    private readonly update: Update,
    expected: ElementItem,
    received: ElementItem,
    private readonly steps: readonly Aligned[],
    /** The name that the element has once this round of edits has changed its tags. */
    private readonly name: string,
  ) {
    this.gaps = new Gaps(update);
    this.parent = sourceOf(expected);
    this.matching = matchTokens(update, expected, received, steps);
    const editsIn = (move: Aligned): Edit[] => pairEdits(update, move);
    this.hunks = new HunkWriter(
      update,
      this.parent,
      this.matching,
      hasWords(received.children),
      editsIn,
    );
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
    // Code, documents and patterns are matched and edited together with the whitespace at their edges.
    const ownsEdges = (token: Token | undefined): boolean =>
      token?.kind === 'whole' &&
      token.item.type === 'text' &&
      (isParsed(token.item) ||
        token.item.reading?.kind === 'exact' ||
        token.item.reading?.kind === 'pattern');
    if (this.gaps.isExact(wanted) && (ownsEdges(before) || ownsEdges(after))) return false;
    return !this.gaps.agree(after, wanted);
  }

  private edit(hunk: Hunk): void {
    const { update, parent } = this;
    const { before, removed, added, after, wantedAfter } = hunk;
    const start = before ? this.hunks.rangeOf(before).end : update.ranges.content(parent).start;
    let at = start;
    const betweens = [...removed, after].map((token) => {
      const range = this.hunks.rangeOf(token);
      if (range.start < at) throw new SourceOutOfOrder();
      const between = update.text.slice(at, range.start);
      at = range.end;
      return between;
    });
    this.write({ start, end: this.hunks.rangeOf(after).start }, this.hunks.textOf(hunk, betweens));
    if (removed.length + added.length > 0 || wantedAfter.gap !== '') return;
    if (before) this.edits.push(...this.gaps.trimInside(before.item, -1));
    if (after.kind === 'whole') this.edits.push(...this.gaps.trimInside(after.item, 0));
  }

  private write(range: Range, text: string): void {
    const { update, parent } = this;
    if (parent.type === 'element' && update.ranges.closesItself(parent)) {
      const { start, end } = update.ranges.startTag(parent);
      const { length } = /\s*\/>$/.exec(update.text.slice(start, end))![0];
      if (text) {
        this.edits.push({ start: end - length, end, text: `>${text}${endTagMarkup(this.name)}` });
      }
      return;
    }
    const losesLineFeed =
      update.layout.isHtml &&
      isHtmlElement(parent, NEWLINE_EATERS) &&
      range.start === update.ranges.startTag(parent as Element).end &&
      /^[\r\n]/.test(text);
    this.edits.push({ ...range, text: losesLineFeed ? update.style.lineEnd + text : text });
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
  try {
    return new ContentEditor(update, expected, received, steps, name).run();
  } catch (error) {
    if (error instanceof SourceOutOfOrder) return undefined;
    throw error;
  }
}

/** Whether changing the tags alone would change how HTML reads the content, as from `<div>` to `<script>`. */
function needDifferentParsing(own: Element, partner: Element, { ranges, layout }: Update): boolean {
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
  if (isRefusedWhole || needDifferentParsing(element, sourceOf(partner) as Element, update)) {
    return reprinted();
  }
  const { edits, name } = tagEdits(update, own, partner as ElementItem, inside);
  const content = children ? contentEdits(update, own, partner as ElementItem, children, name) : [];
  return content ? [...edits, ...content] : reprinted();
}
