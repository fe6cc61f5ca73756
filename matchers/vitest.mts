// The Vitest entry point: adds the matchers and their types.

import { chai, expect } from 'vitest';
import { explainModifiersOnAsymmetric } from './chain/asymmetric.js';
import { matchers } from './index.js';
import type { Matcher } from './matchers.js';
import { addHooks, hookState } from './runners/vitest-hooks.mjs';
import type { AsymmetricMarkupMatchers, MarkupMatchers } from './types.js';

type Method = (this: object, ...args: unknown[]) => unknown;

/** The assertion whose matcher is running, and the note in its `expect(value, 'note')`. */
let current: { assertion: object; note: unknown } | undefined;

/**
 * Vitest 3 shows a matcher neither its assertion nor the note, and later versions put the note only
 * before the first step of a chain. So the note is taken from Vitest, and we print it at any step.
 */
function exposeAssertion(name: string): void {
  const methods = chai.Assertion.prototype as unknown as Record<string, Method>;
  const method = methods[name]!;
  methods[name] = function (...args) {
    const [outer, note] = [current, chai.util.flag(this, 'message') as unknown];
    current = { assertion: this, note };
    chai.util.flag(this, 'message', '');
    try {
      return method.apply(this, args);
    } finally {
      chai.util.flag(this, 'message', note);
      current = outer;
    }
  };
}

for (const [name, matcher] of Object.entries(matchers)) {
  expect.extend({
    [name](...args: Parameters<Matcher>) {
      return matcher.apply({ ...this, ...current, ...hookState() }, args);
    },
  });
  exposeAssertion(name);
  explainModifiersOnAsymmetric(expect, name);
}

await addHooks();

declare module 'vitest' {
  // Without type parameters, since Vitest 4 and 5 have different ones.
  interface Assertion extends MarkupMatchers {}
  interface AsymmetricMatchersContaining extends AsymmetricMarkupMatchers {}
}
