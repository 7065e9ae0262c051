import { expect, test } from 'vitest';
import { type Files, memorySite, post } from '../support.ts';

function shown(plugin: string, expression: string, files: Files, settings = '') {
  const template = { 'theme/templates/article.html': `{{ ${expression} }}` };
  return memorySite({ ...template, ...files }, `PLUGINS = ['pelican.plugins.${plugin}']\n${settings}`);
}

test('no body is read for a page that shows none', () => {
  const plugins = "PLUGINS = ['readtime', 'post_stats', 'share_post', 'extract_toc', 'related_posts', 'series']";
  const files = {
    'content/a.md': post('A', 'Tags: x'),
    'content/b.md': post('B', 'Tags: x', '[lost]({filename}c.md)'),
  };
  const { page, problems } = shown('', '[article.stats.wc, article.related_posts|length]', files, plugins);
  expect(page('a.html')).toBe('[1, 1]');
  expect(problems()).toEqual([]);
  page('b.html');
  expect(problems()).toEqual(['b.md:5 broken-link']);
});

test.each([
  ['post_stats', 'article.stats.wc', post('A', '', 'One two three.'), '1', '3'],
  ['related_posts', 'article.related_posts|length', post('A', 'Tags: y'), '1', '0'],
  ['series', 'article.series.index', post('A', 'Series: S\nSeries_index: 3'), '1', '2'],
])('%s follows an edit', (plugin, expression, edited, before, after) => {
  const header = 'Tags: x\nSeries: S\nSeries_index: ';
  const { page, change } = shown(plugin, expression, {
    'content/a.md': post('A', `${header}1`),
    'content/b.md': post('B', `${header}2`),
  });
  expect(page('a.html')).toBe(before);
  change('content/a.md', edited);
  expect(page('a.html')).toBe(after);
});

test("ordering by a plugin's attribute uses the header's field", () => {
  const files = { 'content/a.md': post('A', 'Series: Z'), 'content/b.md': post('B', 'Series: Y') };
  const { page } = shown('series', "articles|join(',', 'title')", files, "ARTICLE_ORDER_BY = 'series'");
  expect(page('a.html')).toBe('B,A');
});

test('a plain readtime serves themes written for either plugin of that name', () => {
  const files = { 'content/a.md': post('A', '', 'word '.repeat(410)) };
  const expression = "article.readtime.minutes ~ ' ' ~ article.readtime ~ ' ' ~ article.readtime_string_with_seconds";
  expect(shown('', expression, files, "PLUGINS = ['readtime']").page('a.html')).toBe('2 2 2 minutes, 3 seconds');
});

test('a random cloud is mixed, but the same each time', () => {
  const files = { 'content/a.md': post('A', 'Tags: a, b, c, d, e, f, g') };
  const [first, second] = [1, 2].map(() => shown('tag_cloud', "tag_cloud|join('', 0)", files).page('a.html') ?? '');
  expect(first).toBe(second);
  expect(first).not.toBe('abcdefg');
  expect([...first].sort().join('')).toBe('abcdefg');
});

test('a tag cannot break out of a sharing address', () => {
  const { page } = shown('share_post', 'article.share_post.mastodon', { 'content/a.md': post('A', 'Tags: "><b') });
  expect(page('a.html')).toMatch(/%23%22%3E%3Cb$/);
});
