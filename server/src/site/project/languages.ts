import { baseLanguage, localeOf, PSEUDO_LANGUAGE, pseudoTranslations } from '../../catalogs/index.ts';
import { installTranslations, knownExtensions, type Translations } from '../../jinja/index.ts';
import { isKnownLocale, type Value } from '../../python/index.ts';
import { SiteSetup } from '../index.ts';
import { catalogsOf, isNewStyle, liveTranslations, templatesLanguage } from '../translations.ts';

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

/** Dates follow the language too. */
function localeSetting(language: string): [string, Value][] {
  const locale = [localeOf(language), localeOf(baseLanguage(language))].find(isKnownLocale);
  return locale ? [['LOCALE', [locale]]] : [];
}

/** Also where the settings have neither the plugin nor the extension, as on the sample site. */
function translate(setup: SiteSetup, translations: Translations): void {
  const { environment } = setup;
  for (const extension of knownExtensions.filter(({ tags }) => tags?.some(({ name }) => name === 'trans')))
    environment.addExtension(extension);
  installTranslations(environment, translations, isNewStyle(setup));
}

/** A sub-site is in the site already. Any other language becomes the main one, so that pages keep their addresses. */
export function inLanguage(setup: SiteSetup, language: string): SiteSetup {
  if (setup.subsites.some((subsite) => subsite.language === language)) return setup;
  if (language === PSEUDO_LANGUAGE) {
    for (const each of [setup, ...setup.subsites]) translate(each, pseudoTranslations);
    return setup;
  }
  const overrides = new Map([
    ...(setup.options.overrides ?? []),
    ...localeSetting(language),
    ['DEFAULT_LANG', language],
    ['I18N_TEMPLATES_LANG', templatesLanguage(setup)],
  ]);
  const shown = new SiteSetup({ ...setup.options, overrides });
  translate(shown, liveTranslations(shown));
  return shown;
}
