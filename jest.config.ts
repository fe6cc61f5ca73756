/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

/** What all tests share. */
export const common = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/matchers'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  // These need a browser or the registry, and have scripts of their own.
  testPathIgnorePatterns: ['/test/browser/', '/test/consumers/', '/test/libreoffice/'],
  // Inside Jest each look at a global is a call into Node, which slows the tests with many cases.
  sandboxInjectedGlobals:
    'Array Boolean Error JSON Map Math Number Object RegExp Set Symbol WeakMap'.split(' '),
  transform: {
    '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }],
  },
  // These come as ES modules only. The build bundles them, so users need no such setting.
  transformIgnorePatterns: [
    '/node_modules/(?!(@exodus|parse5|entities|css-select|css-tree|css-what|nth-check|boolbase|dom[^/]*|js-tokens|happy-dom|cssomnom|htmlparser2|@csstools)/)',
    '<rootDir>/dist/',
  ],
} satisfies Config;

/** Counting coverage would make these random tests twice as slow, and they reach few branches that others do not. */
const UNCOUNTED = '/test/properties/(?!shortcuts|updates)';

const config: Config = {
  projects: [
    { ...common, testPathIgnorePatterns: [...common.testPathIgnorePatterns, UNCOUNTED] },
    { ...common, testMatch: undefined, testRegex: UNCOUNTED, coveragePathIgnorePatterns: ['.'] },
  ],
  globalSetup: '<rootDir>/test/support/pack.mjs',
  testSequencer: '<rootDir>/test/support/sequencer.mjs',
  testTimeout: 120_000,
  collectCoverageFrom: ['{src,matchers}/**/*.ts', '!src/cli/bin.ts'],
  coverageReporters: ['text-summary', 'json'],
  coverageThreshold: { global: { branches: 95 } },
};

export default config;
