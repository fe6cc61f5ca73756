// Reads an attribute value as more than text: as a pattern, a name, a holder of ids, or a list that may grow.

import { sameText, type TextRule } from '../base/text-rule';
import { loadLanguages } from '../languages';
import * as html from '../languages/html-attributes';
import type { IdPlace } from '../languages/id-references';
import { allowsExtra, type CompareSettings } from '../options/settings';
import type { Pattern } from '../placeholders/pattern';
import type { Attribute, Element } from '../tree/nodes';
import { withoutClasses } from './attribute-rules';
import { type AttributeItem, sourceOf, type Valued } from './items';
import type { PrefixedValues } from './prefixed-values';
import type { Values } from './values';

/** How the value of an attribute is built, if that matters to the comparison. */
export type Syntax = html.Syntax | 'name' | 'svg-style';

export class AttributeReadings {
  readonly allowsMoreClasses: boolean;
  readonly allowsMoreStyles: boolean;

  constructor(
    private readonly settings: CompareSettings,
    private readonly values: Values,
    private readonly names: PrefixedValues,
    private readonly respellsHtml: boolean,
  ) {
    this.allowsMoreClasses = allowsExtra(settings, 'classes');
    this.allowsMoreStyles = allowsExtra(settings, 'styles');
  }

  /** What the value is beyond its text, if anything. */
  valuedOf(
    source: Attribute,
    element: Element,
    syntax: Syntax | undefined,
    written: string,
    value: string,
    textRule: TextRule | undefined,
  ): Valued | undefined {
    const [{ name }, place, finder] = [source, [source, element] as const, this.values.ids];
    const pattern = this.values.patternIn(written, textRule);
    const named = this.names.valuedOf(written, pattern, element, syntax === 'name');
    if (named?.reading?.kind === 'name' && named.reading.unbound === undefined) {
      return { ...named, reading: { ...named.reading, ids: finder?.idsIn(named.value, place) } };
    }
    if (named) return named;
    const allowsMore = name === 'class' && this.allowsMoreClasses;
    const isInStyle =
      name === 'style' && this.allowsMoreStyles
        ? this.styleTestFor(value, place, textRule)
        : undefined;
    if (pattern) {
      const test = this.patternTestFor(pattern, value, name, syntax, allowsMore);
      const accepts = isInStyle
        ? (received: Valued) => test!(received) || isInStyle(received.value)
        : test;
      return { value: pattern.label, reading: { kind: 'pattern', pattern, accepts } };
    }
    const ids = finder?.idsIn(value, place, { isSet: syntax === 'set' });
    if (isInStyle) return { value, reading: { kind: 'subset', isIn: isInStyle, ids } };
    if (!allowsMore) return ids && { value, reading: { kind: 'ids', ids } };
    const wanted = html
      .tokensOf(value)
      .filter((token) => !ids?.tokens || !finder?.idsIn(token, place));
    const isIn = (received: string): boolean => {
      const tokens = html.tokensOf(received);
      return wanted.every((token) => tokens.includes(token));
    };
    return { value, reading: { kind: 'subset', isIn, ids } };
  }

  /** Under `allowExtra: 'styles'`, the test of whether a received `style` has the declarations of this one. */
  private styleTestFor(
    style: string,
    place: IdPlace,
    textRule = this.values.textRules.general,
  ): (received: string) => boolean {
    const { splitStyle, holdsDeclarations } = loadLanguages();
    const same = (wanted: string, received: string): boolean => {
      const pattern = this.values.patternIn(wanted, textRule);
      // Which id stands for which is checked on the whole value.
      const pieces = this.values.ids?.idsIn(wanted, place)?.shape.split('\0');
      const withAnyIds =
        pieces &&
        new RegExp(`^${pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('[^\\s"\')]+')}$`);
      return (
        pattern?.matches(received) ??
        withAnyIds?.test(received) ??
        sameText(wanted, received, textRule)
      );
    };
    return (received) => holdsDeclarations(splitStyle(style), splitStyle(received), same);
  }

  /** A placeholder may be written for the value as it stands, or for its one spelling. */
  private patternTestFor(
    pattern: Pattern,
    respelt: string,
    name: string,
    syntax: Syntax | undefined,
    allowsMore: boolean,
  ): ((received: Valued) => boolean) | undefined {
    const { ignoreClasses, svgSpelling } = this.settings;
    const isRespelt = syntax ?? this.values.ids ?? (this.respellsHtml || svgSpelling === 'ignore');
    if (!isRespelt && ignoreClasses.length === 0) return undefined;
    const canonical = this.values.patternIn(respelt, pattern.rule);
    return (received) => {
      const { value } = sourceOf(received as AttributeItem);
      const written = name === 'class' ? withoutClasses(value, this.settings.ignoreClasses) : value;
      if (pattern.matches(written)) return true;
      if (syntax === 'set') return html.setMatches(pattern, written, allowsMore);
      return canonical?.matches(received.value) === true;
    };
  }
}
