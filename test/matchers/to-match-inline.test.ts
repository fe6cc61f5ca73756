// What real runners make of it is tested on the packed package.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction, runInThisContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { matchers, xml } from '../../matchers';
import { temporaryFolder } from '../support/folder';
import { thrownBy, utils } from '../support/messages';

/** Runs a test file under a stand-in for a runner. `beforeSave` gets the path of the file. */
function run(
  mode: string | undefined,
  source: string,
  context = {},
  beforeSave?: (path: string) => void,
) {
  const path = join(temporaryFolder(), 'a.test.js');
  writeFileSync(path, source);
  const snapshotState = mode && {
    _updateSnapshot: mode,
    save() {},
    added: 0,
    updated: 0,
    matched: 0,
  };
  const results: any[] = [];
  const match = (matchers.toMatchInlineHtml as any).bind({
    utils,
    promise: '',
    snapshotState,
    ...context,
  });
  // The stack must show it as a part of the runner.
  const expect = runInThisContext(
    `(match, results) => (received) => ({
      toMatchInlineHtml: (...args) => (results.push(match(received, ...args)), { ignoringText() {} }),
    })`,
    { filename: '/node_modules/expect/index.js' },
  )(match, results);
  compileFunction(source, ['expect', 'xml'], { filename: path })(expect, xml);
  const messages = results.map(({ pass, message }) => (pass ? '' : message()));
  beforeSave?.(path);
  if (snapshotState) snapshotState.save();
  return { messages, source: readFileSync(path, 'utf8'), ...(snapshotState || {}) };
}

const call = (received: string, args: string) =>
  `expect(${JSON.stringify(received)}).toMatchInlineHtml(${args});`;

test.each([
  ['<pre>a\n\n b</pre>', '`\n    <pre>a\n\n     b</pre>\n  `'],
  ['<pre>a\nb</pre>', "{ comments: 'respect' }, `\n  <pre>a\nb</pre>\n`"],
  ['<b>a</b>', 'xml`<b>${/a/}</b>`'],
])('%j matches %s, which is read without the indentation of the test file', (received, args) => {
  const source = call(received, args);
  expect(run('all', source)).toMatchObject({ messages: [''], matched: 1, source });
});

// prettier-ignore
test.each([
  ['new', '<ul><li>a</ul>', '', '`\n  <ul>\n    <li>a</li>\n  </ul>\n`'],
  ['new', '<b>`${a}\\</b>', '{ limits: { maxDepth: 9 } },', '{ limits: { maxDepth: 9 } }, `<b>\\`\\${a}\\\\</b>`,'],
  ['new', ' <b></b>', "{ whitespace: 'preserve' }", "{ whitespace: 'preserve' }, ` <b></b>`"],
  ['all', "<b>é it's</b>", "'<b>\\u00e9 \\x61\\u{62}\\\n</b>'", "'<b>\\u00e9 it\\'s\\\n</b>'"],
  ['all', '<p>a</p><p>b</p>', '`\r\n  <!--c-->\r\n  <p>a</p>\r\n`', '`\r\n  <!--c-->\r\n  <p>a</p>\r\n  <p>b</p>\r\n`'],
  ['all', '<ul><li>b</ul>', '`<ul>\n    <li>a\n  </ul>`', '`<ul>\n    <li>b\n  </ul>`'],
  ['all', '', "'<b>a</b>'", "''"],
])('in the mode %s, %j turns (%s) into (%s)', (mode, received, before, after) => {
  expect(run(mode, call(received, before))).toMatchObject({
    messages: [''],
    source: call(received, after),
    [mode === 'new' ? 'added' : 'updated']: 1,
  });
});

test.each<[string, string | undefined, string, object?]>([
  ['Run with -u to update the fixture.', 'new', "'<b>b</b>'"],
  ['A run in CI writes none.', 'none', '{}'],
  ['This runner cannot write one.', undefined, ''],
  ['an asymmetric matcher has no place for it', 'all', '', { promise: undefined }],
  ['a loop that retries', 'all', '', { soft: false, poll: true }],
  ['1 difference', 'all', "'<b>b</b>'", { testFailing: true }],
  ['takes options and no modifiers', 'all', ').ignoringText('],
  ['not one plain string', 'all', '`<b>${1}</b>`'],
  ['not one plain string', 'all', '...[{}]'],
  ['not one plain string', 'all', 'undefined'],
  ['a template may hold code', 'all', 'xml`<b>b</b>`'],
  ['cannot be found after .resolves', 'all', '', { promise: 'resolves', error: { stack: '' } }],
  ['does not show when a test file ends', 'all', '', { snapshotState: { _updateSnapshot: 'all' } }],
])('it is not written: %s', (words, mode, args, context = {}) => {
  const source = call('<b>a</b>', args);
  expect(run(mode, source, context)).toMatchObject({
    messages: [expect.stringContaining(words)],
    source,
  });
});

test.each([
  ['1, 2', "'1'"],
  ['2, 1', "'1'"],
  ['1, 2', ''],
])('a call that runs with %s keeps (%s)', (values, args) => {
  const source = `for (const n of [${values}]) expect('' + n).toMatchInlineHtml(${args});`;
  expect(run('all', source)).toMatchObject({
    messages: ['', expect.stringContaining('this call ran before with other content')],
    source,
    added: 0,
    updated: 0,
  });
});

test('a call is found again after the runner has reformatted the file', () => {
  const reformat = (path: string) =>
    writeFileSync(path, `\n\nexpect('b')\n  .toMatchInlineHtml('a');\n`);
  expect(run('all', call('b', '"a"'), {}, reformat).source).toBe(
    `\n\nexpect('b')\n  .toMatchInlineHtml('b');\n`,
  );
});

test.each([
  ['it has changed while its tests ran', call('b', '"mine"')],
  ['it is not in UTF-8', Buffer.from(`${call('b', '"a"')} // é`, 'latin1')],
])('a test file is left alone if %s', (cause, content) => {
  let file = '';
  const error = thrownBy(() =>
    run('all', call('b', '"a"'), {}, (path) => writeFileSync((file = path), content)),
  );
  expect(error).toMatchObject({ code: 'usage', message: expect.stringContaining(cause) });
  expect(readFileSync(file)).toEqual(Buffer.from(content));
});

test.each<[string, object?]>([["'<i></i>'", { isNot: true }], ['{}, 7']])(
  'misuse: %s',
  (args, context = {}) => {
    expect(thrownBy(() => run('all', call('<b></b>', args), context))).toMatchObject({
      code: 'usage',
    });
  },
);
