import { checkWhole } from './support.ts';

const PAGINATED = '{{ «articles_page».number }}';

checkWhole(
  'a site may paginate any list, so a lone theme is only warned',
  { kind: 'theme', 'archives.html': PAGINATED },
  'warning variable-not-on-page',
);
checkWhole(
  'a site that does not paginate the list fails',
  { 'archives.html': PAGINATED },
  'error variable-not-on-page',
);
checkWhole(
  'no site paginates an article, so there a lone theme fails too',
  { kind: 'theme', 'article.html': PAGINATED },
  'error variable-not-on-page',
);
checkWhole(
  'a site may install gettext, so a lone theme that calls it does not fail',
  { kind: 'theme', 'index.html': '{{ «_»("Home") }}' },
  'info site-requirement',
);
checkWhole('nor does one that translates with a tag', {
  kind: 'theme',
  'index.html': '{% trans %}Home{% endtrans %}',
  config: { settings: { JINJA_ENVIRONMENT: { sample: { extensions: ['jinja2.ext.i18n'] } } } },
});
