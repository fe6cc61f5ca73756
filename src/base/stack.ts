import { MarkupError } from './markup-error';

/** The default limits keep within the stack. Raised ones may not, and then that is said. */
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
