import { MarkupError } from '../base/markup-error';
import type { Settings } from '../options/settings';
import { escapeBraces } from '../placeholders/placeholder';
import { printExact, printPretty, type SpellingOptions } from '../print';
import { Selections } from '../select';
import type { Document } from '../tree/nodes';
import { analyse, type Analysis } from './analysis';
import { Input } from './inputs';
import { keptPlaceholders } from './kept-placeholders';

/** Whether the markup, as the expected side, passes `test` rather than failing it or throwing. */
export function works(
  markup: unknown,
  received: Input,
  test: (expected: Input) => boolean,
): boolean {
  try {
    return test(new Input(markup, received.format, 'expected'));
  } catch (error) {
    if (error instanceof MarkupError) return false;
    throw error;
  }
}

export function matchesItsSource(markup: unknown, received: Input, settings: Settings): boolean {
  // These two could hide that the printer lost something.
  const exacting = { ...settings, allowExtra: false, isEquivalent: undefined };
  return works(
    markup,
    received,
    (expected) => analyse({ received, expected }, exacting).equivalent,
  );
}

/**
 * The tidiest spelling that passes `accepts`. Misnested HTML can parse to a tree that no tidy
 * markup gives, and a selector can depend on whitespace, so each spelling is put to the test.
 */
export function tidiestSpelling(
  document: Document,
  settings: Settings,
  selections: Selections,
  options: SpellingOptions,
  accepts: (markup: string) => boolean,
): string[] | undefined {
  const respell = settings.placeholders ? escapeBraces : undefined;
  const plain = { excerpt: options.excerpt, respell };
  const { text } = document.source;
  const spellings = [
    () => printPretty(document, settings, selections, { ...options, respell }),
    () =>
      options.overrides?.size ? printPretty(document, settings, selections, plain) : undefined,
    () => [printExact(document, plain)],
    () => (options.excerpt ? undefined : [respell?.(text) ?? text]),
  ];
  for (const spell of spellings) {
    const lines = spell();
    if (lines && accepts(lines.join('\n'))) return lines;
  }
  return undefined;
}

/** A document as lines that, given as the expected side, are equivalent to it. */
export function fixtureOf(input: Input, settings: Settings, analysis?: Analysis): string[] {
  const document = analysis?.documents.received ?? input.document(settings);
  const selections = analysis?.selections ?? new Selections([document], settings.namespaceBindings);
  const overrides = analysis && keptPlaceholders(analysis);
  const accepts = (markup: string): boolean => matchesItsSource(markup, input, settings);
  return (
    tidiestSpelling(document, settings, selections, { overrides }, accepts) ??
    printPretty(document, settings, selections, {})
  );
}
