// The `Comparison` object that `compareXml` and `compareHtml` return.

import { loadReporter } from '../load-reporter';
import { withinStack } from '../../base/stack';
import type { Difference } from '../../explain/types';
import { withOptions } from '../../options/layers';
import type { Settings } from '../../options/settings';
import { OPTIONS } from '../../options/table';
import type { ReportOptions } from '../../options/types';
import { validate } from '../../options/validate';
import type { ReportContent } from '../../report/types';
import { Paths } from '../../tree/path';
import { analyse, type Analysis } from '../analysis';
import type { FormatHint } from '../hints';
import type { Inputs } from '../inputs';
import type { Comparison, ParseWarning } from '../types';

/** What the command adds to a report. */
interface Caller {
  readonly formatHint?: FormatHint;
  readonly files?: ReportContent['files'];
}

// A class, since V8 keeps the getters of an object literal among its long-lived objects, and both
// trees with them, until the next full collection.
class LazyComparison implements Comparison {
  readonly equivalent: boolean;
  readonly #analysis: Analysis;
  readonly #caller: Caller;
  readonly #paths = new Paths();
  #differences: Difference[] | undefined;
  #ignored: Difference[] | undefined;
  #parseWarnings: ParseWarning[] | undefined;

  constructor(analysis: Analysis, caller: Caller) {
    this.#analysis = analysis;
    this.#caller = caller;
    this.equivalent = analysis.equivalent;
    Object.defineProperties(this, OWN_GETTERS);
  }

  readonly report = (report?: ReportOptions): string => {
    validate({ report }, OPTIONS);
    const settings = withOptions(this.#analysis.settings, { report });
    const analysis = { ...this.#analysis, settings };
    const { formatHint, files } = this.#caller;
    const { describeComparison, styleOf, writeReport } = loadReporter();
    return withinStack(() =>
      writeReport({ ...describeComparison(analysis, formatHint), files }, styleOf(settings.report)),
    );
  };

  readonly updatedFixture = (): string => {
    const { inputs, settings } = this.#analysis;
    const mark = inputs.expected.reading(settings).hasBom ? '\uFEFF' : '';
    return mark + withinStack(() => loadReporter().updatedText(this.#analysis));
  };

  get differences(): Difference[] {
    return (this.#differences ??= withinStack(() =>
      (this.#analysis.alignment()?.findings ?? []).map((finding) =>
        loadReporter().differenceOf(finding, 'normative', this.#paths),
      ),
    ));
  }

  get ignored(): Difference[] {
    return (this.#ignored ??= withinStack(() =>
      loadReporter()
        .forgivenIn(this.#analysis)
        .map(({ finding, category }) =>
          loadReporter().differenceOf(finding, category, this.#paths),
        ),
    ));
  }

  get parseWarnings(): ParseWarning[] {
    const { expected, received } = this.#analysis.documents;
    return (this.#parseWarnings ??= [expected, received].flatMap((document) =>
      loadReporter().parseWarningsOf(document),
    ));
  }
}

/** As own properties they show in `JSON.stringify`, a spread and `toEqual`, as plain data would. */
const OWN_GETTERS = Object.fromEntries(
  ['differences', 'ignored', 'parseWarnings'].map((name) => [
    name,
    { ...Object.getOwnPropertyDescriptor(LazyComparison.prototype, name), enumerable: true },
  ]),
);

export function comparisonOf(analysis: Analysis, caller: Caller = {}): Comparison {
  return new LazyComparison(analysis, caller);
}

export function compare(inputs: Inputs, settings: Settings): Comparison {
  return comparisonOf(withinStack(() => analyse(inputs, settings)));
}
