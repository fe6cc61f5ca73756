// Which whitespace rule holds in each element of a document.

import { getOrCreate } from '../base/maps';
import type { CompareSettings } from '../options/settings';
import type { Selected, Selections } from '../select';
import { isForeign, names } from '../tree/html-elements';
import {
  attributeOf,
  type Document,
  type Element,
  HTML_NAMESPACE,
  isText,
  type Node,
  type Parent,
  SVG_NAMESPACE,
} from '../tree/nodes';
import { placeOf } from '../tree/view';
import { isBlank } from '../tree/whitespace';
import { type Display, FOREIGN_DISPLAYS, HTML_DISPLAYS, isSvgText } from './display';
import { Filter } from './filter';
import { InlineStyles } from './inline-styles';

/**
 * `indented` is `collapse`, and `indentation` is `preserve`, except that both ignore line breaks
 * between elements. Under `lines`, line breaks count and all else collapses.
 */
export type Mode = 'preserve' | 'indentation' | 'lines' | 'collapse' | 'indented' | 'strip';

/** The whitespace rule among the children of one parent. */
export interface WhitespaceRule {
  readonly mode: Mode;
  readonly isProse: boolean;
}

export const PRESERVING = names('code listing plaintext pre script style textarea xmp');

const PROSE = names(`
  address blockquote caption dd dt figcaption h1 h2 h3 h4 h5 h6 label legend li p summary td text
  th`);

export function collapses(mode: Mode): boolean {
  return mode === 'collapse' || mode === 'indented' || mode === 'lines';
}

/** Whether a text compares with each of its spaces as written. */
export function keepsSpaces(mode: Mode): boolean {
  return mode === 'preserve' || mode === 'indentation';
}

/** Whether each line break counts, also between tags. */
export function keepsLineBreaks(mode: Mode): boolean {
  return mode === 'preserve' || mode === 'lines';
}

/** Whether a line break between two tags matches no whitespace at all. */
export function ignoresIndentation({ mode, isProse }: WhitespaceRule): boolean {
  return !isProse && (mode === 'indented' || mode === 'indentation');
}

export function hasOwnText(nodes: readonly Node[]): boolean {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i]!;
    if (isText(node) && (node.type === 'cdata' || !isBlank(node.value))) return true;
  }
  return false;
}

/** Whether it has child elements, and no words in what the options leave of its content. */
export function holdsOnlyElements(parent: Parent, content: readonly Node[]): boolean {
  return parent.children.some(({ type }) => type === 'element') && !hasOwnText(content);
}

/** Whether HTML's rules apply to the element, also in a document of XML. */
function isForBrowsers({ namespace }: Element): boolean {
  return namespace === HTML_NAMESPACE || namespace === SVG_NAMESPACE;
}

/** Which whitespace rule holds where in one document. The normalizer and the printer go by it. */
export class Layout {
  readonly filter: Filter;
  readonly rootMode: Mode;
  readonly isHtml: boolean;
  /** Strictest first, for an element that more than one of them selects. */
  private readonly selected: (readonly [Mode, ReadonlySet<Selected>])[] = [];
  private readonly styles: InlineStyles | undefined;
  private readonly rules = new Map<Parent, WhitespaceRule>();

  constructor(
    private readonly document: Document,
    private readonly settings: CompareSettings,
    selections: Selections,
    /** The printer writes ignored nodes too, and its output must mean the same whether or not its reader heeds a style. */
    private readonly isForPrinting = false,
  ) {
    this.filter = new Filter(document, settings, selections);
    this.isHtml = document.source.format === 'html';
    const auto = this.isHtml ? 'indented' : 'strip';
    this.rootMode = settings.whitespace === 'auto' ? auto : settings.whitespace;
    if (this.isHtml && settings.inlineLayout === 'respect') {
      this.styles = new InlineStyles(settings.usesVersion1Rules);
    }
    for (const mode of ['preserve', 'collapse', 'strip'] as const) {
      const elements = selections.findElements(settings[`${mode}WhitespaceIn`], document);
      if (elements) this.selected.push([mode, elements]);
    }
  }

  modeOfRoot(content: readonly Node[]): Mode {
    const { context } = this.document;
    const mode = (context && this.declaredMode(context)) ?? this.rootMode;
    return mode === 'indentation' && !holdsOnlyElements(this.document, content) ? 'preserve' : mode;
  }

  /** Whether a line break between the top-level nodes is a space like any other. */
  isRootProse(content: readonly Node[]): boolean {
    const { context } = this.document;
    return (
      hasOwnText(content) || (this.isHtml && context !== undefined && PROSE.has(context.localName))
    );
  }

  /** The rule among the children of any parent, worked out from its ancestors. */
  ruleIn(parent: Parent): WhitespaceRule {
    return getOrCreate(this.rules, parent, () => {
      const filter = this.isForPrinting ? undefined : this.filter;
      const content = filter?.contentOf(parent) ?? parent.children;
      if (parent.type === 'document') {
        return { mode: this.modeOfRoot(content), isProse: this.isRootProse(content) };
      }
      const outer = this.ruleIn(this.parentOf(parent));
      return filter?.unwraps(parent) ? outer : this.ruleInside(parent, content, outer);
    });
  }

  /** The rule among the children of an element that stands under the rule `outer`. */
  ruleInside(
    element: Element,
    content: readonly Node[],
    outer: WhitespaceRule,
    display = this.displayOf(element, outer.isProse),
  ): WhitespaceRule {
    return {
      mode: this.modeOf(element, content, outer.mode),
      isProse: this.isProse(element, content, display, outer),
    };
  }

  /** A key that is equal for two parents whose content has the same whitespace rules. */
  summaryOf(parent: Parent): string {
    const { mode, isProse } = this.ruleIn(parent);
    if (parent.type === 'document') return `${mode} ${isProse}`;
    const isInCode = mode === 'preserve' && this.isInlineCode(parent);
    const allowsCode = mode === 'preserve' || this.allowsInlineCode(parent);
    const isSpecial = parent.name === 'head' || this.styles?.isContainer(parent);
    const hasWordsAbove = this.rootMode === 'indentation' && this.isAmongWords(parent);
    return [mode, isProse, isInCode, allowsCode, isSpecial, hasWordsAbove].join();
  }

  /** For a node at the top of expected, that of the part whose place it has. */
  parentOf(node: Node): Parent {
    return placeOf(this.document, node).parent;
  }

  /** The mode that a selector gives the element itself. */
  selectedMode(element: Element): Mode | undefined {
    if (this.selected.length === 0) return undefined;
    for (const [mode, elements] of this.selected) if (elements.has(element)) return mode;
    return undefined;
  }

  /** The mode of an element before its content has a say. */
  askedMode(element: Element, inherited: Mode): Mode {
    return this.selectedMode(element) ?? this.declaredMode(element) ?? inherited;
  }

  modeOf(element: Element, content: readonly Node[], inherited: Mode): Mode {
    return this.modeWithContent(element, content, this.askedMode(element, inherited));
  }

  /** `indentation` becomes `preserve` in an element that holds text, or that HTML preserves. */
  modeWithContent(element: Element, content: readonly Node[], asked: Mode): Mode {
    if (asked !== 'indentation') return asked;
    const isPreserving = isForBrowsers(element) && PRESERVING.has(element.localName);
    return holdsOnlyElements(element, content) && !isPreserving ? asked : 'preserve';
  }

  /** Whether its whitespace is preserved only for being in a `<code>`, which a browser wraps like any text. */
  isInlineCode(element: Element): boolean {
    let isInCode = false;
    for (let at: Parent = element; at.type === 'element'; at = this.parentOf(at)) {
      isInCode ||= at.name === 'code';
    }
    return isInCode && collapses(this.rootMode) && this.allowsInlineCode(element);
  }

  private allowsInlineCode(element: Element): boolean {
    for (let at: Parent = element; at.type === 'element'; at = this.parentOf(at)) {
      const isAskedFor =
        this.selectedMode(at) ?? this.styles?.whiteSpaceOf(at) ?? attributeOf(at, 'xml:space');
      if (isAskedFor !== undefined || (at.name !== 'code' && PRESERVING.has(at.name))) return false;
    }
    return true;
  }

  private isAmongWords(parent: Parent): boolean {
    return (
      hasOwnText(parent.children) ||
      (parent.type === 'element' && this.isAmongWords(this.parentOf(parent)))
    );
  }

  /** Whether a style makes the element collapse its whitespace. */
  isStyledToCollapse(element: Element): boolean {
    return this.styles?.whiteSpaceOf(element) === 'collapse';
  }

  displayOf(element: Element, inProse: boolean): Display {
    const byName = this.displayByName(element, inProse);
    return this.styles?.displayOf(element, this.parentOf(element), byName) ?? byName;
  }

  displayByName(element: Element, inProse: boolean): Display {
    if (!this.isHtml && !(this.rootMode === 'indentation' && isForBrowsers(element))) {
      return inProse ? 'inline' : 'atom';
    }
    const parent = this.parentOf(element);
    if (isForeign(element)) {
      const isUnseen = this.isHtml && !this.settings.usesVersion1Rules && isSvgText(parent);
      return FOREIGN_DISPLAYS.get(element.localName) ?? (isUnseen ? 'hidden' : 'block');
    }
    const inHead = parent.type === 'element' && parent.name === 'head';
    return inHead ? 'block' : (HTML_DISPLAYS.get(element.localName) ?? 'inline');
  }

  /** Whether a line break between the element's children is a space like any other. */
  isProse(
    element: Element,
    content: readonly Node[],
    display: Display,
    outer: WhitespaceRule,
  ): boolean {
    if (outer.isProse && display !== 'block' && display !== 'hidden') return true;
    const knowsNames = this.isHtml || (this.rootMode === 'indentation' && isForBrowsers(element));
    return (knowsNames && PROSE.has(element.localName)) || hasOwnText(content);
  }

  /** The mode that the element asks for, by an attribute or by its name. */
  private declaredMode(element: Element): Mode | undefined {
    const asked = attributeOf(element, 'xml:space');
    const ruled = asked === undefined ? this.filter.rules?.spaceIn?.(element) : undefined;
    if (ruled === 'default') return this.rootMode;
    const space = asked ?? ruled;
    if (space === 'preserve') return space;
    if (space === 'default') {
      return this.rootMode === 'indentation' && this.isAmongWords(this.parentOf(element))
        ? 'preserve'
        : this.rootMode;
    }
    if (!this.isHtml) return undefined;
    const byName = PRESERVING.has(element.name) ? 'preserve' : undefined;
    const styled = this.styles?.whiteSpaceOf(element);
    if (styled === undefined || /^(?:script|style|textarea)$/.test(element.name)) return byName;
    if (styled === 'collapse') return this.isForPrinting ? byName : this.rootMode;
    return this.isForPrinting || keepsSpaces(this.rootMode) ? 'preserve' : styled;
  }
}
