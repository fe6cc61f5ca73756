import type { Buffer } from 'node:buffer';

/** The command's view of the outside. */
export interface Terminal {
  /** A file, or standard input for `-`. Nothing, as soon as it is known to have more than `most` bytes. */
  read(path: string, most: number): Promise<Buffer | undefined>;
  /** The names in the working folder. */
  list(): Promise<string[]>;
  /** Imports a module. */
  load(path: string): Promise<{ default?: unknown }>;
  print(output: string | Uint8Array): void;
  complain(message: string): void;
  readonly wantsColor: boolean;
  readonly version: string;
}

export const EXIT = { same: 0, different: 1, error: 2 } as const;
