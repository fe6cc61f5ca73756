import { DOMParser } from '@xmldom/xmldom';
import { expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { resolveSettings } from '../../src/options/layers';
import { Input } from '../../src/assertions/inputs';
import { selectXPath } from '../../src/select/xpath';
import { plainView } from '../../src/tree/view';
import { attributeOf } from '../../src/tree/nodes';
import { RUNS } from '../support/model';

let stock: typeof import('xpath');
jest.isolateModules(() => void (stock = require('xpath')));

const one = fc.constantFrom;

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      one('a', 'b'),
      one(1, 2, 3),
      fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constant([]),
        fc.array(tie('element'), { minLength: 1, maxLength: 4 }),
      ),
    )
    .map(([name, k, children]) => `<${name} id k="${k}">${children.join('')}</${name}>`),
}));

const axis = one(
  '',
  '',
  'following::',
  'preceding::',
  'following-sibling::',
  'preceding-sibling::',
  'descendant::',
  'ancestor::',
  '../',
);

const { path } = fc.letrec<Record<'path' | 'predicate', string>>((tie) => ({
  path: fc
    .array(fc.tuple(axis, one('a', 'b', '*'), fc.array(tie('predicate'), { maxLength: 2 })), {
      minLength: 1,
      maxLength: 2,
    })
    .map((steps) =>
      steps
        .map(
          ([axis, name, predicates]) =>
            axis + name + predicates.map((each) => `[${each}]`).join(''),
        )
        .join('/'),
    ),
  predicate: fc.oneof(
    { maxDepth: 1 },
    one(
      '1',
      '2',
      '0',
      '1.5',
      'last()',
      'position() < 3',
      '@k = 1',
      'number(@k)',
      'count(/r/a)',
      '@k = /r/*[1]/@k',
      '@k = //b/@k',
      '@k/following::a',
      '(//a)[2]/@k != @k',
    ),
    fc
      .tuple(
        one(
          '%',
          '(%)',
          'not(%)',
          '% or @k = 2',
          'count(%) = 2',
          '%/@k = @k',
          '(%)[2]',
          '/r/%',
          '% | b',
        ),
        tie('path'),
      )
      .map(([form, path]) => form.replace('%', path)),
  ),
}));

test('an XPath finds what the engine finds by itself, on the DOM of xmldom', () => {
  fc.assert(
    fc.property(fc.array(element, { minLength: 2, maxLength: 4 }), path, (children, path) => {
      let id = 0;
      const markup = `<r id>${children.join('')}</r>`.replaceAll(' id', () => ` id="${id++}"`);
      const document = new Input(markup, 'xml', 'received').document(resolveSettings('xml', {}));
      const ours = selectXPath(`//*/${path}`, plainView(document), {} as any) as any[];
      const theirs = stock.select(
        `//*/${path}`,
        new DOMParser().parseFromString(markup, 'text/xml') as any,
      ) as any[];
      expect(ours.map((each) => attributeOf(each, 'id')).sort()).toEqual(
        theirs.map((each) => each.getAttribute('id')).sort(),
      );
    }),
    { ...RUNS, numRuns: 3 * RUNS.numRuns },
  );
});
