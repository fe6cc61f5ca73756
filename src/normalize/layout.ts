import type { Settings } from '../options/settings';
import type { Selected, Selections } from '../select';
import { isForeign, names } from '../tree/html-elements';
import { type Document, type Element, isText, type Node } from '../tree/nodes';
import { isBlank } from '../tree/whitespace';

/** `indented` is `collapse` with the leniency that indentation is free. */
export type Mode = 'preserve' | 'strip' | 'collapse' | 'indented';

/** The whitespace rule among the children of one parent. */
export interface Setting {
  readonly mode: Mode;
  readonly isProse: boolean;
}

/**
 * How an element sits among words. An `atom` is a word from outside and a block from inside, like
 * a button. A `quote` is an atom whose edges are words. A `hidden` one is not there at all.
 */
export type Display = 'inline' | 'block' | 'break' | 'atom' | 'quote' | 'hidden';

function displays(table: Partial<Record<Display, string>>): ReadonlyMap<string, Display> {
  return new Map(
    Object.entries(table).flatMap(([display, list]) =>
      [...names(list)].map((name) => [name, display as Display] as const),
    ),
  );
}

const HTML_DISPLAYS = displays({
  block: `
    address article aside blockquote body caption center col colgroup dd details dialog dir div dl
    dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup
    hr html legend li listing main menu nav ol optgroup option p plaintext pre search section
    summary table tbody td tfoot th thead tr ul xmp`,
  atom: `
    audio button canvas embed iframe img input marquee meter object progress select textarea video`,
  hidden: `
    area base basefont datalist link meta noembed noframes param rp script source style template
    title track`,
  break: 'br',
  quote: 'q',
});

/** All else in SVG and MathML draws no whitespace between its children. */
const FOREIGN_DISPLAYS = displays({ atom: 'math svg', inline: 'a textPath tspan' });

export const PRESERVING = names('code listing plaintext pre script style textarea xmp');

const PROSE = names(`
  address blockquote caption dd dt figcaption h1 h2 h3 h4 h5 h6 label legend li p summary td text
  th`);

export function collapses(mode: Mode): boolean {
  return mode === 'collapse' || mode === 'indented';
}

export function hasOwnText(nodes: readonly Node[]): boolean {
  for (const node of nodes) {
    if (isText(node) && (node.type === 'cdata' || !isBlank(node.value))) return true;
  }
  return false;
}

/** Which whitespace rule holds where in one document. The normalizer and the printer go by it. */
export class Layout {
  readonly rootMode: Mode;
  readonly isHtml: boolean;
  /** Strictest first, for an element that more than one of them selects. */
  private readonly selected: (readonly [Mode, ReadonlySet<Selected>])[] = [];

  constructor(document: Document, settings: Settings, selections: Selections) {
    this.isHtml = document.source.format === 'html';
    const auto = this.isHtml ? 'indented' : 'strip';
    this.rootMode = settings.whitespace === 'auto' ? auto : settings.whitespace;
    for (const mode of ['preserve', 'collapse', 'strip'] as const) {
      const elements = selections.find(settings[`${mode}WhitespaceIn`], document);
      if (elements) this.selected.push([mode, elements]);
    }
  }

  modeOf(element: Element, inherited: Mode): Mode {
    for (const [mode, elements] of this.selected) if (elements.has(element)) return mode;
    for (const { name, value } of element.attributes) {
      if (name !== 'xml:space') continue;
      if (value === 'preserve') return 'preserve';
      if (value === 'default') return this.rootMode;
    }
    return this.isHtml && PRESERVING.has(element.name) ? 'preserve' : inherited;
  }

  displayOf(element: Element, inProse: boolean): Display {
    if (!this.isHtml) return inProse ? 'inline' : 'atom';
    if (isForeign(element)) return FOREIGN_DISPLAYS.get(element.name) ?? 'block';
    const inHead = element.parent.type === 'element' && element.parent.name === 'head';
    return inHead ? 'block' : (HTML_DISPLAYS.get(element.name) ?? 'inline');
  }

  /** Whether a line break between the element's children is a space like any other. */
  isProse(element: Element, content: readonly Node[], display: Display, inProse: boolean): boolean {
    if (inProse && display !== 'block' && display !== 'hidden') return true;
    return hasOwnText(content) || (this.isHtml && PROSE.has(element.name));
  }
}
