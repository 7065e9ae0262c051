import { siteRequirement } from '../../server/src/analysis/rules/site-requirement.ts';
import { syntaxError } from '../../server/src/analysis/rules/syntax-error.ts';
import { unknownFilter } from '../../server/src/analysis/rules/unknown-filter.ts';
import { unknownTag } from '../../server/src/analysis/rules/unknown-tag.ts';
import { unknownTest } from '../../server/src/analysis/rules/unknown-test.ts';
import { unreadableFile } from '../../server/src/analysis/rules/unreadable-file.ts';
import { missingGettext } from '../../server/src/frameworks/pelican/rules/missing-gettext.ts';
import { pluginNotEnabled } from '../../server/src/frameworks/pelican/rules/plugin-not-enabled.ts';
import { checkRule } from './support.ts';

checkRule(
  syntaxError,
  { 'index.html': '{% «if» articles %}x' },
  { 'index.html': '{% block a %}{% endblock %}{% block «a» %}{% endblock %}' },
  { 'index.html': '{% if a %}{% «else if» b %}{% endif %}', fixed: '{% if a %}{% elif b %}{% endif %}', safe: true },
  { 'index.html': '{% if tags «&&» pages %}{% endif %}', fixed: '{% if tags and pages %}{% endif %}', safe: true },
  { 'index.html': '{% if tags «||» pages %}{% endif %}', fixed: '{% if tags or pages %}{% endif %}', safe: true },
);

checkRule(
  unknownTag,
  { 'index.html': "{% «inclde» 'tags.html' %}", fixed: "{% include 'tags.html' %}" },
  { 'index.html': '{% if tags %}{% «elseif» pages %}{% endif %}', fixed: '{% if tags %}{% elif pages %}{% endif %}' },
  { 'index.html': '{% «assets» "a.css" %}{{ ASSET_URL }}{% endassets %}', message: 'webassets plugin' },
  { 'index.html': '{% «do» tags.sort() %}', message: 'jinja2.ext.do' },
  { 'index.html': '{% «frobnicate» %}', kind: 'theme' },
  { 'index.html': '{% do tags.sort() %}', kind: 'theme' },
  { 'index.html': '{% cache %}{% stop %}', config: { tags: { cache: { end: 'stop' } } } },
  { 'index.html': '{% cache %}', settings: "PLUGINS = ['mine']" },
);

checkRule(
  unknownFilter,
  { 'index.html': '{{ SITENAME|«uper» }}', fixed: '{{ SITENAME|upper }}' },
  { 'index.html': '{{ SITENAME|«uper» }}', fixed: '{{ SITENAME|upper }}', kind: 'theme' },
  { 'index.html': '{{ SITENAME|«shout» }}', message: 'JINJA_FILTERS' },
  { 'index.html': '{{ SITENAME|«shout» }}', settings: "PLUGINS = ['sitemap']" },
  { 'index.html': '{% if LOUD %}{{ SITENAME|«shout» }}{% endif %}', severity: 'warning' },
  { 'index.html': '{{ SITENAME|shout }}', config: { filters: ['shout'] } },
  { 'index.html': '{{ SITENAME|shout }}', settings: 'from mine import *' },
  { 'index.html': '{{ SITENAME|shout }}', settings: "import mine\nJINJA_FILTERS = {'shout': mine.shout}" },
  { 'index.html': '{{ SITENAME|shout }}', settings: 'from mine import filters\nJINJA_FILTERS = filters' },
);

checkRule(
  unknownTest,
  { 'index.html': '{{ tags is «defind» }}', fixed: '{{ tags is defined }}' },
  { 'index.html': '{{ tags is cool }}', config: { tests: ['cool'] } },
);

checkRule(
  unreadableFile,
  { 'index.html': new Uint8Array([0x63, 0xe9]), message: 'windows-1252' },
  { 'index.html': 'café' },
);

checkRule(
  siteRequirement,
  { kind: 'theme', 'base.html': '{{ tags|«shout» }}{{ pages|shout }}', 'index.html': '{{ tags|shout }}' },
  {
    kind: 'theme',
    'index.html': "{{ «_»('a') }}{% trans n=1 %}{{ n }}{% endtrans %}{{ gettext('b') }}",
    message: 'i18n',
  },
  { kind: 'theme', 'article.html': '{{ article.«next_article».url }}{{ article.prev_article.url }}' },
  { kind: 'theme', 'article.html': '{% if article.next_article %}{{ article.next_article.url }}{% endif %}' },
  { 'index.html': '{{ tags|«shout» }}', settings: "PLUGINS = ['mine']", message: 'the plugin mine' },
  { kind: 'theme', 'index.html': '{{ tags|«rtrim» }}{{ tags|«sorts» }}{{ pages|sorts }}{{ dates|sorts }}' },
  { kind: 'plain', 'mail.html': '{{ name|«shout» }}{{ name|shout }}' },
);

checkRule(
  missingGettext,
  { 'index.html': "{{ «_»('a') }}{{ _('b') }}" },
  { 'index.html': "{% macro _(text) %}{{ text }}{% endmacro %}{{ _('a') }}" },
  { 'index.html': "{{ _('a') if _ is defined }}" },
  { 'index.html': "{{ _('a') }}", config: { globals: ['_'] } },
);

checkRule(
  pluginNotEnabled,
  { 'article.html': '{{ article.«next_article».url }}', message: 'neighbors' },
  { 'index.html': '{% for tag in «tag_cloud» %}{% endfor %}' },
  { 'index.html': '{% if SHOW_CLOUD %}{% for tag in tag_cloud %}{% endfor %}{% endif %}' },
  { 'article.html': '{{ article.next_article.url }}', settings: "PLUGINS = ['pelican.plugins.neighbors']" },
  { 'article.html': '{{ article.series }}', '/content/part.md': 'Title: A\nDate: 2020-01-01\nSeries: One\n\nText' },
);
