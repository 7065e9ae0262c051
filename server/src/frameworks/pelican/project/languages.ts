import { baseLanguage, localeOf, PSEUDO_LANGUAGE, pseudoTranslations } from '../../../catalogs/index.ts';
import { installTranslations } from '../../../jinja/index.ts';
import { isKnownLocale, PyDict, type Value } from '../../../python/index.ts';
import { itemsOf } from '../settings/settings.ts';
import { SiteSetup } from '../setup/setup.ts';
import { catalogsOf, isNewStyle, liveTranslations, templatesLanguage } from '../setup/translations.ts';

/** The languages that a site can be shown in, apart from its own: those of sub-sites, then those of catalogs. */
export function languagesOf(setup: SiteSetup): string[] {
  const subsites = setup.subsites.map(({ language }) => language);
  const store = catalogsOf(setup);
  const served = [setup.language, ...subsites].flatMap((language) => store.serving(language).slice(0, 1));
  const others = store.languages.filter((language) => !served.includes(language));
  const isTranslatable = store.languages.length > 0 || setup.environment.tags.has('trans');
  const all = [...subsites, ...others, ...(isTranslatable ? [PSEUDO_LANGUAGE] : [])];
  return [...new Set(all)].filter((language) => language !== setup.language);
}

/** Some themes look for the extension in the setting, and define a `_` of their own when it is not there. */
function extensionSetting({ settings, environment }: SiteSetup): [string, Value][] {
  if (environment.tags.has('trans')) return [];
  const options = new PyDict(settings.dict('JINJA_ENVIRONMENT').entries());
  options.set('extensions', [...(itemsOf(options.get('extensions')) ?? []), 'jinja2.ext.i18n']);
  return [['JINJA_ENVIRONMENT', options]];
}

/** Dates follow the language, and content stays on show although none is written in it. */
function languageSettings(setup: SiteSetup, language: string): [string, Value][] {
  const locale = [localeOf(language), localeOf(baseLanguage(language))].find(isKnownLocale);
  return Object.entries({
    DEFAULT_LANG: language,
    I18N_TEMPLATES_LANG: templatesLanguage(setup),
    I18N_UNTRANSLATED_ARTICLES: 'keep',
    I18N_UNTRANSLATED_PAGES: 'keep',
    ...(locale && { LOCALE: [locale] }),
  });
}

/**
 * A sub-site is in the site already. Any other language becomes the main one, so that pages keep their addresses,
 * also where the settings have neither the plugin nor the extension.
 */
export function inLanguage(setup: SiteSetup, language: string): SiteSetup {
  if (setup.subsites.some((subsite) => subsite.language === language)) return setup;
  const isPseudo = language === PSEUDO_LANGUAGE;
  const overrides = new Map([
    ...(setup.options.overrides ?? []),
    ...extensionSetting(setup),
    ...(isPseudo ? [] : languageSettings(setup, language)),
  ]);
  const shown = new SiteSetup({ ...setup.options, overrides });
  for (const each of isPseudo ? [shown, ...shown.subsites] : [shown])
    installTranslations(each.environment, isPseudo ? pseudoTranslations : liveTranslations(each), isNewStyle(each));
  return shown;
}
