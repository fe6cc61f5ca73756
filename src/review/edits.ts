// In: the comparisons of a snapshot's parts. Out: the edits that their findings are made of.

import type { Analysis } from '../assertions/analysis';
import { groupBy } from '../base/maps';
import type { Aligned } from '../explain/align';
import type { Finding } from '../explain/finding';
import { type ElementItem, sourceOf } from '../normalize/items';
import { describeFinding, type Surroundings } from './describe';
import { isIcon, withOneDrawing } from './icons';
import { alignAroundCounters, SnapshotIds } from './ids';
import type { Edit } from './types';

/** Where a finding stands in the alignment. */
interface Position {
  readonly step: Aligned;
  readonly siblings: readonly Aligned[];
  readonly icon: Aligned | undefined;
}

function addPositions(
  positions: Map<Finding, Position>,
  siblings: readonly Aligned[],
  outerIcon?: Aligned,
): void {
  for (const step of siblings) {
    if (step.findings.length === 0 && !step.children) continue;
    const icon = outerIcon ?? (step.role === 'pair' && isIcon(step) ? step : undefined);
    for (const finding of step.findings) positions.set(finding, { step, siblings, icon });
    if (step.children) addPositions(positions, step.children, icon);
  }
}

/** The edits of one start tag belong together, and so do the children that one element has lost and gained. */
function ownerOf(finding: Finding, position: Position | undefined): unknown {
  if (finding.code && !finding.inside && !finding.excerpts) {
    return `rule ${finding.code.place ?? ''}`;
  }
  if (!position) return finding;
  return position.icon ?? (position.step.role === 'pair' ? position.step : position.siblings);
}

function elementOf({ kind, expected, received, code }: Finding): Edit['element'] {
  const { item, attribute } = (received ?? expected)!;
  if (attribute) return { preposition: 'on', name: (item as ElementItem).name };
  const node = sourceOf(item);
  const parent = node.type === 'document' || kind === 'name' || code ? undefined : node.parent;
  return parent?.type === 'element' ? { preposition: 'in', name: parent.name } : undefined;
}

export function editsIn(parts: readonly Analysis[]): Edit[] {
  const positions = new Map<Finding, Position>();
  const found = parts.flatMap((part) => {
    const { steps = [], moves = [], findings = [] } = alignAroundCounters(part) ?? {};
    addPositions(positions, moves);
    addPositions(positions, steps);
    return findings.map((finding) => ({ finding, renamed: part.judge.rules.renamed }));
  });
  const ids = new SnapshotIds(
    parts,
    found.map(({ finding }) => finding),
  );
  const editsOf = (finding: Finding, renamed: Surroundings['renamed']): Edit[] => {
    if (finding.inside) {
      return finding.inside.flatMap((inner) =>
        editsOf({ ...inner, place: finding.place }, undefined),
      );
    }
    const position = positions.get(finding);
    const shared = {
      owner: ownerOf(finding, position),
      element: elementOf(finding),
      findings: [{ finding, step: position?.step }],
    };
    const descriptions = describeFinding(finding, { ids, renamed, siblings: position?.siblings });
    return descriptions.map((description) => ({ ...shared, ...description }));
  };
  const byIcon = groupBy(found, ({ finding }) => positions.get(finding)?.icon);
  return [...byIcon].flatMap(([icon, all]) => {
    const edits = all.flatMap(({ finding, renamed }) => editsOf(finding, renamed));
    return icon ? withOneDrawing(edits) : edits;
  });
}
