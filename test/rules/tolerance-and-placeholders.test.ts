// Model-labelled cases in which a looser reading would give the wrong verdict.
import { describe } from '@jest/globals';
import { DIFFERENT, fails, type Row, SAME, testRows } from '../support/rows';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const ON = { placeholders: true };
const typed = (type: string, more = 'xmlns:b="urn:t"') => `<v ${XSI} ${more} xsi:type="${type}"/>`;

// prettier-ignore
describe('a tolerance is for quantities', () => testRows('xml', ([
  ['#000000', '#00e000', DIFFERENT], ['#123456', '#123457', DIFFERENT], ['fill:#1e1', 'fill:#010', DIFFERENT],
  ['00501', '501', DIFFERENT], ['00501', '00502', DIFFERENT], ['-07', '-7', DIFFERENT], ['0x10', '0x11', DIFFERENT],
  ['123e4567-e89b-12d3-a456-426614174000', '123e4567-e89b-12d3-a456-426614174001', DIFFERENT],
  ['9f86d081884c7d65', '9f86d081884c7d66', DIFFERENT], ['01.5', '1.5', DIFFERENT],
  ['M0.3.5L-1e1,2z', 'M0.30001.5L-10,2.0z', SAME], ['a1 1 0 01.5.5', 'a1 1 0 01.6.5', SAME], ['0', '0.5', SAME],
  ['1,000.1', '1,000.2', SAME], ['#fff 1px', '#fff 2px', SAME], ['100', '101', SAME],
] as const).map(([a, b, verdict]): Row => [`${a} and ${b}`, `<t>${a}</t>`, `<t>${b}</t>`, verdict, { numericTolerance: 1 }])));

// prettier-ignore
describe('{{datetime}}', () => testRows('xml', ([
  ['2026-02-30T10:00Z', DIFFERENT], ['2026-04-31T10:00Z', DIFFERENT], ['2100-02-29T10:00Z', DIFFERENT], ['2026-01-01T10:00+25:00', DIFFERENT],
  ['2028-02-29T10:00Z', SAME], ['2000-02-29T10:00Z', SAME], ['2026-12-31T23:59:60-0330', SAME],
] as const).map(([value, verdict]): Row => [value, '<t>{{datetime}}</t>', `<t>${value}</t>`, verdict, ON])));

const many = (text: string, joint = ' ') => Array(5000).fill(text).join(joint);

// prettier-ignore
describe('placeholders', () => testRows('xml', [
  ['for the prefix of a type', typed('{{any}}:T'), typed('b:T'), SAME, ON],
  ['for a whole type', typed('{{/b:\\w+/}}'), typed('b:T'), SAME, ON],
  ['for a type in the default namespace', typed('{{/\\w+/}}', 'xmlns="u"'), typed('T', 'xmlns="u"'), SAME, ON],
  ['see no namespace in a type', typed('{{/.*urn.*/}}'), typed('b:T'), DIFFERENT, ON],
  ['after a prefix, which is ignored', typed('a:T{{number}}', 'xmlns:a="urn:t"'), typed('b:T1'), SAME, ON],
  ['after a prefix, whose namespace counts', typed('b:{{any}}', 'xmlns:b="urn:z"'), typed('b:T'), DIFFERENT, ON],
  ['{{any}} is any content where text is ignored', '<r>\n{{any}}</r>', '<r><a/></r>', SAME, { ...ON, text: 'ignore' }],
  ['but not beside an element', '<r>{{any}}<b/></r>', '<r><a/><b/></r>', DIFFERENT, { ...ON, text: 'ignore' }],
  ['by the thousand', `<t>${many('{{number}}')}</t>`, `<t>${many('1')}</t>`, SAME, ON],
  ['by the thousand, {{any}} too', `<t>${many('{{any}}', ',')}</t>`, `<t>${many('x', ',')}</t>`, SAME, ON],
]));

// prettier-ignore
describe('namespaceBindings', () => testRows('xml', ([
  ['supply the prefixes of expected', '<a:r a:k="1"/>', '<r xmlns="urn:t" xmlns:p="urn:t" p:k="1"/>', SAME],
  ['with their namespace', '<a:r/>', '<a:r xmlns:a="urn:z"/>', ['namespace']],
  ['unless it declares them', '<a:r xmlns:a="urn:z"/>', '<r xmlns="urn:z"/>', SAME],
  ['but none of received', '<a:r/>', '<a:r/>', fails('parse')],
  ['in a type too', typed('a:T', ''), typed('b:T'), SAME],
  ['which still equals itself', typed('a:T', ''), typed('a:T', ''), SAME],
] as Row[]).map(([name, a, b, verdict]) => [name, a, b, verdict, { namespaceBindings: { a: 'urn:t' } }])));

// prettier-ignore
describe('a conditional comment', () => testRows('html', ([
  ['<!--[if mso]><p>a</p><![endif]-->', DIFFERENT], ['<!--[if (gte mso 9)|(IE)]>a<![endif]-->', DIFFERENT], ['<![if !IE]>', DIFFERENT],
  ['<![endif]>', DIFFERENT], ['<!--[if !IE]><!-->', DIFFERENT], ['<!--<![endif]-->', DIFFERENT], ['<!-- <![endif]-->', DIFFERENT],
  ['<!-- [if mso]><p>a</p><![endif]-->', SAME], ['<!--[if you can read this]-->', SAME], ['<!--[if needed] see below-->', SAME], ['<!--[endif] of the loop-->', SAME],
] as const).map(([comment, verdict]): Row => [comment, '<hr>', `${comment}<hr>`, verdict])));

const IDS = { generatedIds: /tw-\w+/ };
const classes = (...lists: string[]) => lists.map((list) => `<b class="${list}"></b>`).join('');

// prettier-ignore
describe('spellings stay ignored', () => testRows('html', [
  ['class order under generatedIds', classes('tw-a tw-b', 'tw-b'), classes('tw-b tw-a', 'tw-b'), SAME, IDS],
  ['and renamed', classes('tw-a tw-b x', 'tw-b tw-c', 'tw-c'), classes('x tw-2 tw-3', 'tw-1 tw-2', 'tw-1'), SAME, IDS],
  ['but still linked', classes('tw-a tw-b', 'tw-b'), classes('tw-b tw-a', 'tw-c'), DIFFERENT, IDS],
  ['a boolean attribute, ignored as empty', '<input disabled>', '<input disabled="disabled">', SAME, { ignoreAttributes: { value: '' } }],
  ['or by its name', '<input disabled>', '<input disabled="disabled">', SAME, { ignoreAttributeValues: { value: /^dis/ } }],
  ['a class, ignored by its value', classes('a b'), classes('b a'), SAME, { ignoreAttributes: { value: 'b a' } }],
  ['a style, ignored by its value', '<b style="top:0"></b>', '<b style="top: 0;"></b>', SAME, { ignoreAttributes: { value: 'top:0' } }],
  ['thousands of placeholders among classes', classes(many('c{{number}}')), classes(Array.from({ length: 5000 }, (_, n) => `c${n}`).join(' ')), SAME, ON],
]));
