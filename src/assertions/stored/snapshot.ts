// What the snapshot serializer prints. Users have stored this output, so it must not change.

import { MarkupError } from '../../base/markup-error';
import { withinStack } from '../../base/stack';
import { showValue } from '../../base/wording';
import { rulesOf } from '../../compare/rules';
import { normalize } from '../../normalize';
import { resolveSettings } from '../../options/layers';
import { withVersion1Rules } from '../../options/settings';
import { isNode } from '../../parse/w3c';
import { domNodesOf } from '../../parse/wrappers';
import { indentOf } from '../../print';
import { NormalPrinter } from '../../print/normal-form';
import { Selections } from '../../select';
import { referenceTo } from '../../tree/escape';
import type { Format } from '../../tree/nodes';
import { Input } from '../inputs';
import { formatOfNode, formatsOfText, looksLikeMarkup } from './snapshot-format';

function printAs(value: unknown, format: Format, indent: string): string {
  const settings = withVersion1Rules(resolveSettings(format, undefined));
  const document = new Input(value, format, 'received').document(settings);
  const selections = new Selections([document], settings);
  const { root, layout } = normalize(document, settings, selections);
  const printer = new NormalPrinter(layout, rulesOf(settings, false), indentOf(settings.report));
  const markup = printer.print(root, indent);
  const warnings =
    settings.htmlErrors === 'differ'
      ? document.warnings.map(({ message }) => `\n${indent}<!-- parse warning: ${message} -->`)
      : [];
  // A runner may trim a snapshot.
  return markup.replace(/^\s|\s$/g, referenceTo) + warnings.sort().join('');
}

/** The normal form of a DOM or of a string that is markup, and nothing for any other value. */
export function normalFormOf(value: unknown, stated?: Format, indent = ''): string | undefined {
  if (typeof value !== 'string') {
    const format = isNode(value) ? formatOfNode(value) : domNodesOf(value) && 'html';
    // Both serializers may be in use, and a node knows its format.
    if (!format || (stated ?? format) !== format) return undefined;
    return withinStack(() => printAs(value, format, indent));
  }
  if (!looksLikeMarkup(value)) return undefined;
  for (const format of stated ? [stated] : formatsOfText(value)) {
    try {
      return withinStack(() => printAs(value, format, indent));
    } catch (error) {
      // XML that is broken stays the string that it is.
      if (!(error instanceof MarkupError && error.code === 'parse' && format === 'xml')) {
        throw error;
      }
    }
  }
  return undefined;
}

/** For a caller that does not ask `test` first, as node:test does not. */
export function serialized(value: unknown, stated: Format | undefined, indent: string): string {
  const text = normalFormOf(value, stated, indent) ?? value;
  if (typeof text === 'string') return text;
  const nodes = stated ? `${stated.toUpperCase()} nodes` : 'DOM nodes';
  throw new MarkupError(
    'usage',
    `This serializer prints strings and ${nodes}, not ${showValue(value)}.`,
  );
}
