import { expect, test } from 'vitest';
import { truncateHtmlParagraphs } from '../../../server/src/markup/html/truncate.ts';
import { createMarkdown } from '../../../server/src/markup/markdown/index.ts';
import { transliterate } from '../../../server/src/markup/slug.ts';
import { typogrify } from '../../../server/src/markup/typogrify/index.ts';

test('extensions that are not built in are listed once', () => {
  const options = { extensions: ['mdx_math', 'toc', 'constructor'], extension_configs: { mdx_math: {}, 'my.toc': {} } };
  expect(createMarkdown(options).missingExtensions).toEqual(['mdx_math', 'constructor', 'my.toc']);
});

test('built-in fences stand in for those of pymdownx, which stay listed', () => {
  const { convert, missingExtensions } = createMarkdown({ extensions: ['pymdownx.superfences'] });
  expect(convert('```\na\n```')).toBe('<div class="highlight"><pre><span></span><code>a\n</code></pre></div>');
  expect(missingExtensions).toEqual(['pymdownx.superfences']);
});

test('convert drops a header only with the meta extension', () => {
  expect(createMarkdown({}).convert('Note: a\n\nb')).toBe('<p>Note: a</p>\n<p>b</p>');
  expect(createMarkdown({ extensions: ['meta'] }).convert('Note: a\n\nb')).toBe('<p>b</p>');
});

test('one text leaves nothing behind for the next', () => {
  const { convert } = createMarkdown({ extensions: ['extra'] });
  convert('[a]: u\n[^b]: c\n*[D]: e');
  expect(convert('[a] and [^b] D')).toBe('<p>[a] and [^b] D</p>');
});

test('toc can keep letters beyond ASCII in ids', () => {
  const { convert } = createMarkdown({
    extension_configs: { toc: { slugify: { name: 'markdown.extensions.toc.slugify_unicode' } } },
  });
  expect(convert('# Café 日本')).toBe('<h1 id="café-日本">Café 日本</h1>');
});

test.each([
  [['amp', 'caps', 'initial_quotes', 'widont'], '&#8220;AB&#8221; & c'],
  [['smartypants', 'amp'], '<span class="dquo">"</span><span class="caps">AB</span>" &&nbsp;c'],
])('typogrify without %j', (omitFilters, expected) => {
  expect(typogrify('"AB" & c', { ignoreTags: [], dashes: 'default', omitFilters })).toBe(expected);
});

test.each([
  ['<p>a</p>\n<h1>b</h1><p>c</p><p>d</p>', 2, '<p>a</p><p>c</p>'],
  ['<p>a</p>', 3, '<p>a</p>'],
  ['<p class="x">a</p><p>b</p>', 1, ''],
])('the first paragraphs of %j', (html, count, expected) => {
  expect(truncateHtmlParagraphs(html, count)).toBe(expected);
});

test.each([
  ['Crème brûlée — “Straße” Łódź', 'Creme brulee -- "Strasse" Lodz'],
  ['Объект Ελλάδα', "Ob'ekt Ellada"],
  ['一本 しつ 한글', 'Yi Ben  shitsu hangeul'],
  ['𝐀½™ 🎉', 'A 1/2(tm) '],
])('%s is spelt in ASCII', (text, expected) => {
  expect(transliterate(text)).toBe(expected);
});
