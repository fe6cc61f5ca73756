// In: a document, and what a validator found wrong in it. Out: its errors, and a failure message.
import { shorten, visible } from '../../base/characters';
import { getOrCreate, groupBy } from '../../base/maps';
import { count, grouped } from '../../base/wording';
import type { ReportSettings } from '../../options/settings';
import { excerptAt } from '../../parse/errors';
import type { ReportContent } from '../../report/types';
import type { Document, Element, Parent } from '../../tree/nodes';
import { Paths } from '../../tree/path';
import type { ValidationError } from '../types';

interface Problem {
  readonly message: string;
  readonly line: number;
  /** In libxml2's notation, such as `/a:b/*[2]`. */
  readonly path?: string | undefined;
}

export interface Validated {
  readonly document: Document;
  readonly problems: readonly Problem[];
}

/** Finds the elements that libxml2's paths lead to. A step `*` counts all elements, and any other those of its name. */
function elementFinder(document: Document): (path: string | undefined) => Element | undefined {
  const known = new Map<Parent, Map<string, Element[]>>();
  const byStep = (parent: Parent): Map<string, Element[]> => {
    const elements = parent.children.filter((node) => node.type === 'element');
    return groupBy(elements, ({ name }) => name).set('*', elements);
  };
  return (path = '/') => {
    let at: Parent = document;
    for (const { 1: name, 2: index = '1' } of path.matchAll(/\/([^/[]+)(?:\[(\d+)\])?/g)) {
      const next: Element | undefined = getOrCreate(known, at, byStep).get(name!)?.[
        Number(index) - 1
      ];
      if (!next) break;
      at = next;
    }
    return at.type === 'element' ? at : undefined;
  };
}

export function errorsOf({ document, problems }: Validated): ValidationError[] {
  const [find, paths] = [elementFinder(document), new Paths()];
  return problems.map(({ message, line, path }) => ({
    message,
    path: paths.of({ node: find(path) ?? document }),
    line,
  }));
}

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
    const element = find(shown[i]!.path);
    // The path names the element, and its namespace in braces would hide the rest.
    const brief = element?.namespace ? message.replaceAll(`{${element.namespace}}`, '') : message;
    const isOfNamespace =
      /No matching global declaration|not expected/.test(message) && /\{/.test(brief);
    return [
      ...(i > 0 ? [''] : []),
      `${i + 1}) ${visible(shorten(path, 300))}${source.isDom || line === 0 ? '' : ` (line ${line})`}`,
      `   ${visible(shorten(isOfNamespace || element?.parent.type === 'document' ? message : brief, 1000))}`,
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
