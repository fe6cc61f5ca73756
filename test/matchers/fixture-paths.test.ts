// Under jsdom, Vite gives `new URL('a.xml', import.meta.url)` the address of its own server.
import { afterEach, expect, test } from '@jest/globals';
import { resolveFixturePath } from '../../src/node/path';

const PAGE = {
  location: { origin: 'http://localhost:3000' },
  __vitest_worker__: { config: { root: '/project' } },
};

afterEach(() => Object.keys(PAGE).forEach((name) => delete globalThis[name]));

test.each([
  ['http://localhost:3000/test/a%20b.xml', '/project/test/a b.xml'],
  ['http://localhost:3000/@fs/shared/a.xml', '/shared/a.xml'],
  ['a.xml', '/project/test/a.xml'],
])('%s is the file %s', (given, file) => {
  Object.assign(globalThis, PAGE);
  expect(resolveFixturePath(given, '/project/test/a.test.js')).toBe(file);
});

test('the URL of another server names no file', () => {
  Object.assign(globalThis, PAGE);
  expect(() => resolveFixturePath('http://localhost:3001/a.xml', undefined)).toThrow(
    'only a file: URL names a file',
  );
});
