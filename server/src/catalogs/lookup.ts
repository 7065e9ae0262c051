import { nullTranslations, type Translations } from '../jinja/index.ts';
import { type Catalog, entryFor, formsOf, isInUse, type Message } from './catalog.ts';
import { ruleOf } from './plural-rule.ts';

function layer(fallback: Translations, catalog: Catalog): Translations {
  const { formFor } = ruleOf(catalog.header);
  const find = (message: Message, count: number): string | undefined => {
    const entry = entryFor(catalog, message);
    if (!entry || !isInUse(entry)) return undefined;
    if (entry.plural !== undefined) return formsOf(entry)[formFor(count)];
    return message.plural === undefined ? entry.translations[0] : undefined;
  };
  return {
    gettext: (singular, context) => find({ context, singular }, 1) ?? fallback.gettext(singular, context),
    ngettext: (singular, plural, count, context) =>
      find({ context, singular, plural }, count) ?? fallback.ngettext(singular, plural, count, context),
  };
}

/** The first catalog that has a message answers. */
export function translationsFrom(catalogs: readonly Catalog[]): Translations {
  return catalogs.reduceRight(layer, nullTranslations);
}
