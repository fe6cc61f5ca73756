import type { Limits } from '../../options/types';

/** Raised by code that knows what is wrong. The reader, which knows where, makes the error. */
export class Fault extends Error {
  constructor(
    cause: string,
    readonly limit?: keyof Limits | 'entityDepth',
  ) {
    super(cause);
  }

  static past(limit: keyof Limits): Fault {
    return new Fault(limit, limit);
  }
}
