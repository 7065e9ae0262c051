import { expect, test } from 'vitest';
import { applySafeFixes, checkByRendering, checkProject, samplePageFor } from '../../server/src/analysis/index.ts';
import { applyEdits } from '../../server/src/core/edits.ts';
import { checkWhole, openCase, SITE, TEMPLATES } from './support.ts';

const post = (name: string, header = '') => `Title: ${name}\nDate: 2020-01-01\n${header}\nText`;
const RAISE = "JINJA_ENVIRONMENT = {'extensions': ['jinja2_apci.RaiseExtension']}";
const ERROR = 'error render-error';

checkWhole(
  'carries on past a failure and names the page',
  {
    'index.html': '{{ «1 / 0» }}\n{{ «articles + 1» }}',
    message: 'ZeroDivisionError: division by zero (rendering index.html)',
  },
  ERROR,
  ERROR,
);
checkWhole('a fault in a shared template is one error', { 'base.html': '{{ «1 / 0» }}' }, ERROR);
checkWhole(
  'what fails because of a failed set is no new fault',
  { 'index.html': '{% set a = «1 / 0» %}{% set b = a.real %}{{ b.real }}' },
  ERROR,
);
checkWhole(
  'nor is what fails because of a failed import',
  { 'index.html': "{% import '«none.html»' as m %}{{ m.a() }}" },
  'error missing-template',
);
checkWhole(
  'a warning that a page proves becomes the error',
  { 'category.html': '{{ «CATEGORY_FEED_ATOM|format(category.slug)» }}', message: 'rendering category/misc.html' },
  'error feed-format',
);
checkWhole(
  'it stays a warning while the feed is off',
  { 'tag.html': '{% if TAG_FEED_ATOM %}{{ «TAG_FEED_ATOM|format(tag.slug)» }}{% endif %}' },
  'warning feed-format',
);
checkWhole(
  'an unknown filter is an error only in a branch that runs',
  { 'index.html': '{% if tags %}{{ 1|«aaa» }}{% else %}{{ 1|«bbb» }}{% endif %}' },
  'error unknown-filter',
  'warning unknown-filter',
);
checkWhole(
  'a file that lacks a filter is still searched',
  { 'index.html': '{{ 1|«aaa» }}{{ «1 / 0» }}' },
  'error unknown-filter',
  ERROR,
);
checkWhole(
  'a missing template on a page that the site lacks is a warning',
  { 'page.html': "{% include '«none.html»' %}" },
  'warning missing-template',
);
checkWhole('a syntax error is reported once', { 'base.html': '{% «if» a %}' }, 'error syntax-error');
checkWhole(
  'a cycle is one error for each link',
  { 'index.html': "{% extends '«index.html»' %}" },
  'error template-cycle',
);
checkWhole(
  'gettext without translations fails the build',
  { 'index.html': "{{ «_('a')» }}{{ _('b') }}" },
  'error missing-gettext',
);
checkWhole(
  'a byte-order mark does not shift the range',
  { 'index.html': new TextEncoder().encode('\ufeff{{ 1 / 0 }}'), message: 'Zero' },
  ERROR,
);
checkWhole(
  'a raise that fires',
  {
    'index.html': "«{% raise 'No logo' %}»{% if not tags %}{% raise 'Never' %}{% endif %}",
    settings: RAISE,
    message: 'No logo',
  },
  'error raised',
);
checkWhole(
  'a plugin that we cannot see may supply a name',
  { 'index.html': "{{ «stats.words» }}{{ «_»('a') }}", settings: "PLUGINS = ['mine']" },
  'info site-requirement',
  'info site-requirement',
);
checkWhole(
  'but not one of Pelican’s own',
  { 'article.html': '{{ «article.modified.year» }}', settings: "PLUGINS = ['mine']" },
  ERROR,
);
checkWhole('what preen.json declares does not fail', {
  'index.html': '{{ now().year|shout }}{% cache %}',
  config: { globals: ['now'], filters: ['shout'], tags: ['cache'] },
});
checkWhole(
  'a lone theme gets one note for a setting',
  { kind: 'theme', 'base.html': '{{ «OWNER.name» }}{{ OWNER.mail }}' },
  'info site-requirement',
);
checkWhole('and an error for its own mistake', { kind: 'theme', 'index.html': '{{ pages|«sort» }}' }, ERROR);
checkWhole(
  'a plain template fails on its sample data',
  { kind: 'plain', 'mail.html': '{{ «name + 1» }}{{ other.name }}', config: { data: { name: 'a' } } },
  ERROR,
);
checkWhole('but not on what its sample data lacks', {
  kind: 'plain',
  'mail.html': '{{ [name, other]|tojson }}{% set all = [other] %}{{ all|tojson }}{{ user.age|tojson }}',
  config: { data: { name: 'a', user: {} } },
});
checkWhole(
  'a missing custom template is reported in the article',
  { '/content/a.md': `Title: A\nDate: 2020-01-01\n«Template: none»\n\nText`, 'base.html': '' },
  'error missing-template',
);

checkWhole(
  'a comment silences its own line, or the next when alone',
  {
    'index.html':
      '{{ aaa }} {# preen-ignore #}\n{# preen-ignore undefined-variable, render-error: why #}\n{{ bbb }}{{ 1 / 0 }}\n{{ «ccc» }}{# preen-ignore retired-name #}',
  },
  'warning undefined-variable',
);
checkWhole(
  'or the whole file',
  { 'index.html': '{{ aaa }}\n{{ «PAGES» }}{# preen-ignore-file undefined-variable #}' },
  'warning retired-name',
);
checkWhole(
  'preen.json sets severities',
  {
    'index.html': '{{ aaa }}{{ «PAGES» }}',
    config: { rules: { 'undefined-variable': 'off', 'retired-name': 'error' } },
  },
  'error retired-name',
);

test('a direct template that does not exist is an error in the settings', async () => {
  const { project } = openCase({ settings: "DIRECT_TEMPLATES = ['index', 'search']", 'base.html': '' });
  expect((await checkProject(project)).filter(({ severity }) => severity === 'error')).toMatchObject([
    { file: `${SITE}/pelicanconf.py`, message: expect.stringContaining('search') },
  ]);
});

test('checking finds the one article in hundreds that fails, which a sample misses', async () => {
  const posts = Array.from({ length: 320 }, (_, n) => [
    `/content/p${n}.md`,
    post(`p${n}`, n === 101 ? 'Size: 0\n' : ''),
  ]);
  const { project } = openCase({
    ...Object.fromEntries(posts),
    'article.html': '{{ 1 / article.size|default(1)|int }}',
  });
  const sampled = [];
  for await (const step of checkByRendering(project)) sampled.push(...step);
  expect(sampled.filter(({ code }) => code === 'render-error')).toEqual([]);
  expect((await checkProject(project)).map(({ message }) => message)).toContainEqual(
    expect.stringContaining('rendering p101.html'),
  );
});

test('a build after checking is as strict as before', async () => {
  const { project } = openCase({ 'index.html': '{% for a in [] %}{{ a|shout }}{% endfor %}' });
  await checkProject(project);
  expect(() => project.environment.getTemplate('index.html')).toThrow('shout');
});

test('the silencing fix silences', () => {
  const { analysis, edit } = openCase({ 'index.html': '<p>\r\n  {{ aaa }}' });
  const path = `${TEMPLATES}/index.html`;
  edit(path, applyEdits(analysis.document(path)!.text, analysis.diagnostics(path)[0].fixes[0].edits));
  expect(analysis.document(path)!.text).toBe('<p>\r\n  {# preen-ignore undefined-variable #}\r\n  {{ aaa }}');
  expect(analysis.diagnostics(path)).toEqual([]);
});

test('safe fixes are applied until none is left, and guesses are not', () => {
  const { project } = openCase({
    'index.html': '{% ifequal PAGES 1 %}{{ artcles }}{% endifequal %}',
    'tag.html': '{{ tga }}',
  });
  expect(applySafeFixes(project, `${TEMPLATES}/index.html`)).toBe('{% if pages == 1 %}{{ artcles }}{% endif %}');
  expect(applySafeFixes(project, `${TEMPLATES}/tag.html`)).toBeUndefined();
});

test.each([
  [`${TEMPLATES}/base.html`, 'index.html'],
  [`${TEMPLATES}/tag.html`, 'tag/birds.html'],
  [`${TEMPLATES}/cover.html`, 'with-cover.html'],
  [`${TEMPLATES}/unused.html`, undefined],
  [`${TEMPLATES}/page.html`, 'pages/about.html'],
  [`${SITE}/content/first.md`, 'first.html'],
])('the sample page of %s is %s', async (path, expected) => {
  const { project } = openCase({
    'base.html': "{% if article and article.cover %}{% include 'cover.html' %}{% endif %}",
    'tag.html': '',
    'cover.html': '',
    'unused.html': '',
    'page.html': '',
    '/content/pages/a.md': 'Title: About\nLang: fr\n\nTexte',
    '/content/pages/b.md': 'Title: About\n\nText',
    '/content/cover.md': post('With cover', 'Cover: a.png\n'),
  });
  expect((await samplePageFor(project, project.model.pages(), path))?.outputPath).toBe(expected);
});
