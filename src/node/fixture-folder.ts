// In: the path of a folder that holds a zip's entries. Out: its files, and a safe way to change them.
import type { Files } from '../assertions/zip/stored';
import { sameBytes } from '../base/bytes';
import { quote, visible } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { causeOf, errorCodeOf, host, readBytes } from './file-system';
import { withLock } from './lock';
import { isDraft, targetOf, writeFile } from './write';

/** Names the files that are ours, one on each line. No other file is read, changed or deleted. */
export const LIST = 'zip-entries.txt';

/** The first line of the list. No entry can have this name, and the lists of version 1.0 lack it. */
const MARK = 'markup-matchers: format 4';

export interface Listed {
  readonly files: Files;
  /** Whether version 1.0 wrote the folder. */
  readonly isOlder: boolean;
}

/** What leaves the folder, or cannot be a file's name on every system. */
// eslint-disable-next-line no-control-regex
const UNSAFE_STEP = /^$|[. ]$|[\0-\x1F\\:*?"<>|]|^(?:\.git|con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** Why the names cannot be those of files in one folder, if they cannot. */
function faultIn(names: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const owners = new Map([[LIST, { name: LIST, path: LIST, isFolder: false }]]);
  for (const name of names) {
    const steps = name.split('/');
    if (steps.some((step) => UNSAFE_STEP.test(step))) {
      return `the entry ${quote(name)} would leave the folder, or is no valid name of a file`;
    }
    for (let length = 1; length <= steps.length; length++) {
      const [path, isFolder] = [steps.slice(0, length).join('/'), length < steps.length];
      const owner = owners.get(fold(path));
      if (owner && !(isFolder && owner.isFolder && owner.path === path)) {
        return `the entry ${quote(name)} would collide with ${quote(owner.name)}`;
      }
      owners.set(fold(path), { name, path, isFolder });
    }
  }
  return undefined;
}

function withList(files: Files): Files {
  const names = [MARK, ...[...files.keys()].sort()].map((name) => `${name}\n`);
  return new Map([[LIST, Buffer.from(names.join(''))], ...files]);
}

/** The files that a folder's list names, or nothing if it has no list. `read` gives nothing for a missing file. */
export function readListed(read: (name: string) => Buffer | undefined): Listed | undefined {
  const list = read(LIST);
  if (!list) return undefined;
  const names = list
    .toString()
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)
    .filter(Boolean);
  const mark = names[0]?.startsWith('markup-matchers:') ? names.shift()!.trimEnd() : undefined;
  if (mark !== undefined && mark !== MARK) {
    throw new Error(
      `${LIST} starts with ${quote(mark)}, which needs a later version of markup-matchers`,
    );
  }
  const fault = faultIn(names);
  if (fault) throw new Error(`in ${LIST}, ${fault}`);
  const files = names.map((name) => [name, read(name)] as const);
  return {
    files: new Map(files.filter((file): file is [string, Buffer] => file[1] !== undefined)),
    isOlder: !mark,
  };
}

/** A stored copy of a zip, as it was when an assertion began. */
export class FixtureFolder {
  /** For messages. */
  readonly name: string;
  /** Nothing if the folder has no list. */
  readonly listed: Listed | undefined;
  /** What each changed file held before, or nothing if it is new. */
  private readonly changed = new Map<string, Uint8Array | undefined>();

  constructor(readonly path: string) {
    this.name = visible(host().path.relative('.', path) || '.');
    this.listed = this.read();
  }

  get exists(): boolean {
    return this.listed !== undefined;
  }

  read(): Listed | undefined {
    return this.attempt('read', () => this.readListed());
  }

  /** Changes all the files or, if one cannot be changed, none. */
  write(files: Files): void {
    this.attempt('write', () => {
      // Another worker may have written it since the assertion began.
      const old = this.readListed()?.files;
      this.removeDrafts(old?.keys() ?? []);
      const fault = faultIn(files.keys()) ?? this.foreignFileAmong(files.keys(), old);
      if (fault) throw new Error(fault);
      try {
        for (const name of old?.keys() ?? []) if (!files.has(name)) this.change(name, undefined);
        // The list goes first, so that a run that is cut off leaves no file that is not on it.
        for (const [name, bytes] of withList(files)) this.change(name, bytes);
      } catch (error) {
        this.undoChanges();
        throw error;
      }
    });
  }

  restore(): void {
    if (this.changed.size > 0) this.attempt('restore', () => this.undoChanges());
  }

  failure(verb: string, cause: string): MarkupError {
    const message = `Cannot ${verb} the fixture folder ${this.name}: ${cause}.`;
    return new MarkupError('usage', message, { side: 'expected' });
  }

  private readListed(): Listed | undefined {
    return readListed((name) => this.readFile(name));
  }

  private undoChanges(): void {
    for (const [name, bytes] of [...this.changed].reverse()) this.store(name, bytes);
    this.changed.clear();
  }

  /** Deletes the drafts that a run which was cut off has left beside the list and the listed files. */
  private removeDrafts(names: Iterable<string>): void {
    const { fs, path } = host();
    for (const folder of new Set([LIST, ...names].map((name) => path.dirname(this.pathOf(name))))) {
      if (!fs.lstatSync(folder, { throwIfNoEntry: false })) continue;
      for (const draft of fs.readdirSync(folder).filter(isDraft)) {
        fs.unlinkSync(path.join(folder, draft));
      }
    }
  }

  private foreignFileAmong(names: Iterable<string>, listed: Files | undefined): string | undefined {
    const { fs } = host();
    if (!listed) {
      const isEmpty =
        !fs.lstatSync(this.path, { throwIfNoEntry: false }) ||
        fs.readdirSync(this.path).length === 0;
      return isEmpty
        ? undefined
        : `it has other files and no ${LIST}. Give an empty or a new folder`;
    }
    const own = new Set([...listed.keys()].map((name) => targetOf(this.pathOf(name))));
    const isForeign = (path: string): boolean =>
      fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() === true && !own.has(targetOf(path));
    // An entry `a` that becomes `a/b` is deleted first, so nothing can be in the way below it.
    const isBelowListed = (name: string): boolean =>
      [...name.matchAll(/\//g)].some(({ index }) => listed.has(name.slice(0, index)));
    const name = [...names].find((each) => !isBelowListed(each) && isForeign(this.pathOf(each)));
    return name && `it has a file ${quote(name)} that is not in ${LIST}`;
  }

  private pathOf(name: string): string {
    const { path } = host();
    const file = path.join(this.path, name);
    if (!targetOf(file).startsWith(targetOf(this.path) + path.sep)) {
      throw new Error(`a link leads ${quote(name)} out of the folder`);
    }
    return file;
  }

  private readFile(name: string): Buffer | undefined {
    try {
      return readBytes(this.pathOf(name));
    } catch (error) {
      if (errorCodeOf(error) === 'ENOENT') return undefined;
      throw error;
    }
  }

  private change(name: string, bytes: Uint8Array | undefined): void {
    const old = this.readFile(name);
    if (old && bytes ? sameBytes(old, bytes) : old === bytes) return;
    this.store(name, bytes);
    this.changed.set(name, old);
  }

  private store(name: string, bytes: Uint8Array | undefined): void {
    const { fs, path } = host();
    const file = this.pathOf(name);
    if (bytes) return writeFile(file, bytes);
    fs.unlinkSync(file);
    for (
      let at = path.dirname(file);
      at !== this.path && fs.readdirSync(at).length === 0;
      at = path.dirname(at)
    ) {
      fs.rmdirSync(at);
    }
  }

  private attempt<T>(verb: string, action: () => T): T {
    try {
      return withLock(this.path, action);
    } catch (error) {
      throw error instanceof MarkupError ? error : this.failure(verb, causeOf(error));
    }
  }
}
