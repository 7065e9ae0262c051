import { hasTranslation, isFuzzy } from '../../catalogs/index.ts';
import { eachMessage, listLanguages } from '../reporting/translations.ts';
import { defineRule } from '../rule.ts';

export const fuzzyTranslation = defineRule({
  code: 'fuzzy-translation',
  severity: 'info',
  summary: "A message's translation is marked fuzzy, so it is not used.",
  details: 'Check the translation in the .po file and remove `fuzzy` from the line above it.',

  visit: (context) =>
    eachMessage(context, ({ span }, found) => {
      const fuzzy = found.filter(({ entry }) => entry && isFuzzy(entry) && hasTranslation(entry));
      const message = `The translation into ${listLanguages(fuzzy)} is marked fuzzy, so readers see the original.`;
      if (fuzzy.length > 0) context.report(span, message);
    }),
});
