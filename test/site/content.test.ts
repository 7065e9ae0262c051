import { describe, expect, test } from 'vitest';
import { type Files, memorySite, post } from './support.ts';

const SHOW = '{{ article.title }}|{{ article.date }}|{{ article.tags }}|{{ article.content }}';
const CLEAN = 'Title: Café\nDate: 2022-01-25\nTags: one, two\n\nÇa va.\n';

describe('files as people save them', () => {
  test.each<[string, string | Uint8Array, string[]]>([
    ['a byte-order mark', `\ufeff${CLEAN}`, []],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n'), []],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), ['a.md:1 content-encoding']],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1'), ['a.md:1 content-encoding']],
    ['a fenced header', `---\n${CLEAN.replace('\n\n', '\n---\n')}`, []],
    ['upper-case keys', CLEAN.replace('Title', 'TITLE').replace('Date', 'date'), []],
    ['semicolons', CLEAN.replace(',', ';'), []],
    ['a dotted date', CLEAN.replace('2022-01-25', '25.01.2022'), []],
    ['a spelt date', CLEAN.replace('2022-01-25', 'Jan 25 2022'), []],
  ])('%s', (_name, text, problems) => {
    const site = memorySite({ 'content/a.md': text, 'theme/templates/article.html': SHOW });
    expect(site.page('cafe.html')).toBe("Café|2022-01-25 00:00:00+00:00|[<Tag 'one'>, <Tag 'two'>]|<p>Ça va.</p>");
    expect(site.problems()).toEqual(problems);
  });

  test.each([
    ['03/04/2022', '2022-03-04 00:00:00+00:00', 'a.md:2 ambiguous-date'],
    ['2022-03-04 10:00 UTC+01:00', '2022-03-04 10:00:00-01:00', 'a.md:2 reversed-offset'],
  ])('the date %s follows Pelican, with a notice', (written, read, problem) => {
    const site = memorySite({
      'content/a.md': `Title: A\nDate: ${written}\n`,
      'theme/templates/article.html': '{{ article.date }}',
    });
    expect(site.page('a.html')).toBe(read);
    expect(site.problems()).toEqual([problem]);
  });
});

describe('one bad file leaves the rest of the site', () => {
  test.each<[string, string, string]>([
    ['no title', 'Date: 2024-01-01\n\nText', 'bad.md:1 missing-title'],
    ['no date', 'Title: Bad\n\nText', 'bad.md:1 missing-date'],
    ['a date that is none', 'Title: Bad\nDate: soon\n', 'bad.md:2 invalid-date'],
    ['an unknown status', post('Bad', 'Status: maybe'), 'bad.md:3 invalid-status'],
    ['an unknown time zone', post('Bad', 'Timezone: Mars/Olympus'), 'bad.md:1 unreadable-content'],
    ['a way out of the output', post('Bad', 'Save_as: a/../../bad.html'), 'bad.md:3 unsafe-output'],
    ['a way out with backslashes', post('Bad', 'Save_as: ..\\bad.html'), 'bad.md:3 unsafe-output'],
    ['an absolute path', post('Bad', 'Save_as: /bad.html'), 'bad.md:3 unsafe-output'],
    ['a slug that leads out', post('Bad', 'Slug: ../bad'), 'bad.md:3 unsafe-output'],
    ['too many bytes', post('Bad', '', 'x'.repeat(9 * 2 ** 20)), 'bad.md:1 unreadable-content'],
  ])('%s', (_name, text, problem) => {
    const site = memorySite({
      'content/bad.md': text,
      'content/good.md': post('Good'),
      'theme/templates/index.html': "{{ articles|map(attribute='title')|join }}",
    });
    expect(site.page('index.html')).toBe('Good');
    expect(site.problems()).toEqual([problem]);
  });
});

describe('which files are content', () => {
  const titles = (files: Files, settings = '') =>
    memorySite({ ...files, 'theme/templates/index.html': "{{ articles|map(attribute='title')|sort|join }}" }, settings);
  const files = { 'content/a.md': post('A'), 'content/old/b.markdown': post('B'), 'content/c [1].md': post('C') };

  test.each([
    ['', 'ABC'],
    ["ARTICLE_EXCLUDES = ['old']", 'AC'],
    ["ARTICLE_PATHS = ['old', 'a.md']", 'AB'],
    ["IGNORE_FILES = ['o?d', '*[[]1].md']", 'A'],
    ["READERS = {'markdown': None}", 'AC'],
  ])('%s', (settings, expected) => expect(titles(files, settings).page('index.html')).toBe(expected));

  test('hidden, skipped and vendored documents are none', () => {
    const site = titles({
      'content/.a.md': post('A'),
      'content/node_modules/b.md': post('B'),
      'content/c.md': post('C', 'Status: skip'),
      'content/images/.htaccess': '',
    });
    expect([site.page('index.html'), site.problems()]).toEqual(['', []]);
    expect(site.page('images/.htaccess')).toBe('copy of content/images/.htaccess');
  });

  test('templates in the content folder are not asked for a title', () => {
    const site = titles({ 'cv.html': '{{ SITENAME }}' }, "PATH = '.'; TEMPLATE_PAGES = {'cv.html': 'cv/index.html'}");
    expect([site.page('cv/index.html'), site.problems()]).toEqual(['A Pelican Blog', []]);
  });

  test('an ending in capitals is skipped, as in Pelican, but not in silence', () => {
    const site = titles({ 'content/a.MD': post('A') });
    expect([site.page('index.html'), site.problems()]).toEqual(['', ['a.MD:1 missing-format']]);
  });

  test('a format that is not read gets one notice', () => {
    expect(titles({ 'content/a.ipynb': '{}', 'content/b.ipynb': '{}' }).problems()).toEqual([
      'a.ipynb:1 missing-format',
    ]);
  });
});

describe('two sources for one output', () => {
  test('the first is kept, and the second is reported at its slug', () => {
    const site = memorySite({ 'content/a.md': post('A', '', 'first'), 'content/b.md': post('B', 'Slug: a') });
    expect(site.page('a.html')).toBe('<p>first</p>');
    expect(site.problems()).toEqual(['b.md:3 duplicate-output']);
  });

  test('a Save_as replaces a generated page', () => {
    const site = memorySite({ 'content/pages/home.md': 'Title: Home\nSave_as: index.html\n\nWelcome' });
    expect([site.page('index.html'), site.problems()]).toEqual(['<p>Welcome</p>', []]);
  });

  test('a static file replaces a page, with a warning', () => {
    const site = memorySite(
      { 'content/a.md': post('A'), 'content/images/x.txt': '' },
      "EXTRA_PATH_METADATA = {'images/x.txt': {'path': 'a.html'}}",
    );
    expect([site.page('a.html'), site.problems()]).toEqual([
      'copy of content/images/x.txt',
      ['a.md:1 duplicate-output'],
    ]);
  });
});

test('a field may have any name', () => {
  const site = memorySite({
    'content/a.md': post('A', 'Constructor: yes\n__proto__: too'),
    'theme/templates/article.html': "{{ article.constructor }} {{ article['__proto__'] }} {{ article.toString }}",
  });
  expect(site.page('a.html')).toBe('yes too ');
});

test('a pattern that runs away costs one file, and is not tried on the next', () => {
  const name = 'a'.repeat(60);
  const site = memorySite(
    { [`content/${name}1.md`]: post('One'), [`content/${name}2.md`]: post('Two') },
    "FILENAME_METADATA = '(?P<slug>(a+)+)$'",
  );
  expect(site.site.notices()).toMatchObject([{ line: 1, message: expect.stringContaining('in FILENAME_METADATA') }]);
  expect(site.page('two.html')).toBe('<p>Text.</p>');
});

test('a Template that the theme lacks is reported at its line, until the theme has it', () => {
  const site = memorySite({ 'content/a.md': post('A', 'Template: wide') });
  expect(site.problems()).toEqual(['a.md:3 missing-template']);
  site.change('theme/templates/wide.html', '');
  expect(site.problems()).toEqual([]);
});

test('content facts name custom fields, templates and files', () => {
  const { site } = memorySite({ 'content/a.md': post('A', 'Cover: x\nTemplate: wide'), 'content/images/x.png': '' });
  expect(site.contentFacts()).toEqual({
    articleFields: ['cover'],
    pageFields: [],
    documents: ['a.md'],
    staticFiles: ['images/x.png'],
    staticOutputs: ['images/x.png'],
    customTemplates: [{ template: 'wide.html', kind: 'article' }],
  });
});

test('a draft without a date is dated at the end of time, and has no locale_date', () => {
  const template = '{{ article.date }} {{ article.locale_date is defined }}';
  const files = { 'content/a.md': 'Title: A\nStatus: draft\n', 'theme/templates/article.html': template };
  expect(memorySite(files, "TIMEZONE = 'America/Los_Angeles'").page('drafts/a.html')).toBe(
    '9999-12-31 23:59:59.999999-08:00 False',
  );
});

test("an article's methods answer as in Pelican 4.11", () => {
  const links = [
    '{static}/i/a%20b.png',
    '{attach}b.png#x',
    '{static}../i/a%20b.png',
    '{filename}z.md',
    '{static}c%41.png?x=1',
  ];
  const site = memorySite({
    'content/d/a.md': `Title: A\nDate: 2020-01-01\nSave_as: x/y.html\n\n${links.map((link) => `[a](${link})`).join(' ')}`,
    'theme/templates/article.html':
      "{{ article.get_static_links()|sort }} {{ article.is_valid() }} {{ article.get_url_setting('url') }} {{ article.get_url_setting('save_as') }}",
  });
  expect(site.page('x/y.html')).toBe("['d/b.png', 'd/c%41.png', 'i/a b.png'] True a.html x/y.html");
});
