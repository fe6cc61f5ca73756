const { formatXml, html } = require('markup-matchers');
const { fixture, minified } = require('./fixture');

test('prose, in which the gaps between words count', () => {
  const article = fixture('article.xml');

  expect(formatXml(article)).toBeXmlEquivalentTo(article);
});

test('a minified page, and one row of it', () => {
  const page = minified(fixture('booking.html'));

  expect(page).toMatchHtmlFile('../fixtures/booking.html');
  expect(page)
    .toContainHtml(html`<td style="text-align:right">€${/\d+/}</td>`)
    .times(2);
});
