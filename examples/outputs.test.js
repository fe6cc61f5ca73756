const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const bytes = (name) => readFileSync(join(__dirname, '../fixtures', name));

test('a Word file that was written again, with other times and ids', () => {
  const invoice = bytes('invoice-again.docx');
  expect(invoice).toBeZipEquivalentTo(bytes('invoice.docx')).withProfile('office');
  expect(invoice).toHaveXmlNode('w|t').inZipEntry('word/document.xml').withValue('Total: 40.00');
});

test('a minified icon', () => {
  const icon = (path) => `<svg xmlns="http://www.w3.org/2000/svg">${path}</svg>`;
  expect(icon('<path d="m1 1h4v.5z" fill="#f00"/>'))
    .toBeXmlEquivalentTo(icon('<path d="M 1,1 L 5,1 L 5,1.5 Z" fill="red"/>'))
    .withProfile('svg');
});

test('HTML inside a feed', () => {
  expect('<item><description>&lt;p class="a b"&gt;Tides&lt;br&gt;</description></item>')
    .toBeXmlEquivalentTo(
      '<item><description><![CDATA[<p class="b a">Tides<br/></p>]]></description></item>',
    )
    .readingAs('html', 'description');
});

test('an order against its schema', () => {
  expect('<order><qty>2</qty></order>').toMatchXmlSchema('../fixtures/order.xsd');
  expect('<order><qty>0</qty></order>').not.toMatchXmlSchema('../fixtures/order.xsd');
});
