// Prints what real generators write, as JSON.
const { Feed } = require('feed');
const { createElement: h } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');
const mail = require('@react-email/components');
const { SitemapStream, streamToPromise } = require('sitemap');
const { optimize } = require('svgo');

const [link, date] = ['https://example.com/?a=1&b=2', new Date(0)];

const feed = new Feed({
  title: 'Fish & chips',
  id: link,
  link,
  updated: date,
  description: 'Ünï',
  copyright: '',
  stylesheet: 'feed.xsl',
  feedLinks: { atom: link, rss: link },
});
feed.addItem({
  title: 'A <b>title</b>',
  link,
  date,
  content: '<p>Two  spaces</p>',
  author: [{ name: 'A', email: 'a@example.com' }],
});

const sitemap = new SitemapStream({
  hostname: 'https://example.com',
  xslUrl: 'https://example.com/s.xsl',
});
sitemap.end({
  url: '/a?b=1&c=2',
  priority: 0.5,
  img: [{ url: '/a.png', caption: 'A "cat"' }],
  links: [{ lang: 'de', url: '/de' }],
});

const drawing = optimize(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><!--! Licence --><style>.a{fill:red}</style>
  <path class="a b" d="M0 0L5 5" style="stroke:#00f;opacity:0.5"/><text x="1">A <tspan>b</tspan> <tspan>c</tspan></text></svg>`,
  { plugins: ['convertPathData'], js2svg: { pretty: true } },
).data;

const email = h(
  mail.Html,
  { lang: 'en' },
  h(
    mail.Head,
    null,
    h('title', null, 'Your order'),
    h('style', null, '.a { color: rgb(255,255,255) }'),
  ),
  h(
    mail.Body,
    { style: { backgroundColor: 'rgb(255,255,255)', fontFamily: '"Open Sans", serif' } },
    h(mail.Heading, { className: 'a b' }, 'Thanks, Ada'),
    h(
      mail.Text,
      null,
      'Your ',
      h('b', null, 'order'),
      ' ',
      h(mail.Link, { href: link, rel: 'noopener noreferrer' }, 'is here'),
      '.',
    ),
    h(mail.Button, { href: link, style: { padding: '12px 20px' } }, 'Open'),
  ),
);

const form = h(
  'form',
  { method: 'post' },
  h(
    'label',
    { htmlFor: 'a' },
    'Name ',
    h('input', { id: 'a', required: true, defaultValue: 'A & B' }),
  ),
  h('select', { defaultValue: 'b' }, h('option', null, 'a'), h('option', null, 'b')),
  h('textarea', { defaultValue: 'a\n b' }),
  h('pre', null, 'a\n  b'),
  h('ul', null, h('li', null, h('i', null, 'a'), h('b', null, 'b')), h('li', null, 'c')),
  h('svg', { viewBox: '0 0 1 1' }, h('path', { d: 'M0 0h1' })),
  h('script', {
    type: 'application/ld+json',
    dangerouslySetInnerHTML: { __html: '{"a": "\\u003cb"}' },
  }),
);

Promise.all([
  streamToPromise(sitemap),
  mail.render(email),
  mail.render(email, { pretty: true }),
]).then(([map, plain, pretty]) => {
  const xml = { rss: feed.rss2(), atom: feed.atom1(), sitemap: String(map), drawing };
  console.log(JSON.stringify({ xml, html: { plain, pretty, form: renderToStaticMarkup(form) } }));
});
