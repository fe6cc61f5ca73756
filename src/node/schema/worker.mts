// In: a schema and a document. Out: what libxml2 finds wrong. It runs in a worker, since libxml2
// loads with top-level `await`, and a matcher cannot wait for a promise.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  ParseOption,
  RelaxNGValidator,
  XmlDocument,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import type { Problem, Reply, Request } from './messages.js';

import { forgetErrorNodes, stepsOfErrors } from './error-nodes.mjs';

const RELAX_NG = 'http://relaxng.org/ns/structure/1.0';
const MOST_KEPT = 20;

const PARSE =
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_DTDATTR |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_BIG_LINES |
  ParseOption.XML_PARSE_HUGE;

/** The files that one schema is read from. */
class SchemaFiles {
  readonly read = new Map<string, Buffer>();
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

  /** What a mapped schema includes by a relative path has a URL beside its own, and a file beside its file. */
  private fileFor(url: string): string | undefined {
    if (Object.hasOwn(this.locations, url)) return this.locations[url];
    for (const [known, path] of Object.entries(this.locations)) {
      const base = known.replace(/[^/]*$/, '');
      if (!base || !url.startsWith(base) || !this.read.has(path)) continue;
      const beside = join(dirname(path), url.slice(base.length));
      if (existsSync(beside)) return beside;
    }
    return undefined;
  }

  open(url: string): Buffer | undefined {
    const mapped = this.fileFor(url);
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
let compiling: SchemaFiles | undefined;
const unread = new Map<number, Uint8Array>();
let handles = 0;

xmlRegisterInputProvider({
  match: () => true,
  open(url) {
    const bytes = compiling?.open(url);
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

function problemsOf(error: unknown): Problem[] {
  if (!(error instanceof XmlLibError)) throw error;
  const problems = error.details.flatMap(({ level, message, file, line }, i) =>
    level > 1 ? { message: message.trim(), file, line, steps: stepsOfErrors[i] } : [],
  );
  return problems.length > 0 ? problems : [{ message: error.message.trim(), line: 0 }];
}

interface Compiled {
  readonly files: SchemaFiles;
  /** libxml2 keeps pointers into it. */
  readonly source: XmlDocument;
  readonly validator: XsdValidator | RelaxNGValidator;
}

function compile({ schema, path, locations }: Request): Compiled | Reply {
  const files = new SchemaFiles(locations);
  const url = pathToFileURL(path).href;
  const bytes = schema === undefined ? files.open(url) : Buffer.from(schema);
  if (!bytes) return files.refusal!;
  let source: XmlDocument | undefined;
  try {
    const encoding = schema === undefined ? undefined : 'utf-8';
    source = XmlDocument.fromBuffer(bytes, { url, encoding, option: PARSE });
    compiling = files;
    const isRelaxNg = source.root.namespaceUri === RELAX_NG;
    const validator = (isRelaxNg ? RelaxNGValidator : XsdValidator).fromDoc(source);
    if (!files.refusal) return { files, source, validator };
    validator.dispose();
    source.dispose();
    return files.refusal;
  } catch (error) {
    source?.dispose();
    return files.refusal ?? { kind: 'bad-schema', problems: problemsOf(error) };
  } finally {
    compiling = undefined;
  }
}

const compiled = new Map<string, Compiled>();

function forget(key: string): void {
  compiled.get(key)?.validator.dispose();
  compiled.get(key)?.source.dispose();
  compiled.delete(key);
}

function compiledFor(request: Request): Compiled | Reply {
  const key = JSON.stringify([request.schema, request.path, request.locations]);
  const known = compiled.get(key);
  if (known?.files.areUnchanged) return known;
  forget(key);
  if (compiled.size >= MOST_KEPT) forget(compiled.keys().next().value!);
  const result = compile(request);
  if ('validator' in result) compiled.set(key, result);
  return result;
}

export function answer(request: Request): Reply {
  const schema = compiledFor(request);
  if ('kind' in schema) return schema;
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromString(request.document, { encoding: 'utf-8', option: PARSE });
    forgetErrorNodes();
    schema.validator.validate(document);
    return { kind: 'validated', problems: [] };
  } catch (error) {
    return { kind: document ? 'validated' : 'bad-document', problems: problemsOf(error) };
  } finally {
    document?.dispose();
  }
}
