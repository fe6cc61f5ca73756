// The text of a selected node, and whether it fits the value that `withValue` asks for.

import { lazy } from '../../base/lazy';
import type { Side } from '../../base/markup-error';
import { isNumber, isWithin } from '../../base/numbers';
import { isRegExp } from '../../base/regexp';
import { Judge } from '../../compare/judge';
import { rulesOf } from '../../compare/rules';
import { valuesEqual } from '../../compare/values';
import { normalize } from '../../normalize';
import { ItemBuilder } from '../../normalize/builder';
import { Filter } from '../../normalize/filter';
import {
  type ElementItem,
  type Item,
  rawOf,
  sourceOf,
  type Valued,
  walkItems,
} from '../../normalize/items';
import { keepsSpaces, Layout, type Mode } from '../../normalize/layout';
import type { Settings } from '../../options/settings';
import type { NodeValue } from '../../options/types';
import { Holes } from '../../placeholders/holes';
import { placeholderFor } from '../../placeholders/placeholder';
import type { Selections } from '../../select';
import type { Scalar } from '../../select/engine';
import {
  type Attribute,
  type Document,
  type Element,
  IMPLIED,
  isText,
  type Node,
  type Text,
} from '../../tree/nodes';
import type { Place } from '../../tree/path';
import { trimAndCollapse } from '../../tree/whitespace';
import { phrasesIn, phrasesEqual } from './element-text';

/** The text of a node under the whitespace rules. */
export interface NodeText {
  readonly text: string;
  /** Whether a string that is asked for would equal it, if it stood in its place in a document. */
  readonly equals: (wanted: string) => boolean;
  /** By how much a number that is asked for may differ. */
  readonly tolerance: number | undefined;
}

/** Generated ids count as they are written, since one value alone would fit any renaming. */
const NOTHING_IGNORED = {
  ignoreNodes: [],
  ignoreContentOf: [],
  ignoreAttributes: [],
  ignoreAttributeValues: [],
  nodeRules: undefined,
  readsOffice: false,
  generatedIds: undefined,
};

type Read = (builder: ItemBuilder, side: Side) => Valued | undefined;

/** Gives the texts of nodes, and tells whether they fit the values that are asked for. */
export class NodeTexts {
  private readonly layout: Layout;
  private readonly filter: Filter;
  private readonly builders: Record<Side, ItemBuilder>;
  private readonly judge: Judge;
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
    const literal = { ...settings, ...NOTHING_IGNORED };
    this.layout = new Layout(document, settings, selections);
    this.filter = this.layout.filter;
    this.builders = {
      expected: new ItemBuilder(document, literal, selections, new Holes('expected'), normalize),
      received: new ItemBuilder(document, literal, selections, undefined, normalize),
    };
    this.judge = new Judge(rulesOf(literal, false));
  }

  ignoresContentOf(element: Element): boolean {
    return this.filter.ignoresContentOf(element);
  }

  textOfScalar(value: Scalar): NodeText {
    return this.inMode(
      undefined,
      String(value),
      typeof value === 'string' ? this.layout.rootMode : 'preserve',
    );
  }

  textAt({ node, attribute }: Place): NodeText {
    if (attribute) {
      const mode = this.settings.attributeWhitespace === 'ignore' ? 'strip' : 'preserve';
      return this.nodeText(
        attribute,
        this.tidy(attribute.value, mode),
        (wanted) => (builder, side) =>
          builder.attributeWith(
            attribute,
            node as Element,
            side === 'expected' ? wanted : attribute.value,
          ),
      );
    }
    if (node.type === 'element') return this.textOfElement(node);
    if (!isText(node)) return this.inMode(undefined, 'value' in node ? node.value : '', 'preserve');
    const item = this.items().get(node);
    const joined = item?.type === 'text' && item.pieces ? item : undefined;
    return this.inMode(
      node,
      joined ? rawOf(joined) : node.value,
      this.layout.ruleIn(node.parent).mode,
      joined?.value,
    );
  }

  fits({ text, equals, tolerance = 0 }: NodeText, wanted: NodeValue): boolean {
    if (isRegExp(wanted)) return text.search(wanted) >= 0;
    if (typeof wanted === 'boolean') return text === String(wanted);
    if (typeof wanted === 'number') {
      return isNumber(text) && isWithin(String(wanted), text, tolerance);
    }
    return typeof wanted === 'string' ? equals(wanted) : placeholderFor(wanted)!.matches(text);
  }

  /** `readWith` says how each side's value is made, once the string that is asked for is known. */
  private nodeText(
    holder: Attribute | Node | undefined,
    text: string,
    readWith: (wanted: string) => Read,
  ): NodeText {
    const { builders, judge } = this;
    const { textRules } = builders.received.values;
    const equals = (wanted: string): boolean => {
      const read = readWith(wanted);
      const [expected, received] = [
        read(builders.expected, 'expected'),
        read(builders.received, 'received'),
      ];
      return (
        wanted === text ||
        valuesEqual(
          expected ?? { value: '' },
          received ?? { value: '', ...(holder && !('parent' in holder) && { source: holder }) },
          judge,
        )
      );
    };
    return {
      text,
      equals,
      tolerance: ((holder && textRules.ruleOf(holder)) ?? textRules.general).tolerance,
    };
  }

  private tidy(raw: string, mode: Mode): string {
    const text = this.builders.received.values.prepare(raw);
    return keepsSpaces(mode) ? text : trimAndCollapse(text);
  }

  private itemsUnder(options: Partial<Settings>): Map<Node | Document, Item> {
    const settings = { ...this.settings, ...options, text: 'respect' } as const;
    const items = new Map<Node | Document, Item>();
    walkItems(normalize(this.document, settings, this.selections).root, (item) =>
      items.set(sourceOf(item), item),
    );
    return items;
  }

  private textOfElement(element: Element): NodeText {
    const { layout, filter } = this;
    const item = (this.items().get(element) ?? this.allItems().get(element)) as ElementItem;
    const phrases = phrasesIn(item, layout, filter);
    const { mode } = layout.ruleIn(element);
    const isExact = keepsSpaces(mode);
    const [only] = item.children;
    const raw = item.children.length === 1 && only?.type === 'text' ? rawOf(only) : undefined;
    const text = phrases.map(({ space, text }) => space + text).join('');
    const nodeText = this.inMode(element, raw ?? text, mode, text);
    const spelt = (wanted: string): string => this.tidy(wanted, isExact ? 'preserve' : 'strip');
    return {
      ...nodeText,
      equals: (wanted) =>
        wanted === raw || nodeText.equals(wanted) || phrasesEqual(phrases, spelt(wanted)),
    };
  }

  /** Without a holder it is a value that no selector picks, such as the result of `count()`. */
  private inMode(
    holder: Element | Text | undefined,
    raw: string,
    mode: Mode,
    text = this.tidy(raw, mode),
  ): NodeText {
    const place: Element | Text = holder ?? {
      type: 'text',
      value: raw,
      parent: this.document,
      offset: IMPLIED,
    };
    return this.nodeText(
      holder,
      text,
      (wanted) => (builder, side) =>
        side === 'expected'
          ? builder.textWith(place, this.tidy(wanted, mode), wanted)
          : builder.textWith(place, text, raw),
    );
  }
}
