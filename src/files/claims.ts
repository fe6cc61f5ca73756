import { getOrCreate } from '../base/maps';
import { hash } from '../compare/fingerprint';
import { errorCodeOf, host, readBytes, withFile } from './file-system';
import { targetOf, throughDraft } from './write';

// Under -u, the first test to use a fixture file says so in a temporary folder, where the workers of
// the run all see it. A later test can then tell that it is about to undo the first one's work.

export interface Claim {
  readonly testPath: string;
  readonly testName: string;
  readonly attempt: number;
  /** Digests of what the test received and, if it writes, of what it writes. */
  readonly digests: readonly string[];
}

export function digestOf(text: string): string {
  return `${(hash(text) >>> 0).toString(36)}-${(hash(text, text.length) >>> 0).toString(36)}`;
}

/** Whether `create` made its file, which it refuses to do if there is one. */
function isFirstTo(create: () => void): boolean {
  try {
    create();
    return true;
  } catch (error) {
    if (errorCodeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** One runner's process makes many runs in watch mode. A test file that comes again starts the next. */
function joinRun(testPath: string): string {
  const { fs, path, tmpdir } = host();
  const runner = process.connected ? process.ppid : process.pid;
  const folderOf = (run: number): string =>
    path.join(tmpdir(), `markup-matchers-${process.getuid?.() ?? ''}-${runner}`, String(run));
  let run = 0;
  while (fs.lstatSync(folderOf(run + 1), { throwIfNoEntry: false })) run++;
  for (; ; run++) {
    const folder = folderOf(run);
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const mark = path.join(folder, `test-${digestOf(testPath)}`);
    if (isFirstTo(() => withFile(mark, 'wx', () => undefined))) return folder;
  }
}

// On the global object, so that it outlives `jest.resetModules()`.
const KEY = Symbol.for('markup-matchers.runs');
const store = globalThis as { [KEY]?: WeakMap<object, string> };

/** The claim that came first, or a way to take back this one. */
interface Staked {
  readonly rival?: Claim;
  readonly release?: () => void;
}

/** `execution` stands for this run of the test file. Without a temporary folder, none has a rival. */
export function stake(fixturePath: string, claim: Claim, execution: object): Staked {
  const { fs, path } = host();
  try {
    const runs = (store[KEY] ??= new WeakMap());
    const folder = getOrCreate(runs, execution, () => joinRun(claim.testPath));
    const file = path.join(folder, digestOf(targetOf(fixturePath)));
    const publish = (): void =>
      throughDraft(file, Buffer.from(JSON.stringify(claim)), (draft) => fs.linkSync(draft, file));
    if (isFirstTo(publish)) return { release: () => fs.unlinkSync(file) };
    return { rival: JSON.parse(readBytes(file).toString()) as Claim };
  } catch (error) {
    if (errorCodeOf(error) === undefined) throw error;
    return {};
  }
}
