type Fs = typeof import('node:fs');

/** Those that call no other function of the module, as `readFileSync` does, where a spy may sit. */
const PRIMITIVES = [
  'accessSync',
  'closeSync',
  'fchmodSync',
  'fchownSync',
  'fstatSync',
  'fsyncSync',
  'ftruncateSync',
  'linkSync',
  'lstatSync',
  'mkdirSync',
  'openSync',
  'readSync',
  'readlinkSync',
  'renameSync',
  'statSync',
  'unlinkSync',
  'writeSync',
] as const;

interface Host {
  readonly fs: Pick<Fs, (typeof PRIMITIVES)[number]> & {
    readonly realpath: (path: string) => string;
  };
  readonly path: typeof import('node:path');
  readonly fileURLToPath: (url: string) => string;
  readonly tmpdir: () => string;
}

// On the global object, so that it outlives `jest.resetModules()`.
const KEY = Symbol.for('markup-matchers.host');
const store = globalThis as { [KEY]?: Host };

function builtin(name: string): unknown {
  const { getBuiltinModule } = process as { getBuiltinModule?: (name: string) => unknown };
  return getBuiltinModule?.(name) ?? module.require(name);
}

function capture(): Host {
  const fs = builtin('node:fs') as Fs;
  const primitives = Object.fromEntries(PRIMITIVES.map((name) => [name, fs[name]]));
  return {
    fs: { ...primitives, realpath: fs.realpathSync.native } as unknown as Host['fs'],
    path: { ...(builtin('node:path') as Host['path']) },
    fileURLToPath: (builtin('node:url') as typeof import('node:url')).fileURLToPath,
    tmpdir: (builtin('node:os') as typeof import('node:os')).tmpdir,
  };
}

/** Node's own functions as they were at the first call, before a test could mock or spy on them. */
export function host(): Host {
  return (store[KEY] ??= capture());
}

/** Calls `use` with a descriptor of the file. */
export function withFile<T>(
  path: string,
  flags: string,
  use: (file: number) => T,
  mode?: number,
): T {
  const { fs } = host();
  const file = fs.openSync(path, flags, mode);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

export function readBytes(path: string): Buffer {
  const { fs } = host();
  return withFile(path, 'r', (file) => {
    const bytes = Buffer.allocUnsafe(fs.fstatSync(file).size + 1);
    let length = 0;
    for (let count = 1; count > 0; length += count) {
      count = fs.readSync(file, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  });
}

export function errorCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in a file system error, without its code and the call that failed. */
export function causeOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
