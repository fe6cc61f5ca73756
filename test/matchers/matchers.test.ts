import { AssertionError } from 'node:assert';
import { describe, expect, jest, test } from '@jest/globals';
import { assertHtmlEquivalent, assertXmlEquivalent, compareXml, matchers } from '../../matchers';
import { runnerOf } from '../../matchers/runners';
import { shapeOfCall } from '../../src/snapshots/call-shape';
import '../../matchers/jest';
import * as parse from '../../src/parse/xml/tree-builder';
import { messageOf, thrownBy, utils } from '../support/messages';

const AB = '<r><a/><b/></r>';
const BA = '<r><b/><a/></r>';
const firstLine = (action: () => unknown) => messageOf(action).split('\n')[0];

test('a chain counts as one assertion', () => {
  expect.assertions(1);
  expect(BA)
    .toBeXmlEquivalentTo(AB, { profile: 'strict' })
    .ignoringWhitespace()
    .ignoringElementOrder();
});

test('an arrow test may return it', () => expect(BA).toBeXmlEquivalentTo(AB).ignoringComments());

test('the header shows the whole chain', () => {
  expect(
    firstLine(() =>
      expect(BA).toBeXmlEquivalentTo(AB, {}).respectingElementOrder('r').ignoringAttributes(/x/),
    ),
  ).toBe(
    "expect(received).toBeXmlEquivalentTo(expected, options).respectingElementOrder('r').ignoringAttributes(/x/)",
  );
});

test('both sides are parsed once for a whole chain', () => {
  const finish = jest.spyOn(parse.TreeBuilder.prototype, 'finish');
  expect(BA)
    .toBeXmlEquivalentTo(AB)
    .respectingElementOrder()
    .withPlaceholders()
    .withOptions({ limits: {} })
    .ignoringElementOrder();
  expect(finish).toHaveBeenCalledTimes(2);
  finish.mockRestore();
});

test('a later modifier can mend an error', () => {
  expect(Buffer.from('<t>\xE9</t>', 'latin1'))
    .toBeXmlEquivalentTo('<t>é</t>')
    .withOptions({ encoding: 'latin1' });
});

test('resolves and rejects take options', async () => {
  await expect(Promise.resolve(BA)).resolves.toBeXmlEquivalentTo(AB);
  await expect(Promise.reject(BA)).rejects.not.toBeXmlEquivalentTo(AB, { elementOrder: 'respect' });
  await expect(
    expect(Promise.resolve('<b></b>')).resolves.toBeHtmlEquivalentTo('<i></i>'),
  ).rejects.toThrow(/resolves.*toBeHtml/);
});

test('asymmetric use', () => {
  expect({ body: BA }).toEqual({ body: expect.toBeXmlEquivalentTo(AB) });
  expect({ body: BA }).not.toEqual({
    body: expect.toBeXmlEquivalentTo(AB, { elementOrder: 'respect' }),
  });
  expect([BA]).toEqual([expect.not.toContainXml('<c/>')]);
  expect(thrownBy(() => expect('<r>').toEqual(expect.not.toBeXmlEquivalentTo(AB))).code).toBe(
    'parse',
  );
});

test.each([
  ['parse', () => expect('<r>').not.toBeXmlEquivalentTo(AB)],
  ['parse', () => expect('<r>').not.toBeXmlEquivalentTo(AB).ignoringComments()],
  ['usage', () => expect(null).not.toBeHtmlEquivalentTo(AB)],
  ['usage', () => expect(AB).not.toBeXmlEquivalentTo('<x/>', { nope: 1 } as any)],
  ['usage', () => expect(AB).not.toBeXmlEquivalentTo('<x/>').ignoringNodes('a[')],
])('a %s error is thrown under .not too (%#)', (code, action) => {
  expect(thrownBy(action)).toMatchObject({ name: 'MarkupError', code });
});

test("an error in the user's comparator comes through as it is", () => {
  const error = new RangeError('mine');
  const isEquivalent = () => {
    throw error;
  };
  expect(thrownBy(() => expect(AB).toBeXmlEquivalentTo(AB, { isEquivalent }))).toBe(error);
});

test('a call that does not show its name fails at once, and says so', () => {
  const name = 'toBeXmlEquivalentTo';
  expect(
    messageOf(() => expect(BA)[name](AB, { profile: 'strict' }).ignoringElementOrder()),
  ).toContain(
    'The source of this call could not be read, so any modifiers after it were not applied. Pass them as options in the second argument.',
  );
});

test.each([
  ['f(a).g()', 'g'],
  ['f(")", /\\)/, `${h(1)})`) // )\n /* . */ !?.g (', 'g'],
  ['f(<b>:)</b>).g()', 'g'],
  ['f?.(a)?.g?.()', 'g'],
  ['f(a); g()', ''],
  ['f(a).g', ''],
  ['f(a)).g()', ''],
  ['f(a', undefined],
  ['h(a).g()', undefined],
  ['f.call(a).g()', undefined],
])('after %j comes %p', (source, method) => {
  expect(shapeOfCall(source, 'f', true)?.next).toBe(method);
});

// prettier-ignore
test.each<[string, unknown[], string]>([
  ['times', [undefined], '.times() needs a value, not undefined.'],
  ['times', [], '.times() needs a value, not undefined.'],
  ['allowingExtra', [undefined], '.allowingExtra() needs a value, not undefined.'],
  ['withProfile', [null], '.withProfile() needs a value, not null.'],
  ['withOptions', [undefined], '.withOptions() needs a value, not undefined.'],
  ['ignoringAttributeValues', [undefined], '.ignoringAttributeValues() needs a value, not undefined.'],
  ['ignoringText', ['a'], '.ignoringText() takes no argument.'],
  ['ignoringTxt', [], '.ignoringTxt() is no modifier of this matcher. Did you mean "ignoringText"?'],
])('.%s(...%j) is a usage error', (name, args, message) => {
  const chain: any = expect(AB).toContainXml('<a/>');
  expect(thrownBy(() => chain[name](...args))).toMatchObject({ code: 'usage', message });
});

test('in asymmetric use, what is not markup is no match', () => {
  const others = [1, null, undefined, {}, [], ['<a/>'], () => ''];
  expect([...others, BA]).toContainEqual(expect.toBeXmlEquivalentTo(AB));
  expect(others).not.toContainEqual(expect.toContainXml('<x/>'));
  expect(1).toEqual(expect.not.toBeHtmlEquivalentTo('1'));
  expect(() => expect(1).toEqual(expect.not.toBeXmlEquivalentTo('<a>'))).toThrow(
    'Expected is not well-formed',
  );
  expect(() => expect('<a>').toEqual(expect.not.toBeXmlEquivalentTo(AB))).toThrow(
    'Received is not well-formed',
  );
});

describe('under a runner that is not Jest', () => {
  test('a verdict that is not picked up fails the test at its end', () => {
    const checks: (() => void)[] = [];
    const context = { onTestFinished: (check: () => void) => void checks.push(check) };
    const runner: any = { utils, soft: false, task: { type: 'test', context } };
    runnerOf(runner).failLater(new Error('picked up'))();
    runnerOf(runner).failLater(new Error('dropped'));
    expect(checks[0]).not.toThrow();
    expect(checks[1]).toThrow('dropped');
  });

  test('a soft failure goes to the runner, and is not thrown', () => {
    const failures: Error[] = [];
    const result: any = matchers.toBeXmlEquivalentTo.call({ utils, soft: true }, BA, AB);
    const chain = result.then(() => {}).then(undefined, (error: Error) => failures.push(error));
    chain.respectingElementOrder();
    expect(failures.map(({ message }) => message.split('\n')[2])).toEqual(['1 difference']);
  });
});

test('the assert functions throw the report', () => {
  assertXmlEquivalent(BA, AB);
  const error = thrownBy(() => assertXmlEquivalent(BA, AB, { elementOrder: 'respect' }));
  expect(error).toBeInstanceOf(AssertionError);
  expect(error.message).toBe(compareXml(BA, AB, { elementOrder: 'respect' }).report());
  expect(() => assertHtmlEquivalent('<b></b>', '<i></i>')).toThrow('Different element name');
});
