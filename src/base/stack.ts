// Turns a stack overflow into a `limit` error.

import { MarkupError } from './markup-error';

/**
 * The default limits fit in the stack. With a raised `maxDepth` it can overflow, which becomes a `limit`
 * error.
 */
export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { name, message } = (error ?? {}) as Partial<Error>;
    if (name !== 'RangeError' || !message?.includes('call stack')) throw error;
    throw new MarkupError(
      'limit',
      'The documents are nested too deeply for the call stack. Lower limits.maxDepth, or give Node a larger --stack-size.',
    );
  }
}
