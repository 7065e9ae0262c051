import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGemtextMarkdownReader, gemtextToHtml } from '../../../server/src/markup/gemtext/index.ts';
import { readHtml } from '../../../server/src/markup/html/reader.ts';
import { scanHtml } from '../../../server/src/markup/html/scanner.ts';
import { truncateHtmlWords } from '../../../server/src/markup/html/truncate.ts';
import { createMarkdown } from '../../../server/src/markup/markdown/index.ts';
import { typogrify } from '../../../server/src/markup/typogrify/index.ts';
import { propertyRuns } from '../../support/properties.ts';
import { everyExtension, gemicanMarkdown, placesOf } from './support.ts';

const { read, convert } = createMarkdown(everyExtension);
const bodyOf = (text) => read(`Title: A\n\n${text}`).renderBody();

const SYNTAX = [
  ...'a \n*_`[]()!#>|:-"\'\\{}&\t\x02\x03',
  ...[
    '\n\n',
    '    ',
    '- ',
    '1. ',
    '```\n',
    '[^1]',
    '[^1]: ',
    '[a]: ',
    '*[a]: ',
    '!!! a\n',
    '[TOC]',
    '{.a}',
    '\n---\n',
    '=> ',
    'h0',
  ],
];
const TAGS = [
  '<',
  '<div>',
  '</div>',
  '<p markdown>',
  '<div markdown="1">',
  '<b a="',
  '<!--',
  '-->',
  '<script>',
  '<hr>',
  '<body>',
  '<title>',
  '</title>',
];
const textsFrom = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
const holds = (pieces, check) => fc.assert(fc.property(textsFrom(pieces), check), propertyRuns());

describe('for any text', () => {
  test('no internal mark reaches the HTML', () => {
    holds([...SYNTAX, ...TAGS], (text) => !['\x02', '\x03'].some((mark) => convert(text).includes(mark)));
  });

  test('Markdown without raw HTML gives balanced tags', () => {
    holds(SYNTAX, (text) => {
      const html = convert(text);
      const open = [];
      for (const { kind, name } of scanHtml(html)) {
        if (kind === 'start') open.push(name);
        if (kind === 'end') expect(open.pop()).toBe(name);
      }
      expect(open).toEqual([]);
    });
  });

  test('line ends make no difference', () => {
    const readers = [read, readHtml, createGemtextMarkdownReader(gemicanMarkdown)];
    holds([...SYNTAX, ...TAGS], (text) => {
      for (const reader of readers)
        expect(reader(text.replaceAll('\n', '\r\n')).renderBody()).toEqual(reader(text).renderBody());
    });
  });

  test('HTML tokens spell it exactly', () => {
    holds(
      [...SYNTAX, ...TAGS],
      (html) => Array.from(scanHtml(html), ({ start, end }) => html.slice(start, end)).join('') === html,
    );
  });

  test('a summary is its beginning', () => {
    holds([...SYNTAX, ...TAGS], (html) => html.startsWith(truncateHtmlWords(html, 3, '…').split(' …')[0]));
  });

  test('typogrify leaves it alone inside code', () => {
    holds(SYNTAX, (text) => {
      const code = `<code>${text}</code>`;
      return typogrify(code, { ignoreTags: [], dashes: 'default', omitFilters: [] }) === code;
    });
  });

  test('gemtext brings no tags of its own to the page', () => {
    holds(
      [...SYNTAX, ...TAGS],
      (text) => !/<(?!\/?(?:p|a|h[123]|ul|li|blockquote|pre|br)\b)/.test(gemtextToHtml(text)),
    );
  });
});

test.each(['[', '[a](', '![', '[^', '<', '<a b="', '<!--', '_a ', '{', '&'])(
  'thousands of unclosed %j stay text',
  (opening) => {
    const text = opening.repeat(20_000).trim();
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    expect(createMarkdown({ extensions: ['extra'] }).convert(text)).toBe(`<p>${escaped}</p>`);
  },
);

test.each([
  ['quotes', `${'> '.repeat(5000)}end`],
  ['lists', `${'1. '.repeat(5000)}end`],
  ['footnotes', `${Array.from({ length: 5000 }, (_, index) => `[^${index}]: `).join('')}end`],
])('%s that nest too deeply are reported and kept as text', (_, line) => {
  const body = bodyOf(`text\n\n${line}`);
  expect(placesOf(body)).toEqual(['5: content-too-deep']);
  expect(body.content).toContain('end');
});

test('HTML that nests too deeply is passed on as it is', () => {
  expect(bodyOf(`${'<div markdown>\n'.repeat(5000)}*end*`).content).toContain('<div markdown>\n*end*');
});

test('a text that would multiply beyond the output limit is shown as written', () => {
  const body = bodyOf(`[a]: ${'u'.repeat(100_000)}\n\n${'[a], '.repeat(1000)}`);
  expect(placesOf(body)).toEqual(['3: content-too-long']);
  expect(body.content.length).toBeLessThan(110_000);
});
