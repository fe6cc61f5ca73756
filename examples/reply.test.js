const { fixture, minified } = require('./fixture');

const response = minified(fixture('soap-response.xml'))
  .replaceAll(/\bship(?=[:=])/g, 'ns2')
  .replace('6f1c2a9e', '0b44d7c1');

test('a SOAP response with other prefixes and a new request id', () => {
  expect(response)
    .toBeXmlEquivalentTo(fixture('soap-response.xml'))
    .ignoringContentOf('Trace > RequestId');
});

test('single facts about it', () => {
  expect(response).not.toHaveXmlNode('Fault');
  expect(response).toHaveXmlNode('Quote > Price').withValue([6.4, 18.9]);
  expect(response).toHaveXmlNode('//Quote[@service="express"]/Days').withValue(1);
});

test('its header, with placeholders for what changes', () => {
  expect(response).toMatchInlineXml(
    { within: 'Trace > *', placeholders: true },
    `
    <RequestId xmlns="urn:example:shipping:2">{{uuid}}</RequestId>
    <Sent xmlns="urn:example:shipping:2">{{datetime}}</Sent>
  `,
  );
});

test('an Atom feed that has changed, and the report on it', () => {
  const feed = minified(fixture('feed.atom'))
    .replace('Buoy 7', 'Buoy 9')
    .replace('<category term="works"/>', '');
  const assertion = () => expect(feed).toBeXmlEquivalentTo(fixture('feed.atom'));

  expect(assertion).toThrow('2 differences');
  try {
    assertion();
  } catch (error) {
    process.stdout.write(`\nThis is what a failure looks like:\n\n${error.message}\n\n`);
  }
});
