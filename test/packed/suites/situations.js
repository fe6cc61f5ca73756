// Runs under each runner with -u. A file named old-* holds <r>old</r>, and must still at the end.
const NEW = '<r>new</r>';

test('throws for a misspelt modifier', () => {
  expect(NEW).toMatchXmlFile('old-misspelt.xml').ignoringTxt();
});

const match = (name) => expect(NEW).toMatchXmlFile(name);

test('passes for a chain that a helper returns', () => {
  match('old-helper.xml').ignoringText();
});

test('throws for a misspelt modifier after a helper', () => {
  match('old-helper-misspelt.xml').ignoringTxt();
});

test('throws for a bad modifier on a chain in a variable', () => {
  const chain = expect(NEW).toMatchXmlFile('old-variable.xml');
  chain.withProfile('strickt');
});

test('passes for an optional chain', () => {
  expect(NEW)?.toMatchXmlFile('old-optional.xml')?.ignoringComments?.()?.ignoringText();
});

test('the first to use a file', () => {
  expect('<r>1</r>').toMatchXmlFile('shared.xml');
  expect('<r>old</r>').toMatchXmlFile('old-shared.xml');
});

test('passes for the same content', () => expect('<r> 1 </r>').toMatchXmlFile('shared.xml'));
test('fails for other content', () => expect('<r>2</r>').toMatchXmlFile('shared.xml'));
test('fails to rewrite what matched', () => expect(NEW).toMatchXmlFile('old-shared.xml'));

test('passes for a loose and a strict match of one value', () => {
  expect(NEW).toMatchXmlFile('twice.xml').ignoringText();
  expect(NEW).toMatchXmlFile('twice.xml');
});

test('throws for an asymmetric matcher and no file', () => {
  expect([NEW]).toEqual([expect.toMatchXmlFile('absent.xml')]);
});

test('throws for an asymmetric matcher and an old file', () => {
  expect([NEW]).toEqual([expect.toMatchXmlFile('old-asymmetric.xml')]);
});

test('passes for an asymmetric matcher that finds its match', () => {
  expect([NEW, 1, '<r>old</r>']).toContainEqual(expect.toMatchXmlFile('old-among.xml'));
});

test('passes by waiting for the value', async () => {
  let n = 0;
  // eslint-disable-next-line no-undef
  await waitFor(() => expect(n++ < 2 ? NEW : '<r>old</r>').toMatchXmlFile('old-waited.xml'));
});
