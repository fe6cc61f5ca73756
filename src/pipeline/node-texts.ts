import { lazy } from '../base/lazy';
import type { Side } from '../base/markup-error';
import { differOnlyWithin, isNumber, isWithin } from '../base/numbers';
import { isRegExp } from '../base/regexp';
import { normalize } from '../normalize';
import { Filter } from '../normalize/filter';
import { normalizeSet, syntaxOf } from '../normalize/html-attributes';
import { type ElementItem, type Gap, type Item, sourceOf, walkItems } from '../normalize/items';
import { Layout, type Mode } from '../normalize/layout';
import { Values } from '../normalize/values';
import type { Settings } from '../options/settings';
import type { NodeValue } from '../options/types';
import { Holes } from '../placeholders/holes';
import { placeholderFor } from '../placeholders/placeholder';
import type { Selections } from '../select';
import type { Scalar } from '../select/engine';
import { type Document, type Element, isText, type Node, type Parent } from '../tree/nodes';
import type { Place } from '../tree/path';
import { trimAndCollapse } from '../tree/whitespace';

/** The text of a node under the whitespace rules. */
export interface Wording {
  readonly text: string;
  /** Whether a string that is asked for says the same, in another spelling that the rules allow. */
  readonly isAlso: (wanted: string) => boolean;
}

const asIs = (text: string): Wording => ({ text, isAlso: () => false });

/** Whether the words of an element spell a text, with any whitespace or none where a gap is free. */
function spells(element: ElementItem, wanted: string): boolean {
  let [at, isFree] = [0, true];
  const take = (gap: Gap, text: string): boolean => {
    if (gap === undefined) isFree = true;
    else if (!isFree && !wanted.startsWith(gap, at)) return false;
    else if (!isFree) at += gap.length;
    if (text === '') return true;
    while (isFree && !wanted.startsWith(text, at) && /[ \t\r\n]/.test(wanted.charAt(at))) at++;
    [at, isFree] = [at + text.length, false];
    return wanted.startsWith(text, at - text.length);
  };
  const visit = (item: Item, isFirst: boolean): boolean => {
    const gap = isFirst && !isFree ? '' : item.gap;
    if (item.type !== 'element') return take(gap, item.type === 'text' ? item.value : '');
    return take(gap, '') && item.children.every((child, i) => visit(child, i === 0));
  };
  return visit(element, true) && at === wanted.length;
}

/** Gives the texts of nodes, and tells whether they fit the values that are asked for. */
export class NodeTexts {
  private readonly layout: Layout;
  private readonly filter: Filter;
  private readonly values: Record<Side, Values>;
  private readonly items = lazy(() => {
    const items = new Map<Node | Document, Item>();
    walkItems(normalize(this.document, this.settings, this.selections).root, (item) =>
      items.set(sourceOf(item), item),
    );
    return items;
  });

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
    private readonly selections: Selections,
  ) {
    this.layout = new Layout(document, settings, selections);
    this.filter = new Filter(document, settings, selections);
    this.values = {
      expected: new Values(settings, new Holes('expected')),
      received: new Values(settings, undefined),
    };
  }

  wordingOfValue(value: Scalar): Wording {
    return typeof value === 'string'
      ? this.inMode(value, this.layout.rootMode)
      : asIs(String(value));
  }

  wordingOf({ node, attribute }: Place): Wording {
    const { settings, layout } = this;
    if (attribute) {
      const wording = this.inMode(
        attribute.value,
        settings.attributeWhitespace === 'ignore' ? 'strip' : 'preserve',
      );
      const isSet =
        layout.isHtml && !settings.attributesAsWritten && syntaxOf(attribute.name) === 'set';
      return isSet
        ? { ...wording, isAlso: (wanted) => normalizeSet(wanted) === normalizeSet(attribute.value) }
        : wording;
    }
    if (node.type === 'element') return this.wordingOfElement(node);
    if (!isText(node)) return asIs('value' in node ? node.value : '');
    const item = this.items().get(node);
    const wording = this.inMode(node.value, this.modeIn(node.parent));
    return item?.type === 'text' && item.pieces ? { ...wording, text: item.value } : wording;
  }

  fits({ text, isAlso }: Wording, wanted: NodeValue): boolean {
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

  private wordingOfElement(element: Element): Wording {
    const mode = this.modeIn(element);
    const plain = this.inMode(this.textIn(element, mode === 'indentation'), mode);
    const item = this.items().get(element);
    if (item?.type !== 'element') return plain;
    const [only] = item.children;
    // CDATA keeps its whitespace.
    if (item.children.length === 1 && only?.type === 'text' && only.pieces && !only.refersTo) {
      return {
        text: only.value,
        isAlso: (wanted) => wanted === only.raw || trimAndCollapse(wanted) === only.value,
      };
    }
    const isExact = mode === 'preserve';
    return isExact
      ? plain
      : {
          ...plain,
          isAlso: (wanted) =>
            plain.isAlso(wanted) ||
            spells(item, mode === 'indentation' ? wanted : trimAndCollapse(wanted)),
        };
  }

  private textIn(element: Element, skipsIndentation: boolean): string {
    const texts = this.filter.contentOf(element).map((child) => {
      if (child.type === 'element') {
        return this.textIn(child, skipsIndentation && this.modeIn(child) === 'indentation');
      }
      return isText(child) && !(skipsIndentation && child.value.includes('\n')) ? child.value : '';
    });
    return texts.join('');
  }

  private inMode(raw: string, mode: Mode): Wording {
    const text = this.values.received.prepare(raw);
    if (mode === 'preserve' || mode === 'indentation') return asIs(text);
    const tidy = trimAndCollapse(text);
    return { text: tidy, isAlso: (wanted) => trimAndCollapse(wanted) === tidy };
  }

  private modeIn(parent: Parent): Mode {
    if (parent.type === 'document') return this.layout.rootMode;
    return this.layout.modeOf(parent, this.filter.contentOf(parent), this.modeIn(parent.parent));
  }
}
