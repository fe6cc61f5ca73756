import { describe, expect, test } from '@jest/globals';
import { compareHtml, compareXml, html, xml } from '../../matchers';
import { pastedFixture, thrownBy } from '../support/messages';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const ON = { placeholders: true };
const isEven = (text: string) => Number(text) % 2 === 0;

// prettier-ignore
describe('inline', () => testRows('xml', [
  ['beside a class that is ignored', '<r class="{{/x/}}"/>', '<r class="x k"/>', SAME, { placeholders: true, ignoreClasses: 'k' }],
  ['uuid and datetime', '<t id="{{uuid}}">{{ datetime }}</t>', '<t id="6F1C2A9E-4b7d-4e0a-9c35-0d8e7b1a2f64">2026-03-14T09:26:53.5+01:00</t>', SAME, ON],
  ['a month that does not exist', '<t>{{datetime}}</t>', '<t>2026-13-14T09:26:53Z</t>', ['text'], ON],
  ['a pattern matches its whole part', '<t>{{/a|b/}}</t>', '<t>ab</t>', ['text'], ON],
  ['under the m flag too', '<t xml:space="preserve">{{/a$/m}}</t>', '<t xml:space="preserve">a\nb</t>', ['text'], ON],
  ['flags, braces and spaces', '<t k="{{/a{2}  b/i}}"/>', '<t k="AA  B"/>', SAME, ON],
  ['side by side', '<t>{{/[a-z]+/}}{{number}}-{{any}}-z</t>', '<t>ab12-x-y-z</t>', SAME, ON],
  ['the text around counts', '<t>a{{any}}c</t>', '<t>abd</t>', ['text'], ON],
  ['any matches no text', '<r><t>{{any}}</t><p>{{any}}<b/></p></r>', '<r><t/><p><b/></p></r>', SAME, ON],
  ['a number does not', '<t>{{number}}</t>', '<t/>', ['text'], ON],
  ['any beside text takes in no element', '<p>a {{any}}</p>', '<p>a <b/></p>', DIFFERENT, ON],
  ['any keeps the attributes in the count', '<t k="1">{{any}}</t>', '<t k="2"><a/></t>', ['attribute-value'], ON],
  ['any needs its attribute', '<t k="{{any}}"/>', '<t/>', ['attribute-missing'], ON],
  ['its own text does not match it', '<t>{{number}}</t>', '<t>{{number}}</t>', ['text'], ON],
  ['with a tolerance beside it', '<t>1.0 {{any}}</t>', '<t>1.1 kg</t>', SAME, { ...ON, numericTolerance: 0.1 }],
  ['in CDATA', '<t><![CDATA[{{number}}]]></t>', '<t><![CDATA[1]]></t>', SAME, { ...ON, cdata: 'respect' }],
  ['in an xsi:type', '<t xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:a="u" i:type="a:{{any}}"/>', '<t xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:a="v" i:type="a:T"/>', DIFFERENT, ON],
  ['among many siblings, by the words beside it', `<r>${[...'abcdefghij'].map((n) => `<t>${n} {{number}}</t>`).join('')}</r>`, `<r>${[...'jihgfedcba'].map((n) => `<t>${n} 1</t>`).join('')}</r>`, SAME, ON],
]));

// prettier-ignore
describe('inline in HTML', () => testRows('html', [
  ['a class in any order', '<i class="btn {{/css-\\w+/}}"></i>', '<i class="css-x btn"></i>', SAME, ON],
  ['several classes', '<i class="{{any}} {{/a\\d/}} {{/b\\d/}}"></i>', '<i class="b1 x y a2"></i>', SAME, ON],
  ['a class too many', '<i class="btn {{/css-\\w+/}}"></i>', '<i class="css-x btn on"></i>', ['attribute-value'], ON],
  ['a class too few', '<i class="btn {{any}}"></i>', '<i class="css-x"></i>', ['attribute-value'], ON],
  ['a style in any spacing', '<i style="top: {{number}}px;"></i>', '<i style="top:5px"></i>', SAME, ON],
  ['any in a table and in the head', '<head>{{any}}</head><table><thead><tr>{{any}}</tr></thead><tbody>\r\n {{any}}\r\n</tbody></table>', '<title>a</title><table><thead><tr><th>a<tbody><tr><td>1</table>', SAME, ON],
  ['any takes in a gap', '<p>{{any}}<b>x</b>{{any}}</p>', '<p>a <b>x</b> c</p>', SAME, ON],
  ['beside generated ids', '<i id="r1 {{any}}"></i>', '<i id="r1 r2"></i>', SAME, { ...ON, generatedIds: /r\d/ }],
]));

// prettier-ignore
describe('templates', () => testRows('xml', [
  ['a RegExp', xml`<t k="${/\d+/g}">No. ${/[A-Z]/y}</t>`, '<t k="12">No. B</t>', SAME],
  ['a predicate', xml`<r><t>${isEven}</t><t>${(text) => text === '2'}</t></r>`, '<r><t>2</t><t>4</t></r>', SAME],
  ['a predicate that refuses', xml`<t>${isEven}</t>`, '<t>3</t>', ['text']],
  ['asymmetric matchers', xml`<t a="${expect.any(Number)}" b="${expect.closeTo(1, 1)}">${expect.stringContaining('b')}</t>`, '<t a="2" b="1.01">abc</t>', SAME],
  ['a number matcher refuses words', xml`<t>${expect.any(Number)}</t>`, '<t>x</t>', ['text']],
  ['an inverse matcher sees the text', xml`<t>${expect.not.stringContaining('4')}</t>`, '<t>42</t>', ['text']],
  ['a string stays text', xml`<t k="${'" j="\n'}">${'<a/>&amp;]]>'}${1}${2n}</t>`, '<t k="&quot; j=&quot;&#10;">&lt;a/>&amp;amp;]]&gt;12</t>', SAME],
  ['and is no markup', xml`<t>${'<a/>'}</t>`, '<t><a/></t>', DIFFERENT],
  ['in CDATA and a comment', xml`<t><![CDATA[${']]>'}]]><!--${'a'}--></t>`, '<t>]]&gt;<!--a--></t>', SAME, { comments: 'respect' }],
  ['and is no placeholder', xml`<t>${'{{any}}'}</t>`, '<t>x</t>', ['text'], ON],
  ['but matches itself', xml`<t k="${'{{a}}'}">${'{{any}}'} {{number}}</t>`, '<t k="{{a}}">{{any}} 1</t>', SAME, ON],
  ['a string as a namespace', xml`<t xmlns="${'u'}"/>`, '<t xmlns="u"/>', SAME],
  ['templates and lists', xml`<r>${[1, 2].map((n) => xml`<i>${n}</i>`)}${[]}${''}</r>`, '<r><i>2</i><i>1</i></r>', SAME],
  ['an invalid escape is kept', xml`<t>C:\users</t>`, '<t>C:\\users</t>', SAME],
  ['a template as received', '<t>{a}</t>', xml`<t>${'{a}'}</t>`, SAME],
]));

// prettier-ignore
describe('templates in HTML', () => testRows('html', [
  ['a string in a bare attribute', html`<a title=${'x onclick=y'} id=${''} lang=en></a>`, '<a title="x onclick=y" id="" lang="en"></a>', SAME],
  ['a string in a script', html`<script>${'a<b && c'}</script>`, '<script>a<b && c</script>', SAME],
  ['an empty string does not end the head', html`<head>${''}<title>a</title></head>`, '<title>a</title>', SAME],
]));

const asyncPredicate: any = async () => false;
const HOLE = 'a hole stands for text or an attribute value. For markup, nest another template.';

// prettier-ignore
test.each<[() => unknown, string]>([
  [() => compareXml('<t/>', '<t>{{nubmer}}</t>', ON), 'Expected holds the unknown placeholder "{{nubmer}}". Did you mean "number"? There are {{any}}, {{number}}, {{uuid}}, {{date}}, {{datetime}} and {{/pattern/flags}}.'],
  [() => compareXml('<t/>', '<t>{{/(/}}</t>', ON), 'Expected holds the bad placeholder "{{/(/}}": Invalid regular expression: /(/: Unterminated group.'],
  [() => compareXml('<t/>', xml`<${'t'}/>`), `Expected has a hole where markup belongs (line 1, column 2): ${HOLE}`],
  [() => compareHtml('<p>', html`<p ${'hidden'}>`), `Expected has a hole where markup belongs (line 1, column 1): ${HOLE}`],
  [() => compareXml('<t/>', xml`<t><!--${/a/}--></t>`), `Expected has a hole where markup belongs (line 1, column 4): ${HOLE}`],
  [() => compareXml(xml`<t>${/a/}</t>`, '<t/>'), 'Received holds the placeholder ${/a/}. Placeholders belong in expected.'],
  [() => compareXml('<t/>', xml`<t>${undefined as any}</t>`), 'A hole in the expected template holds undefined. It takes a string, a number, a RegExp, an asymmetric matcher, a predicate, a template or a list of them.'],
  [() => compareXml('<t>a</t>', xml`<t>${asyncPredicate}</t>`), 'The predicate ${asyncPredicate} must return true or false, not a promise.'],
])('misuse is refused (%#)', (action, firstLine) => {
  const { code, message } = thrownBy(action);
  expect([code, message.split('\n')[0]]).toEqual(['usage', firstLine]);
});

test('a difference shows the placeholder as it was written', () => {
  const template = xml`<t a="${/\d/}" b="${expect.any(Number)}" c="${isEven}" d="${expect.stringMatching('y')}">{{uuid}}</t>`;
  const { differences } = compareXml('<t a="x" b="x" c="1" d="x">x</t>', template, ON);
  expect(differences.map(({ expected }) => expected!.value)).toEqual([
    '${/\\d/}',
    '${Any<Number>}',
    '${isEven}',
    '${StringMatching /y/}',
    '{{uuid}}',
  ]);
});

test('the fixture keeps the placeholders that still match', () => {
  const expected = `<r at="{{datetime}}" n="{{number}}"><a>{{any}}</a><b>{{/x*/}}</b>
    <t>Order {{/\\d+/}} (paid)</t><u>{{/a  b|c/}}</u><v>No. {{number}}</v><w>{{number}}</w></r>`;
  const received =
    '<r at="2026-03-14 09:26" n="few"><a><c/></a><b/><t> Order 12 (open) </t><u>c</u><v>No. <!---->12 </v><w> <![CDATA[3]]> </w></r>';
  expect(pastedFixture(compareXml(received, expected, ON).report()).replace(/\n */g, '')).toBe(
    '<r at="{{datetime}}" n="few"><a>{{any}}</a><b>{{/x*/}}</b><t>Order {{/\\d+/}} (open)</t><u>{{/a  b|c/}}</u><v>No. {{number}}<!----></v><w><![CDATA[{{number}}]]></w></r>',
  );
});
