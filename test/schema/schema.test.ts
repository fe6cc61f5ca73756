// The worker comes from the last build.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { matchers, validateXml } from '../../matchers';
import { run } from '../../src/cli';
import { askWorker } from '../../src/node/schema/ask-worker';
import { temporaryFolder } from '../support/folder';
import { zip } from '../support/zips';

expect.extend(matchers);
const check = expect as any;

const xsd = (content: string, more = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${more}>${content}</xs:schema>`;
const ORDER = xsd(
  '<xs:element name="order"><xs:complexType><xs:sequence><xs:element name="qty" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>',
  'targetNamespace="urn:o" elementFormDefault="qualified"',
);
const order = (...amounts: unknown[]) =>
  `<order xmlns="urn:o">\n${amounts.map((each) => `  <qty>${each}</qty>\n`).join('')}</order>`;

function folderWith(files: Record<string, string>) {
  const folder = temporaryFolder('schemas (é) ');
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(join(folder, name), content);
  }
  return (name: string) => join(folder, name);
}

test('a failure lists each error with its path, its line and its source', () => {
  const validation = validateXml(
    `<?xml version="1.0" encoding="UTF-16"?>\n\n${order(1, 'two', 'é')}`,
    Buffer.from(ORDER),
  );
  expect(validation.errors.map(({ path, line }) => [path, line])).toEqual([
    ['/order/qty[2]', 5],
    ['/order/qty[3]', 6],
  ]);
  expect(validation.report()).toMatchSnapshot();
  expect(validation.report({ maxDifferences: 1 })).toMatch(
    /and 1 more. Raise report.maxDifferences/,
  );
  expect(validation.report({ maxLines: 10 })).toMatch(/and 1 more. Raise report.maxLines/);
  expect(validateXml('<order/>', ORDER).report()).toMatch(
    /1\) \/order \(line 1\)\n +Element 'order': No matching global/,
  );
});

test.each(['\r', '\r\n'])('lines may end in %j', (end) => {
  expect(validateXml(order(1, 'x').replaceAll('\n', end), ORDER).errors).toMatchObject([
    { line: 3 },
  ]);
});

test('the matcher takes XML Schema and RELAX NG, and an entry of a zip', () => {
  check(order(1)).toMatchXmlSchema(ORDER);
  check(zip({ 'o.xml': order('x') }))
    .not.toMatchXmlSchema(ORDER)
    .inZipEntry('o.xml');
  const rng =
    '<element name="r" xmlns="http://relaxng.org/ns/structure/1.0"><attribute name="a"/></element>';
  check('<!DOCTYPE r [<!ATTLIST r a CDATA "x">]><r/>').toMatchXmlSchema(rng);
  expect(() => check('<r/>').toMatchXmlSchema(rng)).toThrow(
    /toMatchXmlSchema\(.*schema[^]*is not valid against the schema/,
  );
  expect(() => check('<r a=""/>').not.toMatchXmlSchema(rng)).toThrow(
    'Received is valid against the schema.',
  );
});

describe('other files', () => {
  const element = (type: string) => xsd(`<xs:element name="n" type="xs:${type}"/>`);
  const including = (location: string) => xsd(`<xs:include schemaLocation="${location}"/>`);

  test('are read from beside the schema, and again once they change', () => {
    const path = folderWith({ 'a.xsd': including('b.xsd'), 'b.xsd': element('int') });
    expect(validateXml('<n>x</n>', path('a.xsd')).valid).toBe(false);
    fs.writeFileSync(path('b.xsd'), element('string'));
    expect(validateXml('<n>x</n>', path('a.xsd')).valid).toBe(true);
  });

  test('at a URL need a location', () => {
    const url = 'https://schemas.example/a.xsd';
    const path = folderWith({ 'a.xsd': including('b.xsd'), 'b.xsd': element('int') });
    const importing = xsd(
      `<xs:import namespace="urn:x" schemaLocation="${url}"/><xs:element name="n"/>`,
    );
    expect(() => validateXml('<n/>', importing)).toThrow(
      `The schema refers to "${url}", and nothing is fetched.`,
    );
    expect(
      validateXml('<n>1</n>', including(url), { schemaLocations: { [url]: path('a.xsd') } }).valid,
    ).toBe(true);
  });

  test('are never opened for the document', () => {
    const path = folderWith({
      'a.dtd': '<!ATTLIST n stray CDATA "x">',
      'b.xsd': element('string'),
    });
    const hint = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${encodeURI(path('b.xsd'))}"`;
    expect(
      validateXml(`<!DOCTYPE n SYSTEM "${encodeURI(path('a.dtd'))}"><n>1</n>`, element('int'))
        .valid,
    ).toBe(true);
    expect(validateXml(`<n ${hint}>x</n>`, element('int')).valid).toBe(false);
  });
});

test.each<[string, unknown, string | RegExp, object?]>([
  ['<order>', ORDER, 'Received is not well-formed XML'],
  ['<a/><b/>', ORDER, 'a document has one root element'],
  ['<a>&nbsp;</a>', ORDER, 'Received cannot be validated', { entities: 'html' }],
  [
    '<a/>',
    xsd('<xs:element name="a" type="xs:nope"/>'),
    /The schema is not valid XML Schema 1.0 or RELAX NG:\n {2}the schema, line 1: .*nope/,
  ],
  ['<a/>', '<a>', 'The schema is not valid'],
  ['<a/>', '<a/>', 'neither XML Schema nor RELAX NG. Its root is <a>, in no namespace.'],
  ['<a/>', '<a xmlns="urn:a"/>', 'Its root is <a>, in the namespace "urn:a".'],
  ['<a/>', '<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>', 'It is Schematron.'],
  ['<a/>', '<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"/>', 'It is WSDL.'],
  ['<a/>', 'absent.xsd', /Cannot read the schema .*absent.xsd: no such file/],
  ['<a/>', undefined, 'The path of a schema is needed, not undefined'],
])('%s against %s is an error under .not too', (received, schema, message, options = {}) => {
  expect(() => check(received).not.toMatchXmlSchema(schema, options)).toThrow(message);
});

test('toBeWellFormedXml takes malformed XML as a plain failure', () => {
  check('<?xml version="1.0"?>\n<!--a--><r/>\n').toBeWellFormedXml();
  for (const markup of [
    '<r>',
    '',
    '<a/><b/>',
    'x<a/>',
    '<p:a/>',
    ' <?xml version="1.0"?><r/>',
    Buffer.from([60, 255]),
  ]) {
    check(markup).not.toBeWellFormedXml();
  }
  expect(() => check('<r>&</r>').toBeWellFormedXml()).toThrow(
    /toBeWellFormedXml[^]*not well-formed XML \(line 1, column 4\)/,
  );
  expect(() => check(undefined).not.toBeWellFormedXml()).toThrow('Received must be a string');
  expect(() => check('<a><b/></a>').not.toBeWellFormedXml({ limits: { maxDepth: 1 } })).toThrow(
    'past a limit',
  );
});

test.each([
  ['throw new Error("no start")', 'failed: Error: no start', 60_000],
  ['export const answer = () => process.exit(1)', 'failed: it exited', 60_000],
  ['export const answer = () => { for (;;); }', 'gave no answer within 0.2 seconds', 200],
])('a worker that runs %s is an error', (code, message, timeout) => {
  expect(() =>
    askWorker(`data:text/javascript,${encodeURIComponent(code)}`, {} as any, timeout),
  ).toThrow(message);
});

describe('the command', () => {
  const path = folderWith({
    's.xsd': ORDER,
    'good.xml': order(1),
    'bad.xml': order('x'),
    'broken.xml': '<a>',
  });
  async function validate(...args: string[]) {
    let out = '';
    const write = (text: unknown) => void (out += String(text).replaceAll(path('/'), ''));
    const terminal: any = {
      read: async (file: string) => fs.readFileSync(file),
      entriesOf: async () => [],
      print: write,
      complain: write,
    };
    const code = await run(
      ['validate', ...args.map((arg) => (/^\w+\.x/.test(arg) ? path(arg) : arg))],
      terminal,
    );
    return [code, out];
  }

  test.each([
    ['--schema s.xsd good.xml', 0, /^$/],
    ['--schema s.xsd good.xml bad.xml', 1, /^bad.xml is not valid against the schema: 1 error/],
    ['--schema s.xsd bad.xml --json', 1, /"valid": false[^]*"path": "\/order\/qty"/],
    [
      '--schema s.xsd broken.xml absent.xml bad.xml',
      2,
      /^broken.xml: Received is not well-formed[^]*Cannot read absent.xml[^]*bad.xml is not valid/,
    ],
    [
      '--schema good.xml good.xml --schema-locations urn:a?b=c=s.xsd',
      2,
      /^The schema is neither XML Schema nor RELAX NG/,
    ],
    ['good.xml', 2, /To validate XML, give --schema/],
  ])('%s exits with %i', async (line, code, output) => {
    expect(await validate(...line.split(' '))).toEqual([code, expect.stringMatching(output)]);
  });
});

describe('within', () => {
  const envelope = (...amounts: unknown[]) =>
    `<!DOCTYPE s:Envelope [\n<!ENTITY n "7">]>\n<s:Envelope xmlns:s="urn:s" xmlns="urn:o" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">\n<s:Body>${amounts.map((each) => `\n<order\n><qty i:type="xs:short">${each}</qty></order>`).join('')}</s:Body></s:Envelope>`;

  test('each selected element is validated, with the namespaces and the entities of the whole', () => {
    check(envelope(1, '&n;')).toMatchXmlSchema(ORDER).within('Body > *');
    check(envelope(1)).not.toMatchXmlSchema(ORDER);
    const validation = validateXml(envelope(1, 'x'), ORDER, { within: 'order' });
    expect(validation.errors).toMatchObject([{ path: '/s:Envelope/s:Body/order[2]/qty', line: 8 }]);
    expect(validation.report()).toContain('8 | ><qty i:type="xs:short">x</qty>');
  });

  test('a selector that finds nothing, or an element inside an entity, is an error', () => {
    expect(() => validateXml(envelope(), ORDER, { within: 'order' })).toThrow('selects nothing');
    expect(() =>
      validateXml('<!DOCTYPE r [<!ENTITY e "<a/>">]><r>&e;</r>', ORDER, { within: 'a' }),
    ).toThrow('inside an entity');
  });
});

describe('a list of schemas', () => {
  const named = (name: string, namespace: string) =>
    xsd(
      `<xs:element name="${name}" type="xs:int"/>`,
      namespace && `targetNamespace="${namespace}"`,
    );
  const holder = (location: string) =>
    xsd(
      `<xs:import namespace="urn:i" ${location}/><xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="i:a"/><xs:any minOccurs="0"/></xs:sequence></xs:complexType></xs:element>`,
      'xmlns:i="urn:i"',
    );
  const isValid = (content: string, schemas: string[]) =>
    validateXml(`<r xmlns:i="urn:i">${content}</r>`, schemas).valid;

  test.each(['', 'schemaLocation="https://example.invalid/i.xsd"'])(
    'an import with %j is found by its namespace',
    (location) => {
      const schemas = [holder(location), named('a', 'urn:i')];
      expect([isValid('<i:a>1</i:a>', schemas), isValid('<i:a>x</i:a>', schemas)]).toEqual([
        true,
        false,
      ]);
    },
  );

  test('two may have one namespace, or none', () => {
    const schemas = [holder(''), named('a', 'urn:i'), named('b', 'urn:i'), named('c', '')];
    expect(
      ['<i:b>1</i:b>', '<c>1</c>', '<i:b>x</i:b>', '<d/>'].map((last) =>
        isValid(`<i:a>1</i:a>${last}`, schemas),
      ),
    ).toEqual([true, true, false, false]);
  });

  test.each([
    [[], 'The list of schemas is empty.'],
    [
      [ORDER, '<element name="a" xmlns="http://relaxng.org/ns/structure/1.0"><empty/></element>'],
      'cannot hold RELAX NG',
    ],
    [[ORDER, xsd('<xs:element name="a" type="none"/>')], 'the schema no. 2, line 1'],
    [[ORDER, 'missing.xsd'], 'Cannot read the schema missing.xsd'],
  ])('%# is an error', (schemas, message) => {
    expect(() => validateXml('<a/>', schemas)).toThrow(message);
  });
});

test.each(['a b.xsd', 'é.xsd', '&#233;.xsd', 'a%20b.xsd'])(
  'the location %j is found, also from an included file',
  (location) => {
    const include = (name: string) => xsd(`<xs:include schemaLocation="${name}"/>`);
    const leaf = xsd('<xs:element name="a" type="xs:int"/>');
    const path = folderWith({
      'main.xsd': include(location),
      'outer.xsd': include('main.xsd'),
      'a b.xsd': leaf,
      'é.xsd': leaf,
    });
    for (const name of ['main.xsd', 'outer.xsd']) {
      expect(['<a>1</a>', '<a>x</a>'].map((each) => validateXml(each, path(name)).valid)).toEqual([
        true,
        false,
      ]);
    }
  },
);

test('text before the XML declaration is an error', () => {
  expect(() => validateXml(`\n<?xml version="1.0"?>${order(1)}`, ORDER)).toThrow(
    'nothing may come before the XML declaration',
  );
});

// The guide lists these. If libxml2 mends one, take it off that list.
test.each([
  ['a dangling IDREF', 'IDREF', ['a'], true],
  ['a repeated ID in elements', 'ID', ['a', 'a'], true],
  ['stray characters in base64', 'base64Binary', ['QU!JD'], true],
  ['a date with spaces around it', 'date', [' 2024-01-01 '], false],
])('libxml2 is wrong about %s', (_, type, values, valid) => {
  const schema = xsd(
    `<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="v" type="xs:${type}" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element>`,
  );
  expect(
    validateXml(`<r>${values.map((each) => `<v>${each}</v>`).join('')}</r>`, schema).valid,
  ).toBe(valid);
});
