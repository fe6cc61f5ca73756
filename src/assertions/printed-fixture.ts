// Prints received as a fixture, and checks that the printed text matches it.

import { MarkupError } from '../base/markup-error';
import type { PrintSettings, Settings } from '../options/settings';
import { MARKER_START } from '../placeholders/holes';
import { escapeBraces } from '../placeholders/placeholder';
import { printExact, printPretty, type WriterOptions } from '../print';
import { Selections } from '../select';
import { type Document, isRepaired } from '../tree/nodes';
import { Ranges } from '../tree/ranges';
import { analyse, type Analysis } from './analysis';
import { Input } from './inputs';
import { keptPlaceholders } from './kept-placeholders';

export interface PrintedForm {
  readonly lines: string[];
  /** Whether placeholders stand for some of its text. */
  readonly hasPlaceholders: boolean;
}

/** Whether the markup, as the expected side, passes `test` rather than failing it or throwing. */
export function passesAsExpected(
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
  // Turn off `allowExtra` and `isEquivalent`, which could hide that the printer lost something.
  const withoutLeniency: Settings = { ...settings, allowExtra: false, isEquivalent: undefined };
  return passesAsExpected(
    markup,
    received,
    (expected) => analyse({ received, expected }, withoutLeniency).equivalent,
  );
}

/**
 * The ways to print a document, from indented to exactly as written. The caller checks each, since indenting
 * broken HTML can change its tree.
 */
export function* printedFormsOf(
  document: Document,
  settings: PrintSettings,
  selections: Selections,
  { excerpt = document.whole && document.children, overrides }: WriterOptions,
): Generator<PrintedForm> {
  const respell = settings.placeholders ? escapeBraces : undefined;
  const { text } = document.source;
  const printed = function* (given: WriterOptions): Generator<PrintedForm> {
    const options = {
      ...given,
      omitsMarks: settings.omitsMarks,
      hasDefaultNamespace: Boolean(settings.namespaceBindings['']),
    };
    const hasPlaceholders = options.overrides !== undefined;
    yield { lines: printPretty(document, settings, selections, options), hasPlaceholders };
    yield { lines: [printExact(document, options)], hasPlaceholders };
  };
  if (overrides?.size) yield* printed({ excerpt, respell, overrides });
  const staysAsWritten =
    settings.htmlErrors === 'differ'
      ? document.warnings.length > 0
      : settings.keepsText && isRepaired(document);
  if (excerpt || !staysAsWritten) yield* printed({ excerpt, respell });
  if (excerpt && document.warnings.length === 0) return;
  const ranges = new Ranges(document);
  const spans = excerpt?.map((node) => ranges.withTrailingTags(node));
  const written = spans?.map(({ start, end }) => text.slice(start, end)).join('') ?? text;
  yield { lines: [respell?.(written) ?? written], hasPlaceholders: false };
}

/** The tidiest spelling that passes `accepts`. */
export function firstAcceptedForm(
  spellings: Iterable<PrintedForm>,
  accepts: (markup: string) => boolean,
): string[] | undefined {
  for (const { lines } of spellings) if (accepts(lines.join('\n'))) return lines;
  return undefined;
}

/** Past this many characters, printing and checking a fixture would take longer than all the rest. */
const MAX_PRINTED_CHARACTERS = 200_000;

/** Received as the text of a fixture: `lines`, or if it is large and has no placeholders to keep, as it came. */
export function fixtureText(
  { documents, settings }: Analysis,
  lines: () => readonly string[],
): string {
  const { text } = documents.received.source;
  const hasBraces =
    settings.placeholders &&
    [text, documents.expected.source.text].some((each) => each.includes('{{'));
  return text.length > MAX_PRINTED_CHARACTERS &&
    !documents.received.whole &&
    !hasBraces &&
    !text.includes(MARKER_START)
    ? text
    : lines().join('\n');
}

/** A document as lines that, given as the expected side, are equivalent to it. */
export function fixtureOf(input: Input, settings: PrintSettings, analysis?: Analysis): string[] {
  const document = analysis?.documents.received ?? input.document(settings);
  const selections = analysis?.selections ?? new Selections([document], settings);
  const overrides = analysis && keptPlaceholders(analysis);
  const layout = { ...settings, omitsMarks: analysis && settings.hasFrameworkMarks };
  const accepts = (markup: string): boolean => matchesItsSource(markup, input, settings);
  return (
    firstAcceptedForm(printedFormsOf(document, layout, selections, { overrides }), accepts) ??
    printPretty(document, settings, selections, { excerpt: document.whole && document.children })
  );
}
