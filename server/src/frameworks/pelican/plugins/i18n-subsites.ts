import { defineFunction, PyDict, str, type Value } from '../../../python/index.ts';
import { POLICIES } from '../model/language-selection.ts';
import type { Plugin } from '../model/plugin.ts';
import { installSiteTranslations } from '../setup/translations.ts';

/** The templates' side of sub-sites. setup/subsites.ts makes the sites themselves. */
export const i18nSubsites: Plugin = {
  name: 'i18n_subsites',
  setUp(setup) {
    const { settings } = setup;
    for (const name of ['I18N_UNTRANSLATED_ARTICLES', 'I18N_UNTRANSLATED_PAGES']) {
      if (!settings.has(name) || POLICIES.includes(settings.text(name))) continue;
      const message = `${name} is none of ${POLICIES.join(', ')}, so untranslated content is left out.`;
      settings.report(name, 'warning', 'invalid-setting', message);
    }
    installSiteTranslations(setup);
  },
  attributes: { status: (content, { selection }) => (selection?.hiddenPages.has(content) ? 'hidden' : undefined) },
  variables: {
    main_lang: ({ library }) => library.family.mainLanguage,
    main_siteurl: ({ library }) => library.family.mainUrl,
    lang_siteurls: ({ library }) => new PyDict(library.family.siteUrls),
    extra_siteurls: ({ library, setup }) =>
      new PyDict([...library.family.siteUrls].filter(([language]) => language !== setup.language)),
    relpath_to_site: ({ library }) =>
      defineFunction('relpath_to_site', 'lang, target_lang', (from: Value, to: Value) =>
        library.family.pathBetween(str(from), str(to)),
      ),
  },
};
