// The printer of the snapshot serializer.

import { byKey } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import { isInOrder } from '../compare/rules';
import {
  type ElementItem,
  type Gap,
  hasWords,
  IGNORED_VALUE,
  type Item,
  sourceOf,
  type TargetReading,
  type TextItem,
  type Valued,
} from '../normalize/items';
import {
  ignoresIndentation,
  keepsLineBreaks,
  type Layout,
  type Mode,
  type WhitespaceRule,
} from '../normalize/layout';
import { codeOf, comparedValue, idsOf, prefixedNameOf, targetOf } from '../normalize/readings';
import { cdataSection, escapeAttribute, escapeText } from '../tree/escape';
import { isHtmlElement, RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import {
  asideMarkup,
  attributeMarkup,
  emptyTagEnd,
  endTagMarkup,
  startTagMarkup,
} from '../tree/markup';
import type { Element, Format } from '../tree/nodes';
import type { Scope } from '../tree/prefixes';
import { isBlank } from '../tree/whitespace';
import { codeLines } from './code-lines';
import { type PrintRules, spellNames } from './normal-names';
import { describeTarget } from './targets';

/** Past this, a start tag has a line for each attribute. */
const WIDTH = 80;

/** NUL marks a generated id until all ids are numbered. Parsed text never has a NUL. */
const ID = /\0([^\0]*)\0/g;

interface Place extends WhitespaceRule {
  /** The indentation of the line on which an item starts. */
  readonly indent: string;
  readonly scope: Scope;
}

/** Keeps blank texts apart: sorting puts them side by side, where two would be read back as one. */
function withBlanksApart(parts: string[]): string[] {
  const blanks = parts.filter(isBlank);
  if (blanks.length < 2) return parts;
  const others = parts.filter((part) => !isBlank(part));
  return [...others, ''].flatMap((part, i) => [...blanks.slice(i, i + 1), ...(part ? [part] : [])]);
}

/** Prints what is compared and nothing else, so that equivalent documents come out the same. */
export class NormalPrinter {
  private readonly format: Format;

  constructor(
    private readonly layout: Layout,
    private readonly rules: PrintRules,
    private readonly step: string,
  ) {
    this.format = layout.isHtml ? 'html' : 'xml';
  }

  /** `indent` is put before each line but the first, unless the line break before it is content. */
  print(root: ElementItem, indent: string, xmlMode: Mode = 'strip'): string {
    // The serializer indents XML alike under every whitespace rule, and users have stored it so.
    const mode = this.layout.isHtml ? this.layout.modeOfRoot(sourceOf(root).children) : xmlMode;
    const place = { mode, isProse: hasWords(root.children), indent, scope: new Map() };
    const markup = this.content(root, place, indent, true);
    const numbers = new Map<string, number>();
    return markup.replace(
      ID,
      (_, id: string) => `{{id ${getOrCreate(numbers, id, () => numbers.size + 1)}}}`,
    );
  }

  /** Describes on one line the element that an index or an id leads to, such as a cell's style. */
  describe(target: TargetReading, other?: TargetReading): string {
    return describeTarget(target, other?.item, (item) => {
      const { name, namespace } = item;
      const scope = new Map([[name.slice(0, Math.max(0, name.indexOf(':'))), namespace]]);
      const place = { mode: 'preserve', isProse: false, indent: '', scope } as const;
      return this.element(item, place).replace(/\n\s*(?=(\/?>)?)/g, (_, end) => (end ? '' : ' '));
    });
  }

  /**
   * Prints the children. `outerIndent` is the indentation of the parent's end tag. With `isTop` there is no parent
   * tag.
   */
  private content(parent: ElementItem, place: Place, outerIndent: string, isTop = false): string {
    const { children, endGap } = parent;
    const gaps = children.map(({ gap }) => gap);
    let parts = children.map((child) => this.item(child, place));
    if (!isInOrder(parent, this.rules)) {
      parts.sort(byKey((part) => part.replace(ID, '')));
      gaps.sort();
      if (place.mode === 'preserve') parts = withBlanksApart(parts);
    }
    const isXmlTop = isTop && !this.layout.isHtml;
    const isExact = !isXmlTop && keepsLineBreaks(place.mode);
    const isLenient = isXmlTop || ignoresIndentation(place);
    const breaks = (gap: Gap): boolean =>
      !isExact && (gap === undefined || (gap === '' && isLenient));
    // Text that fits on one line stays on the line of its tags, as in `<p>Hi <b>Ann</b></p>`.
    const isOneLine =
      gaps.slice(1).every((gap) => !breaks(gap)) &&
      (place.isProse || hasWords(children)) &&
      !parts.some((part) => part.includes('\n'));
    const spell = (gap: Gap, indent: string, isEdge: boolean): string => {
      if (!breaks(gap)) return isXmlTop ? gap!.replaceAll('\n', '&#xA;') : (gap ?? '');
      return isEdge && (isOneLine || isTop || children.length === 0) ? '' : `\n${indent}`;
    };
    return (
      parts.map((part, i) => spell(gaps[i], place.indent, i === 0) + part).join('') +
      spell(endGap, outerIndent, true)
    );
  }

  private item(item: Item, place: Place): string {
    if (item.type === 'element') return this.element(item, place);
    if (item.type === 'text') return this.text(item);
    return asideMarkup(item.type, item.value === IGNORED_VALUE ? '…' : item.value);
  }

  private text(item: TextItem): string {
    if (item.cdata === 'all') return cdataSection(item.value);
    if (this.layout.isHtml && isHtmlElement(sourceOf(item).parent, RAW_TEXT_ELEMENTS)) {
      return this.value(item, (text) => text);
    }
    const sections = item.cdata ? asideMarkup('comment', item.cdata) : '';
    return this.value(item, (text) => escapeText(text, this.format)) + sections;
  }

  private value(valued: Valued, escape: (text: string) => string): string {
    const [value, ids, refersTo] = [comparedValue(valued), idsOf(valued), prefixedNameOf(valued)];
    if (value === IGNORED_VALUE) return '…';
    const target = targetOf(valued);
    if (target) return escape(target.label ?? this.describe(target));
    if (valued.reading?.kind === 'exact' && valued.reading.label) {
      return escape(valued.reading.label);
    }
    // Braces are how a prefixed name and a generated id are shown.
    const spell = (text: string): string =>
      refersTo
        ? escape(text)
        : escape(text).replace(/^\{(?=[^{}]*\}[^\s{}]+$)|\{(?=\{id )/g, '&#123;');
    if (!ids) return spell(value);
    return ids.shape
      .split('\0')
      .map((text, i) => (i > 0 ? `\0${ids.names[i - 1]!}\0` : '') + spell(text))
      .join('');
  }

  private element(item: ElementItem, outer: Place): string {
    const { layout, step } = this;
    const source = sourceOf(item) as Element;
    const { name, attributes, scope } = spellNames(item, outer.scope, this.rules, layout.isHtml);
    const written = attributes.map(([key, valued]) => {
      const value = this.value(valued, (text) => escapeAttribute(text, this.format));
      return value === '' && layout.isHtml ? key : attributeMarkup(key, value);
    });
    const indent = outer.indent + step;
    const isLong =
      written.length > 1 && name.length + written.join(' ').replace(ID, 'id').length + 3 > WIDTH;
    const start = (end: string): string =>
      isLong
        ? startTagMarkup(name, written, `\n${outer.indent}${end}`, `\n${indent}`)
        : startTagMarkup(name, written, end);

    const mode = layout.modeOf(source, source.children, outer.mode);
    const display = layout.displayOf(source, outer.isProse);
    const isProse = layout.isProse(source, [], display, outer) || hasWords(item.children);
    const isInline = layout.isHtml && display === 'inline' && isProse && mode !== 'strip';
    const [only] = item.children;
    const code = only?.type === 'text' && !idsOf(only) ? codeOf(only) : undefined;
    const content =
      item.content === 'ignored'
        ? '…'
        : code
          ? `${codeLines(code, step)
              .map((line) => `\n${indent}${line}`)
              .join('')}\n${outer.indent}`
          : this.content(
              item,
              { mode, isProse, scope, indent: isInline ? outer.indent : indent },
              outer.indent,
              isInline,
            );
    const end = content === '' ? emptyTagEnd(source, layout.isHtml) : undefined;
    return end ? start(end) : start('>') + content + endTagMarkup(name);
  }
}
