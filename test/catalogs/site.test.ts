import { describe, expect, test } from 'vitest';
import { checkProject } from '../../server/src/analysis/index.ts';
import { fuzzyTranslation } from '../../server/src/analysis/rules/fuzzy-translation.ts';
import { missingTranslation } from '../../server/src/analysis/rules/missing-translation.ts';
import { translationPlaceholders } from '../../server/src/analysis/rules/translation-placeholders.ts';
import { checkRule, openCase, SITE } from '../analysis/support.ts';
import { memorySite, post } from '../site/support.ts';
import { previewOf, SETTINGS } from '../support/preview.ts';
import { entry, FRENCH, I18N_SETTINGS, mo, po } from './support.ts';

const catalogIn = (language: string, ending = 'po') =>
  `theme/translations/${language}/LC_MESSAGES/messages.${ending}` as const;
const FRENCH_SITE = "DEFAULT_LANG = 'fr'\nI18N_TEMPLATES_LANG = 'en'\n";

describe('a build', () => {
  const home = mo(entry('Home', 'Accueil'));

  test.each([
    [
      'reads the .mo file, not the .po',
      FRENCH_SITE,
      { [catalogIn('fr', 'mo')]: home, [catalogIn('fr')]: entry('Home', 'Nid') },
      'Accueil',
    ],
    [
      "prefers the language's country",
      FRENCH_SITE,
      { [catalogIn('fr_FR', 'mo')]: home, [catalogIn('fr', 'mo')]: mo(entry('Home', 'Nid')) },
      'Accueil',
    ],
    [
      'follows the settings',
      `${FRENCH_SITE}I18N_GETTEXT_LOCALEDIR = 'po'\nI18N_GETTEXT_DOMAIN = 'x'`,
      { 'po/fr/LC_MESSAGES/x.mo': home },
      'Accueil',
    ],
    [
      "takes the templates to be in the site's language",
      "DEFAULT_LANG = 'fr'",
      { [catalogIn('fr', 'mo')]: home },
      'Home',
    ],
    ['warns of a missing .mo file', FRENCH_SITE, { [catalogIn('fr')]: entry('Home', 'Nid') }, 'Home missing-catalog'],
    ['warns of a damaged one', FRENCH_SITE, { [catalogIn('fr', 'mo')]: 'text' }, 'Home unreadable-catalog'],
  ])('%s', (_title, settings, catalogs, expected) => {
    const files = { 'content/a.md': post('A'), 'theme/templates/article.html': '{{ _("Home") }}', ...catalogs };
    const { page, site } = memorySite(files, I18N_SETTINGS + settings);
    const codes = site.setup.notices.map(({ code }) => code).filter((code) => code.endsWith('catalog'));
    expect([page('a.html'), ...codes].join(' ')).toBe(expected);
  });
});

describe('the preview', () => {
  const theme = {
    'theme/templates/index.html': '{{ DEFAULT_LANG }} {% trans %}Home{% endtrans %} {{ _("By %(name)s", name="Ann") }}',
    'theme/templates/article.html': '{{ article.title }} {{ _("Home") }}',
    [catalogIn('fr')]: po(entry('Home', 'Accueil') + entry('By %(name)s', 'Par %(name)s')),
    [catalogIn('pt_BR')]: po(entry('Home', 'Início')),
  };
  const offered = async (preview: any) =>
    (await preview.ask('overview')).options.language.map(({ value }: any) => value);

  test('shows a lone theme in each language, and follows unsaved edits', async () => {
    const preview = await previewOf(theme, { path: 'theme' });
    const home = async () => (await preview.get('/')).text;
    expect(await offered(preview)).toEqual(['', 'fr', 'pt_BR', 'pseudo']);
    expect(await home()).toContain('en Home By Ann');
    await preview.choose({ language: 'pseudo' });
    expect(await home()).toContain('en [Ĥöɱé ~~] [Ɓý Ann ~~]');
    await preview.choose({ language: 'pt_BR' });
    expect(await home()).toContain(' Início By Ann');
    await preview.choose({ language: 'fr' });
    expect(await home()).toContain('fr Accueil Par Ann');
    preview.type(catalogIn('fr'), po(entry('Home', 'Nid')));
    expect(await home()).toContain('fr Nid By Ann');
    preview.type(catalogIn('fr'), po('msgid "Home"\nmsgstr "Ni'));
    expect(await home()).toContain('fr Nid By Ann');
    preview.type(catalogIn('de'), po(''));
    expect(await offered(preview)).toEqual(['', 'de', 'fr', 'pt_BR', 'pseudo']);
  });

  test('translates a theme that has a stand-in of its own for a missing extension', async () => {
    const guard = '{% if "jinja2.ext.i18n" not in JINJA_ENVIRONMENT.extensions %}{% set _ = "".format %}{% endif %}';
    const files = { ...theme, 'theme/templates/index.html': `${guard}{{ _("Home") }}` };
    const preview = await previewOf(files, { path: 'theme', request: { language: 'fr' } });
    expect((await preview.get('/')).text).toContain('Accueil');
  });

  test('goes to the same page on a sub-site, and back', async () => {
    const preview = await previewOf({
      ...theme,
      'pelicanconf.py': `${SETTINGS}${I18N_SETTINGS}I18N_SUBSITES = {'fr': {}}`,
      'content/ebb.md': post('Ebb', 'Slug: ebb\nLang: en'),
      'content/reflux.md': post('Reflux', 'Slug: ebb\nLang: fr'),
    });
    const after = async (language: string, address: string) => {
      await preview.choose({ language });
      return preview.ask('nearest', { address });
    };
    expect(await offered(preview)).toEqual(['', 'fr', 'pt_BR', 'pseudo']);
    expect(await after('fr', 'ebb.html')).toBe('fr/ebb.html');
    expect((await preview.get('/fr/ebb.html')).text).toContain('Reflux Accueil');
    preview.type(catalogIn('fr'), po(entry('Home', 'Nid')));
    expect((await preview.get('/fr/ebb.html')).text).toContain('Reflux Nid');
    expect(await after('', 'fr/ebb.html')).toBe('ebb.html');
    expect(await after('', 'fr/ebb.html')).toBe('fr/ebb.html');
  });
});

const withCatalogs = (catalogs: Record<string, string>) => ({
  settings: I18N_SETTINGS,
  ...Object.fromEntries(
    Object.entries(catalogs).map(([language, entries]) => [`/${catalogIn(language)}`, po(entries)]),
  ),
});

checkRule(
  missingTranslation,
  {
    'index.html': '{{ _(«"a"») }}{{ _("a") }}{{ _("b") }}{% trans %}«c»{% endtrans %}',
    ...withCatalogs({ de: entry('a', '') + entry('b', 'x'), en_GB: '', fr: entry('b', 'x') }),
    message: 'Not translated into de, fr.',
  },
  { 'index.html': '{{ _("a") }}', ...withCatalogs({}) },
  { 'index.html': '{{ _("a") }}', ...withCatalogs({ fr: 'unreadable' }) },
);

checkRule(fuzzyTranslation, {
  'index.html': '{{ _(«"a"») }}{{ pgettext("x", "a") }}',
  ...withCatalogs({ fr: `#, fuzzy\n${entry('a', 'x')}msgctxt "x"\n${entry('a', 'y')}` }),
});

checkRule(translationPlaceholders, {
  'index.html': '{% trans %}«By {{ AUTHOR }}»{% endtrans %}',
  ...withCatalogs({ de: entry('By %(AUTHOR)s', 'Von %(AUTOR)s'), fr: entry('By %(AUTHOR)s', 'Par') }),
  message: 'The translation into de has %(AUTOR)s, which the original lacks. See also fr.',
});

test("a catalog's own problems come and go with its text", async () => {
  const path = `${SITE}/theme/${FRENCH}`;
  const { project, edit } = openCase({
    ...withCatalogs({ fr: '' }),
    'index.html': '',
    [`/${catalogIn('fr', 'mo')}`]: mo(entry('a', 'b')),
  });
  const problemsWith = async (entries: string) => {
    edit(path, po(entries));
    return (await checkProject(project)).flatMap(({ file, line, code }) => (file === path ? `${line} ${code}` : []));
  };
  expect(await problemsWith(entry('a', 'b'))).toEqual([]);
  expect(await problemsWith(entry('a', 'c'))).toEqual(['7 stale-catalog']);
  expect(await problemsWith(entry('a', '%(b)s'))).toEqual(['7 translation-placeholders', '7 stale-catalog']);
  expect(await problemsWith('msgid "a')).toEqual(['6 unreadable-catalog']);
  expect(await problemsWith(entry('a', 'b'))).toEqual([]);
});
