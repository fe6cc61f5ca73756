// What `display`, `white-space` and `hidden` on an element mean for whitespace.

import { getOrCreate } from '../base/maps';
import { loadLanguages } from '../languages';
import { isForeign } from '../tree/html-elements';
import { attributeOf, type Element, type Parent } from '../tree/nodes';
import { type Display, HTML_DISPLAYS } from './display';

const DISPLAYS: readonly (readonly [RegExp, Display])[] = [
  [/^none$/, 'hidden'],
  [/^(?:inline|inline flow|contents|ruby|initial|unset)$/, 'inline'],
  [/^(?:-webkit-)?inline[- ](?:block|flex|grid|table|box|flow-root)$/, 'atom'],
  [/^(?:(?:block )?(?:flow-root|flex|grid|table)|block(?: flow)?|list-item)$/, 'block'],
  [
    /^(?:-webkit-(?:box|flex)|table-(?:caption|cell|column|row|(?:column|footer|header|row)-group))$/,
    'block',
  ],
  // For an unknown value, every space beside the element and just inside it counts.
  [/(?:)/, 'quote'],
];

/** What a `style` attribute says of whitespace. */
interface Declared {
  readonly display: Display | undefined;
  /** Whether it makes a block of each child. */
  readonly isContainer: boolean;
  /** The value of `display` that wins. */
  readonly keyword: string;
  readonly whiteSpace: 'preserve' | 'lines' | 'collapse' | undefined;
}

const WHITE_SPACES: readonly (readonly [RegExp, Declared['whiteSpace']])[] = [
  [/^(?:pre-line|preserve-breaks(?: (?:no)?wrap)?)$/, 'lines'],
  [/^(?:normal|nowrap|collapse(?: (?:no)?wrap)?|initial)$/, 'collapse'],
  [/^(?:inherit|unset|revert)$/, undefined],
  [/(?:)/, 'preserve'],
];

const NOTHING: Declared = {
  display: undefined,
  isContainer: false,
  keyword: '',
  whiteSpace: undefined,
};

function read(css: string, usesVersion1Rules: boolean): Declared {
  if (!/display|white-space|all\s*[:/]/i.test(css)) return NOTHING;
  // The property `all` sets every other one.
  const orAll = (names: string): RegExp =>
    new RegExp(`^(?:${names}${usesVersion1Rules ? '' : '|all'})$`);
  const winner = <T>(
    property: RegExp,
    table: readonly (readonly [RegExp, T])[],
  ): [value?: string, meaning?: T] =>
    loadLanguages()
      .keywordsFor(css, property)
      .flatMap((value): [string, T][] => {
        const row = table.find(([keywords]) => keywords.test(value));
        return row ? [[value, row[1]]] : [];
      })[0] ?? [];
  const [keyword = '', display] = winner(orAll('display'), DISPLAYS);
  const [, whiteSpace] = winner(orAll('white-space|white-space-collapse'), WHITE_SPACES);
  return {
    display,
    isContainer: display !== 'quote' && /flex|grid/.test(keyword),
    keyword,
    whiteSpace,
  };
}

/** Whether a browser's own style sheet hides it. */
function isHidden(element: Element): boolean {
  const has = (name: string): boolean => attributeOf(element, name) !== undefined;
  if (isForeign(element)) return false;
  return has('hidden') || (element.name === 'dialog' ? !has('open') : has('popover'));
}

/** The layout that an element of HTML gives itself, with no style sheet. */
export class InlineStyles {
  /** A page repeats its styles. */
  private readonly known = new Map<string, Declared>();

  constructor(private readonly usesVersion1Rules = false) {}

  whiteSpaceOf(element: Element): Declared['whiteSpace'] {
    return this.declaredBy(element).whiteSpace;
  }

  isContainer(parent: Parent): boolean {
    return parent.type === 'element' && this.declaredBy(parent).isContainer;
  }

  displayOf(element: Element, parent: Parent, byName: Display): Display {
    const own = this.declaredBy(element);
    const display = own.display ?? (isHidden(element) ? 'hidden' : byName);
    // Most elements have no style, and no parent that has one.
    if (own === NOTHING && (parent.type === 'document' || this.declaredBy(parent) === NOTHING)) {
      return display;
    }
    if (byName === 'quote' && display !== 'hidden') return byName;
    const corrected = this.usesVersion1Rules
      ? undefined
      : this.displayInPlace(element, parent, byName, display);
    if (corrected) return corrected;
    if (display !== 'hidden' && display !== 'break' && this.isContainer(parent)) return 'block';
    // `display: inline` does not change how an `<input>`, an `<img>` or a `<br>` is laid out.
    return display === 'inline' && byName !== 'block' && byName !== 'hidden' ? byName : display;
  }

  /** Where a browser does not lay an element out as its `display` alone would say. */
  private displayInPlace(
    element: Element,
    parent: Parent,
    byName: Display,
    display: Display,
  ): Display | undefined {
    if (display === 'hidden') return undefined;
    // Within an SVG text, `display` can only hide.
    if (isForeign(element) && (byName === 'inline' || byName === 'hidden')) return byName;
    const { keyword } = this.declaredBy(element);
    // Its content stands in its parent, as if it had no tags.
    if (keyword === 'contents') return byName === 'atom' || byName === 'break' ? 'quote' : 'inline';
    const outer = parent.type === 'element' ? this.declaredBy(parent) : NOTHING;
    // A table drops a space between two of its children, but not one inside them.
    if (display === 'inline' && /table$|^table-(?:row|.*-group)/.test(outer.keyword)) {
      return 'quote';
    }
    if (display !== 'block' || (parent.type === 'document' && byName !== 'atom')) return undefined;
    if (outer.isContainer) return undefined;
    const isInInline = /^(?:inline|quote)$/.test(
      outer.display ?? HTML_DISPLAYS.get((parent as Element).name) ?? 'inline',
    );
    // A ruby makes its blocks inline, and a cell among words gets an inline table around it.
    const isInlined =
      outer.keyword === 'ruby' ||
      (keyword.startsWith('table-') && (isInInline || byName === 'atom'));
    return isInlined ? 'quote' : undefined;
  }

  private declaredBy(element: Element): Declared {
    const css = attributeOf(element, 'style');
    return css === undefined
      ? NOTHING
      : getOrCreate(this.known, css, () => read(css, this.usesVersion1Rules));
  }
}
