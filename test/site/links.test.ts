import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pelican } from '../../server/src/frameworks/pelican/flavours/pelican.ts';
import { joinAddress, safeOutputPath } from '../../server/src/frameworks/pelican/settings/address.ts';
import { propertyRuns } from '../support/properties.ts';
import { memorySite, post } from './support.ts';

const NESTED = "ARTICLE_URL = ARTICLE_SAVE_AS = 'posts/{slug}/index.html'";
const targets = { 'content/blog/b c.md': post('B'), 'content/blog/art/é.png': '', 'content/top.png': '' };
const linkTo = (address: string, title = 'A') => post(title, '', `<div><a href="${address}">x</a></div>`);
const hrefOn = (html?: string) => /href="(.*?)"/.exec(html ?? '')?.[1];

describe('links', () => {
  test.each([
    ['{filename}b c.md', 'posts/b/index.html'],
    ['{filename}b%20c.md?x=1#y', 'posts/b/index.html?x=1#y'],
    ['|filename|/blog/../blog/b c.md', 'posts/b/index.html'],
    ['{static}art/%C3%A9.png', 'blog/art/%C3%A9.png'],
    ['{attach}art/&eacute;.png', 'posts/a/art/é.png'],
    ['{attach}art/é.png', 'posts/a/art/é.png'],
    ['{attach}../top.png', 'posts/a/top.png'],
    ['{tag}Sea Life', 'tag/sea-life.html'],
  ])('%s', (written, address) => {
    const site = memorySite({ ...targets, 'content/blog/a.md': linkTo(written) }, NESTED);
    expect(hrefOn(site.page('posts/a/index.html'))).toBe(`https://example.org/${address}`);
    if (address.endsWith('.png')) expect(site.page(decodeURI(address))).toMatch(/^copy of /);
    expect(site.problems()).toEqual([]);
  });

  test.each([
    ['{static}gone.png', 'blog/gone.png'],
    ['{attach}gone.png', 'posts/a/gone.png'],
  ])('%s resolves as in Pelican, and is reported', (written, address) => {
    const site = memorySite({ 'content/blog/a.md': linkTo(written) }, NESTED);
    expect(hrefOn(site.page('posts/a/index.html'))).toBe(`https://example.org/${address}`);
    expect([site.page(address), site.problems()]).toEqual([undefined, ['blog/a.md:4 broken-link']]);
  });

  test('the first link to a file settles its place', () => {
    const attaching = (title: string) => linkTo('{attach}top.png', title);
    const site = memorySite({ ...targets, 'content/a.md': attaching('A'), 'content/z.md': attaching('Z') }, NESTED);
    expect(hrefOn(site.page('posts/z/index.html'))).toBe('https://example.org/posts/a/top.png');
    expect(site.page('top.png')).toBeUndefined();
  });

  test('INTRASITE_LINK_REGEX changes the marker', () => {
    const files = { ...targets, 'content/a.md': linkTo('static::top.png') };
    const site = memorySite(files, "INTRASITE_LINK_REGEX = '(?P<what>[a-z]+)::'");
    expect(hrefOn(site.page('a.html'))).toBe('https://example.org/top.png');
  });

  test('broken links are located once the body is read, and mended by a new file', () => {
    const site = memorySite({
      'content/a.md': post('A', '', '[b]({filename}b.md)\n\n[c]({file}c.md) [b]({filename}b.md)'),
    });
    expect(site.problems()).toEqual([]);
    expect(site.site.checkContent('/site/content/a.md').map(({ line, column }) => [line, column])).toEqual([
      [4, 5],
      [6, 5],
      [6, 21],
    ]);
    site.change('content/b.md', post('B'));
    expect(site.problems()).toEqual(['a.md:6 broken-link']);
  });

  test('a link cannot publish a file from outside the site', () => {
    const site = memorySite({ 'content/a.md': linkTo('{attach}../../secret.txt'), '../secret.txt': '' });
    expect(site.site.checkContent('/site/content/a.md')).toMatchObject([{ code: 'broken-link' }]);
    expect(site.page('secret.txt')).toBeUndefined();
  });
});

// The expected values are those of Python's urljoin and os.path.join.
test.each([
  ['', 'a.html', '/a.html', 'a.html'],
  ['https://x.org/b', '', 'https://x.org/b/', 'https://x.org/b/'],
  ['https://x.org/b', '/a/', 'https://x.org/a/', '/a/'],
  ['https://x.org/b', '../a', 'https://x.org/a', 'https://x.org/b/../a'],
  ['https://x.org', 'a//b', 'https://x.org/a/b', 'https://x.org/a//b'],
  ['https://x.org', 'http://y.org/', 'http://y.org/', 'https://x.org/http://y.org/'],
  ['//x.org', 'a', '//x.org/a', '//x.org/a'],
])('joining %j and %j', (base, address, asUrl, asPath) => {
  expect([joinAddress(base, address, false), joinAddress(base, address, true)]).toEqual([asUrl, asPath]);
});

const madeOf = (...parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((all) => all.join(''));

test('links are found in order, inside any text', () => {
  const property = fc.property(madeOf('<a ', '>', 'href=', '"', "'", '{static}', 'x', ' ', '\n', '<'), (html) => {
    const spans = pelican.findLinks(html, (address) => address.startsWith('{static}'));
    const bounds = spans.flatMap(({ start, end }) => [start, end]);
    expect(bounds).toEqual(bounds.toSorted((left, right) => left - right));
    for (const { start, end } of spans) expect(html.slice(start - 1, end + 1)).toMatch(/^(["'])\{static\}.*\1$/);
  });
  fc.assert(property, propertyRuns());
});

test('no output path leads out of the output folder', () => {
  const property = fc.property(madeOf('..', '.', '/', '\\', 'a', 'C:'), (saveAs) => {
    expect(safeOutputPath(saveAs) ?? 'refused').not.toMatch(/^\/|^C:|\\|(^|\/)\.\.?(\/|$)/);
  });
  fc.assert(property, propertyRuns());
});
