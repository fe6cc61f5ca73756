// Finds the CSS that must compare token by token as it is written, since its usual spelling would mean something else.

import { TokenType } from '@csstools/css-tokenizer';
import { CLOSING, OPENING, type Spaced } from './tokens';

/** The at-rules whose declarations are properties, or descriptors that `values.ts` knows. */
const KNOWN_RULE =
  /^@(?:media|supports|container|layer|scope|starting-style|[\w-]*keyframes|[\w-]*document|font-face|font-palette-values|property|page|position-try|(?:top|bottom|left|right)-[a-z-]+)\b/i;
const COUNTER_KEYWORD =
  /^(?:system:(?:cyclic|numeric|alphabetic|symbolic|additive|fixed|extends)|range:.*|speak-as:(?:auto|bullets|numbers|words|spell-out))$/i;
const COUNTER_DESCRIPTOR = /^@counter-style\b/i;

/** Whether a word with a capital may be the author's own, as in `@counter-style c { symbols: A B }`. */
export function hasNameOfAuthor([name, ...value]: readonly Spaced[], rule = ''): boolean {
  if (!rule.startsWith('@') || KNOWN_RULE.test(rule)) return false;
  const isCounter = COUNTER_DESCRIPTOR.test(rule);
  return [...(isCounter ? [] : [name!]), ...value].some(
    ({ token }) =>
      token[0] === TokenType.Ident &&
      /[A-Z]/.test(token[1]) &&
      !(isCounter && COUNTER_KEYWORD.test(`${name!.token[1]}:${token[1]}`)),
  );
}

/** Whether a number follows a word with only its sign or point between them: `10+5px` must not become `105px`. */
export function hasTouchingNumber(tokens: readonly Spaced[], outsideBrackets: boolean): boolean {
  return tokens.some(
    ({ token, before, within }, i) =>
      i > 0 &&
      before !== 'space' &&
      (outsideBrackets || within.length > 0) &&
      /^(?:\+\.?|\.)\d/.test(token[1]) &&
      /[^\s,/*:;!<>=(){}[\]"']$/.test(tokens[i - 1]!.token[1]),
  );
}

/** Whether a space or a comment splits an operator, a prefixed name or a signed term, as in `[class~ =a]` and `:nth-child(- n)`. A browser drops such a rule. */
export function hasSplitSelector(tokens: readonly Spaced[]): boolean {
  return tokens.some(({ token, before, within }, i) => {
    const left = tokens[i - 1]?.token;
    if (!left || before === '') return false;
    if (/^nth-/i.test(tokens[i - 2]?.token[1] ?? '') && /^[-+]$/.test(left[1])) return true;
    if (within.at(-1) !== '[') return false;
    if (OPENING.has(left[0]) || CLOSING.has(token[0])) return false;
    if (token[1] === '|') return tokens[i + 1]?.token[1] !== '=';
    return left[0] === TokenType.Delim && left[1] !== '=';
  });
}

/** The tokens with a space wherever a space or a comment parts them. */
export function textKeepingSpaces(tokens: readonly Spaced[]): string {
  return tokens.map(({ token, before }, i) => (i > 0 && before ? ' ' : '') + token[1]).join('');
}
