// What the matchers make of each runner's context. Real runs are in test/packed and test/consumers.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { matchers } from '../../matchers';
import { sourceAt } from '../../matchers/chain/source';
import { runnerOf } from '../../matchers/runners';
import { temporaryFolder } from '../support/folder';
import { messageOf } from '../support/messages';

const stateOf = (_updateSnapshot: string) => ({
  _updateSnapshot,
  added: 0,
  updated: 0,
  matched: 0,
  unmatched: 0,
});

/** Stands for a test of Vitest. */
function taskOf(more: object = {}) {
  const hooks = { finished: [] as (() => void)[], failed: [] as (() => void)[] };
  const context = {
    onTestFinished: (hook: () => void) => hooks.finished.push(hook),
    onTestFailed: (hook: () => void) => hooks.failed.push(hook),
  };
  return { type: 'test', name: 'a', context, hooks, ...more };
}

/** Calls a matcher as a runner would, under its own name and from the caller's line. */
function expectIn(runner: object, received: unknown): any {
  return Object.fromEntries(
    Object.entries(matchers).map(([name, matcher]) => [
      name,
      (matcher as any).bind(runner, received),
    ]),
  );
}

describe('a fixture file under -u', () => {
  function setUp(old?: string | Buffer, name = 'f.xml') {
    const folder = temporaryFolder();
    const path = join(folder, name);
    if (old !== undefined) fs.writeFileSync(path, old);
    const snapshotState = stateOf('all');
    const runner = { snapshotState, testPath: join(folder, 'a.test.js'), soft: false, promise: '' };
    const matcher = name.endsWith('.xml') ? matchers.toMatchXmlFile : matchers.toMatchHtmlFile;
    const match = (received: string, more: object = {}, options?: object): any =>
      matcher.call({ ...runner, ...more }, received, name, options);
    return { path, snapshotState, match, read: () => fs.readFileSync(path, 'utf8') };
  }
  const as = (currentTestName: string, more?: object) => ({
    promise: 'resolves',
    currentTestName,
    task: taskOf(more),
  });

  test('belongs to the first test that uses it', () => {
    const { match, read } = setUp('<old/>');
    expect(match('<a/>', as('first')).pass).toBe(true);
    expect(match('<a></a>', as('second')).pass).toBe(true);
    expect(match('<b/>', as('third')).message()).toMatch(
      /the test "first" in .*a\.test\.js wants other content/,
    );
    expect(read()).toBe('<a/>');
  });

  test('is written by the last attempt alone, which may overrule an earlier one', () => {
    const { match, read } = setUp('<old/>');
    const attempt = (retryCount: number) =>
      as('a', { retry: { count: 1 }, result: { retryCount } });
    expect(match('<a/>', attempt(0)).message()).toContain('only the last attempt');
    expect(match('<old/>', attempt(0)).pass).toBe(true);
    expect(match('<b/>', attempt(1)).pass).toBe(true);
    expect(read()).toBe('<b/>');
  });

  test.each([{ isNot: true }, { task: taskOf({ fails: true }) }])('stays under %j', (context) => {
    const { match, read } = setUp('<old/>');
    expect(match('<a/>', { promise: 'resolves', ...context }).pass).toBe(false);
    expect(read()).toBe('<old/>');
  });

  test('stays in asymmetric use, which says so if the test fails', () => {
    const { match, read, snapshotState } = setUp('<old/>');
    const task = taskOf();
    expect(match('<a/>', { task }).pass).toBe(false);
    expect(snapshotState.unmatched).toBe(0);
    expect(task.hooks.failed[0]).toThrow(/^Cannot rewrite .*an asymmetric matcher/);
    expect([snapshotState.unmatched, read()]).toEqual([1, '<old/>']);
    expect(() => setUp().match('<a/>').pass).toThrow(/^Cannot write .*an asymmetric matcher/);
  });

  test('is rewritten where the end of the chain is unseen only if there are options', () => {
    const { match, read } = setUp('<a>1</a>');
    let message = '';
    match('<a>2</a>').then((result: any) => (message = result.message()));
    expect(message).toContain('a modifier that cannot be seen');
    const chain = match('<a>2</a>', {}, {}).then(() => {});
    expect(read()).toBe('<a>2</a>');
    chain.ignoringText();
    expect(read()).toBe('<a>1</a>');
  });

  test('follows its declaration where that counts', () => {
    const { match, path } = setUp('<old/>');
    const write = (declaration: string) => {
      match(
        `<?xml version="1.0"${declaration}?><é/>`,
        { promise: 'resolves' },
        { xmlDeclaration: 'respect' },
      );
      return fs.readFileSync(path);
    };
    expect(write('').toString()).toContain('<é/>');
    expect(write(' encoding="UTF-16"').toString('utf16le')).toMatch(/^\uFEFF<\?xml.*<é\/>/);
    expect(write(' encoding="ISO-8859-1"').toString('latin1')).toContain('<é/>');
  });

  test('is compared and not written under a version that hides its update mode', () => {
    const { match, read } = setUp('<old/>');
    const context = { promise: 'resolves', snapshotState: {} };
    expect(match('<old></old>', context).pass).toBe(true);
    expect(match('<a/>', context).message()).toContain(
      'This version of Vitest does not show whether it may write snapshots',
    );
    expect(read()).toBe('<old/>');
  });

  test('still opens in an encoding that only the first release heeded', () => {
    const page = '<meta name="description" content="charset=koi8-r"><p>';
    const old = Buffer.from(`${page}\xC4\xC1</p>`, 'latin1');
    const { match, path } = setUp(old, 'f.html');
    expect(match(`${page}да</p>`, { promise: 'resolves' }).pass).toBe(true);
    expect(fs.readFileSync(path)).toEqual(old);
    expect(
      match(`${page}нет</p>`, { promise: 'resolves', snapshotState: stateOf('none') }).pass,
    ).toBe(false);
  });
});

describe('under a runner without chains', () => {
  afterEach(() => Reflect.deleteProperty(globalThis, 'Bun'));

  test.each(['Playwright', 'Bun'])('%s gets plain results', (name) => {
    const runner = name === 'Bun' ? { utils: { EXPECTED_COLOR: String } } : { timeout: 5000 };
    if (name === 'Bun') Object.assign(globalThis, { Bun: {} });
    const result = expectIn(runner, '<a/>').toBeXmlEquivalentTo('<b/>');
    expect([result.pass, result.then]).toEqual([false, undefined]);
    expect(result.message()).toContain('Different element name');
    expect(() => expectIn(runner, 7).toBeXmlEquivalentTo('<b/>')).toThrow('must be a string');
    expect(
      messageOf(() => expectIn(runner, '<a/>').toBeXmlEquivalentTo('<a/>').ignoringText()),
    ).toBe(
      'This runner lets no modifiers, such as .ignoringText(), follow a matcher. Pass them as options in the second argument.',
    );
  });
});

describe('the running test', () => {
  test('of Vitest fails later, unless that is withdrawn', () => {
    const task = taskOf({ retry: 2 });
    const running = runnerOf({ soft: false, task } as any);
    running.failLater(new Error('first'))();
    running.failLater(new Error('second'));
    expect(task.hooks.finished[0]).not.toThrow();
    expect(task.hooks.finished[1]).toThrow('second');
    expect(running.runningTest()).toMatchObject({ attempt: 1, willRetry: true });
  });

  test('is absent in a hook of Vitest, where the file fails instead', () => {
    const [errorsOfFile, error] = [new Set(), new Error('dropped')];
    const withdraw = runnerOf({ soft: false, errorsOfFile } as any).failLater(error);
    expect([...errorsOfFile]).toEqual([error]);
    withdraw();
    expect(errorsOfFile.size).toBe(0);
  });

  test('is unknown where Vitest may mean another', () => {
    expect(
      runnerOf({ soft: false, task: taskOf({ concurrent: true }) } as any).runningTest(),
    ).toBeUndefined();
  });

  test('of Jest 29 is found by its name', () => {
    const named = (name: string) =>
      runnerOf({ currentConcurrentTestName: () => name } as any).runningTest();
    expect(named('the running test of Jest 29 is found by its name')).toMatchObject({
      attempt: 1,
      willRetry: false,
    });
    expect(named('no such test')).toBeUndefined();
  });
});

test('in a browser, only what the page’s own server gives is read', () => {
  const asked: string[] = [];
  class XMLHttpRequest {
    status = 0;
    responseText = 'code';
    open(_: string, url: string) {
      asked.push(url);
      this.status = url.endsWith('a.js') ? 200 : 404;
    }
    send() {}
  }
  Object.assign(globalThis, { XMLHttpRequest, location: { origin: 'http://own.test' } });
  const urls = ['http://own.test/a.js', 'http://own.test/b.js', 'http://other.test/a.js'];
  expect(urls.map(sourceAt)).toEqual(['code', undefined, undefined]);
  expect(asked).toEqual(urls.slice(0, 2));
});
