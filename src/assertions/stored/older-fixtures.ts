// Fixtures that an earlier version wrote still match, though it put line breaks where they now count.

import { forFixtures } from '../../options/settings';
import { analyse, type Analysis } from '../analysis';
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

/** For a comparison with a stored fixture that has failed: one under the rules that wrote it, if that passes. */
export function analyseOlderFixture(failure: Analysis): Analysis | undefined {
  const older = withoutTopLevelBreaks(failure) ?? withVersion1Layout(failure);
  return older?.equivalent ? older : undefined;
}
