import type { Limits } from '../../options/types';

/** A well-formedness error without a place yet. The reader adds the offset when it catches one. */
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
