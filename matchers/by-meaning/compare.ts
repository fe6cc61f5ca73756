// What the `snapshots` entry points load once a snapshot is not identical to what the runner prints.

import { loadReporter } from '../../src/assertions/load-reporter';
import { analyseSnapshot, differsInMarkup } from '../../src/assertions/snapshot';
import { withinStack } from '../../src/base/stack';
import { settingsOfSnapshot } from '../../src/options/layers';
import type { Palette } from '../../src/report/style';

/** Takes the colours of the runner, or whether it uses any. */
export type Report = (runner: {
  palette?: Palette | undefined;
  color?: boolean | undefined;
}) => string;

/** There is no report where the two differ only outside their markup. The runner's own diff shows that. */
export function compare(printed: string, stored: string): { equivalent: boolean; report?: Report } {
  const analysis = analyseSnapshot(printed, stored);
  if (!differsInMarkup(analysis)) return analysis;
  const report: Report = ({ palette, color }) => {
    const { describeSnapshots, howToUpdateSnapshot, styleOf, writeReport } = loadReporter();
    const settings = settingsOfSnapshot('html', []).report;
    const style = styleOf({ ...settings, color: settings.color ?? color }, palette);
    return withinStack(() => {
      const content = describeSnapshots(analysis, 'configuration');
      return writeReport(
        { ...content, advice: [...content.advice, howToUpdateSnapshot('it')] },
        style,
      );
    });
  };
  return { equivalent: false, report };
}
