import { merge } from './merge';
import { CONFIGURATION } from './table';
import type { Configuration } from './types';
import { validate } from './validate';

// On the global object, so that it outlives `jest.resetModules()`.
const KEY = Symbol.for('markup-matchers.configuration');
const store = globalThis as { [KEY]?: Configuration };

export function currentConfiguration(): Configuration {
  return store[KEY] ?? {};
}

/** Sets options for every comparison that follows, on top of those configured before. */
export function configure(configuration: Configuration): void {
  validate(configuration, CONFIGURATION);
  store[KEY] = merge(CONFIGURATION, currentConfiguration(), { ...configuration });
}

/** Undoes every call of `configure`. */
export function resetConfiguration(): void {
  store[KEY] = undefined;
}
