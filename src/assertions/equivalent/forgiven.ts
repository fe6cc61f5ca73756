// Finds the differences that the options ignored, for `comparison.ignored` and `report.show`.

import { Judge } from '../../compare/judge';
import { align } from '../../explain/align';
import type { Finding, Subject } from '../../explain/finding';
import { partnersOf } from '../../explain/partners';
import { strictly } from '../../options/layers';
import { placeOf } from '../../report/places';
import type { Forgiven } from '../../report/types';
import type { Node } from '../../tree/nodes';
import { differOnlyInWhitespace } from '../../tree/whitespace';
import { type Analysis, treesOf } from '../analysis';

const STRUCTURAL = new Set(['missing', 'unexpected', 'moved']);

/** What a finding is about, so that it is known again when it is found under other options. */
function topicsOf(finding: Finding): (readonly [object, string])[] {
  const topicOf = (subject: Subject): readonly [object, string] => {
    const { node, attribute } = placeOf(finding, subject);
    // Ignored nodes cut a text into other pieces, so a change of words goes by their parent.
    if (finding.kind === 'text') return [(node as Node).parent, 'text'];
    return [attribute ?? node, STRUCTURAL.has(finding.kind) ? 'place' : finding.kind];
  };
  return [finding.expected, finding.received].filter((side) => side !== undefined).map(topicOf);
}

function isFormatting({ kind, expected, received }: Finding): boolean {
  if (kind !== 'attribute-value') return kind === 'whitespace';
  return differOnlyInWhitespace(expected!.attribute!.value, received!.attribute!.value);
}

/** Compares again forgiving nothing, with the same partners, and keeps what is new. */
export function forgivenIn(analysis: Analysis): Forgiven[] {
  const { inputs, settings } = analysis;
  const strict = treesOf(inputs, strictly(settings));
  const judge = new Judge({ ...strict.rules, patternsAreText: true });
  if (judge.equal(strict.expected, strict.received)) return [];

  const partners = partnersOf(analysis);
  const counted = new Map<object, string[]>();
  for (const [about, what] of (analysis.alignment()?.findings ?? []).flatMap(topicsOf)) {
    counted.set(about, [...new Set(counted.get(about)).add(what)]);
  }
  return align(strict.expected, strict.received, { judge, keys: undefined, settled: partners })
    .findings.filter(
      (finding) => !topicsOf(finding).some(([about, what]) => counted.get(about)?.includes(what)),
    )
    .map((finding) => ({
      finding,
      category: isFormatting(finding) ? 'formatting' : 'informative',
    }));
}
