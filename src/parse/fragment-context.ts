// Decides whether HTML is a page, a fragment, or the content of an `<svg>` or a `<math>`.

import type { ReadSettings } from '../options/settings';
import { names } from '../tree/html-elements';
import type { Source } from '../tree/nodes';

/** Whitespace, and what HTML reads as a comment. */
const PREAMBLE = /[ \t\r\n\f]+|<!--(?:-?>|[^]*?--!?>)|<\?[^>]*>/y;
const PAGE_START = /<!doctype|<(?:html|head|body)[ \t\r\n\f/>]/iy;
const TAG_NAME = /<([a-z][\w-]*)[ \t\r\n\f/>]/iy;

const ONLY_IN_SVG = names(`
  animate animatemotion animatetransform circle clippath defs desc ellipse filter foreignobject g image
  line lineargradient marker mask metadata mpath path pattern polygon polyline radialgradient rect set
  stop switch symbol text textpath tspan use view feblend fecolormatrix fecomponenttransfer fecomposite
  feconvolvematrix fediffuselighting fedisplacementmap fedistantlight fedropshadow feflood fefunca fefuncb
  fefuncg fefuncr fegaussianblur feimage femerge femergenode femorphology feoffset fepointlight
  fespecularlighting fespotlight fetile feturbulence`);

const ONLY_IN_MATHML = names(`
  annotation annotation-xml maction menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded
  mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`);

/** What a text is read as: a whole page, or the content of an element. `tag` is the one that `fragmentContext` gives. */
export type Context = 'page' | 'tag' | 'template' | 'svg' | 'math';

function firstMatch(pattern: RegExp, text: string): RegExpExecArray | null {
  PREAMBLE.lastIndex = pattern.lastIndex = 0;
  while (PREAMBLE.test(text)) pattern.lastIndex = PREAMBLE.lastIndex;
  return pattern.exec(text);
}

/** Whether HTML is a whole page rather than a fragment. */
export function isPage(text: string): boolean {
  return firstMatch(PAGE_START, text) !== null;
}

/** What a text is read as. Under `auto`, the first tag of a fragment tells whose content it is. */
export function contextOf({ format, text }: Source, { fragmentContext }: ReadSettings): Context {
  const hasTag = fragmentContext.startsWith('<');
  if (format !== 'html') {
    return hasTag && !firstMatch(/<!DOCTYPE/y, text) && !/^\s*<\?xml\s/.test(text)
      ? 'tag'
      : 'template';
  }
  if (isPage(text)) return 'page';
  if (hasTag) return 'tag';
  return fragmentContext === 'auto'
    ? contextOfName(firstMatch(TAG_NAME, text)?.[1]!.toLowerCase() ?? '')
    : 'template';
}

/** The content that an element of this name belongs in. */
export function contextOfName(name: string): 'svg' | 'math' | 'template' {
  return ONLY_IN_SVG.has(name) ? 'svg' : ONLY_IN_MATHML.has(name) ? 'math' : 'template';
}
