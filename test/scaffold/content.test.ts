import { afterEach, describe, expect, test, vi } from 'vitest';
import { newContent } from '../../server/src/scaffold/content.ts';
import { siteIn } from '../support/pelican.ts';
import { type Files, memoryProject, renderPage } from './support.ts';

const SITE = {
  'pelicanconf.py': "TIMEZONE = 'Asia/Tokyo'",
  'content/.keep': '',
  'theme/templates/page.html': '{{ page.title }}',
};
const RST = { 'content/old.rst': 'Old\n###\n\n:date: 2020-01-01\n' };

afterEach(() => void vi.useRealTimers());

test.each<[string, Files, 'article' | 'page', string, string]>([
  ['an article', {}, 'article', 'content/blue-tit.md', 'Title: Blue tit\nDate: 2025-01-01 08:30\nSlug: blue-tit\n\n'],
  ['a page', {}, 'page', 'content/pages/blue-tit.md', 'Title: Blue tit\nSlug: blue-tit\n\n'],
  [
    'in the usual format',
    RST,
    'page',
    'content/pages/blue-tit.rst',
    '########\nBlue tit\n########\n\n:slug: blue-tit\n\n',
  ],
  [
    'where the settings say',
    { 'pelicanconf.py': "PAGE_PATHS = ['static']" },
    'page',
    'content/static/blue-tit.md',
    'Title: Blue tit\nSlug: blue-tit\n\n',
  ],
  [
    'beside a namesake',
    { 'content/x/blue-tit.md': '', 'content/pages/blue-tit-2.md': '' },
    'page',
    'content/pages/blue-tit-3.md',
    'Title: Blue tit\nSlug: blue-tit-3\n\n',
  ],
])('%s', (_name, files, kind, path, text) => {
  vi.setSystemTime('2024-12-31T23:30:00Z');
  expect(newContent(memoryProject({ ...SITE, ...files }), kind, 'Blue tit')).toEqual({ path: `/site/${path}`, text });
});

describe.each<[string, Files]>([
  ['Markdown', {}],
  ['Markdown with formatted titles', { 'pelicanconf.py': "FORMATTED_FIELDS = ['title']" }],
  ['reStructuredText', RST],
])('a title stays text in %s', (_format, files) => {
  test.each([
    ['<b>A & B</b> &amp;', '&lt;b&gt;A &amp; B&lt;/b&gt; &amp;amp;'],
    ['*a* `b` c_ |d| [e](f) \\g', '*a* `b` c_ |d| [e](f) \\g'],
    ['One\nStatus: draft', 'One Status: draft'],
    ['1. See https://example.org', '1. See https://example.org'],
    ['../../up', '../../up'],
    ['====', '===='],
    ['鳥の歌', '鳥の歌'],
  ])('%j', (title, html) => {
    const { path, text } = newContent(memoryProject({ ...SITE, ...files }), 'page', title);
    const [, name, slug] = /^\/site\/(content\/pages\/([\w-]+)\.\w+)$/.exec(path)!;
    const project = memoryProject({ ...SITE, ...files, [name]: text });
    expect(renderPage(project, `pages/${slug}.html`).replace(/^<p>|<\/p>$/g, '')).toBe(html);
    expect(siteIn(project).checkContent(path)).toEqual([]);
  });
});

test('Gemican gets gemtext', () => {
  const project = memoryProject({ 'gemicanconf.py': '', 'content/a.gmi': '' });
  expect(newContent(project, 'page', 'A & B')).toEqual({
    path: '/site/content/pages/a-b.gmi',
    text: 'Title: A & B\nSlug: a-b\n\n',
  });
});

test('what cannot be done is explained', () => {
  expect(() => newContent(memoryProject(SITE), 'page', ' \n')).toThrow('needs a title');
  expect(() => newContent(memoryProject({ ...SITE, 'pelicanconf.py': 'PAGE_PATHS = []' }), 'page', 'A')).toThrow(
    expect.objectContaining({ file: '/site/pelicanconf.py', line: 2 }),
  );
});
