import { render as renderReact } from '@testing-library/react';
import { render as renderSvelte } from '@testing-library/svelte';
import { render as renderVue } from '@testing-library/vue';
import { createElement as h, useId } from 'react';
import { expect, test } from 'vitest';
import SvelteField from './Field.svelte';
import VueField from './Field.vue';

const field = (id) => `
  <p class="field">
    <label for="${id}">Name</label> <input id="${id}">
  </p>`;

function ReactField() {
  const id = useId();
  return h(
    'p',
    { className: 'field' },
    h('label', { htmlFor: id }, 'Name'),
    ' ',
    h('input', { id }),
  );
}

test.each([
  ['React', () => renderReact(h(ReactField)), field(':r9:')],
  ['Vue', () => renderVue(VueField), field('v-9')],
  ['Svelte', () => renderSvelte(SvelteField), field('name')],
])('passes for %s', (_, render, fixture) => {
  const view = render();
  expect(view).not.toBeHtmlEquivalentTo(fixture).withProfile('recommended');
  expect(view).toBeHtmlEquivalentTo(fixture).withProfile('components');
});
