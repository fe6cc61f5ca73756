// Reads one call in a test's source: its arguments, and the method that is called on its result.

import jsTokens from 'js-tokens';

export const BLANK = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'SingleLineComment',
  'MultiLineComment',
]);
export const LITERALS = new Set(['StringLiteral', 'NoSubstitutionTemplate']);

export interface Argument {
  readonly start: number;
  /** Where its last token ends. */
  readonly end: number;
  /** Its source, if it is one string or one template without holes. */
  readonly literal: string | undefined;
  readonly isSpread: boolean;
}

export interface CallShape {
  /** The offset after its opening parenthesis. */
  readonly argsStart: number;
  readonly args: readonly Argument[];
  /** The offset after its closing parenthesis. */
  readonly end: number;
  /** The method that is called on its result, or the empty string. */
  readonly next: string;
}

export function tokensOf(source: string, path: string): Iterable<{ type: string; value: string }> {
  return jsTokens(source, { jsx: !/\.[cm]?ts$/.test(path) });
}

export function depthChange(type: string, value: string): number {
  if (type === 'TemplateHead' || type === 'TemplateTail') return type === 'TemplateHead' ? 1 : -1;
  if (!type.endsWith('Punctuator') || value.length > 1) return 0;
  return Number('([{'.includes(value)) - Number(')]}'.includes(value));
}

/** Reads source that should start with the call `step(…)`. Gives nothing if it does not. */
export function shapeOfCall(source: string, step: string, path: string): CallShape | undefined {
  const tokens = tokensOf(source, path)[Symbol.iterator]();
  let offset = 0;
  const next = (): { type: string; value: string } => {
    for (let result = tokens.next(); !result.done; result = tokens.next()) {
      offset += result.value.value.length;
      if (!BLANK.has(result.value.type)) return result.value;
    }
    return { type: 'End', value: '' };
  };
  const opensCall = (): boolean => {
    const { value } = next();
    return value === '(' || ((value === '?.' || value === '!') && opensCall());
  };

  if (next().value !== step || !opensCall()) return undefined;
  const argsStart = offset;
  const args: Argument[] = [];
  for (let [depth, isNew] = [1, true]; ;) {
    const { type, value } = next();
    if (type === 'End') return undefined;
    if ((depth += depthChange(type, value)) === 0) break;
    if (depth === 1 && value === ',') {
      isNew = true;
      continue;
    }
    const literal = isNew && LITERALS.has(type) ? value : undefined;
    const first = isNew ? { start: offset - value.length, isSpread: value === '...' } : args.pop()!;
    args.push({ ...first, end: offset, literal });
    isNew = false;
  }

  const end = offset;
  let { value } = next();
  if (value === '!') ({ value } = next());
  const method = value === '.' || value === '?.' ? next().value : '';
  return { argsStart, args, end, next: method && opensCall() ? method : '' };
}
