/* global document */
// What real serializers print. LOOK is "first", "respelt" for changes that must pass, or "broken".
const { createSerializer } = require('@emotion/jest');
const emotion = require('@emotion/styled').default;
const { render } = require('@testing-library/react');
const { mount } = require('@vue/test-utils');
const { createElement: h, useId } = require('react');
const styled = require('styled-components').default;
require('jest-styled-components');

const { LOOK } = process.env;
const color = LOOK === 'broken' ? 'blue' : 'red';
const classes = { first: 'a b', respelt: 'b a', broken: 'a c' }[LOOK];

function Field({ as }) {
  const id = useId();
  return h(
    as,
    { className: LOOK === 'first' ? 'a b' : 'b a' },
    h('label', { htmlFor: id, title: 'say "hi"' }),
    h('input', { id }),
  );
}

// An earlier render moves the counter of useId on.
if (LOOK !== 'first') render(h(Field, { as: 'p' }));

test('styled-components', () => {
  const { container } = render(h(Field, { as: styled.p({ color }) }));
  expect(container.firstChild).toMatchSnapshot();
});

test('Emotion', () => {
  expect.addSnapshotSerializer(createSerializer());
  const { asFragment } = render(h(Field, { as: emotion.p({ color }) }));
  expect(asFragment()).toMatchSnapshot();
});

test('Angular', () => {
  expect.addSnapshotSerializer(require('./package/build/serializers/ng-snapshot'));
  expect.addSnapshotSerializer(require('./package/build/serializers/html-comment'));
  const nativeElement = document.createElement('div');
  const scope = `_ngcontent-ng-c${LOOK.length}`;
  nativeElement.innerHTML = `<h1 ${scope} class="${classes}">Hi</h1><p ${scope}><!--container--></p>`;
  const componentType = { ɵcmp: { selectors: [['app-root']] } };
  const componentRef = { componentType, location: { nativeElement } };
  expect({ componentRef, componentInstance: { title: 'a', open: false } }).toMatchSnapshot();
});

test('a string', () => {
  expect({ html: `<p class="${classes}" title="\\">Hi</p>` }).toMatchSnapshot();
});

test('Vue', () => {
  expect.addSnapshotSerializer(require('jest-serializer-vue'));
  const template = `<p class="${classes}"><b v-if="false" /><i>Hi</i></p>`;
  expect(mount({ template, __scopeId: `data-v-7ba5bd9${LOOK.length}` }).html()).toMatchSnapshot();
});

test('jest-serializer-html', () => {
  expect.addSnapshotSerializer(require('jest-serializer-html'));
  expect(`<ul><li class="${classes}" id="a">Hi</li></ul>`).toMatchSnapshot();
});
