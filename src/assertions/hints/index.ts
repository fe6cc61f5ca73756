// In: a comparison that fails. Out: advice, such as a modifier under which it would pass.
import { quote } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import { count, showValue } from '../../base/wording';
import type { Settings } from '../../options/settings';
import { childrenOf, isNode } from '../../parse/w3c';
import type { Analysis, Trees } from '../analysis';
import { Input, type Inputs } from '../inputs';
import { findHint, type Hint } from './modifier';

export type FormatHint = (hint: Hint) => string;

export const asModifier: FormatHint = ({ modifier, args, options }) =>
  `.${modifier}(${args.map(showValue).join(', ')})${modifier === 'withOptions' ? '' : `, or ${showValue(options)}`}`;

/** Whether the assertion would pass with other inputs or options. */
export type Passes = (inputs: Inputs, settings: Settings) => boolean;

interface AdviceOptions {
  readonly formatHint?: FormatHint | undefined;
  readonly countUnder?: (settings: Settings) => number;
  /** Whether expected is a piece to look for in received. */
  readonly isSearch?: boolean;
}

function unmatchedSelectors({ settings, selections }: Trees): string[] {
  const carriers = (option: 'ignoreAttributes' | 'ignoreAttributeValues'): string[] =>
    settings[option].flatMap((rule) =>
      typeof rule === 'object' && 'on' in rule ? (rule.on ?? []) : [],
    );
  const byOption = {
    ignoreNodes: settings.ignoreNodes,
    ignoreContentOf: settings.ignoreContentOf,
    unwrapElements: settings.unwrapElements,
    generatedIdsIn: settings.generatedIdsIn,
    ignoreAttributes: carriers('ignoreAttributes'),
    ignoreAttributeValues: carriers('ignoreAttributeValues'),
  };
  return Object.entries(byOption).flatMap(([option, selectors]) =>
    [...new Set(selectors)]
      .filter((selector) => selections.findsNothing(selector))
      .map(
        (selector) =>
          `The selector ${quote(selector)} in ${option} matched nothing on either side.`,
      ),
  );
}

/** An element stands for itself, tags included, which a Testing Library `container` is not meant to. */
function containerHint({ inputs, settings }: Trees, passes: Passes): string | undefined {
  const { value, format } = inputs.received;
  if (!isNode(value) || value.localName !== 'div') return undefined;
  const received = new Input(childrenOf(value), format, 'received');
  return passes({ ...inputs, received }, settings)
    ? 'It would pass without the <div> that received itself is. For a Testing Library container, pass container.childNodes, or the result of render().'
    : undefined;
}

/** What a portal renders is in the `baseElement` of a Testing Library result, and not in its `container`. */
export function portalHint(
  { value, format }: Input,
  passes: (received: Input) => boolean,
): string | undefined {
  const { baseElement, container } = (value ?? {}) as Record<string, unknown>;
  if (typeof value !== 'object' || !isNode(baseElement) || !isNode(container)) return undefined;
  const inBase = childrenOf(baseElement);
  const portals = inBase.filter((node) => node !== container);
  const all = inBase.flatMap((node) => (node === container ? childrenOf(node) : node));
  const helps = (nodes: unknown): boolean => {
    try {
      return passes(new Input(nodes, format, 'received'));
    } catch (error) {
      if (error instanceof MarkupError) return false;
      throw error;
    }
  };
  return portals.length > 0 && (helps(all) || helps(portals))
    ? "It is in the result's baseElement, where a portal has put it. The result of render() stands only for its container."
    : undefined;
}

export function sentenceFor(hint: Hint, formatHint: FormatHint): string {
  const { remaining } = hint;
  if (remaining === 0) return `It would pass with ${formatHint(hint)}.`;
  return `Only ${count(remaining, 'difference')} would remain with ${formatHint(hint)}.`;
}

/** What to try next, after a failure. `countUnder` tells how many differences other settings leave. */
export function adviceOn(
  analysis: Analysis,
  passes: Passes,
  { formatHint = asModifier, countUnder, isSearch = false }: AdviceOptions = {},
): string[] {
  const { inputs, settings } = analysis;
  const hint = findHint(
    analysis,
    (looser, isExact) => {
      if (isExact && countUnder) return countUnder(looser);
      return passes(inputs, looser) ? 0 : Infinity;
    },
    isSearch,
  );
  const aboutInput = (): string | undefined =>
    containerHint(analysis, passes) ??
    portalHint(inputs.received, (received) => passes({ ...inputs, received }, settings));
  const first = (hint?.remaining !== 0 && aboutInput()) || (hint && sentenceFor(hint, formatHint));
  return [...(first ? [first] : []), ...unmatchedSelectors(analysis)];
}
