// Reads the text of an element as code, a document, a name or a holder of ids.

import { NONE } from '../base/arrays';
import { lazy } from '../base/lazy';
import { type Reader, readerOf } from '../languages';
import type { Ids } from '../languages/types';
import type { CompareSettings } from '../options/settings';
import type { Selected, Selections } from '../select';
import { type Document, type Element, SVG_NAMESPACE } from '../tree/nodes';
import { placeOf } from '../tree/view';
import { isBlank } from '../tree/whitespace';
import { type EmbeddedValues, withEmbedded } from './embedded';
import { type Item, rawOf, sourceOf, type TextItem, type Valued } from './items';
import type { PrefixedValues } from './prefixed-values';
import { codeOf, patternOf } from './readings';
import type { Values } from './values';

/** What a script or a style sheet may hold and still be empty. */
const COMMENTS_AND_SEMICOLONS = /[\s;]+|\/\*[^]*?\*\/|(?:\/\/|<!--|-->).*/gy;

const withMeaning = (item: TextItem, meaning: Partial<Valued>): TextItem => ({
  ...item,
  source: sourceOf(item),
  ...meaning,
});

/** Reads texts as what the options say they are: code, prefixed names, or holders of generated ids. */
export class TextMeanings {
  private readonly holdersOfIds: ReadonlySet<Selected> | undefined;
  private readonly readsCode: boolean;
  private readonly asText: ReadonlySet<Selected> | undefined;
  readonly areInForce: boolean;

  constructor(
    private readonly document: Document,
    private readonly settings: CompareSettings,
    selections: Selections,
    private readonly values: Values,
    private readonly names: PrefixedValues,
    private readonly embedded: EmbeddedValues,
  ) {
    const isHtml = document.source.format === 'html';
    this.holdersOfIds = values.ids && selections.find(settings.generatedIdsIn, document);
    this.readsCode = isHtml && settings.codeFormatting === 'ignore';
    this.asText = selections.find(settings.preserveWhitespaceIn, document);
    this.areInForce =
      this.readsCode ||
      settings.svgSpelling === 'ignore' ||
      embedded.areInForce ||
      names.isEnabled ||
      this.holdersOfIds !== undefined ||
      values.ids?.followsReferences === true;
  }

  /** Gives `children` itself where no text has a meaning. */
  apply(element: Element, children: readonly Item[]): readonly Item[] {
    const read = this.readMeaning(element, children);
    const usesPatterns = this.holdersOfIds !== undefined && this.holdsIds(element);
    const place = element.localName === 'style' ? 'style-sheet' : undefined;
    if (!usesPatterns && !(place && this.values.ids?.followsReferences)) return read;
    const idsIn = (text: string): Ids | undefined =>
      this.values.ids!.idsIn(text, place, { usesPatterns });
    return read.map((child) => (child.type === 'text' ? this.withIds(child, idsIn) : child));
  }

  private readMeaning(element: Element, children: readonly Item[]): readonly Item[] {
    const only = children[0];
    if (children.length !== 1 || only?.type !== 'text') return children;
    const inner = this.embedded.read(rawOf(only), element, sourceOf(only));
    if (inner) return [withMeaning(only, withEmbedded(only, inner))];
    const name =
      this.names.isEnabled && (patternOf(only) ?? only.value.includes(':'))
        ? this.asName(only, element)
        : undefined;
    if (name) return [name];
    const { svgSpelling, valueSpelling, usesVersion1Rules } = this.settings;
    const isSvgStyle =
      svgSpelling === 'ignore' &&
      element.namespace === SVG_NAMESPACE &&
      element.localName === 'style';
    const read =
      (this.readsCode || isSvgStyle) &&
      !patternOf(only) &&
      readerOf(element, { respells: isSvgStyle || valueSpelling === 'ignore', usesVersion1Rules });
    return read && !this.asText?.has(element) ? this.asCode(only, read) : children;
  }

  private holdsIds(element: Element): boolean {
    return (
      this.isInHolder(element) ||
      element.children.some((child) => child.type !== 'element' && this.holdersOfIds!.has(child))
    );
  }

  private isInHolder(element: Element): boolean {
    const { parent } = placeOf(this.document, element);
    return (
      this.holdersOfIds!.has(element) || (parent.type === 'element' && this.isInHolder(parent))
    );
  }

  private withIds(item: TextItem, idsIn: (text: string) => Ids | undefined): TextItem {
    const { reading } = item;
    if (reading && reading.kind !== 'code' && reading.kind !== 'name') return item;
    const code = codeOf(item);
    const text =
      code?.units.map(({ key }) => key.replaceAll('\0', '\u0001')).join('\n') ?? item.value;
    const ids = idsIn(text);
    if (!ids) return item;
    if (reading?.kind === 'name') return withMeaning(item, { reading: { ...reading, ids } });
    const units = code?.units.map((unit) => ({ ...unit, ids: idsIn(unit.key) }));
    return withMeaning(item, {
      reading: { kind: 'ids', ids, code: code && { ...code, units: units! } },
    });
  }

  private asName(item: TextItem, element: Element): TextItem | undefined {
    const name = this.names.valuedOf(item.value, patternOf(item), element, false);
    return name && withMeaning(item, name);
  }

  private asCode(item: TextItem, read: Reader): readonly Item[] {
    const { value } = item;
    const code = lazy(() => read(value));
    const mayBeEmpty =
      /^\s*(?:\/[*/]|<!--)/.test(value) && value.replace(COMMENTS_AND_SEMICOLONS, '') === '';
    return isBlank(value) || (mayBeEmpty && code()?.units.length === 0)
      ? NONE
      : [withMeaning(item, { reading: { kind: 'code', parse: code } })];
  }
}
