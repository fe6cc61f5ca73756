// In: a document, and what a validator found wrong in it. Out: a failure message.
import { shorten, visible } from '../../base/characters';
import { count, grouped } from '../../base/wording';
import type { ReportSettings } from '../../options/settings';
import { excerptAt } from '../../parse/errors';
import type { ReportContent } from '../../report/types';
import { elementFinder, errorsOf, type Validated } from './errors';

/** The lines that one error takes, with the blank one before it. */
const LINES_OF_ERROR = 5;

export function describeValidation(
  validated: Validated,
  { maxDifferences, maxLines }: ReportSettings,
): ReportContent {
  const { document, problems } = validated;
  if (problems.length === 0) {
    return { headline: 'Received is valid against the schema.', advice: [] };
  }
  const { source } = document;
  const most = Math.max(1, Math.min(maxDifferences, Math.floor(maxLines / LINES_OF_ERROR) - 1));
  const shown = problems.slice(0, most);
  const find = elementFinder(document);
  const entries = errorsOf({ document, problems: shown }).flatMap(({ message, path, line }, i) => {
    const element = find(shown[i]!);
    // The path names the element, and its namespace in braces would hide the rest.
    const brief = element?.namespace ? message.replaceAll(`{${element.namespace}}`, '') : message;
    const isOfNamespace =
      /No matching global declaration|not expected/.test(message) && /\{/.test(brief);
    return [
      ...(i > 0 ? [''] : []),
      `${i + 1}) ${visible(shorten(path, 300))}${source.isDom || line === 0 ? '' : ` (line ${line})`}`,
      `   ${visible(shorten(isOfNamespace || element?.parent.type === 'document' || element === shown[i]!.root ? message : brief, 1000))}`,
      ...(element
        ? excerptAt(source, element.offset)
            .split('\n')
            .map((each) => ` ${each}`)
        : []),
    ];
  });
  const left = problems.length - shown.length;
  const option = most === maxDifferences ? 'maxDifferences' : 'maxLines';
  const more =
    left > 0 ? ['', `… and ${grouped(left)} more. Raise report.${option} to list them.`] : [];
  return {
    headline: `Received is not valid against the schema: ${count(problems.length, 'error')}`,
    advice: [...entries, ...more],
  };
}
