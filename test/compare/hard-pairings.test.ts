// Verdicts that the first pairing does not give.
import { describe } from '@jest/globals';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const IDS = { generatedIds: /n\d/ };
const graph = (edges: string) => `<r>${edges.replace(/(\d)(\d)/g, '<e from="n$1" to="n$2"/>')}</r>`;

// prettier-ignore
describe('generated ids', () => testRows('xml', [
  ['two rings, renamed and in another order', graph('12 21 34 45 53'), graph('67 78 86 90 09'), SAME, IDS],
  ['two rings are not one', graph('12 23 31 45 56 64'), graph('12 23 34 45 56 61'), DIFFERENT, IDS],
  ['an id is no plain value', '<r k="x"/>', '<r k="n1"/>', ['attribute-value'], { ...IDS, allowExtra: true }],
]));

// prettier-ignore
describe('extra elements', () => testRows('html', [
  ['a text is not joined past the end', 'one {{any}} <li>x', '<b></b> one two <li>x', SAME, { placeholders: true, allowExtra: true }],
  ['nor to an element', 'one {{any}} <li>x', '<b></b> one two <li>x', ['unexpected'], { placeholders: true }],
]));
