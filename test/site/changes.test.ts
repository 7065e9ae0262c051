import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { propertyRuns } from '../support/properties.ts';
import { memorySite, post, textOf } from './support.ts';

function loadedSite() {
  const site = memorySite({ 'content/a.md': post('A'), 'content/b.md': post('B', '', '[a]({filename}a.md)') });
  site.page('a.html');
  site.page('b.html');
  site.reads.length = 0;
  return { ...site, routes: site.site.routes() };
}

describe('an edit costs only what it touches', () => {
  test('a body: that file, and the table stays', () => {
    const { site, change, page, reads, routes } = loadedSite();
    change('content/a.md', post('A', '', 'New.'));
    expect(page('a.html')).toBe('<p>New.</p>');
    expect(site.routes() === routes).toBe(true);
    expect(reads).toEqual(['a.md']);
  });

  test('a header: that file, and links to it follow', () => {
    const { change, page, reads } = loadedSite();
    change('content/a.md', post('Moved'));
    expect(page('a.html')).toBeUndefined();
    expect(page('b.html')).toContain('https://example.org/moved.html');
    expect(reads).toEqual(['a.md']);
  });

  test.each(['changed', 'created'] as const)('a template that is %s: nothing', (kind) => {
    const { site, reads, routes } = loadedSite();
    site.fileChanged({ path: '/site/theme/templates/article.html', kind });
    expect(site.routes() === routes).toBe(true);
    expect(reads).toEqual([]);
  });

  test('an included file: the document that includes it', () => {
    const site = memorySite({
      'content/a.rst': 'A\n=\n\n:date: 2024-01-01\n\n.. include:: part.txt\n',
      'content/part.txt': 'Old',
    });
    expect(site.page('a.html')).toContain('Old');
    site.change('content/part.txt', 'New');
    expect(site.page('a.html')).toContain('New');
  });
});

const TEMPLATES = Object.fromEntries(
  ['index', 'category', 'tag', 'archives', 'categories', 'tags', 'authors', 'article', 'page'].map((name) => [
    `theme/templates/${name}.html`,
    '{% for it in articles + pages %}{{ it.url }} {{ it.summary }} {{ it.content }} {{ it.translations|length }} {{ it.next_article }}{% endfor %}',
  ]),
);
const document = fc
  .tuple(
    fc.constantFrom('One', 'Two', 'Three'),
    fc.constantFrom('', 'Lang: fr', 'Status: draft', 'Tags: x', 'Date: never', 'Summary: [s]({filename}/a.md)'),
    fc.constantFrom(
      'Plain.',
      'Other.',
      '[a]({filename}/a.md)',
      '![x]({attach}/x.png)',
      '![y]({static}/y%20y.png)',
      '![y]({static}/y y.png)',
    ),
  )
  .map(([title, header, body]) => post(title, header, body));
const edit = fc.tuple(
  fc.constantFrom('a.md', 'sub/b.md', 'pages/c.md', 'x.png', 'y y.png', 'images/z.png'),
  fc.option(document, { nil: undefined }),
);

function everything(site: Site) {
  return { files: [...site.routes()].map(([path, route]) => [path, textOf(site, route)]), notices: site.notices() };
}

test('after any edits, the site is the one that a fresh start gives', () => {
  const property = fc.property(fc.array(edit, { maxLength: 8, minLength: 3 }), (edits) => {
    const { site, open, change } = memorySite(TEMPLATES, "PLUGINS = ['neighbors']; FEED_ALL_ATOM = None");
    for (const [name, text] of edits) {
      everything(site);
      change(`content/${name}`, text);
    }
    expect(everything(site)).toEqual(everything(open()));
  });
  fc.assert(property, propertyRuns(40));
});
