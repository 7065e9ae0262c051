import { expect, test } from 'vitest';
import type { OverlayFiles } from '../../../server/src/core/overlay.ts';
import type { PageRoute } from '../../../server/src/frameworks/pelican/description/routes.ts';
import { RenderTrace } from '../../../server/src/jinja/index.ts';
import { Project } from '../../../server/src/project/index.ts';
import { siteIn } from '../../support/pelican.ts';
import { type Files, memorySite, post } from '../support.ts';

function threeLanguages(files: Files = {}, settings = '') {
  return memorySite(
    {
      'content/sea.md': post('Sea', 'Slug: sea\nLang: en'),
      'content/sea-fr.md': post('Mer', 'Slug: sea\nLang: fr', 'Texte.'),
      'night/templates/article.html': 'night',
      ...files,
    },
    `PLUGINS = ['i18n_subsites']\nI18N_SUBSITES = {'fr': {}, 'de': {'THEME': 'night'}}\n${settings}`,
  );
}

test('edits to content reach every site', () => {
  const { site, page, change } = threeLanguages();
  const routes = site.routes();
  expect(page('fr/sea.html')).toBe('<p>Texte.</p>');
  change('content/sea-fr.md', post('Mer', 'Slug: sea\nLang: fr', 'Autre.'));
  expect(page('fr/sea.html')).toBe('<p>Autre.</p>');
  expect(site.routes()).toBe(routes);
  expect(page('de/drafts/sea-en.html')).toBe('night');
  change('content/sea-de.md', post('Meer', 'Slug: sea\nLang: de'));
  expect([page('de/sea.html'), page('de/drafts/sea-en.html')]).toEqual(['night', undefined]);
});

test.each([
  ['theme', 'fr/sea.html'],
  ['night', 'de/drafts/sea-en.html'],
])('an edit in %s/ reaches %s, with its trace and its error', (theme, outputPath) => {
  const { host } = threeLanguages().site.setup.options;
  const project = new Project(host, { path: '/site', mode: 'forgiving' });
  const path = `/site/${theme}/templates/article.html`;
  const renderAfter = (text: string, trace?: RenderTrace) => {
    (host.files as OverlayFiles).set(path, text);
    expect(project.fileChanged({ path, kind: 'changed' })).toBe(true);
    return siteIn(project).render(siteIn(project).route(outputPath) as PageRoute, { trace });
  };
  siteIn(project).render(siteIn(project).route(outputPath) as PageRoute);
  const trace = new RenderTrace();
  expect(renderAfter('{{ "edited"|unheard_of }}', trace)).toBe('edited');
  expect(trace.templates).toMatchObject([{ path }]);
  expect(() => renderAfter('\n{{ 1 / 0 }}')).toThrow(
    expect.objectContaining({ className: 'ZeroDivisionError', line: 2 }),
  );
});

test.each([
  ['sea.html', 'fr', 'fr/sea.html'],
  ['fr/sea.html', 'en', 'sea.html'],
  ['fr/sea.html', 'de', 'de/drafts/sea-fr.html'],
  ['fr/tags.html', 'de', 'de/tags.html'],
  ['category/misc.html', 'de', 'de/index.html'],
])('%s in %s is %s', (from, language, outputPath) => {
  const { site } = threeLanguages();
  expect([site.setup, ...site.setup.subsites].map((setup) => setup.language)).toEqual(['en', 'fr', 'de']);
  expect(site.inLanguage(site.route(from) as PageRoute, language)).toMatchObject({ outputPath, language });
});

test.each([
  ['HIDE_UNTRANSLATED_CONTENT = True', 'de/drafts/sea-en.html'],
  ['HIDE_UNTRANSLATED_CONTENT = False', 'de/sea-en.html'],
  ["I18N_SUBSITES['de']['I18N_UNTRANSLATED_ARTICLES'] = 'keep'", 'de/sea-en.html'],
  ["I18N_SUBSITES['de']['OUTPUT_PATH'] = 'output/x/deutsch'", 'x/deutsch/drafts/sea-en.html'],
])('with %s, the untranslated article is at %s', (settings, outputPath) => {
  const paths = [...threeLanguages({}, settings).site.routes().keys()];
  expect(paths.filter((path) => path.endsWith('sea-en.html'))).toEqual([outputPath]);
});

test.each([
  [{ 'content/bad.md': 'Title: Bad' }, '', 'bad.md:1 missing-date'],
  [{ 'content/sea-it.md': post('Mare', 'Slug: sea\nLang: it') }, '', 'sea-it.md:1 stray-translation'],
  [{}, "I18N_SUBSITES['de']['THEME'] = 'gone'", 'pelicanconf.py:3 missing-theme'],
  [{}, "I18N_SUBSITES['de']['OUTPUT_PATH'] = '../away'", 'pelicanconf.py:3 invalid-setting'],
  [{}, "I18N_SUBSITES['../up'] = {}", 'pelicanconf.py:3 invalid-setting'],
  [{}, "I18N_UNTRANSLATED_PAGES = 'hidden'", 'pelicanconf.py:4 invalid-setting'],
])('a fault is reported once: %j %s', (files, settings, problem) => {
  expect(threeLanguages(files, settings).problems()).toEqual([problem]);
});

test('sub-sites share the bundles of the main site', () => {
  const { page, site } = threeLanguages(
    {
      'theme/templates/article.html': '{% assets "a.css", output="all.css" %}{{ ASSET_URL }}{% endassets %}',
      'theme/static/a.css': 'a {}',
    },
    "PLUGINS += ['webassets']",
  );
  expect(page('fr/sea.html')).toBe(`../${page('sea.html')}`);
  expect(site.requestedRoutes()).toMatchObject([{ outputPath: 'theme/all.css' }]);
});

test("DEFAULT_DATE_FORMAT can name a sub-site's locale", () => {
  const files = { 'theme/templates/article.html': '{{ article.locale_date }}' };
  const { page } = threeLanguages(files, "I18N_SUBSITES['fr']['DEFAULT_DATE_FORMAT'] = ('fr_FR.utf8', '%B')");
  expect(page('fr/sea.html')).toBe('mai');
});
