// Which elements are blocks and which are inline, by their names.

import { names } from '../tree/html-elements';
import { type Parent, SVG_NAMESPACE } from '../tree/nodes';

/**
 * How an element is laid out. An `atom`, such as a `<button>`, is inline, and spaces just inside it are
 * ignored. A `quote`, such as `<q>`, is inline, and spaces inside and beside it both count. A `hidden` one
 * takes no room.
 */
export type Display = 'inline' | 'block' | 'break' | 'atom' | 'quote' | 'hidden';

function displays(table: Partial<Record<Display, string>>): ReadonlyMap<string, Display> {
  return new Map(
    Object.entries(table).flatMap(([display, list]) =>
      [...names(list)].map((name) => [name, display as Display] as const),
    ),
  );
}

export const HTML_DISPLAYS = displays({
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
export const FOREIGN_DISPLAYS = displays({ atom: 'math svg', inline: 'a textPath tspan' });

/** Whether it is a part of an SVG text. There, an element such as `<title>` is not drawn and ends no line. */
export function isSvgText(parent: Parent): boolean {
  if (parent.type !== 'element' || parent.namespace !== SVG_NAMESPACE) return false;
  return parent.name === 'a'
    ? isSvgText(parent.parent)
    : /^(?:text|textPath|tspan)$/.test(parent.name);
}

/** For HTML that has no tree. Elements with a prefix are those of Office, and hold no words. */
export function isInlineName(name: string): boolean {
  return (
    /^[a-z][^:]*$/.test(name) &&
    name !== 'xml' &&
    /^(?:atom|quote|inline)$/.test(HTML_DISPLAYS.get(name) ?? 'inline')
  );
}
