// The changed lines of the diff.

import { visible } from '../base/characters';
import { getOrCreate } from '../base/maps';
import { commonSubsequence, stretchesBetween } from '../base/sequences';
import { count } from '../base/wording';
import type { Aligned } from '../explain/align';
import type { Shift } from '../explain/end-tags';
import type { Finding } from '../explain/finding';
import {
  type AsideItem,
  type ElementItem,
  type Item,
  sourceOf,
  type TextItem,
} from '../normalize/items';
import { patternOf, writtenText } from '../normalize/readings';
import { asideMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { markDifferences } from './contrast';
import {
  fitsOneLine,
  FOLD,
  gapMark,
  type LazyLines,
  type Line,
  lineCount,
  linePassage,
  outline,
  textLines,
  textPassage,
} from './outline';
import {
  endTag,
  type Escape,
  escapeOf,
  isEmptyTag,
  quotedEscapeOf,
  snippet,
  startTag,
  tagEnd,
} from './snippets';
import type { Style } from './style';
import { tagChange } from './tag-change';
import { type Both, both } from './types';
import { cdataSnippet } from './values';

/** Lines that are on one side only, or that stand opposite each other. */
export interface Change {
  readonly removed: readonly Line[];
  readonly added: readonly Line[];
  /** The element around them, if its start tag is the same on both sides. */
  readonly parent: ElementItem | undefined;
}

const has = (findings: readonly Finding[], ...kinds: Finding['kind'][]): boolean =>
  findings.some(({ kind, detail }) => kinds.includes(kind) && detail !== 'gap');

/** Turns an alignment into changes, and the unchanged passages between them. */
export class ChangeWriter {
  readonly parts: (Change | LazyLines)[] = [];
  private parent: ElementItem | undefined;
  private readonly verdicts = new Map<Aligned, boolean>();

  /** Changes are drawn if they are about one of the `wanted` items, and else folded away. */
  constructor(
    private readonly wanted: ReadonlySet<Item | undefined>,
    private readonly style: Style,
  ) {}

  write(steps: readonly Aligned[], outerDepth: number): void {
    let depth = outerDepth;
    for (const step of steps) {
      const { role, expected, received, findings, children } = step;
      const { item } = (received ?? expected)!;
      const isUnchanged =
        findings.length === 0 && !children && role !== 'moved-from' && role !== 'wrapper-end';
      if (isUnchanged) {
        if (role !== 'lone') this.unchanged(item, depth);
      } else if (!this.isWanted(step)) {
        this.parts.push(linePassage(FOLD));
      } else if (role === 'wrapper' || role === 'wrapper-end') {
        const [wrapper, { width }] = [item as ElementItem, this.style];
        const line =
          role === 'wrapper'
            ? { depth: depth++, text: gapMark(wrapper) + startTag(wrapper, width) }
            : { depth: --depth, text: endTag(wrapper, width) };
        this.oneSided(Boolean(received), [line]);
      } else if (role === 'moved-from') {
        this.whole(false, expected!.item, depth);
      } else if (role === 'moved-to' || role === 'lone') {
        this.whole(Boolean(received), item, depth);
      } else if (step.shift) {
        this.shift(step.shift, depth);
      } else if (findings.some(({ detail }) => detail === 'content')) {
        this.whole(false, expected!.item, depth);
        this.whole(true, item, depth);
      } else {
        this.pair(step, depth);
      }
    }
  }

  private isWanted(step: Aligned): boolean {
    const { expected, received, children } = step;
    if (
      (expected && this.wanted.has(expected.item)) ||
      (received && this.wanted.has(received.item))
    ) {
      return true;
    }
    return (
      children !== undefined &&
      getOrCreate(this.verdicts, step, () => children.some((child) => this.isWanted(child)))
    );
  }

  private change(removed: readonly Line[], added: readonly Line[]): void {
    this.parts.push({ removed, added, parent: this.parent });
  }

  private shift({ side, short, long, between }: Shift, depth: number): void {
    const { width } = this.style;
    const end = [{ depth, text: endTagMarkup(visible(long.name)) }];
    const gap = gapMark(side === 'received' ? short : long);
    this.parts.push(linePassage({ depth, text: gap + startTag(long, width) }));
    for (const child of short.children) this.unchanged(child, depth + 1);
    this.oneSided(side === 'received', end);
    for (const item of between) this.unchanged(item, depth + 1);
    this.oneSided(side === 'expected', end);
  }

  private oneSided(isAdded: boolean, lines: readonly Line[]): void {
    this.change(isAdded ? [] : lines, isAdded ? lines : []);
  }

  /** At most a tenth of the report for one item, and then a count of the rest. */
  private clipped(passage: LazyLines, total: number, depth: number): Line[] {
    const limit = Math.max(Math.floor(this.style.maxLines / 10), 4);
    if (total <= limit + 1) return passage(total, false);
    const text = `⋮ ${count(total - limit, 'more line')} (report.maxLines)`;
    return [...passage(limit, false), { depth, text }];
  }

  private whole(isAdded: boolean, item: Item, depth: number): void {
    this.oneSided(
      isAdded,
      this.clipped(outline(item, depth, this.style.width), lineCount(item), depth),
    );
  }

  private opposite(
    [removed, added]: Both<string>,
    depth: number,
    findings: readonly Finding[],
  ): void {
    if (removed === added && findings.length === 0) {
      return void this.parts.push(linePassage({ depth, text: added }));
    }
    // The list says why two lines that read the same differ.
    const note = removed === added ? '  (not equivalent)' : '';
    this.change([{ depth, text: removed }], [{ depth, text: added + note }]);
  }

  private pair(step: Aligned, depth: number): void {
    const { findings } = step;
    const [expected, received] = [step.expected!.item, step.received!.item];
    const gapDiffers = findings.some(({ detail }) => detail === 'gap');
    const isCut = Boolean(step.expected!.part ?? step.received!.part);
    const gapsOfText =
      expected.type === 'text' &&
      (isCut || (expected.gap !== undefined && received.gap !== undefined));
    const gaps: Both<string> = [
      gapMark(gapDiffers || gapsOfText ? expected : received),
      gapMark(received),
    ];
    if (expected.type === 'element' && received.type === 'element') {
      return this.elements([expected, received], gaps, step, depth);
    }
    if (findings.some(({ code }) => code)) return this.code(findings, depth);
    if (expected.type === 'text' && received.type === 'text') {
      return this.texts([expected, received], gaps, findings, depth);
    }
    const [own, partner] = [expected, received] as Both<AsideItem>;
    const [a, b] = markDifferences([own.value, partner.value], visible, this.style);
    this.opposite([asideMarkup(partner.type, a), asideMarkup(partner.type, b)], depth, findings);
  }

  /** Only what differs, since the rest of the two may be formatted quite differently. */
  private code(findings: readonly Finding[], depth: number): void {
    for (const { expected, received } of findings) {
      const parts = [expected, received].map((side) => side?.item as TextItem | undefined);
      if (!parts.some((part) => part && this.wanted.has(part))) continue;
      const shown = markDifferences(
        both((side) => parts[side]?.value ?? ''),
        quotedEscapeOf(parts[1] ?? parts[0]),
        this.style,
      );
      this.parts.push(linePassage(FOLD));
      this.change(...both((side) => (parts[side] ? [{ depth, text: `"${shown[side]}"` }] : [])));
    }
    this.parts.push(linePassage(FOLD));
  }

  private texts(
    [expected, received]: Both<TextItem>,
    gaps: Both<string>,
    findings: readonly Finding[],
    depth: number,
  ): void {
    const { width } = this.style;
    if (has(findings, 'cdata')) {
      return this.opposite(
        [cdataSnippet(sourceOf(expected), width), cdataSnippet(sourceOf(received), width)],
        depth,
        findings,
      );
    }
    const value = writtenText(has(findings, 'text', 'whitespace') ? expected : received);
    const [a, b] = [textLines(value), textLines(received.value)];
    if (value === received.value || patternOf(expected) || a.length + b.length === 2) {
      const [removed, added] = markDifferences(
        [value, writtenText(received)],
        quotedEscapeOf(received),
        this.style,
        patternOf(expected),
      );
      return this.opposite([`${gaps[0]}"${removed}"`, `${gaps[1]}"${added}"`], depth, findings);
    }
    let shared: string[] = [];
    const common = commonSubsequence(
      a,
      b,
      (x, y) => x === y,
      (line) => line,
    );
    for (const { i, j, nextI, nextJ } of stretchesBetween(common, a, b)) {
      if (i < nextI || j < nextJ) {
        this.parts.push(textPassage(received, shared, depth, width));
        shared = [];
        this.textChange([a.slice(i, nextI), b.slice(j, nextJ)], quotedEscapeOf(received), depth);
      }
      if (nextJ < b.length) shared.push(b[nextJ]!);
    }
    this.parts.push(textPassage(received, shared, depth, width));
  }

  private textChange(sides: Both<string[]>, escape: Escape, depth: number): void {
    const [removed, added] = sides.map((lines, side) => {
      const passage: LazyLines = (limit) =>
        lines.slice(0, limit).map((_, n) => {
          const shown = markDifferences([sides[0][n] ?? '', sides[1][n] ?? ''], escape, this.style);
          return { depth, text: `"${shown[side]!}"` };
        });
      return this.clipped(passage, lines.length, depth);
    });
    this.change(removed!, added!);
  }

  private elements(
    items: Both<ElementItem>,
    gaps: Both<string>,
    step: Aligned,
    depth: number,
  ): void {
    const { findings, children } = step;
    const [expected, received] = items;
    const { names, attributes, notes } = tagChange(items, findings, this.style);
    // Content that did not count is shown as in received.
    const contents = [children ? expected : received, received] as const;
    const inner = children?.flatMap((child) => child.findings) ?? [];
    const isOneLine =
      contents.every(fitsOneLine) && inner.every(({ kind, code }) => kind === 'text' && !code);
    const start = (side: 0 | 1): string =>
      gaps[side] +
      startTagMarkup(names[side], [attributes[side]], isOneLine ? tagEnd(contents[side]) : '>', '');
    const endGapDiffers = findings.some(({ detail }) => detail === 'end-gap');
    const end = (side: 0 | 1): string =>
      (endGapDiffers ? gapMark({ gap: items[side].endGap }) : '') +
      (isOneLine && isEmptyTag(contents[side]) ? '' : endTagMarkup(names[side]));

    if (isOneLine) {
      const texts = this.soleTexts(contents, inner.length > 0);
      return this.opposite(
        both((side) => start(side) + texts[side] + end(side) + notes[side]),
        depth,
        [...findings, ...inner],
      );
    }
    this.opposite(
      both((side) => start(side) + notes[side]),
      depth,
      findings.filter(({ detail }) => detail !== 'end-gap'),
    );
    const outer = this.parent;
    this.parent = findings.length === 0 ? received : undefined;
    if (children) this.write(children, depth + 1);
    else for (const child of received.children) this.unchanged(child, depth + 1);
    this.parent = outer;
    this.opposite(both(end), depth, []);
  }

  private soleTexts([expected, received]: Both<ElementItem>, differ: boolean): Both<string> {
    const [a, b] = [expected.children[0], received.children[0]] as Both<TextItem | undefined>;
    if (differ) {
      return markDifferences(
        [a ? writtenText(a) : '', b ? writtenText(b) : ''],
        escapeOf(b ?? a),
        this.style,
        patternOf(a),
      );
    }
    const text = b ? snippet(b, this.style.width / 2) : received.content === 'ignored' ? '…' : '';
    return [text, text];
  }

  private unchanged(item: Item, depth: number): void {
    this.parts.push((limit, fromEnd) => outline(item, depth, this.style.width)(limit, fromEnd));
  }
}
