// Finds the files in a git repository that may hold changed snapshots, and reads both versions of each.

import { existsSync, lstatSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { visible } from '../base/characters';
import { getOrCreate, groupBy } from '../base/maps';
import { causeOf, errorCodeOf, readBytes } from '../node/file-system';
import { LIST, readListed } from '../node/fixture-folder';
import type { Repository } from '../node/git';
import { targetOf } from '../node/write';
import { type FileKind, findSnapshots, type Found } from '../review/snapshots';
import type { Snapshot } from '../review/types';
import { formatByExtension, hasSnapExtension } from './files';
import { usageError } from './flags';

const FIXTURE_FOLDER = /(?:^|\/)(?:fixtures|__[^/]*__)\//;
const SNAPSHOT_FOLDER = /(?:^|\/)__\w*snapshots__\//;

const withSlashes = (path: string): string => path.replaceAll(sep, '/');
const isAtOrBelow = (path: string, outer: string): boolean =>
  outer === '' || `${path}/`.startsWith(`${outer}/`);

/** `isAsked` is whether the path is under one that the user gave. */
function kindOf(path: string, isAsked: boolean): FileKind | undefined {
  if (hasSnapExtension(path)) return 'snap';
  const format = formatByExtension({ path });
  if (format) return isAsked || FIXTURE_FOLDER.test(path) ? format : undefined;
  if (SNAPSHOT_FOLDER.test(path)) return 'text';
  return /\.[cm]?[jt]sx?$/.test(path) ? 'test' : undefined;
}

/** All paths in this class are from the root of the repository. */
class ChangedFiles {
  private readonly oldIds: ReadonlyMap<string, string | undefined>;
  private readonly zipFolders = new Map<string, string | false>();
  private oldContents = new Map<string, Buffer>();

  constructor(
    private readonly repository: Repository,
    private readonly workingFolder: string,
  ) {
    this.oldIds = repository.changedFiles();
  }

  snapshotsUnder(given: readonly string[]): Found[] {
    const asked = given.map((path) => this.pathFromRoot(path));
    const paths = [...this.oldIds.keys()].filter((path) => !/(?:^|\/)node_modules\//.test(path));
    const byUnit = groupBy(paths.sort(), (path) => this.zipFolderAround(path) || path);
    const units = [...byUnit].flatMap(([unit, files]) => {
      const isAsked = files.some((file) => asked.some((outer) => isAtOrBelow(file, outer)));
      const isFolder = unit !== files[0];
      const isFixture = isFolder && (isAsked || FIXTURE_FOLDER.test(`${unit}/`));
      const kind = isFixture ? 'folder' : !isFolder && kindOf(unit, isAsked);
      return kind && (isAsked || asked.length === 0) ? [{ unit, files, kind } as const] : [];
    });
    const ids = units.flatMap(({ files }) => files.flatMap((file) => this.oldIds.get(file) ?? []));
    this.oldContents = this.repository.contentsOf([...new Set(ids)]);
    return units.map(({ unit, kind }) => {
      const file = withSlashes(relative(this.workingFolder, this.fullPath(unit))) || '.';
      try {
        if (kind === 'folder') return this.versionsOfFolder(unit, file);
        return findSnapshots(file, kind, {
          expected: this.old(unit),
          received: this.current(unit),
        });
      } catch (error) {
        return { file, reason: causeOf(error) };
      }
    });
  }

  private fullPath(path: string): string {
    return join(this.repository.root, path);
  }

  private pathFromRoot(given: string): string {
    const full = resolve(this.workingFolder, given);
    const path = withSlashes(relative(this.repository.root, targetOf(full)));
    if (isAtOrBelow(path, '..') || isAbsolute(path)) {
      throw usageError(`${visible(given)} is outside the git repository.`);
    }
    if (existsSync(full) || [...this.oldIds.keys()].some((each) => isAtOrBelow(each, path))) {
      return path;
    }
    throw usageError(`Cannot read ${visible(given)}: no such file or directory.`);
  }

  /** The stored zip file that a path is an entry of. */
  private zipFolderAround(path: string): string | false {
    const folder = posix.dirname(path);
    if (folder === '.') return false;
    return getOrCreate(this.zipFolders, folder, () => {
      const list = `${folder}/${LIST}`;
      const hasList = this.oldIds.has(list) || existsSync(this.fullPath(list));
      return this.zipFolderAround(folder) || (hasList && folder);
    });
  }

  private current(path: string): Buffer | undefined {
    try {
      const stats = lstatSync(this.fullPath(path));
      // A link from a stranger's branch could lead to any file, whose lines would then be printed.
      if (stats.isSymbolicLink()) throw new Error('it is a symbolic link');
      return stats.isFile() ? readBytes(this.fullPath(path)) : undefined;
    } catch (error) {
      if (/^(?:ENOENT|ENOTDIR)$/.test(errorCodeOf(error) ?? '')) return undefined;
      throw error;
    }
  }

  private old(path: string): Buffer | undefined {
    if (!this.oldIds.has(path)) return this.current(path);
    return this.oldContents.get(this.oldIds.get(path) ?? '');
  }

  private versionsOfFolder(folder: string, file: string): Found {
    const versionBy = (read: (path: string) => Buffer | undefined): Snapshot[] => {
      const listed = readListed((name) => read(`${folder}/${name}`));
      return listed ? [{ file, name: '', kind: 'folder', ...listed }] : [];
    };
    return {
      expected: versionBy((path) => this.old(path)),
      received: versionBy((path) => this.current(path)),
    };
  }
}

export function changedSnapshots(
  repository: Repository,
  workingFolder: string,
  paths: readonly string[],
): Found[] {
  return new ChangedFiles(repository, targetOf(workingFolder)).snapshotsUnder(paths);
}
