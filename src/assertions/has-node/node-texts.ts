import { lazy } from '../../base/lazy';
import type { Side } from '../../base/markup-error';
import { differOnlyWithin, isNumber, isWithin } from '../../base/numbers';
import { isRegExp } from '../../base/regexp';
import { normalize } from '../../normalize';
import { Filter } from '../../normalize/filter';
import { normalizeSet, syntaxOf } from '../../languages/html-attributes';
import { type ElementItem, type Item, rawOf, sourceOf, walkItems } from '../../normalize/items';
import { keepsSpaces, Layout, type Mode } from '../../normalize/layout';
import { Values } from '../../normalize/values';
import type { Settings } from '../../options/settings';
import type { NodeValue } from '../../options/types';
import { Holes } from '../../placeholders/holes';
import { placeholderFor } from '../../placeholders/placeholder';
import type { Selections } from '../../select';
import type { Scalar } from '../../select/engine';
import { type Document, type Element, isText, type Node } from '../../tree/nodes';
import type { Place } from '../../tree/path';
import { trimAndCollapse } from '../../tree/whitespace';
import { phrasesIn, spells } from './element-text';

/** The text of a node under the whitespace rules. */
export interface NodeText {
  readonly text: string;
  /** Whether a string that is asked for says the same, in another spelling that the rules allow. */
  readonly isAlso: (wanted: string) => boolean;
}

const asIs = (text: string): NodeText => ({ text, isAlso: () => false });

/** Gives the texts of nodes, and tells whether they fit the values that are asked for. */
export class NodeTexts {
  private readonly layout: Layout;
  private readonly filter: Filter;
  private readonly values: Record<Side, Values>;
  private readonly items = lazy(() => this.itemsUnder({}));
  /** For an element that is selected though the options leave it out. */
  private readonly allItems = lazy(() =>
    this.itemsUnder({ ignoreNodes: [], ignoreContentOf: [], unwrapElements: [] }),
  );

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
    private readonly selections: Selections,
  ) {
    this.layout = new Layout(document, settings, selections);
    this.filter = this.layout.filter;
    this.values = {
      expected: new Values(settings, new Holes('expected')),
      received: new Values(settings, undefined),
    };
  }

  wordingOfValue(value: Scalar): NodeText {
    return typeof value === 'string'
      ? this.inMode(value, this.layout.rootMode)
      : asIs(String(value));
  }

  wordingOf({ node, attribute }: Place): NodeText {
    const { settings, layout } = this;
    if (attribute) {
      const nodeText = this.inMode(
        attribute.value,
        settings.attributeWhitespace === 'ignore' ? 'strip' : 'preserve',
      );
      const isSet =
        layout.isHtml && !settings.attributesAsWritten && syntaxOf(attribute.name) === 'set';
      return isSet
        ? {
            ...nodeText,
            isAlso: (wanted) => normalizeSet(wanted) === normalizeSet(attribute.value),
          }
        : nodeText;
    }
    if (node.type === 'element') return this.wordingOfElement(node);
    if (!isText(node)) return asIs('value' in node ? node.value : '');
    const item = this.items().get(node);
    const nodeText = this.inMode(node.value, layout.ruleIn(node.parent).mode);
    return item?.type === 'text' && item.pieces ? { ...nodeText, text: item.value } : nodeText;
  }

  fits({ text, isAlso }: NodeText, wanted: NodeValue): boolean {
    const { numericTolerance: tolerance } = this.settings;
    if (isRegExp(wanted)) return text.search(wanted) >= 0;
    if (typeof wanted === 'boolean') return text === String(wanted);
    if (typeof wanted === 'number') {
      return isNumber(text) && isWithin(String(wanted), text, tolerance ?? 0);
    }
    if (typeof wanted !== 'string') return placeholderFor(wanted)!.matches(text);
    const prepared = this.values.expected.prepare(wanted);
    const pattern = this.values.expected.patternOf(prepared);
    if (pattern) return pattern.matches(text);
    return (
      prepared === text ||
      isAlso(prepared) ||
      (tolerance !== undefined && differOnlyWithin(prepared, text, tolerance))
    );
  }

  private itemsUnder(options: Partial<Settings>): Map<Node | Document, Item> {
    const settings = { ...this.settings, ...options, text: 'respect' } as const;
    const items = new Map<Node | Document, Item>();
    walkItems(normalize(this.document, settings, this.selections).root, (item) =>
      items.set(sourceOf(item), item),
    );
    return items;
  }

  private wordingOfElement(element: Element): NodeText {
    const { layout, filter } = this;
    const item = (this.items().get(element) ?? this.allItems().get(element)) as ElementItem;
    const phrases = phrasesIn(item, layout, filter);
    const { mode } = layout.ruleIn(element);
    const isExact = keepsSpaces(mode);
    const [only] = item.children;
    const raw = item.children.length === 1 && only?.type === 'text' ? rawOf(only) : undefined;
    return {
      text: phrases.map(({ space, text }) => space + text).join(''),
      isAlso: (wanted) =>
        wanted === raw || spells(phrases, isExact ? wanted : trimAndCollapse(wanted)),
    };
  }

  private inMode(raw: string, mode: Mode): NodeText {
    const text = this.values.received.prepare(raw);
    if (keepsSpaces(mode)) return asIs(text);
    const tidy = trimAndCollapse(text);
    return { text: tidy, isAlso: (wanted) => trimAndCollapse(wanted) === tidy };
  }
}
