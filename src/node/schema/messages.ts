// What passes between the test's thread and the worker that validates.
import type { MessagePort } from 'node:worker_threads';

export interface WorkerData {
  readonly port: MessagePort;
  /** Set to 1 when a reply is on the port. */
  readonly signal: Int32Array;
  /** Of the module that answers. */
  readonly url: string;
}

export interface SchemaSource {
  /** The schema as text, or nothing if it is to be read from `path`. */
  readonly text: string | undefined;
  /** Where it stands, and so where its includes are found. */
  readonly path: string;
}

export interface Request {
  readonly schemas: readonly SchemaSource[];
  /** From a URL to the file that stands for it. */
  readonly locations: Readonly<Record<string, string>>;
  readonly documents: readonly string[];
}

export interface Problem {
  readonly message: string;
  readonly file?: string | undefined;
  readonly line: number;
  /** The way to its element: for each level, the index among the elements there. */
  readonly steps?: readonly number[] | undefined;
}

export type Reply =
  /** The problems of each document. */
  | { readonly kind: 'validated'; readonly problems: readonly (readonly Problem[])[] }
  | { readonly kind: 'relax-ng-in-list' }
  /** The root of a file that is given as a schema, and is in neither language. */
  | { readonly kind: 'no-schema'; readonly name: string; readonly namespace: string }
  | { readonly kind: 'bad-schema' | 'bad-document'; readonly problems: readonly Problem[] }
  | { readonly kind: 'unmapped'; readonly url: string }
  | { readonly kind: 'unreadable'; readonly path: string; readonly cause: string }
  | { readonly kind: 'crashed'; readonly cause: string };
