import type { Code } from '../languages/types';

/** A line for each declaration, value or statement, indented by its braces. */
export function codeLines({ noun, units, tokens }: Code, step: string): string[] {
  const lines: string[] = [];
  let [depth, isLineOpen] = [0, false];
  for (const key of tokens ?? units.map((unit) => unit.key)) {
    const isToken = noun === 'token';
    if (key === '}' || (key === ']' && !isToken)) {
      [depth, isLineOpen] = [Math.max(depth - 1, 0), false];
    }
    lines.push(isLineOpen ? `${lines.pop()!} ${key}` : step.repeat(depth) + key);
    const opens = isToken ? key === '{' : /[{[]$/.test(key);
    depth += Number(opens);
    isLineOpen = isToken && !opens && key !== ';';
  }
  return lines;
}
