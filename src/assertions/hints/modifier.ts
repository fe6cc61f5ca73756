// Tries modifiers on a failed comparison, to find one under which it would pass.

import { MarkupError } from '../../base/markup-error';
import { isChosen, withOptions } from '../../options/layers';
import { type ModifierName, MODIFIERS } from '../../options/modifiers';
import type { Settings } from '../../options/settings';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import type { Analysis } from '../analysis';
import { defaultNamespaceTrials, trialsFor } from './trials';

/** A modifier that would make a failing comparison pass, or explain most of its differences. */
export interface Hint {
  readonly modifier: ModifierName;
  readonly args: readonly unknown[];
  readonly options: Options;
  /** How many differences it would leave. */
  readonly remaining: number;
}

/** For an option of a hint, the others whose work it could undo. */
const OPTIONS_UNDONE_BY: Partial<Record<keyof Options, readonly (keyof Options)[]>> = {
  whitespace: ['inlineLayout'],
  inlineLayout: ['whitespace'],
  stripWhitespaceIn: ['whitespace', 'preserveWhitespaceIn', 'collapseWhitespaceIn'],
};

/** Skips options that are already set or do nothing in this format, since each trial is a whole comparison. */
function couldHelp(options: Options, settings: Settings): boolean {
  if (
    settings.format === 'xml' &&
    (options.fragmentContext ??
      Object.keys(options).some((name) => OPTIONS[name as keyof Options].isForHtml))
  ) {
    return false;
  }
  return Object.entries(options).some(([name, value]) => settings[name as keyof Options] !== value);
}

/** Whether the hint would undo an option that the user has set. Adding to a list undoes nothing. */
function undoesChoice(options: Options, settings: Settings): boolean {
  const names = (Object.keys(options) as (keyof Options)[]).flatMap((name) => [
    ...(/^(?:attributes|patterns|bindings)$/.test(OPTIONS[name].type) ? [] : [name]),
    ...(OPTIONS_UNDONE_BY[name] ?? []),
  ]);
  return names.some((name) => isChosen(settings, name));
}

/** `countUnder` gives the number of differences under other settings. Without `isExact`, any but zero will do. */
export function findHint(
  { alignment, documents, settings }: Analysis,
  countUnder: (settings: Settings, isExact: boolean, added: Options) => number,
  isSearch: boolean,
): Hint | undefined {
  const findings = alignment()?.findings ?? [];
  let best: Hint | undefined;
  const trials = [...(isSearch ? defaultNamespaceTrials(findings) : []), ...trialsFor(findings)];
  for (const [sign, modifier, ...args] of trials) {
    const options = (MODIFIERS[modifier] as (...args: unknown[]) => Options)(...args);
    if (!couldHelp(options, settings) || undoesChoice(options, settings)) continue;
    const signs = findings.filter((each) => sign(each, documents.received.source)).length;
    if (signs === 0) continue;
    try {
      const mayExplainMost = findings.length > 2 && 2 * signs > findings.length;
      const remaining = countUnder(withOptions(settings, options), mayExplainMost, options);
      const hint = { modifier, args, options, remaining };
      if (remaining === 0) return hint;
      if (mayExplainMost && remaining < (best?.remaining ?? findings.length / 2)) best = hint;
    } catch (error) {
      // Text such as `{{name}}` is an error only once it is read as a placeholder.
      if (!(error instanceof MarkupError)) throw error;
    }
  }
  return best;
}
