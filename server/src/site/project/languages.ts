import { baseLanguage, localeOf, PSEUDO_LANGUAGE, pseudoTranslations } from '../../catalogs/index.ts';
import { installTranslations, knownExtensions, type Translations } from '../../jinja/index.ts';
import { isKnownLocale, PyDict, str, type Value } from '../../python/index.ts';
import { SiteSetup } from '../index.ts';
import { catalogsOf, isNewStyle, liveTranslations, templatesLanguage } from '../translations.ts';

/** These say where a sub-site lies, and the one on show takes the main site's place. */
const PLACE_SETTINGS = ['SITEURL', 'OUTPUT_PATH', 'STATIC_PATHS'];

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

function overridesIn(given: Value | undefined): [string, Value][] {
  return given instanceof PyDict ? [...given.entries()].map(([name, value]) => [str(name), value]) : [];
}

/** The settings under which a sub-site and the main site change places. */
function swappedWithSubsite({ settings, language: mainLanguage }: SiteSetup, language: string): [string, Value][] {
  const entries = new Map(
    settings.named('I18N_SUBSITES').map(([name, given]) => [name.toLowerCase(), overridesIn(given)]),
  );
  const promoted = (entries.get(language) ?? []).filter(([name]) => !PLACE_SETTINGS.includes(name));
  const restored = promoted.map(([name]): [string, Value] => [name, settings.get(name) ?? null]);
  entries.delete(language);
  const subsites = [...new Map([[mainLanguage, []], ...entries])].map(([name, own]): [string, Value] => [
    name,
    new PyDict([...restored, ...own]),
  ]);
  return [...promoted, ['I18N_SUBSITES', new PyDict(subsites)]];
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

/** The site with that language as its main one, so that the page on show keeps its address. */
export function inLanguage(setup: SiteSetup, language: string): SiteSetup {
  if (language === PSEUDO_LANGUAGE) {
    for (const each of [setup, ...setup.subsites]) translate(each, pseudoTranslations);
    return setup;
  }
  const isSubsite = setup.subsites.some((subsite) => subsite.language === language);
  const overrides = new Map([
    ...(setup.options.overrides ?? []),
    ...(isSubsite ? swappedWithSubsite(setup, language) : localeSetting(language)),
    ['DEFAULT_LANG', language],
    ['I18N_TEMPLATES_LANG', templatesLanguage(setup)],
  ]);
  const shown = new SiteSetup({ ...setup.options, overrides });
  if (!isSubsite) translate(shown, liveTranslations(shown));
  return shown;
}
