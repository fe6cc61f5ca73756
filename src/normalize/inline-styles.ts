import { getOrCreate } from '../base/maps';
import { isForeign } from '../tree/html-elements';
import { attributeOf, type Element, type Parent } from '../tree/nodes';
import type { Display } from './display';
import { loadLanguages } from '../load';

const DISPLAYS: readonly (readonly [RegExp, Display])[] = [
  [/^none$/, 'hidden'],
  [/^(?:inline|inline flow|contents|ruby|initial|unset)$/, 'inline'],
  [/^(?:-webkit-)?inline[- ](?:block|flex|grid|table|box|flow-root)$/, 'atom'],
  [/^(?:(?:block )?(?:flow-root|flex|grid|table)|block(?: flow)?|list-item)$/, 'block'],
  [
    /^(?:-webkit-(?:box|flex)|table-(?:caption|cell|column|row|(?:column|footer|header|row)-group))$/,
    'block',
  ],
  // What is not understood may be anything, so every gap beside it and just inside it counts.
  [/(?:)/, 'quote'],
];

/** What a `style` attribute says of whitespace. */
interface Declared {
  readonly display: Display | undefined;
  /** Whether it makes a block of each child. */
  readonly isContainer: boolean;
  readonly whiteSpace: 'preserve' | 'lines' | 'collapse' | undefined;
}

const WHITE_SPACES: readonly (readonly [RegExp, Declared['whiteSpace']])[] = [
  [/^(?:pre-line|preserve-breaks(?: (?:no)?wrap)?)$/, 'lines'],
  [/^(?:normal|nowrap|collapse(?: (?:no)?wrap)?|initial)$/, 'collapse'],
  [/^(?:inherit|unset|revert)$/, undefined],
  [/(?:)/, 'preserve'],
];

const NOTHING: Declared = { display: undefined, isContainer: false, whiteSpace: undefined };

function read(css: string): Declared {
  if (!/display|white-space/i.test(css)) return NOTHING;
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
  const [keyword = '', display] = winner(/^display$/, DISPLAYS);
  const [, whiteSpace] = winner(/^white-space(?:-collapse)?$/, WHITE_SPACES);
  return { display, isContainer: display !== 'quote' && /flex|grid/.test(keyword), whiteSpace };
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

  whiteSpaceOf(element: Element): Declared['whiteSpace'] {
    return this.declaredBy(element).whiteSpace;
  }

  isContainer(parent: Parent): boolean {
    return parent.type === 'element' && this.declaredBy(parent).isContainer;
  }

  displayOf(element: Element, parent: Parent, byName: Display): Display {
    const display = this.declaredBy(element).display ?? (isHidden(element) ? 'hidden' : byName);
    if (byName === 'quote' && display !== 'hidden') return byName;
    if (display !== 'hidden' && display !== 'break' && this.isContainer(parent)) return 'block';
    // A control, a picture or a break stays one, also when it is inline.
    return display === 'inline' && byName !== 'block' && byName !== 'hidden' ? byName : display;
  }

  private declaredBy(element: Element): Declared {
    const css = attributeOf(element, 'style');
    return css === undefined ? NOTHING : getOrCreate(this.known, css, read);
  }
}
