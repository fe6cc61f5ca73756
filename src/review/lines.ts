// The edits of lines that are not markup.

import type { LineChange } from '../snapshots';
import type { Edit } from './types';
import { type Description, keyOf, lostOrGained, type Member, pairMembers } from './values';
import { code } from './words';

/** More lines than this that came or went in one place are one edit. */
const FEW_LINES = 3;

/** In a printed object, the key of a line such as `"total": 9,`. */
const keyInLine = (line: string): string[] => /^\s*"[^"]*":/.exec(line) ?? [];

function changedLine(old: string, current: string): Description {
  // Indentation says only how deep a line stands, unless it is what changed.
  const isIndentedAlike = old.search(/\S/) === current.search(/\S/);
  const [a, b] = isIndentedAlike ? [old.trimStart(), current.trimStart()] : [old, current];
  const words =
    a.trim() === b.trim()
      ? ['changed the whitespace of the line ', code(a.trim())]
      : ['changed the line ', code(a), ' to ', code(b)];
  return { key: keyOf('line', a, b), words };
}

function describeOneSide(isLost: boolean, all: readonly string[]): Description[] {
  const lines = all.map((line) => line.trimStart());
  if (lines.length <= FEW_LINES) {
    return lines.map((line) => lostOrGained(isLost, 'the line', line || '(empty)', line));
  }
  const noun = `${lines.length} lines that start with`;
  return [lostOrGained(isLost, noun, lines[0]!, lines.join('\n'))];
}

export function editsOfLines(change: LineChange): Edit[] {
  const [old, current] = [change.expected.lines, change.received.lines];
  const byKey = pairMembers(old, current, keyInLine).filter((pair) => !pair.includes(undefined));
  const [lost, gained] = [old, current].map((lines, side) => {
    const paired = new Set(byKey.map((pair) => pair[side]));
    return lines.filter((line) => !paired.delete(line));
  }) as [string[], string[]];
  const isInStep = lost.length === gained.length;
  const pairs = [...byKey, ...(isInStep ? lost.map((line, i): Member => [line, gained[i]]) : [])];
  const edit = (description: Description, removed: string[], added: string[]): Edit => ({
    ...description,
    owner: change,
    lines: {
      ...change,
      expected: { ...change.expected, lines: removed },
      received: { ...change.received, lines: added },
    },
  });
  return [
    ...pairs.map(([a, b]) => edit(changedLine(a!, b!), [a!], [b!])),
    ...(isInStep ? [] : describeOneSide(true, lost)).map((each) => edit(each, lost, [])),
    ...(isInStep ? [] : describeOneSide(false, gained)).map((each) => edit(each, [], gained)),
  ];
}
