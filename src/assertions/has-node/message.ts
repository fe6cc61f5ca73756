// The failure message of `toHaveXmlNode` and `toHaveHtmlNode`.

import { quote, shorten, visible } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import { count, grouped, showValue } from '../../base/wording';
import { areaOfSelector } from '../../office/excel/addresses';
import type { ReportContent } from '../../report/types';
import { startTagMarkup } from '../../tree/markup';
import { isDeclaration } from '../../tree/namespaces';
import { Paths, type Place } from '../../tree/path';
import { positionOf } from '../../tree/position';
import { describeCount, isCountMet } from '../count';
import { portalHint } from '../hints';
import { numbered } from '../numbered';
import { type Found, select, type Selection } from '.';
import { operandLines } from './operands';

/** A string, or else what starts a step or a part of one. */
const STEP = /"[^"]*"|'[^']*'|\s*[>+~,]\s*|\s+|\/+|::?|[[.#]/g;

export function describePlace(place: Place, paths: Paths): string {
  const position = positionOf(place);
  const path = visible(shorten(paths.of(place), 300));
  return position ? `${path}  (line ${position.line}, column ${position.column})` : path;
}

/** In a whole file, with its entry and its cell, slide or paragraph. */
function describeFound(found: Place, { wholeFile }: Selection, paths: Paths): string {
  if (!wholeFile) return describePlace(found, paths);
  const { place, entry, name } = wholeFile.writtenPlaceOf(found);
  return `${visible(name === undefined ? entry : `${name}, in ${entry}`)}: ${describePlace(place, paths)}`;
}

function startTagAt({ node }: Place): string {
  if (node.type !== 'element') return '';
  const attributes = node.attributes
    .filter((each) => !isDeclaration(each))
    .map(({ name, value }) => `${name}=${quote(value, 40)}`);
  return `${visible(shorten(startTagMarkup(node.name, attributes, ''), 100))}> at `;
}

/** The longest start of the selector that finds something, and what that finds. */
function nearestStart(selection: Selection): string[] {
  const { selector, document, selections } = selection;
  if (areaOfSelector(selector)) return ['The sheet has no cell there.'];
  const cuts = [...selector.matchAll(STEP)].filter(
    ({ 0: step, index }) => index > 0 && !/^["']/.test(step),
  );
  for (const { index } of cuts.reverse()) {
    const start = selector.slice(0, index);
    try {
      const nodes = selections.nodesOf(start, document).filter((each) => 'type' in each);
      if (nodes.length === 0) continue;
      const paths = new Paths();
      const lines = numbered(
        nodes,
        selection,
        (node) => startTagAt({ node }) + describeFound({ node }, selection, paths),
      );
      return [`Its start ${quote(start, 200)} finds ${count(nodes.length, 'node')}:`, ...lines];
    } catch (error) {
      // The cut was inside a bracket.
      if (!(error instanceof MarkupError)) throw error;
    }
  }
  const tops = document.children.flatMap((node) =>
    node.type === 'element' ? startTagMarkup(visible(node.name), []) : [],
  );
  return [
    `Nor does any start of it. Received holds ${tops.length > 0 ? shorten(tops.join(', ')) : 'no element'}.`,
  ];
}

function headlineOf({ selector, count: asked, value, found }: Selection): string {
  const wanted = asked === 'all' ? undefined : asked;
  const subject = `The selector ${quote(selector, 200)}`;
  const [first] = found;
  if (!first) {
    const nodes = `${describeCount(wanted ?? 1)} node${wanted === 1 ? '' : 's'}`;
    return `${subject} finds nothing${wanted === undefined || isCountMet(0, wanted) ? '' : `, not ${nodes}`}.`;
  }
  const fitting = found.filter(({ fits }) => fits).length;
  if (!first.place) {
    return `${subject} gives ${quote(first.nodeText().text, 200)}${value === undefined || fitting > 0 ? '' : `, not ${showValue(value)}`}.`;
  }
  const finds = `${subject} finds ${count(found.length, 'node')}`;
  const instead =
    wanted === undefined || isCountMet(fitting, wanted) ? '' : `, not ${describeCount(wanted)}`;
  if (value === undefined) return `${finds}${instead}.`;
  if (Array.isArray(value)) return `${finds}, for a list of ${count(value.length, 'value')}.`;
  const others = found.length - fitting;
  if (asked === 'all' && others > 0) {
    return `${finds}. ${grouped(others)} ${others === 1 ? 'does' : 'do'} not have the value ${showValue(value)}:`;
  }
  return `${finds}. ${fitting === 0 ? 'None has' : `${grouped(fitting)} ${fitting === 1 ? 'has' : 'have'}`} the value ${showValue(value)}${instead && `, and ${describeCount(wanted!)} should`}.`;
}

/** Why a selector assertion passes or fails. */
export function describeSelection(selection: Selection): ReportContent {
  const { document, found, value } = selection;
  const hint =
    !selection.passes &&
    portalHint(selection.input, (input) => select(input, selection.settings, selection).passes);
  const paths = new Paths();
  const list = Array.isArray(value) ? (value as readonly unknown[]) : undefined;
  const describe = ([{ place, nodeText, fits }, i]: readonly [Found, number]): string => {
    const miss =
      list && !fits
        ? i < list.length
          ? `, not ${showValue(list[i])},`
          : ', which is one too many,'
        : '';
    return `${quote(nodeText().text, 100)}${miss} at ${describeFound(place!, selection, paths)}`;
  };
  // Under `.not` only the nodes with the forbidden value are listed, and under `'all'` only those without the value.
  const listsFitting = selection.passes && found.some(({ fits }) => fits);
  const listsOthers = selection.count === 'all' && !selection.passes && !list;
  const rows = found
    .map((each, i) => [each, i] as const)
    .filter(([{ place, fits }]) => place && (fits ? !listsOthers : !listsFitting));
  // If some are left out, the nodes that fit come first, or for a list of values those that do not.
  if (rows.length > selection.settings.report.maxDifferences) {
    rows.sort(([a], [b]) => (list ? 1 : -1) * (Number(a.fits) - Number(b.fits)));
  }
  return {
    documents: { received: document },
    headline: headlineOf(selection),
    advice: [
      ...(found.length === 0 ? nearestStart(selection) : numbered(rows, selection, describe)),
      ...(found.length > 0 && rows.length === 0 ? operandLines(selection) : []),
      ...(hint ? [hint] : []),
    ],
  };
}
