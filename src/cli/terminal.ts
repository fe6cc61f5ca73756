import type { Buffer } from 'node:buffer';

export interface Entry {
  readonly name: string;
  isDirectory(): boolean;
  isFile(): boolean;
}

/** The command's view of the outside. */
export interface Terminal {
  /** A file, or standard input for `-`. Nothing, as soon as it is known to have more than `most` bytes. */
  read(path: string, most: number): Promise<Buffer | undefined>;
  /** What a folder holds. Nothing if the path is no folder. */
  entriesOf(path: string): Promise<readonly Entry[] | undefined>;
  /** Imports a module. */
  load(path: string): Promise<{ default?: unknown }>;
  print(output: string | Uint8Array): void;
  complain(message: string): void;
  /** Puts a question to the user, and gives nothing if they end the input. Only in a terminal. */
  readonly ask?: ((question: string) => Promise<string | undefined>) | undefined;
  /** Shows a line in the place of the last one, once the command has taken a second. Only in a terminal. */
  readonly showProgress?: ((line: string) => void) | undefined;
  /** The working folder. */
  readonly folder: string;
  readonly wantsColor: boolean;
  readonly version: string;
}

export const EXIT = { same: 0, different: 1, error: 2 } as const;
