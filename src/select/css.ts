// Evaluates CSS selectors.

import { isTraversal, parse, type PseudoSelector, type Selector, SelectorType } from 'css-what';
import nthCheck from 'nth-check';
import { getOrCreate } from '../base/maps';
import { isForeign } from '../tree/html-elements';
import type { Element } from '../tree/nodes';
import type { View } from '../tree/view';
import { checkCssSyntax } from './css-syntax';
import { isEditable, isSelected } from './forms';
import { Elements, type Link, type Mask } from './elements';
import type { Engine, Names } from './engine';
import { attributeTest, isPseudoClass, nameTest, pseudoClassTest } from './simple-selectors';

const COMBINATORS: Partial<Record<SelectorType, readonly [Link, isFar: boolean]>> = {
  [SelectorType.Child]: ['parent', false],
  [SelectorType.Descendant]: ['parent', true],
  [SelectorType.Adjacent]: ['previous', false],
  [SelectorType.Sibling]: ['previous', true],
};

const CONTROL = ':is(button, input, select, textarea, fieldset)';
const FIELD = ':is(input, select, textarea)';

/** Pseudo-classes that are short for other selectors. Those for forms follow the HTML standard. */
const SHORTHANDS = new Map(
  Object.entries({
    'first-child': ':nth-child(1)',
    'last-child': ':nth-last-child(1)',
    'only-child': ':first-child:last-child',
    'first-of-type': ':nth-of-type(1)',
    'last-of-type': ':nth-last-of-type(1)',
    'only-of-type': ':first-of-type:last-of-type',
    checked: 'input[checked]:is([type=checkbox], [type=radio]), :selected',
    disabled: `:is(${CONTROL}, optgroup, option)[disabled], optgroup[disabled] > option,
      fieldset[disabled] > ${CONTROL}, fieldset[disabled] > :not(legend:first-of-type) ${CONTROL}`,
    enabled: `:is(${CONTROL}, optgroup, option):not(:disabled)`,
    required: `${FIELD}[required]`,
    optional: `${FIELD}:not([required])`,
  }),
);

const STATES = new Map<string, (element: Element) => boolean>([
  ['selected', isSelected],
  ['read-write', isEditable],
  ['read-only', (element) => !isForeign(element) && !isEditable(element)],
]);

const NTH = /^nth(-last)?-(?:child|(of-type))$/;

const both = (a: Mask, b: Mask): Mask => a.map((bit, i) => bit & b[i]!);

/** Evaluates selectors on sets of elements, so that each step of one takes a single pass. */
class Evaluator {
  constructor(
    private readonly elements: Elements,
    private readonly isHtml: boolean,
    private readonly names: Names,
  ) {}

  anyOf(selectors: Selector[][], isRelative = false): Mask {
    return selectors.reduce((found, tokens) => {
      if (isTraversal(tokens.at(-1)!)) throw new Error('it ends in a combinator');
      const startsBare = !isTraversal(tokens[0]!);
      if (!startsBare && !isRelative) throw new Error('it starts with a combinator');
      // `:has()` leads from what it finds back to the element that has it.
      const steps: Selector[] = isRelative ? tokens.toReversed() : [...tokens];
      if (isRelative && startsBare) steps.push({ type: SelectorType.Descendant });
      const matched = steps.reduce(
        (set, token) => this.step(set, token, isRelative),
        this.elements.filled(1),
      );
      return found.map((bit, i) => bit | matched[i]!);
    }, this.elements.filled(0));
  }

  private step(set: Mask, token: Selector, isBackward: boolean): Mask {
    const { elements, isHtml, names } = this;
    const combinator = COMBINATORS[token.type];
    if (combinator) return elements[isBackward ? 'before' : 'after'](set, ...combinator);
    switch (token.type) {
      case SelectorType.Tag:
        return this.filter(set, nameTest(token.namespace, token.name, isHtml, names));
      case SelectorType.Universal:
        return this.filter(set, nameTest(token.namespace, undefined, isHtml, names));
      case SelectorType.Attribute:
        return this.filter(set, attributeTest(token, isHtml, names));
      case SelectorType.Pseudo: {
        const found = this.structural(token);
        return found
          ? both(set, found)
          : this.filter(set, STATES.get(token.name) ?? pseudoClassTest(token));
      }
      default:
        throw new Error(`a ${token.type} selects no element`);
    }
  }

  /** The pseudo-classes that hold selectors or count siblings. */
  private structural({ name, data }: PseudoSelector): Mask | undefined {
    if (Array.isArray(data)) {
      if (!/^(?:has|is|matches|not|where)$/.test(name)) return undefined;
      const found = this.anyOf(data, name === 'has');
      return name === 'not' ? found.map((bit) => 1 - bit) : found;
    }
    if (data === null) {
      const shorthand = SHORTHANDS.get(name);
      return shorthand === undefined ? undefined : this.anyOf(parse(shorthand));
    }
    const nth = NTH.exec(name);
    if (!nth) return undefined;
    const [, formula = data, among = '*'] = /^(.*?)\s+of\s+(.*)$/is.exec(data) ?? [];
    return this.elements.atPlace(
      this.anyOf(parse(among)),
      nthCheck(formula),
      Boolean(nth[1]),
      Boolean(nth[2]),
    );
  }

  private filter(set: Mask, test: (element: Element) => boolean): Mask {
    return set.map((bit, i) => Number(bit === 1 && test(this.elements.all[i]!)));
  }
}

const NAME = '[\\p{L}_][\\p{L}\\p{N}_-]*';
const PREFIXED = new RegExp(
  `"[^"]*"|'[^']*'|(?<=(^|[\\s>+~,(]|\\[\\s*))(${NAME}):(${NAME})(?![\\p{L}\\p{N}_(-])`,
  'gu',
);

/** Reads `atom:link` as a name, unless that is a pseudo-class and no document has such an element. */
function withPrefixes(selector: string, isHtml: boolean, names: Names): string {
  return selector.replace(
    PREFIXED,
    (whole, before: string | undefined, prefix: string, local: string) => {
      if (before === undefined) return whole;
      const isBound = !isHtml && names.namespaceOf(prefix) !== undefined;
      const isName =
        before.includes('[') ||
        (isBound && !isPseudoClass(local)) ||
        names.hasElement(prefix, local);
      return isName ? `${prefix}|${local}` : whole;
    },
  );
}

const elementsByView = new WeakMap<View, Elements>();

export const selectCss: Engine = (selector, view, names) => {
  const isHtml = view.root.source.format === 'html';
  const elements = getOrCreate(elementsByView, view, () => new Elements(view));
  const css = withPrefixes(selector, isHtml, names);
  checkCssSyntax(css, selector);
  const found = new Evaluator(elements, isHtml, names).anyOf(parse(css));
  return elements.all.filter((_, i) => found[i] === 1);
};
