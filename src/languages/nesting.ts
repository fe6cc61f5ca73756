/** Code whose brackets are nested deeper than this compares as text, since each level costs memory. */
export const MAX_NESTING = 200;

export function isNestedTooDeeply(tokens: readonly string[]): boolean {
  let depth = 0;
  return tokens.some((token) => {
    if (token === '{' || token === '[' || token === '(' || token === '${') depth++;
    else if (token === '}' || token === ']' || token === ')') depth = Math.max(depth - 1, 0);
    return depth > MAX_NESTING;
  });
}
