import { lazy } from '../base/lazy';

type FileSystem = typeof import('node:fs');

/** The real one, where Node can give it: the test that calls us may have mocked `fs`. */
export const fileSystem = lazy((): FileSystem => {
  const { getBuiltinModule } = process as { getBuiltinModule?: (name: string) => FileSystem };
  return getBuiltinModule?.('node:fs') ?? (require('node:fs') as FileSystem);
});

export function errorCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in a file system error, without its code and the call that failed. */
export function causeOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
