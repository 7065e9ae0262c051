import { blockNotShown } from '../../server/src/analysis/rules/block-not-shown.ts';
import { importWithoutContext } from '../../server/src/analysis/rules/import-without-context.ts';
import { missingTemplate } from '../../server/src/analysis/rules/missing-template.ts';
import { orderblocksIgnoredContent } from '../../server/src/analysis/rules/orderblocks-ignored-content.ts';
import { orderblocksUnknownBlock } from '../../server/src/analysis/rules/orderblocks-unknown-block.ts';
import { outputOutsideBlock } from '../../server/src/analysis/rules/output-outside-block.ts';
import { shadowedMacro } from '../../server/src/analysis/rules/shadowed-macro.ts';
import { templateCycle } from '../../server/src/analysis/rules/template-cycle.ts';
import { unknownImport } from '../../server/src/analysis/rules/unknown-import.ts';
import { unusedImport } from '../../server/src/analysis/rules/unused-import.ts';
import { unusedMacro } from '../../server/src/analysis/rules/unused-macro.ts';
import { requireNeedsHost } from '../../server/src/frameworks/pelican/rules/require-needs-host.ts';
import { unusedTemplate } from '../../server/src/frameworks/pelican/rules/unused-template.ts';
import { checkRule } from './support.ts';

const CHILD = "{% extends 'base.html' %}";
const extension = (name: string) => `JINJA_ENVIRONMENT = {'extensions': ['${name}']}`;
const ORDER = extension('jinja2_orderblocks.OrderBlocks');
const REQUIRE = extension('jinja2_dependency_manager.DependencyManager');

checkRule(
  missingTemplate,
  { 'index.html': "{% extends '«bsae.html»' %}", fixed: CHILD },
  { 'index.html': "{% include '«side.html»' %}", 'parts/side.html': '', fixed: "{% include 'parts/side.html' %}" },
  { 'index.html': "{% if ADS %}{% include '«adverts.html»' %}{% endif %}", severity: 'warning' },
  { 'index.html': "{% include 'no.html' ignore missing %}{% include ['no.html', 'tags.html'] %}" },
  { 'index.html': "{% require '«gallery.css»' %}{% required_css %}", settings: REQUIRE },
);

checkRule(
  templateCycle,
  { 'base.html': "{% extends '«base.html»' %}", fixed: "{% extends '!simple/base.html' %}" },
  { 'a.html': "{% extends '«b.html»' %}", 'b.html': "{% extends '«a.html»' %}", 'c.html': "{% extends 'a.html' %}" },
  { 'a.css': "{% require '«b.css»' %}", 'b.css': "{% require '«a.css»' %}", settings: REQUIRE },
  { 'tree.html': "{% if DEEP %}{% include 'tree.html' %}{% endif %}" },
);

checkRule(
  blockNotShown,
  {
    'index.html': `${CHILD}{% block «contnet» %}a{% endblock contnet %}`,
    fixed: `${CHILD}{% block content %}a{% endblock content %}`,
  },
  {
    'index.html': `${CHILD}{% block «side» %}a{% endblock %}`,
    'base.html': "{% include 'side.html' %}",
    'side.html': '{% block side %}{% endblock %}',
    message: 'included',
  },
  { 'index.html': `${CHILD}{% block body %}a{% endblock %}{% block «footer» %}a{% endblock %}` },
  { 'index.html': `${CHILD}{% block body %}{{ super() }}{% endblock %}{% block footer %}a{% endblock %}` },
  {
    'index.html': `${CHILD}{% block content %}{% block inner %}a{% endblock %}{{ self.later() }}{% endblock %}{% block later %}a{% endblock %}`,
  },
  { 'index.html': `${CHILD}{% block «spare» %}{% endblock %}`, severity: 'hint' },
  { 'index.html': `${CHILD}{% block footer %}a{% endblock %}`, '/simple/templates/base.html': 'An old version' },
  { 'index.html': '{% extends LAYOUT %}{% block any %}a{% endblock %}' },
);

checkRule(
  outputOutsideBlock,
  {
    'index.html': `${CHILD}\n«<h1>{{ SITENAME }}</h1>»\n{% block content %}a{% endblock %}{% if tags %}«b»{% endif %}`,
  },
  { 'index.html': `${CHILD}<!-- {% block old %}{% endblock %} -->` },
  { 'index.html': `«x»${CHILD}`, message: 'before' },
  { 'index.html': `${CHILD}\n<!-- note -->{% set a %}b{% endset %}{% if tags %} {% set c = 1 %}{% endif %}` },
);

checkRule(
  shadowedMacro,
  { 'index.html': `${CHILD}{% macro «by»() %}{% endmacro %}`, 'base.html': '{% macro by() %}{% endmacro %}{{ by() }}' },
  { 'index.html': `${CHILD}{% macro by() %}{% endmacro %}`, 'base.html': '{{ by() }}' },
);

const MACROS = '{% macro home() %}{{ SITEURL }}{% endmacro %}{% macro rule() %}<hr>{% endmacro %}';

checkRule(
  unknownImport,
  {
    'index.html': "{% from 'm.html' import «hoem» as a %}{{ a() }}",
    'm.html': MACROS,
    fixed: "{% from 'm.html' import home as a %}{{ a() }}",
  },
  { 'index.html': "{% import 'm.html' as m %}{{ m.«footer»() }}{{ m.rule() }}", 'm.html': MACROS },
);

checkRule(
  importWithoutContext,
  {
    'index.html': "«{% import 'm.html' as m -%}»{{ m.home() }}",
    'm.html': MACROS,
    fixed: "{% import 'm.html' as m with context -%}{{ m.home() }}",
    safe: true,
  },
  {
    'index.html': "«{% from 'm.html' import home without context %}»{{ home() }}",
    'm.html': MACROS,
    fixed: "{% from 'm.html' import home with context %}{{ home() }}",
  },
  { 'index.html': "{% import 'm.html' as m %}{{ m.rule() }}", 'm.html': MACROS },
);

checkRule(
  unusedMacro,
  {
    'm.html': '{% macro «a»() %}{% endmacro %}\n{% macro b() %}{% endmacro %}',
    'index.html': "{% from 'm.html' import b %}",
    fixed: '{% macro b() %}{% endmacro %}',
  },
  { 'translations.html': '{% macro entry_hreflang(entry) %}{% endmacro %}' },
);

checkRule(
  unusedImport,
  { 'index.html': "{% import 'm.html' as «m» %}\n<p>", 'm.html': MACROS, fixed: '<p>' },
  {
    'index.html': "{% from 'm.html' import «home», rule %}{{ rule() }}",
    'm.html': MACROS,
    fixed: "{% from 'm.html' import rule %}{{ rule() }}",
  },
  {
    'base.html': "{% import 'm.html' as m %}{% block a %}{% endblock %}",
    'index.html': `${CHILD}{% block a %}{{ m.rule() }}{% endblock %}`,
    'm.html': MACROS,
  },
);

checkRule(
  unusedTemplate,
  { 'old.html': '«<p>»\n</p>', '404.html': CHILD, 'pagination.html': '' },
  {
    'index.html': "{% for name in BOXES %}{% include 'boxes/' ~ name ~ '.html' %}{% endfor %}",
    'boxes/a.html': '<p>',
    'b.html': '«<p>»',
  },
  { 'index.html': '{% include BANNER %}', 'banner.html': '<p>' },
);

const BLOCKS = '{% block one %}1{% endblock %} {% block two %}2{% endblock %}{% endorderblocks %}';

checkRule(orderblocksIgnoredContent, {
  'index.html': `{% orderblocks ORDER %} «<hr>» «{% if tags %}{% block in %}{% endblock %}{% endif %}»${BLOCKS}`,
  settings: ORDER,
});

checkRule(
  orderblocksUnknownBlock,
  {
    'index.html': `{% orderblocks ['«tow»', 'one'] %}${BLOCKS}`,
    settings: ORDER,
    fixed: `{% orderblocks ['two', 'one'] %}${BLOCKS}`,
  },
  {
    'base.html': `{% orderblocks order %}${BLOCKS}`,
    'index.html': `${CHILD}{% set order = ['«three»'] %}`,
    settings: ORDER,
  },
);

checkRule(requireNeedsHost, {
  'index.html': "{% «require» 'a.css' %}{% require 'a.css' %}{% required_css %}",
  'a.css': '',
  settings: REQUIRE,
});
