import { MarkupError } from '../base/markup-error';
import { visitPairs } from '../compare/align';
import { pairAttributes } from '../compare/tags';
import { rawOf, sourceOf } from '../normalize/items';
import type { Settings } from '../options/settings';
import { escapeBraces } from '../placeholders/placeholder';
import { printExact, printPretty, type SpellingOptions } from '../print';
import { Selections } from '../select';
import type { Attribute, Document, Node } from '../tree/nodes';
import { wordsEnd, wordsStart } from '../tree/whitespace';
import { analyse, type Analysis } from './analysis';
import { Input } from './inputs';

/** The `{{…}}` placeholders of expected that still match, at their places in received. */
export function keptPlaceholders({
  expected,
  received,
  judge,
  settings,
}: Analysis): Map<Node | Attribute, string> {
  const kept = new Map<Node | Attribute, string>();
  if (!settings.placeholders) return kept;
  visitPairs(expected, received, judge, (ours, theirs) => {
    if (ours.type === 'text' && ours.pattern && theirs.type === 'text') {
      const [source, value, raw] = [sourceOf(theirs), theirs.value, rawOf(theirs)];
      // A text in several pieces has no one node to stand in.
      if (source.value !== raw) return;
      const [before, after] =
        value === raw ? ['', ''] : [raw.slice(0, wordsStart(raw)), raw.slice(wordsEnd(raw))];
      kept.set(source, before + ours.pattern.keepIn(value) + after);
    }
    if (ours.type !== 'element' || theirs.type !== 'element') return;
    const element = sourceOf(theirs);
    if (element.type === 'element') {
      const [only] = ours.children;
      const pattern =
        ours.children.length === 1 && only?.type === 'text' ? only.pattern : undefined;
      if (ours.content === 'any') kept.set(element, pattern!.label);
      else if (theirs.children.length === 0 && pattern?.matches(''))
        kept.set(element, pattern.keepIn(''));
    }
    for (const [own, partner] of pairAttributes(ours, theirs)) {
      if (!own.pattern || !partner) continue;
      const source = sourceOf(partner);
      kept.set(source, own.pattern.keepIn(source.value, judge.sameAttributeValues(own, partner)));
    }
  });
  return kept;
}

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
