// The text of an inline fixture, indented to suit its call.

import { MarkupError } from '../../base/markup-error';
import { BLOCK, dedent } from '../../snapshots/indentation';

function asBlock(text: string, indent: string, endIndent: string): string {
  const lines = text.split('\n').map((line) => line && indent + line);
  return `\n${lines.join('\n')}\n${endIndent}`;
}

/** The ways to lay a text out in a call on a line with this indentation, the likest to `old` first. */
function layoutsOf(text: string, old: string | undefined, indent: string): string[] {
  const [, body, oldIndent = '', endIndent = ''] = BLOCK.exec(old ?? '') ?? [];
  const block = asBlock(text, indent + (indent.includes('\t') ? '\t' : '  '), indent);
  if (body !== undefined) {
    return [asBlock(text, dedent(old!) === body ? '' : oldIndent, endIndent), block, text];
  }
  return text.includes('\n') && !old?.includes('\n') ? [block, text] : [text, block];
}

/** The value that the literal of an inline fixture must have to hold this text, for the indentation of its call. */
export function inlineFixture(text: string, old: string | undefined): (indent: string) => string {
  const fixtureAt = (indent: string): string | undefined =>
    layoutsOf(text, old, indent).find((each) => dedent(each) === text);
  if (fixtureAt('') !== undefined) return (indent) => fixtureAt(indent)!;
  const message =
    'Received cannot be an inline fixture, since the line breaks at its start and end count. Use a fixture file.';
  throw new MarkupError('usage', message, { side: 'received' });
}
