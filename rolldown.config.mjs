import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { defineConfig } from 'rolldown';
import license from 'rollup-plugin-license';
import { lazyImportsOf, SOURCE_FILES } from './scripts/imports.mjs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const dependencies = Object.keys(read('package.json').dependencies);

/** `src/parse/html/index.ts` is built as `parse-html`. */
const entryNameOf = (file) =>
  file.replace(/^\w+[\\/]|(?<=.[\\/].+)[\\/]index\.ts$|\.ts$/g, '').replace(/[\\/]/g, '-');

/** Each file that is loaded on first use is an entry point. */
const parts = SOURCE_FILES.flatMap(lazyImportsOf).map((file) => [entryNameOf(file), file]);

/** Leaves a lazy import as a `require` of that entry point, where the bundler would put its code in place. */
const lazyImports = {
  name: 'lazy-imports',
  async resolveId(specifier, importer, { kind }) {
    if (kind !== 'require-call' || !specifier.startsWith('.')) return null;
    if (!SOURCE_FILES.includes(relative('.', importer))) return null;
    const { id } = await this.resolve(specifier, importer);
    return { id: `./${entryNameOf(relative('.', id))}.js`, external: true };
  },
};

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
  external: [/^node:/, '@jest/globals', ...dependencies],
  makeAbsoluteExternalsRelative: false,
  plugins: [lazyImports],
};

/** The name and the variable in `Object.defineProperty(exports, name, { get() { return variable } })`. */
function getterIn({ expression }) {
  const [target, name, descriptor] = expression?.arguments ?? [];
  if (expression?.callee?.property?.name !== 'defineProperty' || target?.name !== 'exports') {
    return undefined;
  }
  const variable = descriptor.properties.find(({ key }) => key.name === 'get')?.value.body.body[0]
    .argument;
  return variable?.type === 'Identifier' ? [name.value, variable.name] : undefined;
}

/** No export ever changes, so none needs the getter that a shared chunk gives it, which is slow to load. */
const plainExports = {
  name: 'plain-exports',
  renderChunk(code) {
    let [plain, at] = ['', 0];
    for (const statement of this.parse(code).body) {
      const [name, variable] = getterIn(statement) ?? [];
      if (!name) continue;
      plain += `${code.slice(at, statement.start)}exports.${name} = ${variable};`;
      at = statement.end;
    }
    return plain + code.slice(at);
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
};

export default defineConfig([
  {
    ...forNode,
    input: { ...Object.fromEntries(parts), bin: 'src/cli/bin.ts' },
    plugins: [
      lazyImports,
      plainExports,
      license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } }),
    ],
    output: {
      ...commonJs,
      cleanDir: true,
      chunkFileNames: 'shared-[name].js',
      // Jest pays for each file that it loads, so what every assertion needs stays in one.
      codeSplitting: {
        groups: [
          {
            name: 'core',
            test: /matchers.(?:matchers|validate-xml)\.ts|equivalent.index\.ts|placeholders.template|base.slices/,
          },
        ],
      },
    },
  },
  // These run for every test file, and so load nothing until they are used.
  { ...forNode, input: 'matchers/jest.ts', output: commonJs },
  { ...forNode, input: 'matchers/jest-snapshots.ts', output: commonJs },
  ...Object.entries(serializers).map(([name, file]) => ({
    ...forNode,
    input: { [name]: file },
    output: commonJs,
  })),
  {
    ...forNode,
    input: 'matchers/vitest.mts',
    external: [/^vitest/, './index.js'],
    output: { file: 'dist/vitest.mjs', paths: { './index.js': './index.mjs' } },
  },
  {
    ...forNode,
    input: 'matchers/vitest-snapshots.mts',
    external: [/^vitest/, './by-meaning/compare.js'],
    output: {
      file: 'dist/vitest-snapshots.mjs',
      paths: { './by-meaning/compare.js': './by-meaning-compare.js' },
    },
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
    input: {
      index: 'matchers/index.ts',
      'by-meaning-compare': 'matchers/by-meaning/compare.ts',
      ...serializers,
    },
    plugins: [license({ thirdParty: { output: 'dist/browser/THIRD-PARTY-LICENSES.txt' } })],
    output: {
      dir: 'dist/browser',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'shared-[name].mjs',
      minify: true,
    },
  },
]);
