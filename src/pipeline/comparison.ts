import { lazy } from '../base/lazy';
import { type Settings, withOptions } from '../options/settings';
import { OPTIONS } from '../options/table';
import { validate } from '../options/validate';
import { writeReport } from '../report';
import { differenceOf } from '../report/differences';
import { styleOf } from '../report/style';
import { Paths } from '../tree/path';
import { analyse } from './analysis';
import { forgivenIn } from './forgiven';
import type { Inputs } from './inputs';
import { withinStack } from './stack';
import { type SpellHint, storyOf, warningsOf } from './story';
import type { Comparison } from './types';

export function compare(inputs: Inputs, settings: Settings, spellHint?: SpellHint): Comparison {
  const analysis = withinStack(() => analyse(inputs, settings));
  const paths = new Paths();
  const differences = lazy(() =>
    (analysis.alignment()?.findings ?? []).map((finding) =>
      differenceOf(finding, 'normative', paths),
    ),
  );
  const ignored = lazy(() =>
    forgivenIn(analysis).map(({ finding, category }) => differenceOf(finding, category, paths)),
  );
  const parseWarnings = lazy(() => warningsOf(analysis));
  return {
    equivalent: analysis.equivalent,
    get differences() {
      return withinStack(differences);
    },
    get ignored() {
      return withinStack(ignored);
    },
    get parseWarnings() {
      return parseWarnings();
    },
    report(report) {
      validate({ report }, OPTIONS);
      const own = withOptions(settings, { report });
      const story = (): ReturnType<typeof storyOf> =>
        storyOf({ ...analysis, settings: own }, spellHint);
      return withinStack(() => writeReport(story(), styleOf(own.report)));
    },
  };
}
