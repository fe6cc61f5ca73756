import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import { isForeign } from '../tree/html-elements';
import { attributeOf, type Element } from '../tree/nodes';
import type { Display } from './layout';

const style = lazy(() => require('#style') as typeof import('#style'));

const DISPLAYS: readonly (readonly [RegExp, Display])[] = [
  [/^none$/, 'hidden'],
  [/^(?:inline|inline flow|contents|ruby|initial|unset)$/, 'inline'],
  [/^(?:-webkit-)?inline[- ](?:block|flex|grid|table|box|flow-root)$/, 'atom'],
  [/^(?:block(?: .+)?|flow-root|list-item|flex|grid|-webkit-(?:box|flex)|table(?:-.+)?)$/, 'block'],
];

/** What a `style` attribute says of whitespace. */
interface Declared {
  readonly display: Display | undefined;
  readonly keepsSpaces: boolean;
}

const NOTHING: Declared = { display: undefined, keepsSpaces: false };

function read(css: string): Declared {
  if (!/display|white-space/i.test(css)) return NOTHING;
  const [display] = style()
    .keywordsFor(css, /^display$/)
    .flatMap((value) => DISPLAYS.find(([keywords]) => keywords.test(value))?.[1] ?? []);
  const [whiteSpace = ''] = style().keywordsFor(css, /^white-space(?:-collapse)?$/);
  return { display, keepsSpaces: /\b(?:pre|break-spaces)/.test(whiteSpace) };
}

/** The layout that an element of HTML gives itself, with no style sheet. */
export class InlineStyles {
  /** A page repeats its styles. */
  private readonly known = new Map<string, Declared>();

  keepsSpaces(element: Element): boolean {
    return this.declaredBy(element).keepsSpaces;
  }

  displayOf(element: Element, byName: Display): Display {
    const isHidden = !isForeign(element) && attributeOf(element, 'hidden') !== undefined;
    const display = this.declaredBy(element).display ?? (isHidden ? 'hidden' : byName);
    // A control, a picture or a break stays one, also when it is inline.
    return display === 'inline' && byName !== 'block' && byName !== 'hidden' ? byName : display;
  }

  private declaredBy(element: Element): Declared {
    const css = attributeOf(element, 'style');
    return css === undefined ? NOTHING : getOrCreate(this.known, css, read);
  }
}
