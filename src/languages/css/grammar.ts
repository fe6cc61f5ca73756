// Tells whether a CSS value is valid, with css-tree.

import { lexer } from 'css-tree/dist/csstree.esm';

/** The rules whose declarations are descriptors of their own, and no properties. */
const HAS_DESCRIPTORS = /^@(font-face|counter-style|font-palette-values|property)\b/i;

/** Whether CSS allows the value. One for a property that the grammar does not know is not allowed. */
export function isValidValue(property: string, value: string, rule = ''): boolean {
  const atRule = HAS_DESCRIPTORS.exec(rule)?.[1];
  // Each failed match makes an error, whose stack takes longer than the match.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    const { error } = atRule
      ? lexer.matchAtruleDescriptor(atRule, property, value)
      : lexer.matchProperty(property, value);
    return error === null;
  } finally {
    Error.stackTraceLimit = limit;
  }
}

export function isProperty(name: string): boolean {
  return lexer.getProperty(name.toLowerCase()) !== null;
}
