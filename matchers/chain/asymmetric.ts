import { MarkupError } from '../../src/base/markup-error';

type Factories = Record<string, (...args: unknown[]) => object>;

/** Makes `expect.toContainXml(…).times(2)` say to pass options, where it would say "is not a function". */
export function explainModifiersOnAsymmetric(
  expect: { readonly not: object },
  matcher: string,
  modifiers: () => object,
): void {
  const refusal = (name: string): PropertyDescriptor => ({
    configurable: true,
    value() {
      const message = `No modifier, such as .${name}(), can follow expect.${matcher}(). Pass options in the second argument.`;
      throw new MarkupError('usage', message);
    },
  });
  for (const factories of [expect, expect.not] as unknown as Factories[]) {
    const create = factories[matcher]!;
    factories[matcher] = (...args) => {
      const asymmetric = create(...args);
      // The runner makes a class for each matcher, so this reaches no other.
      const prototype = Object.getPrototypeOf(asymmetric) as object;
      for (const name in modifiers()) Object.defineProperty(prototype, name, refusal(name));
      return asymmetric;
    };
  }
}
