import { defineRule } from '../../../analysis/rule.ts';
import { reportUnsupplied } from './needs.ts';

export const missingGettext = defineRule({
  code: 'missing-gettext',
  severity: 'warning',
  summary: 'A message is translated, but the site installs no translations.',
  details:
    'The site needs `jinja2.ext.i18n` among the extensions of `JINJA_ENVIRONMENT`, and the i18n_subsites plugin.',
  example: "{{ _('Archives') }}",

  isOncePerFile: true,
  visit: (context) => reportUnsupplied('gettext', context),
});
