const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { formatXml, html } = require('markup-matchers');

const fixture = (name) => readFileSync(join(__dirname, '../fixtures', name), 'utf8');
const minified = (markup) => markup.replace(/>\n\s*</g, '><');

test('a SOAP response with other prefixes and a new request id', () => {
  const response = minified(fixture('soap-response.xml'))
    .replaceAll(/\bship(?=[:=])/g, 'ns2')
    .replace('6f1c2a9e', '0b44d7c1');

  expect(response)
    .toBeXmlEquivalentTo(fixture('soap-response.xml'))
    .respectingElementOrder()
    .ignoringContentOf('Trace > RequestId');
});

test('a chart whose numbers were rounded otherwise', () => {
  const chart = fixture('chart.svg').replace('33.75', '33.749999');

  expect(chart).toBeXmlEquivalentTo(fixture('chart.svg')).withNumericTolerance(0.001);
});

test('prose, in which the gaps between words count', () => {
  const article = formatXml(fixture('article.xml'));

  expect(article).toBeXmlEquivalentTo(fixture('article.xml')).collapsingWhitespaceIn('para');
});

test('a minified page, and one row of it', () => {
  const page = minified(fixture('booking.html'));

  expect(page).toMatchHtmlFile('../fixtures/booking.html');
  expect(page)
    .toContainHtml(html`<td style="text-align:right">€${/\d+/}</td>`)
    .times(2);
});

test('a feed that has changed, and the report on it', () => {
  const feed = minified(fixture('feed.atom'))
    .replace('Buoy 7', 'Buoy 9')
    .replace('<category term="works"/>', '');
  const assertion = () => expect(feed).toBeXmlEquivalentTo(fixture('feed.atom'));

  expect(assertion).toThrow('2 differences');
  try {
    assertion();
  } catch (error) {
    process.stdout.write(`\nThis is what a failure looks like:\n\n${error.message}\n\n`);
  }
});
