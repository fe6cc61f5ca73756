// Model-labelled cases: a tolerance for some values only, and attributes that a style sheet selects by.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;
const drawn = (
  name: string,
  expected: string,
  received: string,
  verdict: Row[3],
  more = {},
): Row => [name, svg(expected), svg(received), verdict, { profile: 'svg', ...more }];
const within = (numericTolerance: object) => ({ numericTolerance });
const COORDINATES = within({ '@d': 1, '@x': 1 });

// prettier-ignore
describe('a tolerance with selectors', () => testRows('xml', [
  drawn('a coordinate', '<text x="10">2024</text>', '<text x="10.4">2024</text>', SAME, COORDINATES),
  drawn('a path', '<path d="M0 0L10 5"/>', '<path d="m0 0 10.4 5"/>', SAME, COORDINATES),
  drawn('a label has none', '<text x="10">2024</text>', '<text x="10.4">2023</text>', ['text'], COORDINATES),
  drawn('nor has an opacity', '<g opacity="1"/>', '<g opacity="0.5"/>', ['attribute-value'], COORDINATES),
  drawn('the text of a selected element', '<text x="1">1.00</text>', '<text x="1">1.01</text>', SAME, within({ text: 0.1 })),
  drawn('but not its attributes', '<text x="1">1</text>', '<text x="1.01">1</text>', ['attribute-value'], within({ text: 0.1 })),
  drawn('the smallest of two holds', '<text x="1"/>', '<text x="1.5"/>', ['attribute-value'], within({ '@x': 1, '//*[local-name()="text"]/@x': 0.1 })),
]));

const styled = (selector: string, expected: string, received: string, verdict: Row[3]) =>
  drawn(
    `${selector}: ${expected} and ${received}`,
    ...([expected, received].map((each) => `<style>${selector}{opacity:0}</style><g ${each}/>`) as [
      string,
      string,
    ]),
    verdict,
  );

// prettier-ignore
describe('a style sheet that selects by a value', () => testRows('xml', [
  styled('[fill="red"]', 'fill="red"', 'fill="#f00"', DIFFERENT),
  styled('[fill="red"]', 'stroke="red"', 'stroke="#f00"', SAME),
  styled('[fill]', 'fill="red"', 'fill="#f00"', SAME),
  styled('g[ *|x ^= "1.0" ]', 'x="1.0"', 'x="1"', DIFFERENT),
  styled('[class="a b"]', 'class="a b"', 'class="b a"', DIFFERENT),
  styled('[class~="a"]', 'class="a b"', 'class="b a"', SAME),
  styled('[style*="fill:red"]', 'style="fill:red"', 'style="fill: red"', DIFFERENT),
]));

// prettier-ignore
describe('in a page', () => testRows('html', [
  ['the style sheet of the page counts', '<style>[fill=red]{opacity:0}</style><svg><g fill="red"/></svg>', '<style>[fill=red]{opacity:0}</style><svg><g fill="#f00"/></svg>', DIFFERENT, { profile: 'svg' }],
]));
