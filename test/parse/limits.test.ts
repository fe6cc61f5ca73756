import { expect, test } from '@jest/globals';
import { compareXml, type Limits } from '../../matchers';
import { thrownBy } from '../support/messages';
import { API } from '../support/rows';

// prettier-ignore
test.each<[keyof Limits, number, 'xml' | 'html', any]>([
  ['maxBytes', 9, 'xml', '<a>é</a>'],
  ['maxBytes', 4, 'html', Buffer.from('<br>')],
  ['maxElements', 3, 'xml', '<a><b/><b/></a>'],
  ['maxElements', 3, 'html', '<p><br><br></p>'],
  ['maxDepth', 3, 'xml', '<a><a><a/></a></a>'],
  ['maxDepth', 3, 'html', '<i><i><br></i></i>'],
  ['maxDepth', 3, 'html', '<body><p>'],
  ['maxDepth', 4, 'html', '<form><div></form><form><div></form>'],
  ['maxAttributes', 2, 'xml', '<r><a i="" j=""/></r>'],
  ['maxAttributes', 2, 'html', '<p i j>'],
  ['maxAttributes', 2, 'html', '<body i><body j>'],
  ['maxEntityExpansion', 10, 'xml', '<!DOCTYPE r [<!ENTITY e "12345">]><r k="&e;">&e;</r>'],
  ['maxEntityExpansion', 10, 'xml', '<!DOCTYPE r [<!ATTLIST a k CDATA "1234">]><r><a/><a/></r>'],
])('%s of %i holds for %s %p, and one less does not', (limit, needed, format, markup) => {
  const compare = (value: number) => API[format].compare(markup, markup, { limits: { [limit]: value } });
  expect(compare(needed).equivalent).toBe(true);
  expect(thrownBy(() => compare(needed - 1))).toMatchObject({
    code: 'limit',
    side: 'received',
    message: expect.stringContaining(`Raise limits.${limit} to read it.`),
  });
});

test.each([
  (n: number) => `<!ENTITY e${n + 1} "<a/>&e${n};">`,
  (n: number) => `<!ENTITY % e${n + 1} "&#37;e${n};">${n === 199 ? '%e200;' : ''}`,
])('entities that are nested without end are refused (%#)', (declare) => {
  const subset = Array.from({ length: 200 }, (_, n) => declare(n)).join('');
  const markup = `<!DOCTYPE r [<!ENTITY e0 ""><!ENTITY % e0 "">${subset}]><r>&e200;</r>`;
  expect(thrownBy(() => compareXml(markup, '<r/>'))).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('is nested more than 100 levels deep'),
  });
});

test('a depth that the stack cannot take is a limit error', () => {
  const markup = '<a>'.repeat(100_000) + '</a>'.repeat(100_000);
  expect(
    thrownBy(() => compareXml(markup, markup, { limits: { maxDepth: Infinity } })),
  ).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('too deeply for the call stack'),
  });
});

// prettier-ignore
test.each([
  ['xml', `<?p <a><a>?><!DOCTYPE r [<!ENTITY e "<a/><a/>"><!-- ' --><!ENTITY f '<a/>'>]><r><![CDATA[<a><a>]]><a/></r>`],
  ['html', `<p title="><a><a>" k='<a>'>1 <2 </p><SCRIPT>"<a><a></scripts>"</script>`],
] as const)('in a long text of %s, only tags count toward maxElements', (format, start) => {
  const markup = `${start}<!--${'<a>'.repeat(2e6)}-->`;
  const read = (maxElements: number) => API[format].compare(markup, '<r></r>', { limits: { maxElements } });
  expect(read(2).equivalent).toBe(false);
  expect(() => read(1)).toThrow('more than 1 elements');
});

const DEEP = 20_000;

// prettier-ignore
test.each<[string, (end: string) => string, object?]>([
  ['a style sheet', (end) => `<style>${'a{'.repeat(DEEP)}${end}${'}'.repeat(DEEP)}</style>`],
  ['a style attribute', (end) => `<p style="display:${'calc('.repeat(DEEP)}${end}${')'.repeat(DEEP)}"></p>`],
  ['a media query', (end) => `<link media="${'('.repeat(DEEP)}${end}${')'.repeat(DEEP)}">`],
  ['JSON', (end) => `<script type="application/json">${'['.repeat(DEEP)}${end}${']'.repeat(DEEP)}</script>`],
  ['a script', (end) => `<script>${'{'.repeat(DEEP)}${end}${'}'.repeat(DEEP)}</script>`],
  ['a long sum', (end) => `<script>${'1+'.repeat(DEEP)}${end}</script>`],
  ['HTML in itself', (end) => `${'<textarea>'.repeat(DEEP)}${end}`, { readAs: { html: 'textarea' } }],
])('%s that is nested without end compares as text', (...[, markup, options]) => {
  const compare = (end: string) => API.html.compare(markup(end), markup('1'), { profile: 'recommended', ...options });
  expect(compare('1').equivalent).toBe(true);
  expect(compare('2').report()).toContain('1 difference');
});
