import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Relocation } from '../../server/src/preview/pages/relocate.ts';
import { previewOf, smallSite } from '../support/preview.ts';
import { propertyRuns } from '../support/properties.ts';

const behindProxy = new Relocation({ url: 'P', hasPrefix: true }, 'https://tides.example');

// In each case, «» marks where the prefix goes, and «…» a published address that it replaces.
test.each([
  '<a href="«»/a" title="/b">/c</a>',
  "<a HREF=«»/a><img src = '«»/b'>",
  '<a href="//cdn.example/a"><a href="a/b"><a href="#/a">',
  '<img srcset="«»/a.png 1x, «»/b.png 2x,«»/c,/d.png 3x">',
  '<video poster="«»/a.png"></video><form action="«»/find">',
  '<p style="background: url(«»/a.png), url(&quot;«»/b.png&quot;)">',
  '<style>@import "«»/a.css"; p { background: URL( \'«»/b.png\') url(//cdn.example/c) }</style>',
  '<style>p { background: image-set("«»/a.png" 1x, "«»/b.png" 2x) }</style>',
  '<meta http-equiv="refresh" content="0; url=«»/a"><meta name="x" content="/a">',
  '<pre>&lt;a href="/a"&gt; url(/b) https://tides.example/c</pre><!-- <a href="/d"> -->',
  '<a href="«https://tides.example»/a"><a href="«http://TIDES.example»/b"><a href="«//tides.example»/c">',
  '<a href="https://tides.example.au/"><a href="https://tides.examples/"><a href="https://tides.example:8/">',
  '<script>fetch("«https://tides.example»/index.json"); a = "/b"</script>',
])('%s', (marked) => {
  expect(behindProxy.html(marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«.*?»/g, 'P'));
});

test('a link to the bare root keeps a closing slash', () => {
  expect(behindProxy.html('<a href="https://tides.example">')).toBe('<a href="P/">');
});

test('nothing but prefixes is ever added to a page', () => {
  const parts = [
    '<a',
    '<style>',
    '</style>',
    ' href=',
    ' style=',
    ' srcset=',
    '"',
    "'",
    '/',
    '>',
    'url(',
    ', ',
    '<!--',
    'x',
    '&amp;',
  ];
  const relocation = new Relocation({ url: 'P', hasPrefix: true }, '');
  const page = fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((chosen) => chosen.join(''));
  fc.assert(
    fc.property(page, (html) => relocation.html(html).replaceAll('P/', '/') === html),
    propertyRuns(1000),
  );
});

test('under a forwarded address, pages and stylesheets carry its prefix', async () => {
  const preview = await previewOf({ ...smallSite, 'theme/static/site.css': 'p::after { content: "é" url(/a.png) }' });
  preview.server().forwardAs('https://editor.example/proxy/7/');
  const { text } = await preview.get('/');
  expect(text).toContain('href="https://editor.example/proxy/7/theme/site.css"');
  expect(text).toContain('src="https://editor.example/proxy/7/__preen__/page.js"');
  expect((await preview.get('/theme/site.css')).text).toContain('"é" url(https://editor.example/proxy/7/a.png)');
});

test('behind a proxy that nobody announced, links become relative', async () => {
  const preview = await previewOf(smallSite);
  expect((await preview.get('/', { host: 'localhost:1' })).text).toContain('href="./theme/site.css"');
  expect((await preview.get('/category/misc.html', { 'x-forwarded-for': '::1' })).text).toContain(
    'href="../theme/site.css"',
  );
});
