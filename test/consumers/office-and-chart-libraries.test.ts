// What real libraries write, under the profiles that are made for it.
import { expect, test } from '@jest/globals';
import { asTest, examplesIn } from '../support/manual';
import { Project, surprises } from '../support/project';
import { zip } from '../support/zips';
import { file, install, INSTALL_TIME } from './consumer';

test(
  'Office files',
  () => {
    const project = install(['docx', 'exceljs', 'pptxgenjs']).withOurRunners();
    project.write('a.test.js', file('outputs.js'));
    // pptxgenjs imports Node's modules dynamically.
    project.nodeFlags = ['--experimental-vm-modules'];
    const first = project.jest({}, '--testNamePattern=first').tests;
    expect(first['passes by writing that folder first'].status).toBe('passed');
    const { 'passes by writing that folder first': skipped, ...tests } = project.jest(
      {},
      '-u',
      '--testNamePattern=^(?!.*first)',
    ).tests;
    expect([skipped.status, Object.keys(tests).length, surprises(tests)]).toEqual([
      'pending',
      9,
      [],
    ]);
  },
  INSTALL_TIME,
);

test(
  "the manual's recipe for Schematron",
  () => {
    const project = install(['node-schematron']);
    const rules = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="bill">
      <assert test="xs:decimal(total) = sum(a/xs:decimal(.))">The total is wrong.</assert></rule></pattern></schema>`;
    const check = `[3, 4].map((total) => brokenRules('<bill><a>1</a><a>2</a><total>' + total + '</total></bill>', ${JSON.stringify(rules)}))`;
    project.write('a.js', `${examplesIn('cjs')[0].code}console.log(JSON.stringify(${check}));`);
    expect(project.succeed(process.execPath, ['a.js'])).toBe('[[],["The total is wrong."]]\n');
  },
  INSTALL_TIME,
);

const STYLE = '.field { color: red }';
const SCHEMA_TEST = `test('passes for a schema', () => {
  const schema = '<element name="r" xmlns="http://relaxng.org/ns/structure/1.0"><empty/></element>';
  expect('<r/>').toMatchXmlSchema(schema);
  expect('<s/>').not.toMatchXmlSchema(schema);
});`;

test(
  "components, the manual's examples of them, and a schema under Vitest",
  () => {
    const libraries =
      'vitest@3 vite@6 jsdom@26 react react-dom vue svelte @vitejs/plugin-vue@5 @sveltejs/vite-plugin-svelte@5 @testing-library/dom @testing-library/react @testing-library/vue @testing-library/svelte';
    const project = install(libraries.split(' '), undefined, 'components-');
    project.write('a.test.js', `${file('frameworks.js')}\n${SCHEMA_TEST}`);
    const examples = examplesIn('jsx');
    project.write('manual.test.jsx', [file('manual.js'), ...examples.map(asTest)].join('\n'));
    project.write(
      'Field.vue',
      `<script setup>import { useId } from 'vue'; const id = useId();</script>
    <template><p class="field"><label :for="id">Name</label> <input :id="id"></p></template>
    <style scoped>${STYLE}</style>`,
    );
    project.write(
      'Field.svelte',
      `<p class="field"><label for="name">Name</label> <input id="name"></p><style>${STYLE}</style>`,
    );
    project.write(
      'vitest.config.mjs',
      `import { svelte } from '@sveltejs/vite-plugin-svelte';
    import { svelteTesting } from '@testing-library/svelte/vite';
    import vue from '@vitejs/plugin-vue';
    export default {
      plugins: [vue(), svelte(), svelteTesting()],
      test: { environment: 'jsdom', setupFiles: ['markup-matchers/vitest'] },
    };`,
    );
    const { tests } = project.runVitest([]);
    expect([Object.keys(tests).length, surprises(tests)]).toEqual([4 + examples.length, []]);
  },
  INSTALL_TIME,
);

test.each(['node', 'jsdom'])(
  'a schema and a zip under Jest in %s, with no handle left open',
  (testEnvironment) => {
    const project = new Project().withPackage();
    project.write('a.zip', zip({ 'a.xml': '<r/>' }));
    project.write(
      'a.test.js',
      `jest.useFakeTimers();\n${SCHEMA_TEST}
    const bytes = require('fs').readFileSync('a.zip');
    test('passes for a zip', () => expect(bytes).toBeZipEquivalentTo(bytes));`,
    );
    const environment = require.resolve(`jest-environment-${testEnvironment}`);
    const { tests, stderr, status } = project.jest(
      { testEnvironment: environment },
      '--detectOpenHandles',
    );
    expect([status, Object.keys(tests).length, surprises(tests)]).toEqual([0, 2, []]);
    expect(stderr).not.toMatch(/open handle|did not exit/);
  },
);
