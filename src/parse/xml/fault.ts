import type { Limits } from '../../options/types';

/** Raised by code that knows what is wrong. The reader, which knows where, adds the offset. */
export class Fault extends Error {
  offset: number | undefined;

  constructor(
    cause: string,
    readonly limit?: keyof Limits | 'entityDepth',
  ) {
    super(cause);
  }

  static past(limit: keyof Limits): Fault {
    return new Fault(limit, limit);
  }

  static at(offset: number, cause: string): Fault {
    return Object.assign(new Fault(cause), { offset });
  }
}

/** Gives a fault its place, unless it has one. */
export function placed(error: unknown, offset: number): unknown {
  if (error instanceof Fault) error.offset ??= offset;
  return error;
}
