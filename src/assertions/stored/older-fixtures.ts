// Fixtures that an earlier version wrote still match, though it put line breaks where they now count,
// or stored marks that are now left out.

import { forFixtures, type Settings, withVersion1Rules } from '../../options/settings';
import { withLineFeeds } from '../../tree/whitespace';
import { analyse, type Analysis } from '../analysis';
import { inputsOf } from '../inputs';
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

/**
 * Version 1.0 took a few inline elements of HTML for blocks. Version 1.1 put a line break for the space
 * in `<a/> <b/>`, at the top of XML.
 */
function olderRulesOf({ settings, documents }: Analysis): Settings | undefined {
  if (settings.format === 'html') return withVersion1Rules(settings);
  const hasSpace = documents.received.children.some(({ type }) => type === 'text');
  return settings.hasClosedList && hasSpace ? { ...settings, hasClosedList: false } : undefined;
}

/** The older rules hold only for the very text that they write for received. */
function withOlderLayout(failure: Analysis): Analysis | undefined {
  const { inputs, documents, alignment } = failure;
  const older = olderRulesOf(failure);
  if (!older || alignment()!.findings.some(({ kind }) => !/^(?:whitespace|text)$/.test(kind))) {
    return undefined;
  }
  const analysis = analyse(inputs, older);
  if (!analysis.equivalent) return undefined;
  const request = {
    source: inputs.received,
    settings: older,
    layout: forFixtures(older),
    analysis,
  };
  const written = losslessForm(request, (markup) => [markup]);
  const stored = withLineFeeds(documents.expected.source.text);
  return written?.trim() === stored.trim() ? analysis : undefined;
}

/** Version 1.1 stored the marks that Vitest and Angular's TestBed put on a container. */
function withTestMarks({ inputs, settings, documents }: Analysis): Analysis | undefined {
  const { received, expected } = inputs;
  const hasMarks =
    documents.received.source.isDom &&
    /__vitest_|ng-version|root\d/.test(documents.expected.source.text);
  return hasMarks
    ? analyse(inputsOf(received.format, received.value, expected.value), {
        ...settings,
        omitsTestMarks: false,
      })
    : undefined;
}

/** For a comparison with a stored fixture that has failed: one under the rules that wrote it, if that passes. */
export function analyseOlderFixture(failure: Analysis): Analysis | undefined {
  for (const analyseUnder of [withoutTopLevelBreaks, withOlderLayout, withTestMarks]) {
    const older = analyseUnder(failure);
    if (older?.equivalent) return older;
  }
  return undefined;
}
