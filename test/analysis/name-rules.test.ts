import { setInLoop } from '../../server/src/analysis/rules/set-in-loop.ts';
import { undefinedVariable } from '../../server/src/analysis/rules/undefined-variable.ts';
import { unknownAttribute } from '../../server/src/analysis/rules/unknown-attribute.ts';
import { customField } from '../../server/src/frameworks/pelican/rules/custom-field.ts';
import { retiredName } from '../../server/src/frameworks/pelican/rules/retired-name.ts';
import { undeclaredSetting } from '../../server/src/frameworks/pelican/rules/undeclared-setting.ts';
import { variableNotOnPage } from '../../server/src/frameworks/pelican/rules/variable-not-on-page.ts';
import { checkRule } from './support.ts';

checkRule(
  undefinedVariable,
  { 'article.html': '{{ «artcle».title }}', fixed: '{{ article.title }}' },
  { 'index.html': '{{ «SITE_NAME» }} {{ «siteurl» }}', fixed: '{{ SITENAME }} {{ SITEURL }}' },
  {
    'index.html': '{% for entry in articles %}{{ «entyr».url }}{% endfor %}',
    fixed: '{% for entry in articles %}{{ entry.url }}{% endfor %}',
  },
  { 'index.html': '{{ «nothing» }}' },
  { 'index.html': '{% block a %}{% set mine = 1 %}{% endblock %}{% block b %}{{ «mine» }}{% endblock %}' },
  {
    'index.html':
      '{% for item in tags %}{% block a %}{{ «item» }}{% endblock %}{% block b scoped %}{{ item }}{% endblock %}{% endfor %}',
  },
  {
    'index.html':
      '{% if DISQUS %}{{ DISQUS_KEY }}{% endif %}{{ AUTHORS }}{{ extra|default(1) }}{% if flag %}{{ flag }}{% endif %}',
  },
  { 'base.html': '{{ section }}', 'index.html': "{% extends 'base.html' %}{% set section = 'a' %}" },
  { 'base.html': '{{ section }}', 'custom.html': "{% extends 'base.html' %}{% set section = 'a' %}" },
  { 'index.html': '{{ sidebar }}', settings: "PLUGINS = ['mine']" },
  { 'index.html': '{{ sidebar }}', config: { globals: ['sidebar'] } },
  { kind: 'plain', 'mail.html': '{{ anything }}' },
  {
    kind: 'plain',
    'mail.html': '{{ «usre» }}{{ other }}',
    config: { data: { user: 1 } },
    fixed: '{{ user }}{{ other }}',
  },
);

checkRule(
  variableNotOnPage,
  { 'page.html': '{{ «article».title }}', fixed: '{{ page.title }}', message: 'not defined on page pages' },
  { 'archives.html': '{{ «articles_page».number }}', message: 'PAGINATED_TEMPLATES' },
  { 'archives.html': '{{ articles_page.number }}', settings: "PAGINATED_TEMPLATES = {'archives': 5}" },
  { 'base.html': '{{ «article».title }}' },
  { 'base.html': '{% if COMMENTS %}{{ «article».title }}{% endif %}' },
  { 'base.html': '{% if article %}{{ article.title }}{% elif page is defined %}{{ page.title }}{% endif %}{{ tag }}' },
  { 'base.html': '{{ (article or page).title if article or page }}{{ tag and tag.name }}' },
  { 'base.html': "{% if page_name == 'index' %}{{ articles_page.number }}{% endif %}" },
  { 'base.html': "{% if 'tag/' in output_file %}{{ tag.name }}{% endif %}" },
  {
    'index.html': "{% for article in articles %}{% include 'item.html' %}{% endfor %}",
    'item.html': '{{ article.title }}',
  },
  { 'unknown-use.html': '{{ article.title }}{{ page.title }}' },
);

checkRule(
  unknownAttribute,
  {
    'article.html': '{{ article.«titel» }}{{ article["«sumary»"] }}',
    fixed: '{{ article.title }}{{ article["summary"] }}',
  },
  { 'article.html': '{{ article.date.«yaer» }}', fixed: '{{ article.date.year }}' },
  { 'article.html': '{{ article.category.«title» }}' },
  { 'article.html': '{{ article.tag }}{{ article.tag }}{{ article.tag }}' },
  { 'index.html': '{% for tag in tags %}{{ tag.«name» }}{% endfor %}', message: 'Unpack' },
  {
    'index.html': '{% for a in articles %}{{ loop.«counter» }}{% endfor %}',
    fixed: '{% for a in articles %}{{ loop.index }}{% endfor %}',
  },
  {
    'article.html': '{{ article.«covr» }}',
    '/content/a.md': 'Title: A\nDate: 2020-01-01\nCover: a.png\n\nText',
    fixed: '{{ article.cover }}',
  },
  {
    'article.html':
      '{{ article.cover }}{{ article.metadata.x }}{% if article.author.avatar %}{{ article.author.avatar }}{% endif %}',
  },
  {
    'index.html': '{{ ME.«nmae» }}{{ ME.other }}',
    settings: "ME = {'name': 'Ann'}",
    fixed: '{{ ME.name }}{{ ME.other }}',
  },
  { 'index.html': '{% for link in SOCIAL %}{{ link.icon }}{% endfor %}', kind: 'theme' },
);

checkRule(
  customField,
  { 'article.html': '{{ article.«cover» }}{{ article.cover }}{% if article.image %}{{ article.image }}{% endif %}' },
  { 'article.html': '{{ article.cover }}', '/content/a.md': 'Title: A\nDate: 2020-01-01\nCover: a.png\n\nText' },
);

checkRule(
  undeclaredSetting,
  { 'index.html': '{{ «LOGO» }}{{ LOGO }}{% if BIO %}{{ BIO }}{{ BIO_LINK }}{% endif %}' },
  { 'index.html': '{{ LOGO }}', config: { settings: ['LOGO'] } },
);

checkRule(
  retiredName,
  { 'index.html': '{% for p in «PAGES» %}{% endfor %}', fixed: '{% for p in pages %}{% endfor %}', safe: true },
  { 'article.html': '{{ article.«filename» }}', fixed: '{{ article.source_path }}', safe: true },
  { 'index.html': '{{ PAGES }}', settings: 'PAGES = []' },
);

checkRule(
  setInLoop,
  {
    'index.html':
      '{% set n = 0 %}{% for a in articles %}{% if a.tags %}{% set n = 1 %}{% endif %}{% endfor %}{{ «n» }}',
  },
  {
    'index.html': '{% for t in tags %}{% for a in articles %}{% set found = a %}{% endfor %}{% endfor %}{{ «found» }}',
  },
  { 'index.html': '{% set n = 0 %}{% for a in articles %}{% set «n» = n + 1 %}{% endfor %}' },
  {
    'index.html':
      '{% set last = 0 %}{% for a in dates %}{% if a.date.year != last %}{% set «last» = a.date.year %}{% endif %}{% endfor %}',
  },
  { 'index.html': '{% for a in articles %}{% set n = 1 %}{% endfor %}{% set n = 2 %}{{ n }}' },
  {
    'index.html':
      '{% for a in articles %}{% set n = 1 %}{% endfor %}{% for a in dates %}{% set n = 2 %}{{ n }}{% endfor %}',
  },
  { 'index.html': '{% set s = namespace(n=0) %}{% for a in articles %}{% set s.n = s.n + 1 %}{% endfor %}{{ s.n }}' },
);
