import { showValue } from '../src/base/wording';
import { withinStack } from '../src/pipeline/stack';
import { writeReport } from '../src/report';
import { styleOf } from '../src/report/style';
import type { Assertion, Outcome } from './assertion';
import type { Runner } from './runner';

/** The assertion as the user wrote it. */
export interface Call {
  readonly runner: Runner;
  readonly matcher: string;
  readonly subject: Assertion['subject'];
  readonly hasOptions: boolean;
  readonly steps: readonly { readonly name: string; readonly args: readonly unknown[] }[];
}

export function messageOf(call: Call, outcome: Outcome, note?: string): string {
  const { isNot, promise, utils } = call.runner;
  // Whoever expected a difference needs to know what was forgiven.
  const settings =
    isNot && outcome.pass ? { ...outcome.report, show: 'all' as const } : outcome.report;
  const style = styleOf(settings, {
    expected: utils.EXPECTED_COLOR,
    received: utils.RECEIVED_COLOR,
    dim: utils.DIM_COLOR,
    mark: utils.INVERTED_COLOR,
  });
  const { dim, expected, received } = style.palette;
  const args = expected(call.subject) + (call.hasOptions ? dim(', options') : '');
  const opening = [
    `${dim('expect(')}${received('received')}${dim(')')}`,
    ...(promise ? [promise] : []),
    ...(isNot ? ['not'] : []),
    `${call.matcher}${dim('(')}${args}${dim(')')}`,
    ...call.steps.map(({ name, args }) => `${name}${dim(`(${args.map(showValue).join(', ')})`)}`),
  ].join(dim('.'));
  return withinStack(() => {
    const story = outcome.story();
    return writeReport(
      { ...story, opening, advice: [...story.advice, ...(note ? [note] : [])] },
      style,
    );
  });
}
