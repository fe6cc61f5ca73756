// The failure message of a matcher: the line that shows the call, and then the report.

import { loadReporter } from '../../src/assertions/load-reporter';
import { withinStack } from '../../src/base/stack';
import { showValue } from '../../src/base/wording';
import { storeTemporarily } from '../../src/node/temporary';
import type { ReportContent } from '../../src/report/types';
import type { Runner } from '../runners';
import { paletteOf } from '../runners/palette';
import type { Assertion, Outcome } from './assertion';

/** The assertion as the user wrote it. */
export interface Call {
  readonly runner: Runner;
  readonly matcher: string;
  readonly subject: Assertion['subject'];
  readonly hasOptions: boolean;
  readonly steps: readonly { readonly name: string; readonly args: readonly unknown[] }[];
}

export function messageOf(
  call: Call,
  outcome: Outcome,
  content: ReportContent,
  note?: string,
): string {
  const { styleOf, writeReport } = loadReporter();
  const { isNot, promise } = call.runner;
  // When `.not` fails, list the ignored differences, since one of them is what the user expected.
  const settings =
    isNot && outcome.pass ? { ...outcome.report, show: 'all' as const } : outcome.report;
  const style = styleOf(settings, paletteOf(call.runner.utils));
  const { dim, expected, received } = style.palette;
  const args =
    call.subject === 'fixture'
      ? (call.hasOptions ? dim('options, ') : '') + expected(call.subject)
      : expected(call.subject) +
        (call.hasOptions ? dim(call.subject ? ', options' : 'options') : '');
  const opening = [
    `${dim('expect(')}${received('received')}${dim(')')}`,
    ...(promise ? [promise] : []),
    ...(isNot ? ['not'] : []),
    `${call.matcher}${dim('(')}${args}${dim(')')}`,
    ...call.steps.map(({ name, args }) => `${name}${dim(`(${args.map(showValue).join(', ')})`)}`),
  ].join(dim('.'));
  const advice = [...content.advice, ...(note ? [note] : [])];
  const store: ReportContent['store'] = (text, side) =>
    storeTemporarily(text, side, content.documents!.received!.source.format);
  const report = withinStack(() => writeReport({ ...content, opening, advice, store }, style));
  return call.runner.note ? `${call.runner.note}: ${report}` : report;
}
