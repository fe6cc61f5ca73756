import { count } from '../base/wording';
import type { Aligned } from '../explain/align';
import { indentOf } from '../print';
import { ChangeWriter } from './changes';
import { type Line, type Passage, readPassages } from './outline';
import type { Style } from './style';

/** Past this depth lines are indented no further, or they would be nothing but indentation. */
const MAX_DEPTH = 24;

/** The aligned diff in at most `room` lines, with far context folded. */
export function drawDiff(steps: readonly Aligned[], room: number, style: Style): string[] {
  const { palette, contextLines } = style;
  const writer = new ChangeWriter(style);
  writer.write(steps, 0);
  const indented = ({ depth, text }: Line): string =>
    indentOf(style).repeat(Math.min(depth, MAX_DEPTH)) + text;
  const lines = [palette.expected('- Expected'), palette.received('+ Received'), ''];

  const context = (passages: readonly Passage[], after: number, before: number): string[] => {
    const read = readPassages(passages.length, (i) => passages[i]!);
    const head = read(after + before + 2, false);
    const isFolded = head.length > after + before + 1;
    const shown = isFolded
      ? [...head.slice(0, after), { depth: 0, text: '⋮' }, ...read(before, true)]
      : head;
    return shown.map((line) => palette.dim(`  ${indented(line)}`));
  };

  const changeCount = writer.parts.filter((part) => typeof part !== 'function').length;
  let drawn = 0;
  let passages: Passage[] = [];
  for (const part of writer.parts) {
    if (typeof part === 'function') {
      passages.push(part);
      continue;
    }
    const block = [
      ...context(passages, drawn === 0 ? 0 : contextLines, contextLines),
      ...part.removed.map((line) => palette.expected(`- ${indented(line)}`)),
      ...part.added.map((line) => palette.received(`+ ${indented(line)}`)),
    ];
    if (lines.length + block.length >= room) break;
    for (const line of block) lines.push(line);
    passages = [];
    drawn++;
  }

  const left = changeCount - drawn + writer.skipped;
  if (left === 0) return [...lines, ...context(passages, contextLines, 0)].slice(0, room);
  const notice = `The diff leaves out ${count(left, 'change')}. Raise report.maxLines to see all.`;
  return drawn === 0 ? [notice] : [...lines, notice];
}
