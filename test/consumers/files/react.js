const { render, waitFor } = require('@testing-library/react');
const { createElement: h, useEffect, useState } = require('react');

function Basket() {
  const [count, setCount] = useState(0);
  useEffect(() => void setTimeout(() => setCount(2), 80), []);
  return h('p', { className: 'basket full', id: `b${Date.now()}` }, h('b', null, count), ' items');
}

test('passes once the container has changed', async () => {
  const { container } = render(h(Basket));
  await waitFor(() =>
    expect(container)
      .toBeHtmlEquivalentTo('<div><p class="full basket"><b>2</b> items</p></div>')
      .ignoringAttributes('id'),
  );
});

test('fails if it never does', async () => {
  const { container } = render(h(Basket));
  await waitFor(() => expect(container).toContainHtml('<b>3</b>'), { timeout: 200 });
});
