import type { RuleDescription } from '../rule.ts';

export const renderError: RuleDescription = {
  code: 'render-error',
  severity: 'error',
  summary: 'Rendering a page fails with these settings and this content.',
  details:
    'The message names the first page that showed it. Where another rule knows the cause, its code is used instead.',
  example: '{{ article.modified.year }}  {# on an article with no Modified field #}',
};

export const raised: RuleDescription = {
  code: 'raised',
  severity: 'error',
  summary: 'A `raise` tag or function fires on some page.',
  example: "{% if not SITEURL %}{% raise 'Set SITEURL.' %}{% endif %}",
};
