const { fireEvent, render } = require('@testing-library/react');
const { mount } = require('@vue/test-utils');
const { load } = require('cheerio/slim');
const { configure } = require('markup-matchers');
const { createElement: h, useId } = require('react');

configure({ html: { profile: 'recommended' } });

function Signup() {
  const id = useId();
  return h(
    'form',
    { style: { color: '#F00', margin: 0 } },
    h('label', { htmlFor: id }, 'Name'),
    h('input', { id }),
    h('input', { type: 'checkbox' }),
  );
}

const SIGNUP = `
  <form style="color: red; margin: 0">
    <label for=":r0:">Name</label>
    <input id=":r0:">
    <input type="checkbox">
  </form>`;
const IDS = { generatedIds: /[:«_]r_?\w+[:»_]/ };

test('passes for an untouched React form', () => {
  expect(render(h(Signup))).toBeHtmlEquivalentTo(SIGNUP, IDS);
});

test('fails once a name is typed', () => {
  const view = render(h(Signup));
  fireEvent.change(view.getByLabelText('Name'), { target: { value: 'Ada' } });
  expect(view).toBeHtmlEquivalentTo(SIGNUP, IDS);
});

const Choice = {
  data: () => ({ agrees: false }),
  template: '<h2>Terms</h2><input type="checkbox" v-model="agrees">',
};

test('passes for an untouched Vue component', () => {
  expect(mount(Choice)).toBeHtmlEquivalentTo('<h2>Terms</h2><input type="checkbox">');
});

test('fails once a box is ticked', async () => {
  const wrapper = mount(Choice);
  await wrapper.find('input').setValue(true);
  expect(wrapper.find('input')).toBeHtmlEquivalentTo('<input type="checkbox">');
});

test('throws for a wrapper that found nothing', () => {
  expect(mount(Choice).find('table')).not.toContainHtml('<td>1</td>');
});

test('passes for a cheerio selection', () => {
  expect(load('<ul><li>a</li><li>b &amp; c</li></ul>')('li')).toBeHtmlEquivalentTo(
    '<li>a<li>b &amp; c',
  );
});

const { customElements, document, HTMLElement } = globalThis;

customElements.define(
  'x-count',
  class extends HTMLElement {
    root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: '<b>0</b>' });
  },
);

const COUNT = '<x-count><template shadowrootmode="open"><b>0</b></template></x-count>';

test('passes for a custom element', () => {
  expect(document.createElement('x-count')).toBeHtmlEquivalentTo(COUNT);
});

test('fails once its shadow root changes', () => {
  const counter = document.createElement('x-count');
  counter.root.firstChild.textContent = '1';
  expect(counter).toBeHtmlEquivalentTo(COUNT);
});
