// The line for `toMatchSnapshot`, against Jest's own `SnapshotState`. Real runners are tested on the packed package.
import { join } from 'node:path';
import { describe, expect, jest, test } from '@jest/globals';
import { SnapshotState } from 'jest-snapshot';
import * as comparing from '../../matchers/by-meaning/compare';
import { matchersByMeaning } from '../../matchers/by-meaning/jest';
import { compareByMeaning } from '../../matchers/by-meaning/vitest';
import { temporaryFolder } from '../support/folder';
import { utils } from '../support/messages';

const folder = temporaryFolder();

/** The state of a test named "t" whose first entry is `entry`. */
function stateWith(mode: string, entry?: string, State: any = SnapshotState) {
  const state = new State(join(folder, 'a.snap'), {
    updateSnapshot: mode,
    snapshotFormat: { escapeString: false },
    rootDir: folder,
  });
  if (entry !== undefined) state._snapshotData['t 1'] = entry;
  return state;
}

describe('under Jest', () => {
  const load = jest.fn(() => comparing);
  const call = (name: string, snapshotState: unknown, ...args: unknown[]) =>
    matchersByMeaning(load)[name].call(
      { utils, currentTestName: 't', snapshotState } as any,
      ...args,
    );

  // prettier-ignore
  test.each<[string, string, string | undefined, string, boolean, string | undefined]>([
    ['an equivalent entry passes', 'none', '"<a  b="1"></a>"', '<a b="1"></a>', true, '"<a  b="1"></a>"'],
    ['and stays under -u', 'all', '"<a  b="1"></a>"', '<a b="1"></a>', true, '"<a  b="1"></a>"'],
    ['a different one fails', 'none', '"<a>1</a>"', '<a>2</a>', false, '"<a>1</a>"'],
    ['and is replaced under -u', 'all', '"<a >1</a>"', '<a>2</a>', true, '"<a>2</a>"'],
    ['a new one is what the runner prints', 'new', undefined, '<a ></a>', true, '"<a ></a>"'],
    ['prose compares exactly', 'none', '"a  b"', 'a b', false, '"a  b"'],
  ])('%s', (_, mode, before, received, pass, after) => {
    const state = stateWith(mode, before);
    const result = call('toMatchSnapshot', state, received);
    expect([result.pass, state._snapshotData['t 1'], state._counters.get('t')]).toEqual([pass, after, 1]);
  });

  test('an identical entry loads nothing', () => {
    load.mockClear();
    expect(call('toMatchSnapshot', stateWith('none', '"<a></a>"'), '<a></a>').pass).toBe(true);
    expect(load).not.toHaveBeenCalled();
  });

  test('an inline snapshot fails with the name from Jest, and then our report', () => {
    const inline = (received: string) =>
      call('toMatchInlineSnapshot', stateWith('none'), received, '"<a >1</a>"');
    expect(inline('<a>1</a>').pass).toBe(true);
    expect(inline('<a>2</a>').message()).toMatch(/Snapshot name: `t 1`\n\n1 difference\n/);
  });

  test("without a state, the error is Jest's own", () => {
    expect(() => call('toMatchSnapshot', undefined, '<a/>')).toThrow(
      'Snapshot state must be initialized',
    );
  });
});

describe('under Vitest', () => {
  function patchedState(entry: string, tasks?: object) {
    const state = stateWith('none', entry, class extends SnapshotState {});
    compareByMeaning(
      state,
      () => comparing,
      () => tasks as any,
    );
    return state;
  }
  const match = (state: any, received: string, more = {}) =>
    state.match({ testName: 't', testId: 'b', received, isInline: false, ...more }).pass;

  test('an equivalent entry passes, but a file snapshot compares exactly', () => {
    expect(match(patchedState('"<a ></a>"'), '<a></a>')).toBe(true);
    expect(match(patchedState('"<a ></a>"'), '<a></a>', { rawSnapshot: {} })).toBe(false);
  });

  test('a second set-up patches nothing', () => {
    const state = patchedState('');
    const before = state.match;
    compareByMeaning(
      state,
      () => comparing,
      () => undefined,
    );
    expect(state.match).toBe(before);
  });

  test('the report becomes the diff of the test that failed, among concurrent ones', () => {
    const error = {
      message: 'Snapshot `t 1` mismatched',
      stack: 'Snapshot `t 1` mismatched\n at x',
      diff: '',
    };
    const failing = {
      id: 'b',
      result: { errors: [error] },
      context: { onTestFailed: (callback: () => void) => callback() },
    };
    const current = {
      id: 'a',
      file: { id: 'file', tasks: [{ id: 'a' }, { id: 'group', tasks: [failing] }] },
    };
    expect(match(patchedState('"<a>1</a>"', current), '<a>2</a>')).toBe(false);
    expect(error.diff).toContain('1) Different text: /a/text()');
    expect(error.stack).toBe(`Snapshot \`t 1\` mismatched\n\n${error.diff}\n at x`);
  });

  test('a state that we do not know compares exactly, with one warning', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const state = new (class {
      match() {
        return { pass: 'as the runner says' };
      }
    })();
    for (const each of [state, undefined]) {
      compareByMeaning(
        each,
        () => comparing,
        () => undefined,
      );
    }
    expect(match(state, '<a/>')).toBe('as the runner says');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('compares them exactly')]]);
    warn.mockRestore();
  });
});
