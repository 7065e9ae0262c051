import { hasTranslation } from '../../catalogs/index.ts';
import { eachMessage, listLanguages } from '../reporting/translations.ts';
import { defineRule } from '../rule.ts';

export const missingTranslation = defineRule({
  code: 'missing-translation',
  severity: 'hint',
  summary: "A message has no translation in some of the theme's catalogs.",
  details: 'One diagnostic names all the languages. `preen i18n update` adds new messages to the catalogs.',

  visit: (context) =>
    eachMessage(context, ({ span }, found) => {
      const lacking = found.filter(({ entry }) => !entry || !hasTranslation(entry));
      const advice = lacking.some(({ entry }) => !entry) ? ' Add it to the catalogs with: preen i18n update' : '';
      if (lacking.length > 0) context.report(span, `Not translated into ${listLanguages(lacking)}.${advice}`);
    }),
});
