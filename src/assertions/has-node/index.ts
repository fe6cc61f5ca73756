// In: a document, a selector and maybe a value. Out: the nodes that fit.
import { MarkupError } from '../../base/markup-error';
import { showValue } from '../../base/wording';
import type { Settings } from '../../options/settings';
import type { Count, NodeValue } from '../../options/types';
import { Selections } from '../../select';
import type { Scalar, Selected } from '../../select/engine';
import { type Document, isText, type Node, walk } from '../../tree/nodes';
import type { Place } from '../../tree/path';
import { isCountMet } from '../count';
import { type Input, ReadInput } from '../inputs';
import { withoutNestedParts } from '../parts';
import type { WholeFile } from '../zip/whole-file';
import { type NodeText, NodeTexts } from './node-texts';
import { asWholeFile } from './whole-file';

export interface Query {
  readonly selector: unknown;
  readonly count: Count | 'all' | undefined;
  readonly value: NodeValue | readonly NodeValue[] | undefined;
}

/** A node, or the number, string or boolean that an XPath gives. */
export interface Found {
  readonly place: Place | undefined;
  readonly nodeText: () => NodeText;
  /** Whether it has the value that is asked for. */
  readonly fits: boolean;
}

export interface Selection extends Query {
  readonly selector: string;
  readonly input: Input;
  readonly settings: Settings;
  readonly document: Document;
  readonly wholeFile: WholeFile | undefined;
  readonly selections: Selections;
  readonly found: readonly Found[];
  readonly passes: boolean;
}

/** In document order. To XPath, text beside CDATA is one node. */
function placesOf(selected: ReadonlySet<Selected>, document: Document): Place[] {
  const places: Place[] = [];
  let previous: Node | undefined;
  if (selected.size === 0) return places;
  walk(document, (node) => {
    const continuesText =
      isText(node) && previous !== undefined && isText(previous) && previous.parent === node.parent;
    previous = node;
    if (selected.has(node) && !continuesText) places.push({ node });
    if (node.type !== 'element') return;
    for (const attribute of node.attributes) {
      if (selected.has(attribute)) places.push({ node, attribute });
    }
  });
  return places;
}

/** Looks for the nodes of a selector in received. */
export function select(received: Input, given: Settings, query: Query): Selection {
  const { selector, count, value } = query;
  if (typeof selector !== 'string' || selector.trim() === '' || /^\s*</.test(selector)) {
    throw new MarkupError(
      'usage',
      `A CSS or XPath selector is needed, not ${showValue(selector)}.`,
    );
  }
  const wholeFile = asWholeFile(received, given, selector);
  const settings = wholeFile?.settings ?? given;
  const input = wholeFile ? new ReadInput(wholeFile.document) : received;
  const document = withoutNestedParts(input.document(settings));
  const selections = new Selections([document], settings);
  const result = selections.evaluate(selector, document);
  const texts = new NodeTexts(document, settings, selections);
  const list = Array.isArray(value) ? (value as readonly NodeValue[]) : undefined;
  const textAt = (place: Place): NodeText => {
    if (!wholeFile || place.attribute || place.node.type !== 'element') return texts.textAt(place);
    const node = !texts.ignoresContentOf(place.node) && wholeFile.valueHolderOf(place.node);
    return node ? texts.textAt({ node }) : texts.textOfScalar('');
  };
  const foundOf = (place: Place | undefined, i: number): Found => {
    const nodeText = (): NodeText => (place ? textAt(place) : texts.textOfScalar(result as Scalar));
    const wanted = list ? list[i] : (value as NodeValue | undefined);
    // As in XPath itself, a value of which nothing is asked counts if it is true.
    const fits = wanted === undefined ? !list && Boolean(result) : texts.fits(nodeText(), wanted);
    return { place, nodeText, fits };
  };
  const found = (
    typeof result === 'object' ? placesOf(new Set(result), document) : [undefined]
  ).map(foundOf);
  const fitting = found.filter(({ fits }) => fits).length;
  const isEnough = list
    ? fitting === list.length && found.length === list.length
    : count !== undefined || fitting > 0;
  const wanted = count === 'all' ? Math.max(found.length, 1) : count;
  const passes = isEnough && (wanted === undefined || isCountMet(fitting, wanted));
  return {
    selector,
    count,
    value,
    input,
    settings,
    document,
    wholeFile,
    selections,
    found,
    passes,
  };
}
