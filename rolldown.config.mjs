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

const serializers = {
  serializer: 'matchers/serializer/index.ts',
  'serializer-xml': 'matchers/serializer/xml.ts',
  'serializer-html': 'matchers/serializer/html.ts',
};

const forNode = {
  // What libraries ship for Node alone counts on globals that Jest's jsdom environment lacks.
  platform: 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  // It would else bring all its kinds of diff along.
  treeshake: { moduleSideEffects: [{ test: /node_modules.diff./, sideEffects: false }] },
  transform: { target: 'node20' },
  external: [/^#/, /^node:/, '@jest/globals', ...dependencies],
};

const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/** No export ever changes, so none needs the getter that a shared chunk gives it, which is slow to load. */
const plainExports = {
  name: 'plain-exports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(GETTER, 'exports.$1 = $2;');
    }
  },
};

const commonJs = {
  dir: 'dist',
  format: 'cjs',
  strict: true,
  esModule: true,
  exports: 'named',
  comments: false,
  charset: 'ascii',
  // Inside Jest each look at a global is a call into Node.
  intro: 'var { Array, Map, Math, Number, Object, Set, String } = globalThis;',
  paths: (id) => id.replace(/^#(.*)/, './$1.js'),
};

export default defineConfig([
  {
    ...forNode,
    input: { ...Object.fromEntries(parts), bin: 'src/cli/bin.ts' },
    plugins: [plainExports, license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } })],
    output: {
      ...commonJs,
      cleanDir: true,
      chunkFileNames: 'shared-[name].js',
      // Jest pays for each file that it loads, so what every assertion needs stays in one.
      codeSplitting: {
        groups: [
          {
            name: 'core',
            test: /matchers.matchers\.ts|equivalent.index\.ts|placeholders.template|base.slices/,
          },
        ],
      },
    },
  },
  // These run for every test file, and so load nothing until they are used.
  { ...forNode, input: 'matchers/jest.ts', output: commonJs },
  ...Object.entries(serializers).map(([name, file]) => ({
    ...forNode,
    input: { [name]: file },
    output: commonJs,
  })),
  {
    ...forNode,
    input: 'matchers/vitest.mts',
    external: [/^vitest/, '#index'],
    output: { file: 'dist/vitest.mjs', paths: { '#index': './index.mjs' } },
  },
  // It holds libxml2, since under Yarn's Plug'n'Play a worker can import no package.
  {
    platform: 'node',
    input: 'src/node/schema/worker.mts',
    output: { file: 'dist/schema-worker.mjs' },
  },
  // The `browser` field of package.json puts these in the place of the CommonJS files.
  {
    platform: 'browser',
    input: { index: 'matchers/index.ts', ...serializers },
    plugins: [license({ thirdParty: { output: 'dist/browser/THIRD-PARTY-LICENSES.txt' } })],
    output: {
      dir: 'dist/browser',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'shared-[name].mjs',
      minify: true,
    },
  },
]);
