import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, each of which may import only those before it. */
const LAYERS =
  'base tree office placeholders options parse select languages normalize compare explain print report update snapshots assertions review node cli'.split(
    ' ',
  );

const RUNNERS = {
  regex: '^(@jest/|(jest|vitest|expect)$)|/matchers(/|$)',
  message: 'Only matchers/ may know a test runner.',
};

const NODE = {
  regex: '^node:',
  message: 'Only node/ and cli/ may use Node: the rest runs in a browser.',
};

const layerRules = LAYERS.map((layer, i) => {
  const mayUseNode = layer === 'node' || layer === 'cli';
  const later = LAYERS.slice(i + 1);
  const upward = { regex: `^(\\.\\./)+(${later.join('|')})(/|$)`, message: 'Data flows one way.' };
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [RUNNERS, upward, ...(mayUseNode ? [] : [NODE])] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: `CallExpression[callee.name='require'] > Literal[value=/${upward.regex.replaceAll('/', '\\u002F')}/]`,
          message: upward.message,
        },
      ],
      'no-restricted-globals': mayUseNode ? 'off' : ['error', 'Buffer', 'process', '__dirname'],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['{src,matchers}/**/*.{ts,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json' } },
    rules: {
      'no-restricted-imports': ['error', { patterns: [RUNNERS] }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true },
      ],
      // A lazy import is a `require`, since a matcher cannot wait for `import()`.
      '@typescript-eslint/no-require-imports': 'off',
      // With noUncheckedIndexedAccess, `!` marks an index that is known to be in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // `Name` is a class only to the compiler, and nothing asks `instanceof` of it.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  {
    files: ['examples/**', 'test/packed/suites/**', 'test/consumers/files/**'],
    languageOptions: { globals: globals.jest },
  },
  { files: ['examples/component.test.js'], languageOptions: { globals: globals.browser } },
  ...layerRules,
  {
    // libxml2 may drop RELAX NG in a later version, and its parse options are bits to combine.
    files: ['src/node/schema/*.mts'],
    rules: {
      '@typescript-eslint/no-deprecated': 'off',
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
    },
  },

  { files: ['matchers/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    // Adding to a runner's types takes its namespaces, and empty interfaces with its parameters.
    files: ['matchers/jest.ts', 'matchers/vitest.mts'],
    rules: {
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    files: ['{test,examples}/**/*.{ts,mts,tsx}', '*.ts'],
    extends: [tseslint.configs.recommended],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
);
