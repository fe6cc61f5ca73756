// Against Jest's own `SnapshotState`. What real runners make of it is tested on the packed package.
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { SnapshotState } from 'jest-snapshot';
import { JSDOM } from 'jsdom';
import { configure, matchers, resetConfiguration } from '../../matchers';
import { temporaryFolder } from '../support/folder';
import { thrownBy, utils } from '../support/messages';

const folder = temporaryFolder();

afterEach(resetConfiguration);

/** A test named "t" whose first entry is `entry`. */
function testWith(
  mode: string,
  entry?: string,
  context = {},
  snapshotFormat: object = { escapeString: false },
) {
  const state: any = new SnapshotState(join(folder, 'a.snap'), {
    updateSnapshot: mode,
    snapshotFormat,
    rootDir: folder,
  } as any);
  if (entry !== undefined) state._snapshotData['t 1'] = entry;
  const call = (name: string, ...args: unknown[]) =>
    (matchers as any)[name].call(
      { utils, promise: 'resolves', currentTestName: 't', snapshotState: state, ...context },
      ...args,
    );
  return { state, call, entry: () => state._snapshotData['t 1'] };
}

const OURS = (markup: string, format = 'XML') => `\nmarkup-matchers: ${format}\n${markup}\n`;

// prettier-ignore
test.each<[string, string, string | undefined, unknown, boolean, string | undefined]>([
  ['a new entry is ours', 'new', undefined, '<a><b/></a>', true, OURS('<a>\n  <b/>\n</a>')],
  ['none is written in CI', 'none', undefined, '<a/>', false, undefined],
  ['ours matches by meaning', 'all', OURS('<a ></a>'), '<a/>', true, OURS('<a ></a>')],
  ['ours differs', 'new', OURS('<a/>'), '<b/>', false, OURS('<a/>')],
  ['ours is updated in place', 'all', OURS("<a  b='1'>x</a>"), '<a b="1">y</a>', true, OURS("<a  b='1'>y</a>")],
  ['a quoted string stays one', 'all', '"<a  b="1">x</a>"', '<a b="1">y</a>', true, '"<a  b="1">y</a>"'],
  ['a broken quoted string is replaced', 'all', '"<a>"', '<a/>', true, '"<a/>"'],
  ['a comment counts', 'new', '"<a><!--c--></a>"', '<a/>', false, '"<a><!--c--></a>"'],
  ['another form differs', 'new', '<a />', '<a/>', false, '<a />'],
  ['another form is replaced by what the runner prints', 'all', '<a />', '<a/>', true, '"<a/>"'],
  ['null goes to the runner', 'new', undefined, null, true, 'null'],
  ['so does an object, which is compared by meaning', 'all', '\nObject {\n  "h": "<a  b="1"/>",\n}\n', { h: '<a b="1" />' }, true, '\nObject {\n  "h": "<a  b="1"/>",\n}\n'],
  ['null does not match ours', 'new', OURS('<a/>'), null, false, OURS('<a/>')],
  ['a carriage return is kept as a reference', 'new', undefined, '<a>&#13;\r\n</a>', true, OURS('<a>&#xD;\n</a>')],
])('%s', (_, mode, before, received, pass, after) => {
  const { call, entry } = testWith(mode, before);
  expect([call('toMatchXmlSnapshot', received).pass, entry()]).toEqual([pass, after]);
});

test('the failure names the entry', () => {
  expect(testWith('new', '"<a>1</a>"').call('toMatchXmlSnapshot', '<a>2</a>').message()).toBe(
    `expect(received).resolves.toMatchXmlSnapshot()

1 difference

1) Different text: /a/text()
   Expected: "1"  (line 1, column 4)
   Received: "2"  (line 1, column 4)

- Expected
+ Received

- <a>1</a>
+ <a>2</a>

The snapshot "t 1" is in the .snap file. Run with -u to update it, and then "npx markup-matchers review" to see what changed.`,
  );
  expect(testWith('none').call('toMatchXmlSnapshot', '<a/>', 'h').message()).toContain(
    'The snapshot "t: h 1" does not exist. A run in CI writes none.',
  );
  expect(testWith('new', '<a />').call('toMatchXmlSnapshot', '<a/>').message()).toContain(
    'Different text, which compares exactly (line 1)\n\n- <a />\n+ "<a/>"',
  );
});

test('quotes are escaped where the runner escapes them', () => {
  const { call, entry } = testWith('all', '"<a b=\\"\\\\\\">1</a>"', {}, { escapeString: true });
  call('toMatchXmlSnapshot', '<a b="\\">2</a>');
  expect(entry()).toBe('"<a b=\\"\\\\\\">2</a>"');
});

test('a configured profile cannot weaken it, while single options and a profile in the call hold', () => {
  const passes = (...args: unknown[]) =>
    testWith('new', '"<a><!--c--></a>"').call('toMatchXmlSnapshot', '<a/>', ...args).pass;
  configure({ profiles: { loose: { comments: 'ignore' } }, xml: { profile: 'loose' } });
  expect([passes(), passes({ profile: 'recommended' })]).toEqual([false, true]);
  configure({ xml: { comments: 'ignore' } });
  expect(passes()).toBe(true);
});

test('a test that is meant to fail writes nothing, and counts nothing', () => {
  const { call, entry, state } = testWith('all', '"<a/>"', { testFailing: true });
  expect([call('toMatchXmlSnapshot', '<b/>').pass, entry(), state.unmatched]).toEqual([
    false,
    '"<a/>"',
    0,
  ]);
});

test('a modifier that the first step could not see takes the writing back', () => {
  const { call, entry, state } = testWith('new', undefined, { promise: '' });
  const chain = call('toMatchXmlSnapshot', '<a><b t="1"/></a>').then(() => {});
  chain.withWhitespaceIntact();
  expect([entry(), state.added]).toEqual([OURS('<a><b t="1"/></a>'), 1]);
});

// prettier-ignore
test.each<[string, object, string | undefined, unknown[], string]>([
  ['.not', { isNot: true }, undefined, ['<a/>'], 'A snapshot cannot be used with .not.'],
  ['an asymmetric matcher', { promise: undefined }, undefined, ['<a/>'], 'A snapshot cannot be used as an asymmetric matcher.'],
  ['a hint that is no string', {}, undefined, ['<a/>', {}, 1], 'The hint of a snapshot is a string after any options, not 1.'],
  ['a runner without snapshots', { snapshotState: undefined }, undefined, ['<a/>'], 'Use toMatchXmlFile instead.'],
  ['a state that we do not know', { snapshotState: { _updateSnapshot: 'all', match() {} } }, undefined, ['<a/>'], 'This version of Jest keeps its snapshots in a way that markup-matchers does not know.'],
  ['broken markup, with nothing stored', {}, undefined, ['<a>'], 'Received is not well-formed XML'],
  ['a broken entry of ours', {}, OURS('<a>'), ['<a/>'], 'The snapshot "t 1": Expected is not well-formed XML'],
])('%s is an error', (_, context, before, args, message) => {
  const { call, entry } = testWith('all', before, context);
  expect(thrownBy(() => call('toMatchXmlSnapshot', ...args)).message).toContain(message);
  expect(entry()).toBe(before);
});

test('a lone surrogate is refused, since the file would lose it', () => {
  expect(thrownBy(() => testWith('new').call('toMatchHtmlSnapshot', '<p>\ud800</p>')).code).toBe(
    'encoding',
  );
});

test.each([
  ['"<p  id="a">x</p>"', true],
  ['\n  markup-matchers: HTML\n  <p id=a>x</p>\n', true],
  ['"<p id="a">x<!--c--></p>"', false],
  ['<p\n  id="a"\n>\n  x\n</p>', false],
])('the inline snapshot %j', (fixture, pass) => {
  const { call, state } = testWith('none');
  const result = call('toMatchHtmlInlineSnapshot', '<p id="a">x</p>', fixture);
  expect([result.pass, state._counters.get('t')]).toEqual([pass, 1]);
  if (!pass) expect(result.message()).toContain('Run with -u to update the fixture,');
});

test("under Vitest the key has the names of the test's groups, and the hint", () => {
  const task = {
    id: '1',
    type: 'test',
    name: 't',
    suite: { name: 'inner', suite: { name: '', suite: { name: 'file', filepath: 'a' } } },
  };
  const { call, state } = testWith('new', undefined, { soft: false, task });
  call('toMatchXmlSnapshot', '<a/>');
  call('toMatchXmlSnapshot', '<a/>', 'h');
  expect(Object.keys(state._snapshotData)).toEqual(['inner > t 1', 'inner > t > h 1']);
  expect(() =>
    testWith('new', undefined, { soft: false }).call('toMatchHtmlSnapshot', '<a/>'),
  ).toThrow('Use toMatchHtmlFile');
});

test('under Vitest, whitespace around an entry in another form does not count', () => {
  const { call } = testWith('none', undefined, {
    soft: false,
    task: { id: '1', type: 'test', name: 't' },
  });
  expect(call('toMatchHtmlInlineSnapshot', 7, ' 7').pass).toBe(true);
});

test('under Jest a failure is recorded, and the test goes on', () => {
  const running = { name: 't', errors: [] as Error[], invocations: 1 };
  const { call } = testWith('none', '"<a/>"', {
    dontThrow() {},
    currentTestIdentity: () => running,
  });
  expect([
    call('toMatchXmlSnapshot', '<b/>').pass,
    call('toMatchXmlInlineSnapshot', '<b/>', '"<a/>"').pass,
  ]).toEqual([true, true]);
  expect(running.errors.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining('Different element name')),
  );
});

test('each try of a loop finds the same entry, and writes nothing', () => {
  const { call, entry } = testWith('all', '"<a/>"', {
    soft: false,
    poll: true,
    task: { id: '1', type: 'test', name: 't' },
  });
  expect(call('toMatchXmlSnapshot', '<b/>').message()).toContain(
    'a loop that retries would store its first value',
  );
  expect([call('toMatchXmlSnapshot', '<a/>').pass, entry()]).toEqual([true, '"<a/>"']);
});

test('an inline snapshot that is broken markup is an error, and one in another form needs a runner', () => {
  expect(() => testWith('none').call('toMatchXmlInlineSnapshot', '<a/>', '"<a>"')).toThrow(
    'Expected is not well-formed',
  );
  expect(testWith('all').call('toMatchXmlInlineSnapshot', '<a/>', '"<a>"').message()).toContain(
    'It is not written',
  );
  const { call } = testWith('none', undefined, { snapshotState: undefined });
  expect(call('toMatchXmlInlineSnapshot', '<a/>', '"<a></a>"').pass).toBe(true);
  expect(() => call('toMatchXmlInlineSnapshot', '<a/>', '<a />')).toThrow(
    'There are no snapshots here',
  );
});

const element = (html: string) => JSDOM.fragment(html).firstChild;

test('a printed entry compares by meaning, under the snapshots key and the modifiers', () => {
  const printed = '\n<p\n  class="a b"\n  id="1"\n/>\n';
  const attempt = (mode: string, html: string, ...options: object[]) => {
    const { call, entry } = testWith(mode, printed);
    return [call('toMatchHtmlSnapshot', element(html), ...options).pass, entry()];
  };
  expect(attempt('all', '<p class="b a" id="1">')).toEqual([true, printed]);
  expect(attempt('all', '<p class="b a" id="2">')).toEqual([
    true,
    '\n<p\n  class="b a"\n  id="2"\n/>\n',
  ]);
  expect(attempt('new', '<p class="b a" id="2">', { generatedIds: true })).toEqual([true, printed]);
  expect(
    testWith('new', printed)
      .call('toMatchHtmlSnapshot', element('<p class="a b" id="2">'))
      .message(),
  ).toContain('It would pass with .withGeneratedIds(), or { generatedIds: true }.');
  configure({ html: { ignoreAttributes: 'id' } });
  expect(attempt('new', '<p class="b a">')).toEqual([false, printed]);
  configure({ snapshots: { ignoreAttributes: 'id' } });
  expect(attempt('new', '<p class="b a">')).toEqual([true, printed]);
});

test('a quoted entry keeps what a serializer has masked', () => {
  const masking = {
    test: (value: unknown) => typeof value === 'string',
    serialize: (value: string) => `"${value.replace(/\d+/, '<DATE>')}"`,
  };
  const attempt = (received: string) => {
    const { call, entry, state } = testWith(
      'all',
      '"<a b="x"><DATE></a>"',
      {},
      { plugins: [masking], escapeString: false },
    );
    call('toMatchXmlSnapshot', received);
    return [entry(), state.updated];
  };
  expect(attempt('<a b="x">2026</a>')).toEqual(['"<a b="x"><DATE></a>"', 0]);
  expect(attempt('<a b="y">2026</a>')).toEqual(['"<a b="y"><DATE></a>"', 1]);
});

test.each([
  ['broken markup', 'toMatchXmlSnapshot', ['<a>1']],
  ['a wrong option', 'toMatchXmlSnapshot', ['<a/>', { nope: 1 }]],
  ['a promise', 'toMatchXmlSnapshot', [Promise.resolve()]],
  ['broken markup in an inline snapshot', 'toMatchXmlInlineSnapshot', ['<a>1', '"<a/>"']],
])('a call that throws for %s uses up its key', (_, matcher, args) => {
  const { call, state } = testWith('all', '"<a/>"');
  expect(() => call(matcher, ...args)).toThrow();
  call('toMatchXmlSnapshot', '<b/>');
  expect({ ...state._snapshotData }).toEqual({ 't 1': '"<a/>"', 't 2': OURS('<b/>') });
});

test.each([
  ['<div data-testid="__vitest_2__">a</div>', '<div>a</div>'],
  ['<div id="root1" ng-version="20.1">a</div>', '<div>a</div>'],
  ['<div id="root1" data-testid="b">a</div>', '<div id="root1" data-testid="b">a</div>'],
])('of %s, what does not depend on the order of tests is stored', (html, markup) => {
  const fresh = testWith('new');
  fresh.call('toMatchHtmlSnapshot', element(html));
  expect(fresh.entry()).toBe(OURS(markup, 'HTML'));
  expect(testWith('none', OURS(html, 'HTML')).call('toMatchHtmlSnapshot', element(html)).pass).toBe(
    true,
  );
});

test('a locator of Vitest stands for its element', () => {
  const { call, entry } = testWith('new');
  call('toMatchHtmlSnapshot', { selector: 'b', element: () => element('<b>a</b>') });
  expect(entry()).toBe(OURS('<b>a</b>', 'HTML'));
});

describe('under Vitest', () => {
  const task = (more = {}) => ({ id: '1', type: 'test', name: 't', ...more });

  test('the first attempt at a test writes a snapshot', () => {
    const { call, entry } = testWith('new', undefined, { soft: false, task: task({ retry: 2 }) });
    expect([call('toMatchXmlSnapshot', '<a/>').pass, entry()]).toEqual([true, OURS('<a/>')]);
  });

  test('an inline snapshot takes a hint', () => {
    const { call, state } = testWith('none', undefined, { soft: false, task: task() });
    expect(call('toMatchXmlInlineSnapshot', '<a/>', '"<a></a>"', 'h').pass).toBe(true);
    expect(call('toMatchXmlInlineSnapshot', '<a/>', {}, '"<a></a>"', 'h').pass).toBe(true);
    expect(state._counters.get('t > h')).toBe(2);
  });

  test('a failure has both sides, our diff, and the update for a review', () => {
    const [hooks, errors] = [[] as (() => void)[], [] as any[]];
    const running = task({
      context: { onTestFailed: (hook: () => void) => hooks.push(hook) },
      result: { errors },
    });
    const { call, state } = testWith('none', OURS('<a>1</a>'), { soft: false, task: running });
    const { message, actual, expected } = call('toMatchXmlSnapshot', '<a>2</a>');
    errors.push({ message: message() });
    for (const hook of hooks) hook();
    expect([actual, expected, errors[0].diff]).toEqual([
      '<a>2</a>',
      '<a>1</a>',
      '- Expected\n+ Received\n\n- <a>1</a>\n+ <a>2</a>',
    ]);
    expect(errors[0].message).toMatch(/column 4\)\n\nThe snapshot "t 1"/);
    expect(errors[0].__vitest_error_context__.meta.update).toEqual({
      type: 'file',
      file: state.snapshotPath,
      key: 't 1',
      snapshot: OURS('<a>2</a>'),
    });
  });
});
