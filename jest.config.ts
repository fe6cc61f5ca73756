/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/matchers'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/test/browser/', '/test/consumers/'],
  testTimeout: 120_000,
  transform: {
    '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }],
  },
  // These come as ES modules only. The build bundles them, so users need no such setting.
  transformIgnorePatterns: [
    '/node_modules/(?!(parse5|entities|css-select|css-what|nth-check|boolbase|dom[^/]*|js-tokens)/)',
    '<rootDir>/dist/',
  ],
  collectCoverageFrom: ['{src,matchers}/**/*.ts', '!src/cli/bin.ts'],
  coverageReporters: ['text-summary', 'json'],
  coverageThreshold: { global: { branches: 95 } },
};

export default config;
