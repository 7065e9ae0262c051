import { isInUse, placeholderFault } from '../../catalogs/index.ts';
import { eachMessage, listLanguages, usesNewStyle } from '../reporting/translations.ts';
import { defineRule } from '../rule.ts';

export const translationPlaceholders = defineRule({
  code: 'translation-placeholders',
  severity: 'warning',
  summary: 'A translation does not have the placeholders of its original.',
  details:
    'An unknown placeholder or a lone `%` fails the page in that language. A plural form may leave its number out. It is reported in the .po file too.',
  example: "{{ _('By %(name)s', name=AUTHOR) }}  {# translated as 'Par %(nom)s' #}",

  visit: (context) =>
    eachMessage(context, ({ span }, found) => {
      const faulty = found.flatMap((translated) => {
        const { entry } = translated;
        const fault = entry && isInUse(entry) && placeholderFault(entry, usesNewStyle(context.project));
        return fault ? [{ ...translated, ...fault }] : [];
      });
      const [first, ...others] = faulty;
      const more = others.length > 0 ? ` See also ${listLanguages(others)}.` : '';
      if (first) context.report(span, `The translation into ${first.language} ${first.complaint}.${more}`);
    }),
});
