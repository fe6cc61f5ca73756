const { fixture } = require('./fixture');

const chart = fixture('chart.svg').replace('33.75', '33.749999').replaceAll('sea', 'fill-81');

test('a chart with a generated id, whose numbers were rounded otherwise', () => {
  expect(chart)
    .toBeXmlEquivalentTo(fixture('chart.svg'))
    .withNumericTolerance(0.001)
    .withGeneratedIds(/sea|fill-\d+/);
});

test('its points and its label', () => {
  expect(chart).toHaveXmlNode('g > use').times(2);
  expect(chart).toHaveXmlNode('text').withValue('High 4.2 m');
});
