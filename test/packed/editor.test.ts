import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { matchers } from '../../matchers';
import { NODE_MODIFIERS } from '../../src/options/modifiers';
import { Project, surprises } from '../support/project';

const project = new Project({
  'types.ts': `import type { MarkupMatchers, NodeChain } from 'markup-matchers';
    export declare const all: [MarkupMatchers, NodeChain];`,
  'schemas/order.xsd':
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="order"/></schema>',
}).withPackage();

/** What an editor shows as the example of each matcher and modifier. */
function examplesByName() {
  const program = ts.createProgram([project.path('types.ts')], {
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const checker = program.getTypeChecker();
  const [all] = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(project.path('types.ts'))!)!,
  );
  return checker
    .getTypeArguments(checker.getTypeOfSymbol(all) as ts.TypeReference)
    .flatMap((type) => type.getProperties())
    .flatMap((member) =>
      member
        .getJsDocTags(checker)
        .filter(({ name }) => name === 'example')
        .map(({ text }) => [member.name, ts.displayPartsToString(text)]),
    );
}

const GIVEN = `
const [docx, otherDocx] = ['invoice.docx', 'invoice.docx'].map((name) => require('fs').readFileSync('given/' + name));
const [reply, fixture, page] = ['<order/>', '<order></order>', '<p>Hi</p>'];
const input = Object.assign(document.createElement('input'), { value: 'typed' });`;

test('each matcher and modifier has an example that uses it, and passes', () => {
  const examples = examplesByName();
  const shown = examples.filter(([name, code]) => code.includes(`.${name}(`)).map(([name]) => name);
  expect(new Set(shown)).toEqual(new Set(Object.keys({ ...matchers, ...NODE_MODIFIERS })));

  cpSync('fixtures', project.path('given'), { recursive: true });
  const tests = examples.map(([name, code], i) => `test('${name} ${i}', () => { ${code} });`);
  project.write('examples.test.js', [GIVEN, ...tests].join('\n'));
  const results = project.jest({
    testEnvironment: require.resolve('jest-environment-jsdom'),
  }).tests;
  expect(Object.keys(results)).toHaveLength(examples.length);
  expect(surprises(results)).toEqual([]);
});
