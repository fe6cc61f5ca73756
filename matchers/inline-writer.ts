import { getOrCreate, groupBy } from '../src/base/maps';
import { MarkupError } from '../src/base/markup-error';
import { causeOf } from '../src/fixtures/file-system';
import type { CallSite } from './chain/call-site';
import { inlineCallsIn, type InlineWrite, withFixtures } from './inline-literal';
import type { Snapshots } from './runners';
import type { Rewrite } from './runners/runner';

/** What the runs of one call have asked for so far. */
interface Call {
  readonly path: string;
  /** Absent if the old fixture is to stay. */
  write?: (InlineWrite & { readonly undo: () => void }) | undefined;
}

// On the global object, so that it outlives `jest.resetModules()`.
const KEY = Symbol.for('markup-matchers.inline-calls');
const store = globalThis as { [KEY]?: WeakMap<object, Map<string, Call>> };

function writeAll(calls: Iterable<Call>, rewrite: Rewrite): void {
  const due = [...calls].filter(({ write }) => write);
  for (const [path, inFile] of groupBy(due, ({ path }) => path)) {
    const writes = inFile.map(({ write }) => write!);
    try {
      rewrite(path, (source) => withFixtures(source, path, writes));
    } catch (error) {
      throw new MarkupError(
        'usage',
        `Cannot write the inline fixtures of ${path}: ${causeOf(error)}.`,
      );
    }
  }
}

/**
 * Collects the inline fixtures of a test file, and writes them at its end. The runners' own writers
 * are not used: they reformat the file, and count a fixture among the test's snapshots.
 */
export class InlineWriter {
  private readonly calls: Map<string, Call>;
  private readonly key: string;

  constructor(
    snapshots: Snapshots,
    private readonly site: CallSite,
  ) {
    this.key = `${site.path} ${site.offset}`;
    this.calls = getOrCreate((store[KEY] ??= new WeakMap()), snapshots.identity, () => {
      const calls = new Map<string, Call>();
      snapshots.afterSave!((rewrite) => writeAll(calls.values(), rewrite));
      return calls;
    });
  }

  get hasRunBefore(): boolean {
    return this.calls.has(this.key);
  }

  /** Whether the fixture that the call will end up with, after its earlier runs, suits this one too. */
  suits(matchesOld: boolean, matches: (fixture: string) => boolean): boolean {
    const call = this.calls.get(this.key)!;
    if (call.write ? matches(call.write.fixtureAt('')) : matchesOld) return true;
    call.write?.undo();
    call.write = undefined;
    return false;
  }

  keep(): void {
    this.calls.set(this.key, { path: this.site.path });
  }

  /** `undo` is called if a later run of the call rules the fixture out. */
  write(fixture: Pick<InlineWrite, 'old' | 'hasOptions' | 'fixtureAt'>, undo: () => void): void {
    const { path, source, offset } = this.site;
    const all = inlineCallsIn(source);
    const write = { ...fixture, undo, index: all.indexOf(offset), total: all.length };
    this.calls.set(this.key, { path, write });
  }
}
