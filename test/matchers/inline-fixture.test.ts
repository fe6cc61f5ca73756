// What real runners make of it is tested on the packed package.
import { expect, jest, test } from '@jest/globals';
import { matchers } from '../../matchers';
import { thrownBy, utils } from '../support/messages';

function call(update: string | undefined, args: unknown[], context: object = {}) {
  const snapshotState = update && {
    _updateSnapshot: update,
    _addSnapshot: jest.fn(),
    added: 0,
    updated: 0,
    matched: 0,
    unmatched: 0,
  };
  const { pass, message } = (matchers.toMatchInlineHtml as any).apply(
    { utils, promise: '', snapshotState, ...context },
    args,
  );
  return {
    pass,
    message: pass ? '' : message(),
    written: (snapshotState as any)?._addSnapshot.mock.calls[0]?.[1],
    ...(snapshotState as any),
  };
}

test('a fixture is read without the indentation of the test file', () => {
  expect(call('none', ['<pre>a\n\n b</pre>', '\n    <pre>a\n\n     b</pre>\n  '])).toMatchObject({
    pass: true,
    matched: 1,
  });
  expect(
    call('none', ['<pre>a\nb</pre>', { comments: 'respect' }, '\n  <pre>a\nb</pre>\n']),
  ).toMatchObject({ pass: true });
});

test('it is written when new, and rewritten under -u', () => {
  expect(call('new', ['<ul><li>a</ul>'])).toMatchObject({
    pass: true,
    added: 1,
    written: '\n<ul>\n  <li>a</li>\n</ul>\n',
  });
  expect(call('all', ['<b>a</b>', '<b>b</b>'])).toMatchObject({
    pass: true,
    updated: 1,
    written: '<b>a</b>',
  });
});

test.each<[string, string | undefined, unknown[], object?]>([
  ['Run with -u to rewrite the fixture.', 'new', ['<b>a</b>', '<b>b</b>']],
  ['A run in CI writes none.', 'none', ['<b>a</b>', {}]],
  ['This runner cannot write one.', undefined, ['<b>a</b>']],
  ['an asymmetric matcher has no place for it', 'all', ['<b>a</b>'], { promise: undefined }],
  ['Vitest 4.1.3 or later', 'all', ['<b>a</b>', '<b>b</b>'], { soft: false }],
  ['a loop that retries', 'all', ['<b>a</b>'], { poll: true }],
  ['1 difference', 'all', ['<b>a</b>', '<b>b</b>'], { testFailing: true }],
])('it is not written: %s', (words, update, args, context = {}) => {
  expect(call(update, args, context)).toMatchObject({
    pass: false,
    written: undefined,
    message: expect.stringContaining(words),
  });
});

test.each<[unknown[], object?]>([
  [['<b></b>', '<i></i>'], { isNot: true }],
  [['<b></b>', {}, 7]],
  [[' <b></b>', { whitespace: 'preserve' }]],
])('misuse (%#)', (args, context = {}) => {
  expect(thrownBy(() => call('all', args, context))).toMatchObject({ code: 'usage' });
});
