import { delimitersInString } from '../../server/src/analysis/rules/delimiters-in-string.ts';
import { filterArguments } from '../../server/src/analysis/rules/filter-arguments.ts';
import { jinjaInHtmlComment } from '../../server/src/analysis/rules/jinja-in-html-comment.ts';
import { macroArguments } from '../../server/src/analysis/rules/macro-arguments.ts';
import { python2Method } from '../../server/src/analysis/rules/python2-method.ts';
import { uncalledMethod } from '../../server/src/analysis/rules/uncalled-method.ts';
import { wrongUnpacking } from '../../server/src/analysis/rules/wrong-unpacking.ts';
import { feedFormat } from '../../server/src/frameworks/pelican/rules/feed-format.ts';
import { missingStaticFile } from '../../server/src/frameworks/pelican/rules/missing-static-file.ts';
import { checkRule } from './support.ts';

checkRule(
  feedFormat,
  {
    'tag.html': '{{ «TAG_FEED_ATOM|format(tag.slug)» }}',
    fixed: '{{ TAG_FEED_ATOM.format(slug=tag.slug) }}',
    safe: true,
  },
  {
    'index.html': '{{ «TRANSLATION_FEED_RSS % DEFAULT_LANG» }}',
    fixed: '{{ TRANSLATION_FEED_RSS.format(lang=DEFAULT_LANG) }}',
    safe: true,
  },
  {
    'tag.html': '{{ «TAG_FEED_RSS.format(tag.slug)» }}',
    fixed: '{{ TAG_FEED_RSS.format(slug=tag.slug) }}',
    safe: true,
  },
  { 'tag.html': "{{ '%s!'|format(tag) }}" },
);

checkRule(
  uncalledMethod,
  { 'article.html': '{{ «article.date.isoformat» }}', fixed: '{{ article.date.isoformat() }}', safe: true },
  { 'article.html': '{{ «article.date.strftime» }}' },
  {
    'index.html': '{% if «articles_page.has_next» %}{% endif %}',
    fixed: '{% if articles_page.has_next() %}{% endif %}',
    safe: true,
  },
  {
    'index.html': '{% for a, b in «DATE_FORMATS.items» %}{% endfor %}',
    fixed: '{% for a, b in DATE_FORMATS.items() %}{% endfor %}',
  },
  {
    'index.html': "{% extends 'base.html' %}{% block title %}{{ «super» }}{% endblock %}",
    fixed: "{% extends 'base.html' %}{% block title %}{{ super() }}{% endblock %}",
    safe: true,
  },
  {
    'index.html':
      '{% macro box() %}{% if caller %}{{ caller() }}{% endif %}{% endmacro %}{% set alias = box %}{{ alias() }}',
  },
);

checkRule(
  python2Method,
  { 'index.html': '{{ MENU.«iteritems»() }}', fixed: '{{ MENU.items() }}', safe: true },
  { 'index.html': "{% if «MENU.has_key('a')» %}{% endif %}", fixed: "{% if 'a' in MENU %}{% endif %}", safe: true },
  { 'index.html': "{{ «MENU.has_key('a' ~ B)»|string }}", fixed: "{{ (('a' ~ B) in MENU)|string }}", safe: true },
  { 'article.html': "{{ article.locale_date«.decode('utf-8')» }}", fixed: '{{ article.locale_date }}', safe: true },
);

checkRule(
  wrongUnpacking,
  { 'article.html': '{% for «tag, posts» in article.tags %}{% endfor %}' },
  { 'index.html': '{% for «a, b, c» in SOCIAL %}{% endfor %}', settings: "SOCIAL = [('a', 'b')]" },
  { 'index.html': '{% for a, b, c in SOCIAL %}{% endfor %}{% for tag, posts in tags %}{% endfor %}', kind: 'theme' },
);

checkRule(
  delimitersInString,
  { 'index.html': "{% set logo = «'{{ SITEURL }}/logo.png'» %}" },
  { 'index.html': "{{ '{{ SITEURL }}' }}{% set row = '{{ vueName }}' %}" },
);

checkRule(
  filterArguments,
  { 'index.html': '{{ SITENAME|«truncate(lenght=9)» }}', fixed: '{{ SITENAME|truncate(length=9) }}' },
  { 'index.html': '{{ SITENAME|«upper(1)» }}' },
  { 'index.html': "{{ tags|join(d=', ', attribute=0) }}{{ tags|map(attribute=0) }}{{ '%s%s'|format(1, 2) }}" },
);

const LINK = '{% macro link(item, note, kind=1) %}{{ item }}{% if note %}{{ note }}{% endif %}{% endmacro %}';

checkRule(
  macroArguments,
  { 'index.html': `${LINK}{{ link(1, 2, 3, «4, 5») }}` },
  { 'index.html': `${LINK}{{ link(1, «knid»=2) }}`, fixed: `${LINK}{{ link(1, kind=2) }}` },
  { 'index.html': `${LINK}{{ link(1, «item»=2) }}` },
  { 'index.html': `${LINK}{% call «link»(1) %}{% endcall %}` },
  { 'index.html': "{% import 'm.html' as m %}{{ «m.link»() }}", 'm.html': LINK, message: "needs 'item'" },
  { 'index.html': `${LINK}{{ link(1) }}{{ link(*tags) }}` },
  { 'index.html': '{% macro all() %}{{ varargs }}{{ kwargs }}{% endmacro %}{{ all(1, a=2) }}' },
);

checkRule(
  jinjaInHtmlComment,
  { 'index.html': "<!-- «{% include 'tags.html' %}» -->", fixed: "{# {% include 'tags.html' %} #}" },
  { 'article.html': '<!--<b>«{{ article.title }}»</b>-->', fixed: '{#<b>{{ article.title }}</b>#}' },
  { 'index.html': '<!-- «{% if tags %}» -->\n<!-- {{ tags }} -->a<!-- «{% endif %}» -->' },
  { 'index.html': '<!-- <a href="«{{ SITEURL }}»"> -->', severity: 'hint', fixed: '{# <a href="{{ SITEURL }}"> #}' },
  {
    'index.html':
      '<!--[if IE]>{{ tags }}<![endif]--><!-- made for {{ output_file }} --><script><!--\n{{ tags }}//--></script>',
  },
);

checkRule(
  missingStaticFile,
  {
    'index.html': '<link href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/«css/mian.css»?v=1">',
    '/theme/static/css/main.css': '',
    fixed: '<link href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/css/main.css?v=1">',
  },
  {
    'index.html':
      '<img src="{{ SITEURL }}/theme/«a.png»"><img src="/theme/«b.png»"><p style="background: url(theme/«c.png»)">',
  },
  {
    'index.html': '<img src="{{ SITEURL }}/«images/a.png»"><img src="{{ SITEURL }}/images/logo.png">',
    '/content/images/logo.png': '',
  },
  {
    'index.html':
      '<link href="/theme/css/{{ CSS_FILE }}"><!-- <img src="/theme/old.png"> --><a href="https://example.org/theme/a.css">',
  },
  { 'index.html': '{% if ICONS %}<img src="/theme/«a.png»">{% endif %}', severity: 'hint' },
  { 'index.html': '<link href="/theme/«site.min.css»">', '/theme/static/site.scss': '', severity: 'hint' },
  {
    'index.html': '{% assets output="all.css", "«none.css»" %}{{ ASSET_URL }}{% endassets %}',
    settings: "PLUGINS = ['webassets']",
  },
  { 'index.html': '<img src="/theme/a%20b.png">', '/theme/static/a b.png': '' },
);
