import { quote } from '../base/characters';
import { showValue } from '../base/wording';
import type { Settings } from '../options/settings';
import { childrenOf, isNode } from '../parse/w3c';
import type { Analysis, Trees } from '../pipeline/analysis';
import { Input, type Inputs } from '../pipeline/inputs';
import { findHint, type Hint } from './hint';

export type SpellHint = (hint: Hint) => string;

const asModifier: SpellHint = ({ modifier, args, options }) =>
  `.${modifier}(${args.map(showValue).join(', ')})${modifier === 'withOptions' ? '' : `, or ${showValue(options)}`}`;

/** Whether the assertion would pass with other inputs or options. */
export type Passes = (inputs: Inputs, settings: Settings) => boolean;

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

/** What to try next, after a failure. */
export function adviceOn(analysis: Analysis, passes: Passes, spellHint = asModifier): string[] {
  const { inputs } = analysis;
  const hint = findHint(analysis, (looser) => passes(inputs, looser));
  const first = hint ? `It would pass with ${spellHint(hint)}.` : containerHint(analysis, passes);
  return [...(first ? [first] : []), ...unmatchedSelectors(analysis)];
}
