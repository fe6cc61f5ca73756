// Hands libxml2 the files that a schema is read from, and keeps it from opening any other.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { xmlRegisterInputProvider } from 'libxml2-wasm';
import type { Reply, Request } from './messages.js';

const LOCATION =
  /(<(?:[\w.-]+:)?(?:include|import|redefine|externalRef)\b[^>]*?\s(?:schemaLocation|href)\s*=\s*)(["'])(.*?)\2/g;

function textOf(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 200);
  const wide = /^(?:\xFF\xFE|<\0)/.test(start)
    ? 'utf-16le'
    : /^(?:\xFE\xFF|\0<)/.test(start)
      ? 'utf-16be'
      : undefined;
  try {
    return new TextDecoder(
      wide ?? /^<\?xml[^>]*encoding\s*=\s*["']([^"']*)/.exec(start)?.[1],
    ).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

function escaped(location: string): string {
  return location
    .trim()
    .replace(/&#(x[\da-f]+|\d+);/gi, (reference, code: string) =>
      Number(`0${code}`) > 127 ? String.fromCodePoint(Number(`0${code}`)) : reference,
    )
    .replace(/[^!-~]+|[{}|^`]/g, encodeURIComponent);
}

/** A location may hold a space or `é`, but libxml2 takes only a strict URI. The lines stay as they are. */
function withStrictLocations(bytes: Buffer): Buffer {
  const text = textOf(bytes);
  const strict = text.replace(
    LOCATION,
    (_, start: string, quote: string, location: string) =>
      start + quote + escaped(location) + quote,
  );
  return strict === text
    ? bytes
    : Buffer.from(strict.replace(/^(<\?xml[^>]*encoding\s*=\s*["'])[^"']*/, '$1UTF-8'));
}

function unescaped(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

export class SchemaFiles {
  private readonly read = new Map<string, Buffer>();
  /** Schemas that are no files, by their URLs. */
  private readonly given = new Map<string, string>();
  /** The first file that could not be had. libxml2 would go on without an import. */
  refusal: Reply | undefined;

  constructor(private readonly locations: Request['locations']) {}

  get areUnchanged(): boolean {
    try {
      return [...this.read].every(([path, bytes]) => readFileSync(path).equals(bytes));
    } catch {
      return false;
    }
  }

  add(url: string, text: string): void {
    this.given.set(unescaped(url), text);
  }

  open(url: string): Buffer | undefined {
    const text = this.given.get(unescaped(url));
    const bytes = text === undefined ? this.readFile(url) : Buffer.from(text);
    return bytes && withStrictLocations(bytes);
  }

  /** Lets libxml2 open these files while `work` runs. */
  whileOpen<T>(work: () => T): T {
    openFile = (url) => this.open(url);
    try {
      return work();
    } finally {
      openFile = undefined;
    }
  }

  /** What a mapped schema includes by a relative path has a URL beside its own, and a file beside its file. */
  private fileFor(url: string): string | undefined {
    const known = Object.entries(this.locations).map(
      ([each, path]) => [unescaped(each), path] as const,
    );
    const exact = known.find(([each]) => each === url);
    if (exact) return exact[1];
    for (const [each, path] of known) {
      const base = each.replace(/[^/]*$/, '');
      if (!base || !url.startsWith(base) || !this.read.has(path)) continue;
      const beside = join(dirname(path), url.slice(base.length));
      if (existsSync(beside)) return beside;
    }
    return undefined;
  }

  private readFile(url: string): Buffer | undefined {
    const mapped = this.fileFor(unescaped(url));
    if (!mapped && !url.startsWith('file:')) {
      this.refusal ??= { kind: 'unmapped', url };
      return undefined;
    }
    const path = mapped ?? fileURLToPath(url);
    try {
      const bytes = readFileSync(path);
      this.read.set(path, bytes);
      return bytes;
    } catch (error) {
      this.refusal ??= { kind: 'unreadable', path, cause: (error as Error).message };
      return undefined;
    }
  }
}

/** Set only while a schema compiles, so that no document can make us open a file. */
let openFile: ((url: string) => Buffer | undefined) | undefined;
const unread = new Map<number, Uint8Array>();
let handles = 0;

xmlRegisterInputProvider({
  match: () => true,
  open(url) {
    const bytes = openFile?.(url);
    if (bytes) unread.set(++handles, bytes);
    return bytes && handles;
  },
  read(handle, buffer) {
    const bytes = unread.get(handle)!;
    buffer.set(bytes.subarray(0, buffer.length));
    unread.set(handle, bytes.subarray(buffer.length));
    return Math.min(bytes.length, buffer.length);
  },
  close: (handle) => unread.delete(handle),
});
