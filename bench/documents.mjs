// Generated documents. A document is a list of lines, so that it can be spelt indented or compact.

const WORDS =
  `anchor ballast berth buoy cargo channel chart current deck dock ferry harbour hull keel
  knot lantern mast mooring pilot quay rudder sail tide tow vessel wake wharf winch`.split(/\s+/);

function random(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function shuffled(items) {
  const below = random(7);
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

export function words(count, seed) {
  const below = random(seed * 7919 + 1);
  return Array.from({ length: count }, () => WORDS[below(WORDS.length)]).join(' ');
}

export function record(n, { stamp = '2026-03-14T09:26:53Z', price = `${n % 977}.50` } = {}) {
  return [
    `  <order id="o${n}" status="${WORDS[n % 5]}" m:stamp="${stamp}">`,
    `    <customer ref="c${n % 1013}">${words(2, n)}</customer>`,
    `    <m:price currency="EUR">${price}</m:price>`,
    '    <lines>',
    `      <line sku="a${n}" qty="${1 + (n % 7)}"/>`,
    `      <line sku="b${n}" qty="${1 + (n % 3)}"/>`,
    '    </lines>',
    `    <note>${words(6, n + 1)} &amp; more</note>`,
    '  </order>',
  ];
}

export function orders(records) {
  return [
    '<orders xmlns="urn:example:orders" xmlns:m="urn:example:meta">',
    ...records.flat(),
    '</orders>',
  ];
}

export function section(n) {
  return [
    `  <section id="s${n}" class="entry wide">`,
    `    <h2>${words(4, n)}</h2>`,
    `    <p>${words(14, n + 1)} <a href="/notes/${n}">${words(2, n)}</a>, ${words(10, n + 2)} <em>${words(1, n)}</em>.</p>`,
    `    <p class="note">${words(9, n + 3)} &amp; ${words(9, n + 4)}</p>`,
    '    <ul>',
    `      <li>${words(3, n + 5)}</li>`,
    `      <li><strong>${n}</strong> ${words(3, n + 6)}</li>`,
    '    </ul>',
    '  </section>',
  ];
}

export function card(n) {
  return [
    '  <div class="card">',
    `    <h3>${words(1, n)}</h3>`,
    `    <p>${words(3, n + 1)}</p>`,
    '    <ul>',
    ...[n, words(1, n + 2), words(1, n + 3)].map((text) => `      <li>${text}</li>`),
    '    </ul>',
    '  </div>',
  ];
}

export function article(sections) {
  return ['<article>', ...sections.flat(), '</article>'];
}

/** As many parts as fill about this many bytes when indented. */
export function fill(bytes, part) {
  const each = part(1000).join('\n').length + 1;
  return Array.from({ length: Math.max(2, Math.round(bytes / each)) }, (_, n) => part(n));
}

export const indented = (lines) => lines.join('\n');
export const compact = (lines) => lines.map((line) => line.trimStart()).join('');
