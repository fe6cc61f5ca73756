import {
  article,
  compact,
  fill,
  indented,
  orders,
  record,
  section,
  shuffled,
  words,
} from './documents.mjs';

const pair = (wrap, expected, received, rest) => ({
  expected: indented(wrap(expected)),
  received: compact(wrap(received)),
  ...rest,
});

function withOneEdit(parts) {
  const middle = parts.length >> 1;
  return parts.with(middle, parts[middle].with(1, parts[middle][1].replace('</', ' changed</')));
}

function race(format, wrap, part, change, equivalent) {
  return {
    format,
    make(bytes) {
      const parts = fill(bytes, part);
      return pair(wrap, parts, change(parts), { equivalent });
    },
  };
}

const same = (parts) => parts;

/** What we and the peers are timed on, by the size of the indented side in bytes. */
export const RACES = {
  'XML, equivalent': race('xml', orders, record, same, true),
  'XML, siblings reversed': race('xml', orders, record, (parts) => parts.toReversed(), true),
  'XML, one edit, with the report': race('xml', orders, record, withOneEdit, false),
  'HTML, equivalent': race('html', article, section, same, true),
  'HTML, one edit, with the report': race('html', article, section, withOneEdit, false),
};

const records = (count, fields) => Array.from({ length: count }, (_, n) => record(n, fields?.(n)));

function hard(size, make) {
  return { format: 'xml', size, make };
}

function against(expectedFields, receivedFields, rest) {
  return hard(50_000, (count) =>
    pair(orders, records(count, expectedFields), shuffled(records(count, receivedFields)), {
      equivalent: true,
      ...rest,
    }),
  );
}

const restamped = () => ({ stamp: '2026-03-15T00:00:00Z' });
const repriced = (n) => ({ price: `${n % 977}.504` });
const sameLine = (count) => Array(count).fill(['  <line sku="a" qty="1"/>']);

const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const listOf = (items) => `<r>${items.join('')}</r>`;
const nested = (depth, core) => '<a>'.repeat(depth) + core + '</a>'.repeat(depth);

function selecting(selector) {
  return hard(50_000, (count) => {
    const text = listOf(numbers(count).map((n) => `<i id="${n}"><t>${n}</t></i>`));
    return { expected: text, received: text, equivalent: true, options: { ignoreNodes: selector } };
  });
}

/** What is timed at a size and at a tenth of it. */
export const GROWTH = {
  '50,000 shuffled records that all differ, with the report': against(undefined, repriced, {
    equivalent: false,
  }),
  '50,000 identical siblings, and one that moves': hard(50_000, (count) =>
    pair(orders, [['  <end/>'], ...sameLine(count)], [...sameLine(count), ['  <end/>']], {
      equivalent: true,
    }),
  ),
  '50,000 shuffled records, a placeholder in each': against(
    () => ({ stamp: '{{datetime}}' }),
    undefined,
    {
      options: { placeholders: true },
    },
  ),
  '50,000 shuffled records, numericTolerance': against(undefined, repriced, {
    options: { numericTolerance: 0.01 },
  }),
  '50,000 shuffled records, a CSS ignore rule': against(undefined, repriced, {
    options: { ignoreContentOf: 'order > m|price' },
  }),
  '50,000 shuffled records, an XPath ignore rule': against(undefined, restamped, {
    options: { ignoreNodes: '//order/@m:stamp' },
  }),
  'A search for a record that is not among 50,000, with the report': hard(50_000, (count) => ({
    expected: compact(orders([record(count >> 1, repriced(1))])).replace(
      /<orders(.*?)><order(.*)<\/orders>/,
      '<order$1$2',
    ),
    received: compact(orders(records(count))),
    equivalent: false,
    options: { count: 1 },
  })),
  '50,000 shuffled `<u>/item/7?v={{number}}</u>`': hard(50_000, (count) => ({
    expected: listOf(numbers(count).map((n) => `<u>/item/${n}?v={{number}}</u>`)),
    received: listOf(shuffled(numbers(count)).map((n) => `<u>/item/${n}?v=5</u>`)),
    equivalent: true,
    options: { placeholders: true },
  })),
  '20,000 reversed generated ids, and as many references': hard(20_000, (count) => {
    const ids = (prefix) => numbers(count).map((n) => `<d id="${prefix}${n}"/>`);
    const uses = (prefix) => numbers(count).map((n) => `<u ref="${prefix}${n}">${n}</u>`);
    return {
      expected: listOf([...ids('a'), ...uses('a')]),
      received: listOf([...ids('b').reverse(), ...uses('b')]),
      equivalent: true,
      options: { generatedIds: /[ab]\d+/ },
    };
  }),
  ...Object.fromEntries(
    ['none ~ i', '//i[following-sibling::i[1]]/t', '//i[@id=/r/i[1]/@id]'].map((selector) => [
      `\`${selector}\` on 50,000 siblings`,
      selecting(selector),
    ]),
  ),
  '2,000 namespaces on the root, and one on each of 4,000 children': hard(2_000, (count) => {
    const declarations = numbers(count).map((n) => `xmlns:p${n}="urn:p${n}"`);
    const children = numbers(2 * count).map((n) => `<c xmlns:q="urn:q${n}"/>`);
    const text = `<r ${declarations.join(' ')}>${children.join('')}</r>`;
    return { expected: text, received: text, equivalent: true, options: { profile: 'generator' } };
  }),
  '`.differences` for 4,800 changed attributes': hard(4_800, (count) => {
    const tag = (value) =>
      `<r ${numbers(count)
        .map((n) => `a${n}="${value}"`)
        .join(' ')}/>`;
    return {
      expected: tag(1),
      received: tag(2),
      equivalent: false,
      options: { work: 'differences' },
    };
  }),
  '`.differences` for 4,000 changed JSON values': hard(4_000, (count) => {
    const json = (by) =>
      `<r>{${numbers(count)
        .map((n) => `\n  "k${n}": ${n + by}`)
        .join()}}</r>`;
    return {
      expected: json(0),
      received: json(1),
      equivalent: false,
      options: { work: 'differences', readAs: { json: 'r' } },
    };
  }),
  '`.differences` for 200 changed rules among 5,000': hard(5_000, (count) => {
    const rules = (by) =>
      numbers(count)
        .map((n) => `\n  .r${n} { top: ${n % 25 ? n : n + by}px }`)
        .join('');
    const svg = (by) => `<svg xmlns="http://www.w3.org/2000/svg"><style>${rules(by)}</style></svg>`;
    return {
      expected: svg(0),
      received: svg(1),
      equivalent: false,
      options: { work: 'differences', svgSpelling: 'ignore' },
    };
  }),
  'An update under 4,000 namespace declarations': hard(4_000, (count) => {
    const declarations = numbers(count)
      .map((n) => `xmlns:p${n}="urn:${n}"`)
      .join(' ');
    const list = (value) =>
      `<r ${declarations}>${numbers(count)
        .map((n) => `<p${n}:i k="${value}">${n}</p${n}:i>`)
        .join('')}</r>`;
    return { expected: list(1), received: list(2), equivalent: false, options: { work: 'update' } };
  }),
  '`validateXml` with 80,000 errors': hard(80_000, (count) => ({
    expected: `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
      <element name="i" type="int" maxOccurs="unbounded"/></sequence></complexType></element></schema>`,
    received: listOf(Array(count).fill('<i>x</i>')),
    equivalent: false,
    options: { work: 'validate' },
  })),
  'A search for 25,000 like siblings and one more, with the report': hard(25_000, (count) => ({
    expected: `${'<i/>'.repeat(count)}<j/>`,
    received: listOf(Array(2 * count).fill('<i/>')),
    equivalent: false,
    options: { count: 1, elementOrder: 'respect' },
  })),
  'A search for a near miss 450 levels deep, with the report': hard(450, (depth) => ({
    expected: nested(depth, '<b>2</b>'),
    received: nested(2 * depth, '<b>1</b>'),
    equivalent: false,
    options: { count: 1, allowExtra: true },
  })),
  '`{{any}}{{/[a-z ]+!/}}` on 200 kB of text, with the report': hard(200_000, (bytes) => ({
    expected: '<t>{{any}}{{/[a-z ]+!/}}</t>',
    received: `<t>${words(bytes / 6, 1)}</t>`,
    equivalent: false,
    options: { placeholders: true },
  })),
  'One 5 MB text with a change in the middle, with the report': hard(5_000_000, (bytes) => {
    const half = words(bytes / 12, 1);
    return {
      expected: `<t>${half} one ${half}</t>`,
      received: `<t>${half} two ${half}</t>`,
      equivalent: false,
    };
  }),
};

export const CASES = { ...RACES, ...GROWTH };
