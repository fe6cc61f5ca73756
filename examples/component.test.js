/** @jest-environment jsdom */

class BerthPicker extends HTMLElement {
  connectedCallback() {
    const root = this.attachShadow({ mode: 'open' });
    root.innerHTML = '<label>Berth <input name="berth"></label><output></output>';
    root.addEventListener('input', ({ target }) => {
      root.lastChild.textContent = `${target.value} is free`;
    });
  }
}
customElements.define('berth-picker', BerthPicker);

test('a component, with what was typed into it', () => {
  document.body.innerHTML = '<berth-picker></berth-picker>';
  const picker = document.body.firstChild;
  const input = picker.shadowRoot.querySelector('input');
  input.value = 'B7';
  input.dispatchEvent(new Event('input', { bubbles: true }));

  expect(picker).toHaveHtmlNode('output').withValue('B7 is free');
  expect(picker).toBeHtmlEquivalentTo(`
    <berth-picker>
      <template shadowrootmode="open">
        <label>Berth <input name="berth" value="B7"></label><output>B7 is free</output>
      </template>
    </berth-picker>
  `);
});
