import { describe, expect, test } from 'vitest';
import { memorySite, post } from './support.ts';

const index = (template: string, settings: string, files = {}) =>
  memorySite({ 'theme/templates/index.html': template, ...files }, settings);

describe('the theme', () => {
  test.each([
    ["THEME = 'nowhere'", {}, 'error', /no folder nowhere and no installed theme/],
    ["THEME = 'themes/flex'", { 'themes/flex/.git': '' }, 'error', /themes\/flex is empty.*git submodule update/],
    ["THEME = 'themes/flex'", { 'themes/.git': '' }, 'error', /folder themes is empty.*git submodule update/],
    ["THEME = 'docs'", { 'docs/a.txt': '' }, 'error', /docs has no templates\/ folder/],
    ["THEME = 'notmyidea'", {}, 'warning', /comes with Pelican and is not installed/],
  ])('%s is reported with its remedy', (settings, files, severity, message) => {
    const { notices } = memorySite(files, settings).site.setup;
    expect(notices).toMatchObject([{ severity, line: 2, message: expect.stringMatching(message) }]);
  });

  test.each(["THEME = 'reef'", 'from pelican.themes import reef; THEME = reef.get_path()'])(
    'is found in the Python environment for %s',
    (settings) => {
      const site = index('', settings, {
        '.venv/pyvenv.cfg': '',
        '.venv/lib/python3.12/site-packages/pelican/themes/reef/templates/index.html': 'reef',
      });
      expect(site.page('index.html')).toBe('reef');
      expect(site.problems().join()).not.toContain('missing-theme');
    },
  );

  test('is searched after the overrides, which can extend it', () => {
    const site = index('<{% block a %}theme{% endblock %}>', "THEME_TEMPLATES_OVERRIDES = ['mine']", {
      'mine/index.html': "{% extends '!theme/index.html' %}{% block a %}my {{ super() }}{% endblock %}",
    });
    expect(site.page('index.html')).toBe('<my theme>');
  });

  test('takes the first of TEMPLATE_EXTENSIONS that exists', () => {
    const site = index('html', "TEMPLATE_EXTENSIONS = ['.j2', '.html']", { 'theme/templates/tags.j2': 'j2' });
    expect([site.page('index.html'), site.page('tags.html')]).toEqual(['html', 'j2']);
  });
});

describe('settings', () => {
  test.each([
    ["SITEURL = 'https://x.org/'", '{{ SITEURL }} {{ FEED_DOMAIN }}', 'https://x.org https://x.org', []],
    ["DEFAULT_LANG = 'pt-BR'", '{{ DEFAULT_LANG }}', 'pt-br', []],
    ["JINJA_ENVIRONMENT = {'extensions': ['jinja2.ext.do']}", '{% do 1 %}\nx', 'x', []],
    ["JINJA_FILTERS = {'twice': lambda x: x * 2}", '{{ 4|twice }}', '8', []],
    ["JINJA_TESTS = {'big': lambda x: x > 2}; JINJA_GLOBALS = {'n': 3}", '{{ n is big }}', 'True', []],
    ["PLUGINS = ['pelican.plugins.neighbors']", "{{ 'neighbors' is plugin_enabled }}", 'True', []],
    ["PLUGINS = ['render_math']", "{{ 'render_math' is plugin_enabled }}", 'True', ['missing-plugin']],
    ["MARKDOWN = {'extensions': ['mdx_odd']}", 'x', 'x', ['missing-markdown-extension']],
    ["JINJA_ENVIRONMENT = {'extensions': ['odd.Tag']}", 'x', 'x', ['missing-jinja-extension']],
    ["TAG_FEED_RSS = '%s.rss'", '{{ TAG_FEED_RSS }}', '{slug}.rss', ['retired-setting']],
    ["PAGE_DIR = 'info'", '{{ PAGE_PATHS }}', "['info']", ['retired-setting']],
    ["STATIC_PATHS = 'files'", '{{ STATIC_PATHS }}', "['images']", ['invalid-setting']],
    ["TIMEZONE = 'Atlantis'", '{{ TIMEZONE }}', '', ['invalid-setting']],
    ["FILENAME_METADATA = '(?P<date'", 'x', 'x', ['invalid-setting']],
    ["PAGINATION_PATTERNS = [(1, 'a')]", '{{ PAGINATION_PATTERNS|length }}', '2', ['invalid-setting']],
    ["LOCALE = 'xx_YY'", 'x', 'x', ['invalid-setting']],
  ])('%s', (settings, template, expected, codes) => {
    const site = index(template, settings);
    expect(site.page('index.html')).toBe(expected);
    expect(site.problems()).toEqual(codes.map((code) => `pelicanconf.py:2 ${code}`));
  });

  test.each([
    ["SLUGIFY_SOURCE = 'basename'", 'my-file.html'],
    ["SLUG_SUBSTITUTIONS = [('C++', 'cpp')]", 'cpp-ca-va.html'],
    ["ARTICLE_SAVE_AS = '{date:%Y/%-m}/{kind}/{path}.html'", '2024/5/note/My File.md.html'],
  ])('%s names the output', (settings, path) => {
    const site = memorySite({ 'content/My File.md': post('C++: ça <b>va</b>?', 'Kind: note') }, settings);
    expect(site.page(path)).toBe('<p>Text.</p>');
  });

  test.each([
    ["TAG_SAVE_AS = '{title}.html'", 'invalid-setting'],
    ["TAG_SAVE_AS = '../{slug}.html'", 'unsafe-output'],
    ["ARTICLE_ORDER_BY = 'rank'", 'invalid-setting'],
  ])('%s is reported, and costs no other page', (settings, code) => {
    const site = memorySite({ 'content/a.md': post('A', 'Tags: x') }, settings);
    expect([site.page('a.html'), site.problems()]).toEqual(['<p>Text.</p>', [`pelicanconf.py:2 ${code}`]]);
  });

  test('ARTICLE_ORDER_BY may be a function', () => {
    const files = { 'content/a.md': post('Aaa'), 'content/b.md': post('B') };
    const site = index("{{ articles|join(' ', 'title') }}", 'ARTICLE_ORDER_BY = lambda it: len(it.title)', files);
    expect(site.page('index.html')).toBe('B Aaa');
  });
});

test('neighbors links articles in the site and in their category, and translations among themselves', () => {
  const dated = (day: number, header: string) => `Title: ${day}\nDate: 2024-01-0${day}\n${header}\n`;
  const names = ['prev_article', 'next_article', 'prev_article_in_category', 'next_article_in_category'];
  const site = memorySite(
    {
      'content/1.md': dated(1, 'Category: odd'),
      'content/2.md': dated(2, 'Category: even'),
      'content/3.md': dated(3, 'Category: odd'),
      'content/2fr.md': dated(2, 'Lang: fr'),
      'content/3fr.md': dated(3, 'Lang: fr'),
      'theme/templates/article.html': names.map((name) => `{{ article.${name}.url or article.${name} }}`).join(' '),
    },
    "PLUGINS = ['neighbors']",
  );
  expect(site.page('1.html')).toBe('None 2.html None 3.html');
  expect(site.page('3-fr.html')).toBe('2-fr.html None 1.html None');
});
