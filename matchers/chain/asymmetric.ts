// Makes `expect.toContainXml(…).times(2)` say to pass options, where it would say "is not a function".

import { MarkupError } from '../../src/base/markup-error';

type Factories = Record<string, (...args: unknown[]) => object>;

/** How the name of every modifier starts. The set-up file would take longer to load their list. */
const MODIFIER = /^(?:(?:[a-z]+ing|with)[A-Z]|(?:within|inZipEntry|times|unwrapping)$)/;

export function explainModifiersOnAsymmetric(
  expect: { readonly not: object },
  matcher: string,
): void {
  const refusing = (prototype: object): object =>
    new Proxy(Object.create(prototype) as object, {
      get(target, name, receiver) {
        if (typeof name !== 'string' || name in target || !MODIFIER.test(name)) {
          return Reflect.get(target, name, receiver) as unknown;
        }
        return () => {
          const message = `No modifier, such as .${name}(), can follow expect.${matcher}(). Pass options in the second argument.`;
          throw new MarkupError('usage', message);
        };
      },
    });
  for (const factories of [expect, expect.not] as unknown as Factories[]) {
    const create = factories[matcher]!;
    factories[matcher] = (...args) => {
      const asymmetric = create(...args);
      return Object.setPrototypeOf(
        asymmetric,
        refusing(Object.getPrototypeOf(asymmetric) as object),
      ) as object;
    };
  }
}
