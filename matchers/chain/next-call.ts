import jsTokens from 'js-tokens';

const BLANK = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'SingleLineComment',
  'MultiLineComment',
]);

/**
 * Reads source that should start with the call `step(…)`, and gives the name of the method that is
 * called on its result: the empty string if none is, and nothing if the source is not that call.
 */
export function nextCall(source: string, step: string, jsx: boolean): string | undefined {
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
  for (let depth = 1; depth > 0;) {
    const { type, value } = next();
    if (type === 'End') return undefined;
    if (type === 'Punctuator') depth += Number(value === '(') - Number(value === ')');
  }
  let { value } = next();
  if (value === '!') ({ value } = next());
  if (value !== '.' && value !== '?.') return '';
  const method = next().value;
  return opensCall() ? method : '';
}
