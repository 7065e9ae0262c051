import { expect, test } from 'vitest';
import {
  createGemtextMarkdownReader,
  gemtextToHtml,
  readGemtext,
  truncateGemtextWords,
} from '../../../server/src/markup/gemtext/index.ts';
import { fieldsOf, gemicanMarkdown, placesOf } from './support.ts';

const readMarkdown = createGemtextMarkdownReader(gemicanMarkdown);

test.each([
  ['# A\r\n\r\n###B', '<h1>A</h1>\n<p><br></p>\n<h3>B</h3>'],
  ['* a\n* <b>\n*c*\n> d', '<ul>\n<li>a</li>\n<li>&lt;b&gt;</li>\n</ul>\n<p>*c*</p>\n<blockquote>d</blockquote>'],
  [
    '=> /a.gmi  A b\n=>gemini://h/"',
    '<p><a href="/a.gmi">A b</a></p>\n<p><a href="gemini://h/&#34;">gemini://h/&#34;</a></p>',
  ],
  ['=> JavaScript:go() a', '<p><a title="JavaScript:go()">a</a></p>'],
  ['```a "b"\n# c\n=> d', '<pre title="a &#34;b&#34;">\n# c\n=&gt; d\n</pre>'],
])('%j is drawn', (gemtext, html) => {
  expect(gemtextToHtml(gemtext).replaceAll(' dir="auto"', '')).toBe(html);
});

test.each([
  ['a nested list keeps its lines', '- a\n  - b', '* a\n * b\n'],
  ['a fence in an item stays a fence', '- ```\n  a\n  ```', '* \n```\na\n```\n'],
  ['the links of a last list are written', '- [a](u)', '* a[1]\n\n\n=> u 1: u\n'],
  ['a link in a quote stays out of it', '> a [b](u)\n\nc', '> a b[1]\nc\n\n=> u 1: u\n'],
  ['an address stays one word', '[a](<u v?w&x>)', '=> u%20v?w&x a\n'],
])('%s, where Gemican breaks it', (_, markdown, gemtext) => {
  expect(readMarkdown(`Title: A\n\n${markdown}`).renderBody().content).toBe(gemtext.replaceAll('\n', '\r\n'));
});

test('a summary does not open a fence that was closed', () => {
  expect(truncateGemtextWords('```\na\n```\nb c', 2, '…')).toBe('```\na\n```\nb …');
});

test('a fenced header is read, with a warning', () => {
  const document = readGemtext('---\ntitle: A\n---\nb');
  expect([fieldsOf(document), document.renderBody().content]).toEqual([{ title: 'A' }, 'b']);
  expect(placesOf(document)).toEqual(['1: header-differs']);
});

test('Markdown that nests too deeply is reported at its line', () => {
  expect(placesOf(readMarkdown(`Title: A\n\nb\n\n${'>'.repeat(500)} c`).renderBody())).toEqual(['5: content-too-deep']);
});
