import jsTokens from 'js-tokens';

const BLANK = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'SingleLineComment',
  'MultiLineComment',
]);

export interface CallShape {
  /** The method that is called on its result, or the empty string. */
  readonly next: string;
  readonly startsWithObject: boolean;
}

/** Reads source that should start with the call `step(…)`. Gives nothing if it does not. */
export function shapeOfCall(source: string, step: string, jsx: boolean): CallShape | undefined {
  const tokens = jsTokens(source, { jsx })[Symbol.iterator]();
  const next = (): { type: string; value: string } => {
    for (let result = tokens.next(); !result.done; result = tokens.next()) {
      if (!BLANK.has(result.value.type)) return result.value;
    }
    return { type: 'End', value: '' };
  };

  const opensCall = (): boolean => {
    const { value } = next();
    return value === '(' || ((value === '?.' || value === '!') && opensCall());
  };

  if (next().value !== step || !opensCall()) return undefined;
  let first: string | undefined;
  for (let depth = 1; depth > 0;) {
    const { type, value } = next();
    if (type === 'End') return undefined;
    first ??= value;
    if (type === 'Punctuator') depth += Number(value === '(') - Number(value === ')');
  }
  let { value } = next();
  if (value === '!') ({ value } = next());
  const method = value === '.' || value === '?.' ? next().value : '';
  return { next: method && opensCall() ? method : '', startsWithObject: first === '{' };
}
