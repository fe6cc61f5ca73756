import type { Side } from '../base/markup-error';
import { count, showValue } from '../base/wording';
import type { Settings } from '../options/settings';
import { printPretty } from '../print';
import { type ParseWarning, type Story, unmatchedSelectorNote } from '../report';
import type { Document } from '../tree/nodes';
import { positionAt } from '../tree/position';
import { analyse, type Analysis, type Trees } from '../pipeline/analysis';
import { fixtureOf } from '../fixtures/spellings';
import { forgivenIn } from '../advice/forgiven';
import { findHint, type Hint } from '../advice/hint';

/** Markup shrinks when it is indented anew, but hardly by more than this. */
const MAX_SHRINKAGE = 4;

export type SpellHint = (hint: Hint) => string;

export const asModifier: SpellHint = ({ modifier, args, options }) =>
  `.${modifier}(${args.map(showValue).join(', ')}), or ${showValue(options)}`;

export function warningsOf({ documents }: Trees): ParseWarning[] {
  return [documents.expected, documents.received].flatMap(({ source, warnings }) =>
    warnings.map(({ message, offset }) => ({
      side: source.side,
      message,
      ...(!source.isDom && positionAt(source, offset)),
    })),
  );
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
    ignoreAttributes: carriers('ignoreAttributes'),
    ignoreAttributeValues: carriers('ignoreAttributeValues'),
  };
  return Object.entries(byOption).flatMap(([option, selectors]) =>
    [...new Set(selectors)]
      .filter((selector) => selections.findsNothing(selector))
      .map((selector) => unmatchedSelectorNote(option, selector)),
  );
}

/** What to try next, after a failure. */
export function adviceOn(
  analysis: Analysis,
  passes: (settings: Settings) => boolean,
  spellHint: SpellHint,
): string[] {
  const hint = findHint(analysis.alignment()?.findings ?? [], analysis.settings, passes);
  return [
    ...(hint ? [`It would pass with ${spellHint(hint)}.`] : []),
    ...unmatchedSelectors(analysis),
  ];
}

export function expectedFixture({ documents, inputs, settings, selections }: Trees): string[] {
  const { holes } = inputs.expected.reading(settings);
  return printPretty(documents.expected, settings, selections, {
    respell: (text) => holes.spell(text),
  });
}

function isTooLong({ source }: Document, maxLength: number): boolean {
  return source.text.length > MAX_SHRINKAGE * maxLength;
}

/** What every report holds, whatever was asked. */
export function baseStory(trees: Trees): Pick<Story, 'warnings' | 'sources' | 'advice'> {
  const { expected, received } = trees.documents;
  return {
    warnings: warningsOf(trees),
    sources: [expected.source, received.source],

    advice: [],
  };
}

export function storyOf(analysis: Analysis, spellHint = asModifier): Story {
  const { inputs, settings, documents } = analysis;
  const base = { ...baseStory(analysis), forgiven: () => forgivenIn(analysis) };
  const alignment = analysis.alignment();
  if (!alignment) return { ...base, headline: 'The documents are equivalent.' };
  const fixture = (side: Side, maxLength: number): string[] => {
    if (isTooLong(documents[side], maxLength)) return [];
    return side === 'expected'
      ? expectedFixture(analysis)
      : fixtureOf(inputs.received, settings, analysis);
  };
  return {
    ...base,
    headline: count(alignment.findings.length, 'difference'),
    alignment,
    advice: adviceOn(analysis, (looser) => analyse(inputs, looser).equivalent, spellHint),
    fixture,
  };
}
