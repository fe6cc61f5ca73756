// Small documents from few parts, so that two of them are often nearly the same.
import fc from 'fast-check';
import type { Options } from '../../matchers';

const SPACES = ['', '', ' ', '\n', '  '];

function soup(leaves: string[], tags: string[], depth: number): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(...leaves, ...SPACES);
  const element = () =>
    fc
      .tuple(fc.constantFrom(...tags), soup(leaves, tags, depth - 1))
      .map(([tag, content]) => `<${tag}>${content}</${tag.split(' ')[0]}>`);
  return fc
    .array(depth > 0 ? fc.oneof(leaf, element()) : leaf, { maxLength: 4 })
    .map((parts) => parts.join(''));
}

export const xmlSoup = soup(
  [
    'x',
    'y',
    '1',
    '1.1',
    '<!--c-->',
    '<?p d?>',
    '<![CDATA[ x]]>',
    '<![CDATA[ ]]>',
    '&#13;',
    '\u00A0',
    '{{any}}',
    '<a/>',
  ],
  [
    'a',
    'b',
    'a k="1"',
    'a k="r1" j="r2"',
    'b k="r2"',
    'a xmlns="u"',
    'p:a xmlns:p="u"',
    'b xml:space="preserve"',
  ],
  3,
).map((content) => `<r>${content}</r>`);

export const htmlSoup = soup(
  [
    'x',
    'y',
    '1',
    '<br>',
    '<img>',
    '<!--c-->',
    '&nbsp;',
    '<script>a</script>',
    '<!--[if a]>b<![endif]-->',
    '{{any}}',
  ],
  [
    'div',
    'p',
    'b',
    'a',
    'i class="u v"',
    'i class="v u"',
    'button',
    'pre',
    'code',
    'li',
    'q',
    'svg',
    'td',
    'table',
    'template',
  ],
  3,
);

export const PROFILES = [undefined, 'strict', 'rendered', 'specFriendly', 'contentOnly'] as const;

export const symmetricOptions: fc.Arbitrary<Options> = fc
  .record(
    {
      profile: fc.constantFrom(...PROFILES),
      elementOrder: fc.constantFrom('respect', 'ignore'),
      comments: fc.constantFrom('respect', 'ignore'),
      cdata: fc.constantFrom('respect', 'ignore'),
      text: fc.constantFrom('respect', 'respect', 'ignore'),
      namespaces: fc.constantFrom('respect', 'ignore'),
      numericTolerance: fc.constant(0.1),
      generatedIds: fc.constant(/r\d/),
      unorderedIn: fc.constantFrom('a', 'div'),
      ignoreNodes: fc.constantFrom('b', '//@k', '//text()[1]'),
      ignoreContentOf: fc.constant('a'),
      unwrapElements: fc.constantFrom('a', 'div'),
      collapseWhitespaceIn: fc.constantFrom('r', 'pre'),
      stripWhitespaceIn: fc.constantFrom('b', 'p'),
    },
    { requiredKeys: [], noNullPrototype: true },
  )
  .chain((all) =>
    fc
      .subarray(Object.entries(all), { maxLength: Math.min(3, Object.keys(all).length) })
      .map(Object.fromEntries),
  );

export const anyOptions: fc.Arbitrary<Options> = fc
  .tuple(symmetricOptions, fc.constantFrom({}, {}, { allowExtra: true }, { placeholders: true }))
  .map(([symmetric, oneWay]) => ({ ...symmetric, ...oneWay }));

/** A document, and either another or the same with a few of its parts cut or swapped. */
export function pairOf(documents: fc.Arbitrary<string>): fc.Arbitrary<[string, string]> {
  const varied = fc
    .tuple(documents, fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }))
    .map(([text, swaps]) => {
      const parts =
        text.match(/<!\[CDATA\[.*?\]\]>|<!--.*?-->|<[^>]*>|&[^;]*;|\{\{any\}\}|[^]/gs) ?? [];
      const leaves = parts.flatMap((part, i) => (/^<\/?[a-z][^/]*>$/.test(part) ? [] : i));
      for (const [a, b] of leaves.length > 0 ? swaps : []) {
        const [i, j] = [leaves[a % leaves.length], leaves[b % leaves.length]];
        [parts[i], parts[j]] = [i === j ? '' : parts[j], i === j ? '' : parts[i]];
      }
      return [text, parts.join('')] as [string, string];
    });
  return fc.oneof(varied, fc.tuple(documents, documents));
}
