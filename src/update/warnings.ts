// Edits broken HTML so that both sides have the same parse warnings.

import type { Side } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import { sourceOf } from '../normalize/items';
import { endTagMarkup } from '../tree/markup';
import type { Element } from '../tree/nodes';
import { type Edit, insertion } from './edits';
import { Enclosing } from './enclosing';
import type { Update } from './update';

const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^>])*>/iy;

function editFor(update: Update, enclosing: Enclosing, finding: Finding): Edit | undefined {
  const side = finding.expected ? 'expected' : 'received';
  const { node, offset: at = 0 } = finding[side]!.warning!.place;
  const { ranges } = update;
  const pair = enclosing.around(side, enclosing.holderOf(finding, side))[0]!;
  const own = sourceOf(pair.expected);

  if (node.type === 'element' && node.offset === at) {
    if (sourceOf(pair[side]) !== node || !enclosing.ranges[side].isLeftOpen(node)) return undefined;
    const text = side === 'expected' ? endTagMarkup(node.name) : '';
    return { ...ranges.endTag(own as Element), text };
  }
  const tagOf = (each: Side): string | undefined => {
    TAG.lastIndex = finding[each]!.warning!.place.offset!;
    return TAG.exec(update.analysis.documents[each].source.text)?.[0];
  };
  const dropped = tagOf(side);
  if (dropped === undefined) return undefined;
  if (side === 'expected') {
    const text = update.markup.asText((finding.received && tagOf('received')) ?? '');
    return { start: at, end: at + dropped.length, text };
  }
  const before = enclosing
    .childrenOf(pair)
    .findLast(({ received }) => (sourceOf(received) as Element).offset < at);
  const place = before
    ? ranges.of(sourceOf(before.expected) as Element).end
    : ranges.content(own).start;
  return insertion(place, dropped);
}

/** Adds or removes the stray tags and the end tags for which only one side has a parse warning. */
export function warningEdits(update: Update): Edit[] {
  const enclosing = new Enclosing(update);
  const { findings } = update.analysis.alignment()!;
  return findings.flatMap((finding) => editFor(update, enclosing, finding) ?? []);
}
