// Runs in a user's project, under each runner. A test whose title starts with "fails" must fail.
const AB = '<r><a/><b/></r>';
const BA = '<r><b/><a/></r>';
const STRICT = { elementOrder: 'respect' };

test('passes without a modifier', () => expect(BA).toBeXmlEquivalentTo(AB));

test('passes for HTML, with selectors', () => {
  expect('<p style="top: 0"><b>1</b><i>2</i></p>')
    .toBeHtmlEquivalentTo('<p style="top:0"></p>')
    .ignoringNodes('b', '//i');
});

test('fails without a modifier', () => {
  expect(BA).toBeXmlEquivalentTo(AB, STRICT);
});

test('fails when tightened', () => {
  expect(BA).toBeXmlEquivalentTo(AB).respectingElementOrder();
});

test('passes when loosened', () => {
  expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder();
});

test('fails when loosened in vain', () => {
  expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringWhitespace();
});

test('passes under .not when tightened', () => {
  expect(BA).not.toBeXmlEquivalentTo(AB).respectingElementOrder();
});

test('fails under .not when loosened', () => {
  expect(BA).not.toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder();
});

test('passes over several lines, with comments, templates and regular expressions', () => {
  expect.assertions(1);
  // prettier-ignore
  expect(BA)
    .toBeXmlEquivalentTo(`${AB.replace(/\)'"/g, `${')'}`)}`, /* ) */ STRICT) // ) .nothing()
    // .respectingElementOrder()
    .ignoringAttributes(/[)]/, ')', AB.length / 2 ? 'é😀' : '/')
    .
    ignoringElementOrder();
});

test('passes for an optional chain', () => {
  expect(BA)?.toBeXmlEquivalentTo(AB, STRICT)?.ignoringText?.()?.ignoringElementOrder();
});

test('fails when the modifier is only in a comment', () => {
  expect(BA).toBeXmlEquivalentTo(AB, STRICT); // .ignoringElementOrder()
});

test('passes with two assertions on one line', () => {
  // prettier-ignore
  { expect(AB).toBeXmlEquivalentTo(AB); expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder(); }
});

test('fails in the first of two assertions on one line', () => {
  // prettier-ignore
  { expect(BA).toBeXmlEquivalentTo(AB, STRICT); expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder(); }
});

test.each([AB, BA])('passes for row %#', (received) => {
  expect(received).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder();
});

test('fails for a stored chain that is tightened later', async () => {
  const chain = expect(BA).toBeXmlEquivalentTo(AB);
  await chain;
  chain.respectingElementOrder();
});

test('fails where the call site cannot be read', () => {
  const assert = new Function(
    'expect',
    'a',
    'b',
    'c',
    'expect(a).toBeXmlEquivalentTo(b, c).ignoringElementOrder()',
  );
  assert(expect, BA, AB, STRICT);
});

test('abandons a verdict that is handed on and never picked up', () => {
  const explode = () => {
    throw new Error('The modifier is never reached.');
  };
  try {
    expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder(explode());
  } catch {
    // The test goes on as if nothing had failed.
  }
});

test('passes after that', () => {
  expect({ body: BA }).toEqual({ body: expect.toBeXmlEquivalentTo(AB) });
});

test('throws for malformed input under .not', () => {
  expect('<r>').not.toBeXmlEquivalentTo(AB).ignoringWhitespace();
});

test('passes after .resolves', async () => {
  await expect(Promise.resolve(BA)).resolves.not.toBeXmlEquivalentTo(AB, STRICT);
});

test('fails after .resolves', async () => {
  await expect(Promise.resolve(BA)).resolves.toBeXmlEquivalentTo(AB, STRICT);
});

test('passes for a count', () => {
  expect('<r><a k="1"/><a k="2"/></r>').toContainXml('<a/>').times(2).allowingExtra();
});

describe('at the same time', () => {
  test.concurrent.each([1, 2])('passes concurrently %i', async (delay) => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringElementOrder();
  });

  test.concurrent('abandons its verdict concurrently', async () => {
    await Promise.resolve();
    try {
      expect(BA).toBeXmlEquivalentTo(AB, STRICT).ignoringNodes(JSON.parse(''));
    } catch {
      // The others end while this one waits.
    }
    await new Promise((resolve) => setTimeout(resolve, 30));
  });

  test.concurrent('fails concurrently', async () => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    expect(BA).toBeXmlEquivalentTo(AB).respectingElementOrder();
  });
});
