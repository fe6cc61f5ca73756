/** Which of the two documents something belongs to. */
export type Side = 'expected' | 'received';

export const SIDES = ['expected', 'received'] as const;

export type ErrorCode = 'parse' | 'encoding' | 'limit' | 'usage';

const BRAND = Symbol.for('markup-matchers.error');

/** Thrown for input that cannot be compared and for misuse, under `.not` too. */
export class MarkupError extends Error {
  override readonly name = 'MarkupError';
  readonly code: ErrorCode;
  declare readonly side?: Side;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(
    code: ErrorCode,
    message: string,
    place: { side?: Side; line?: number; column?: number } = {},
  ) {
    super(message);
    this.code = code;
    Object.assign(this, place);
    Object.defineProperty(this, BRAND, { value: true });
  }

  // `jest.resetModules()` loads this class again, and `instanceof` must hold across the copies.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

export function bySide<T>(valueOf: (side: Side) => T): Record<Side, T> {
  return { expected: valueOf('expected'), received: valueOf('received') };
}

export function otherSide(side: Side): Side {
  return side === 'expected' ? 'received' : 'expected';
}
