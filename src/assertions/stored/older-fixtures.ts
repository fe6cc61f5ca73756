// Fixtures that an earlier version wrote still match, though it put line breaks where they now count.

import { forFixtures, type Settings } from '../../options/settings';
import { analyse, type Analysis } from '../analysis';
import type { Inputs } from '../inputs';
import { losslessForm } from './index';

/** The elements of an XML fragment were once written with a line each. */
function withoutTopLevelBreaks({ inputs, settings, documents }: Analysis): Analysis | undefined {
  const hasBreaks = documents.expected.children.some(
    (node) => node.type === 'text' && node.value === '\n',
  );
  return settings.format === 'xml' && settings.whitespace === 'preserve' && hasBreaks
    ? analyse(inputs, { ...settings, ignoresTopLevelBreaks: true })
    : undefined;
}

/** Version 1.0 took a few inline elements for blocks. This holds only for the very text that it writes for received. */
function withVersion1Layout({
  inputs,
  settings,
  documents,
  alignment,
}: Analysis): Analysis | undefined {
  if (
    settings.format !== 'html' ||
    alignment()!.findings.some(({ kind }) => kind !== 'whitespace')
  ) {
    return undefined;
  }
  const older = { ...settings, usesVersion1Rules: true };
  const analysis = analyse(inputs, older);
  if (!analysis.equivalent) return undefined;
  const request = {
    source: inputs.received,
    settings: older,
    layout: forFixtures(older),
    analysis,
  };
  const written = losslessForm(request, (markup) => [markup]);
  const stored = documents.expected.source.text.replace(/\r\n?/g, '\n');
  return written?.trim() === stored.trim() ? analysis : undefined;
}

/** Compares received with a fixture file or an inline fixture. */
export function analyseStored(inputs: Inputs, settings: Settings): Analysis {
  const analysis = analyse(inputs, settings);
  if (analysis.equivalent) return analysis;
  const older = withoutTopLevelBreaks(analysis) ?? withVersion1Layout(analysis);
  return older?.equivalent ? older : analysis;
}
