// `configure` and `resetConfiguration`.

import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { unicodePattern } from '../base/regexp';
import { isBuiltInPlaceholder } from '../placeholders/placeholder';
import { merge } from './merge';
import { CONFIGURATION, RESERVED_PROFILE_NAMES } from './table';
import type { Configuration } from './types';
import { validate } from './validate';

// On the global object, so that it outlives `jest.resetModules()`.
const KEY = Symbol.for('markup-matchers.configuration');
const store = globalThis as { [KEY]?: Configuration };

const placeholderName = unicodePattern(String.raw`^[\p{L}_][\p{L}\p{N}_.-]*$`);

export function currentConfiguration(): Configuration {
  return store[KEY] ?? {};
}

export function configuredProfiles(): string[] {
  return Object.keys(currentConfiguration().profiles ?? {});
}

function checkNames({ profiles = {}, placeholders = {} }: Configuration): void {
  const refuse = (key: string, problem: string): never => {
    throw new MarkupError('usage', `Option ${quote(key)} ${problem}.`);
  };
  for (const name of Object.keys(placeholders)) {
    if (isBuiltInPlaceholder(name)) {
      refuse(`placeholders.${name}`, 'is built in. Give yours another name');
    }
    if (!placeholderName().test(name)) {
      refuse(`placeholders.${name}`, 'needs a name of letters, digits, "_", "." and "-"');
    }
  }
  for (const name of Object.keys(profiles)) {
    if (RESERVED_PROFILE_NAMES.includes(name)) {
      refuse(
        `profiles.${name}`,
        'is built in. Give yours another name, and build on it with profile',
      );
    }
    const chain = [name];
    for (
      let base = profiles[name]?.profile;
      base && Object.hasOwn(profiles, base);
      base = profiles[base]?.profile
    ) {
      if (chain.includes(base)) {
        refuse(`profiles.${name}`, `builds on itself: ${[...chain, base].join(', ')}`);
      }
      chain.push(base);
    }
  }
}

/** Sets options for every comparison that follows, on top of those configured before. */
export function configure(configuration: Configuration): void {
  const given = (configuration as Configuration | undefined)?.profiles;
  validate(configuration, CONFIGURATION, () => [
    ...configuredProfiles(),
    ...Object.keys(given ?? {}),
  ]);
  const merged = merge(CONFIGURATION, currentConfiguration(), { ...configuration });
  checkNames(merged);
  store[KEY] = merged;
}

/** Undoes every call of `configure`. */
export function resetConfiguration(): void {
  store[KEY] = undefined;
}
