import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import license from 'rollup-plugin-license';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const dependencies = Object.keys(read('package.json').dependencies);

/** The parts that the source loads on demand, as in `require('#xml')`. Each is an entry point. */
const parts = Object.entries(read('tsconfig.json').compilerOptions.paths).map(([name, [file]]) => [
  name.slice(1),
  file,
]);

const forNode = {
  // What libraries ship for Node alone counts on globals that Jest's jsdom environment lacks.
  platform: 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  transform: { target: 'node20' },
};

export default defineConfig([
  {
    ...forNode,
    input: { ...Object.fromEntries(parts), jest: 'matchers/jest.ts', bin: 'src/cli/bin.ts' },
    external: [/^#/, /^node:/, '@jest/globals', ...dependencies],
    plugins: [license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } })],
    output: {
      cleanDir: true,
      dir: 'dist',
      format: 'cjs',
      esModule: true,
      comments: false,
      chunkFileNames: 'shared-[name].js',
      paths: (id) => id.replace(/^#(.*)/, './$1.js'),
      // Jest pays for each file that it loads, so what every assertion needs stays in one.
      codeSplitting: {
        groups: [
          { name: 'host', test: /fixtures.file-system|base.lazy/ },
          { name: 'core', test: /matchers.matchers\.ts|api.index\.ts|placeholders.template/ },
        ],
      },
    },
  },
  {
    ...forNode,
    input: 'matchers/vitest.mts',
    external: [/^vitest/, '#index'],
    output: { file: 'dist/vitest.mjs', paths: { '#index': './index.mjs' } },
  },
]);
