// Under any options, neither a shortcut nor the order of unordered siblings may change the verdict.
import { expect, jest, test } from '@jest/globals';
import { type Options } from '../../matchers';
import { analyse } from '../../src/assertions/analysis';
import { inputsOf } from '../../src/assertions/inputs';
import { resolveSettings } from '../../src/options/layers';
import { NO_SHORTCUTS } from '../../src/options/shortcuts';
import { OPTIONS, PROFILE_NAMES } from '../../src/options/table';
import { type Chooser, chooser, RUNS } from '../support/model';

const SELECTORS = ['div', 'div[t]', 'b', '//@k', '[t] > b', 'style'];
const ELEMENTS = SELECTORS.filter((selector) => !selector.includes('@'));

/** Values for the options that the table gives no list of. A new option must get a row, or be named below. */
const VALUES: Record<string, unknown[]> = {
  profile: PROFILE_NAMES,
  readAs: ['xml', 'html', 'json', 'base64'].flatMap((language) =>
    SELECTORS.map((selector) => ({ [language]: selector })),
  ),
  ignoreAttributes: ['t', 't', 'type', 'k'],
  ignoreAttributeValues: ['k', { name: 'k', on: '[t]' }],
  ignoreClasses: ['u'],
  // Without their tags, the texts of the siblings would have an order.
  unwrapElements: ['b', '[t] > b'],
  numericTolerance: [0.5, { 'div[t]': 1 }, { '@k': 1, b: 0.1 }],
  generatedIds: [/g\d/, true, [true, /g1/]],
  fragmentContext: ['auto', '<div xmlns="urn:p">'],
  isEquivalent: [(a: any, b: any) => (a.text === 'x' && b.text === 'y' ? true : undefined)],
  namespaceBindings: [{ p: 'urn:p' }],
  placeholders: [true],
};

/** These say what is read or reported, and not how it compares. */
const LEFT_OUT = [
  'within',
  'zipEntry',
  'ignoreEntries',
  'pairBy',
  'schemaLocations',
  'encoding',
  'entities',
  'limits',
  'report',
];

const CHOICES = Object.entries(OPTIONS)
  .filter(([name]) => !LEFT_OUT.includes(name))
  .map(([name, spec]): [string, unknown[]] => [
    name,
    VALUES[name] ??
      (spec.type === 'choice'
        ? spec.values.filter((value) => value !== 'throw')
        : spec.type === 'selectors'
          ? ELEMENTS
          : []),
  ]);

/** The members of each group are equal under some options. */
const TEXTS = [
  ['[1]', '[ 1 ]', '[1.0]', '[1.4]', '[{{number}}]'],
  [
    'x',
    'y',
    ' x',
    '{{any}}',
    '<![CDATA[x]]>',
    'x<!--c-->',
    '<b>x</b>',
    '<b>x</b><c></c>',
    '<c></c><b>x</b>',
  ],
  ['x y', 'x  y', 'x\u00A0y', 'x <b>z</b>y', 'x<![CDATA[  ]]>y'],
  ['p:n', 'q:n', 'g1', 'g2', 'p:{{any}}'],
  ['&lt;i k="1"/>', "&lt;i k='1'>&lt;/i>", 'QUJD', 'QU JD'],
  ['', ' ', '\n', 'i{top:0}', 'i { top: 0px }'],
];
const ATTRIBUTES = [
  ['', ' t=""', ' type="x"'],
  [
    '',
    '',
    ' k="1"',
    ' k="1.4"',
    ' k=" 1"',
    ' k="g1"',
    ' k="g2"',
    ' id="g1"',
    ' id="g2"',
    ' href="#g1"',
    ' k="{{number}}"',
    ' k="p:n"',
    ' k="q:n"',
  ],
  [
    '',
    '',
    '',
    ' class="u v"',
    ' class="v u"',
    ' class="v"',
    ' style="top:0"',
    ' style="top: 0px;left:0"',
    ' style="top:0;left:0"',
  ],
];

function siblings(choose: Chooser): [string[], string[]] {
  const texts = choose.pick(TEXTS);
  const names = choose.pick([['div'], ['div'], ['div', 'style']]);
  const attributes = ATTRIBUTES.map((all) => [choose.pick(all), choose.pick(all)]);
  const parts = () => [
    choose.pick(names),
    ...attributes.map((all) => choose.pick(all)),
    choose.pick(texts),
  ];
  const write = ([name, ...rest]: string[]) =>
    `<${name}${rest.slice(0, -1).join('')}>${rest.at(-1)}</${name}>`;
  const own = Array.from({ length: choose.pick([2, 3, 12, 24]) }, parts);
  const others = own.map((each) => [...each]);
  for (let edits = choose.below(3); edits > 0; edits--) {
    const at = 1 + choose.below(4);
    choose.pick(others)[at] = parts()[at];
  }
  return [own.map(write), others.map(write)];
}

const inRoot = (all: string[]) => `<r xmlns:p="urn:p" xmlns:q="urn:p">${all.join('')}</r>`;

const pairsIn = (group: string[]) =>
  [...new Set(group)].flatMap((a, _, all) => all.filter((b) => b !== a).map((b) => [a, b]));

/** Two elements that differ in one text or one attribute. */
const LOOKALIKES = [
  ...TEXTS.flatMap(pairsIn).map((pair) => pair.map((text) => `<div t="">${text}</div>`)),
  ...pairsIn(TEXTS.at(-1)!).map((pair) => pair.map((text) => `<style>${text}</style>`)),
  ...TEXTS.flatMap((group) => pairsIn(group.filter((text) => !/[<"]/.test(text)))).map((pair) =>
    pair.map((text) => `<div k="${text}"></div>`),
  ),
  ['<div k="1" t=""></div>', '<div t="" k="1"></div>'],
  ['<div p:k="1"></div>', '<div q:k="1"></div>'],
  ['<div p:k="1"></div>', '<div k="1"></div>'],
  ['<div xmlns:u="urn:u"></div>', '<div></div>'],
  ['<div><?p?></div>', '<div></div>'],
  ['<div style="top:0;left:0"></div>', '<div style="left:0;top:0"></div>'],
  ['<div style="color:red"></div>', '<div style="color:#f00"></div>'],
  ['<div style="white-space:pre">x y</div>', '<div style="white-space:pre">x  y</div>'],
  ['1', '1.0'].map((x) => `<svg xmlns="http://www.w3.org/2000/svg" x="${x}"></svg>`),
  ...ATTRIBUTES.flatMap(pairsIn).map((pair) => pair.map((each) => `<div${each}></div>`)),
];

/** More than are tried one by one. The two lookalikes stand at opposite ends of these. */
const FILLERS = Array.from({ length: 10 }, (_, i) => `<div n="${'abcdefghij'[i]}"></div>`);

function verdictOn(
  format: 'xml' | 'html',
  options: object,
  [a, b]: string[],
  shortcuts?: object,
  fillers: string[] = [],
) {
  const settings: any = {
    ...resolveSettings(format, { elementOrder: 'ignore', ...options }),
    shortcuts,
  };
  return analyse(inputsOf(format, inRoot([...fillers, b]), inRoot([a, ...fillers])), settings)
    .equivalent;
}

const BY_DEFAULT = {
  xml: LOOKALIKES.map((pair) => verdictOn('xml', {}, pair)),
  html: LOOKALIKES.map((pair) => verdictOn('html', {}, pair)),
};

/** No pair of lookalikes shows what these do. A new option needs a pair, or else its shortcuts are not checked. */
const WITHOUT_LOOKALIKES = [
  'unorderedIn',
  'doctype',
  'liveState',
  'xmlDeclaration',
  'generatedIdsIn',
  'namespaceBindings',
  'fragmentContext',
];

test.each(CHOICES.filter(([name]) => name !== 'profile'))(
  'the shortcuts of %s hold for each pair whose verdict it changes',
  (name, values) => {
    const tried = values.length > 8 ? values.filter((_, i) => i % 3 === 0) : values;
    const cases = (['xml', 'html'] as const).flatMap((format) =>
      tried.flatMap((value) => {
        const options = { [name]: value };
        const changes = (pair: string[], i: number) =>
          verdictOn(format, options, pair, NO_SHORTCUTS) !== BY_DEFAULT[format][i];
        return LOOKALIKES.filter(changes).map((pair) => ({ format, options, pair }));
      }),
    );
    const missed = cases.filter(
      ({ format, options, pair }) =>
        verdictOn(format, options, pair, NO_SHORTCUTS, FILLERS) !==
        verdictOn(format, options, pair, undefined, FILLERS),
    );
    expect([missed, cases.length === 0]).toEqual([[], WITHOUT_LOOKALIKES.includes(name)]);
  },
);

test('an option that is not listed turns every shortcut off while it is set', () => {
  jest.isolateModules(() => {
    require('../../src/options/table').OPTIONS.letterCase = {
      type: 'choice',
      values: [],
      default: 'respect',
    };
    const { shortcutsOf } = require('../../src/options/shortcuts');
    const { resolveSettings } = require('../../src/options/layers');
    const under = (letterCase: string) =>
      shortcutsOf({ ...resolveSettings('xml', undefined), letterCase });
    expect([under('ignore'), Object.values(under('respect'))]).toEqual([
      NO_SHORTCUTS,
      [true, true, true, true],
    ]);
  });
});

test('generator respects an option that is new to the table', () => {
  jest.isolateModules(() => {
    require('../../src/options/table').OPTIONS.letterCase = {
      type: 'choice',
      values: ['respect', 'ignore'],
    };
    expect(require('../../src/options/profiles').PROFILES.xml.generator.letterCase).toBe('respect');
  });
});

test('every option has values to try', () => {
  expect(CHOICES.filter(([, values]) => values.length === 0)).toEqual([]);
});

test.each(['xml', 'html'] as const)(
  'in %s, the verdict is that without shortcuts, in any order',
  (format) => {
    const choose = chooser(27);
    const wrong: unknown[] = [];
    let passes = 0;
    for (let run = 0; run < 8 * RUNS.numRuns; run++) {
      const chosen = Array.from({ length: 1 + choose.below(6) }, () => choose.pick(CHOICES));
      const options: Options = {
        ...(choose.below(4) === 0 && {
          readAs: choose.pick(VALUES.readAs) as object,
          ignoreAttributes: 't',
        }),
        ...Object.fromEntries(chosen.map(([name, values]) => [name, choose.pick(values)])),
        elementOrder: 'ignore',
      };
      const [expected, received] = siblings(choose);
      const settings = resolveSettings(format, options);
      const verdict = (left: string[], right: string[], more = {}) => {
        const [a, b] = [left, right].map(inRoot);
        return analyse(inputsOf(format, b, a), { ...settings, ...more }).equivalent;
      };
      const verdicts = [
        verdict(expected, received, { shortcuts: NO_SHORTCUTS }),
        verdict(expected, received),
        verdict(expected, choose.shuffle(received)),
        verdict(choose.shuffle(expected), received),
      ];
      passes += Number(verdicts[0]);
      if (new Set(verdicts).size > 1) wrong.push({ options, verdicts, expected, received });
    }
    expect([
      wrong.length,
      wrong.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length).slice(0, 3),
    ]).toEqual([0, []]);
    expect(passes).toBeGreaterThan(RUNS.numRuns);
  },
);
