import { expect, test } from '@jest/globals';
import { API } from '../support/rows';

// prettier-ignore
test.each([
  ['xml', '<t>a &amp;amp; b</t>', '<t>a &amp; b</t>', ['- <t>a &amp;amp; b</t>', '+ <t>a &amp; b</t>']],
  ['xml', '<t k="&amp;lt;"/>', '<t k="&lt;"/>', ['- <t k="&amp;lt;"/>', '+ <t k="&lt;"/>']],
  ['html', '<p>&lt;b&gt; 1<br></p>', '<p>&amp;lt;b&gt; 1<br></p>', ['-   "&lt;b> 1"', '+   "&amp;lt;b> 1"']],
  ['html', '<pre>a\n&amp;amp;\nc</pre>', '<pre>a\n&amp;\nc</pre>', ['-   "&amp;amp;\\n"', '+   "&amp;\\n"']],
  ['html', '<script>a && b < 1</script>', '<script>a && b < 2</script>', ['- <script>a && b < 1</script>', '+ <script>a && b < 2</script>']],
] as const)('the diff shows %s %j as it is written', (format, expected, received, lines) => {
  const report = API[format].compare(received, expected).report({ fixture: 'none' });
  expect(report.match(/^[-+] (?!Expected|Received).*/gm)).toEqual(lines);
});
