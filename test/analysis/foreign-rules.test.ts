import { djangoSyntax } from '../../server/src/analysis/rules/django-syntax.ts';
import { jinja1Syntax } from '../../server/src/analysis/rules/jinja1-syntax.ts';
import { makoSyntax } from '../../server/src/analysis/rules/mako-syntax.ts';
import { checkRule } from './support.ts';

const rewritten = (marked: string, fixed: string, severity?: string) => ({
  'article.html': marked,
  fixed,
  safe: true,
  ...(severity && { severity }),
});
const inLoop = (body: string) => `{% for tag in article.tags %}${body}{% endfor %}`;

checkRule(
  djangoSyntax,
  rewritten(inLoop('a«{% empty %}»b'), inLoop('a{% else %}b')),
  rewritten(
    inLoop('{{ «forloop.counter» }}{{ «forloop.last» }}'),
    inLoop('{{ loop.index }}{{ loop.last }}'),
    'warning',
  ),
  rewritten(inLoop(`«{% cycle 'a b' "c" %}»`), inLoop(`{{ loop.cycle('a b', "c") }}`)),
  rewritten('{{ article.tags|«join:", "» }}', '{{ article.tags|join(", ") }}'),
  rewritten(
    '{{ article.title|«default:article.slug»|«cut:" "»|e }}',
    `{{ article.title|default(article.slug, true)|replace(" ", '')|e }}`,
  ),
  rewritten('{{ article.date|«date:"j F Y"» }}', '{{ article.date|strftime("%-d %B %Y") }}'),
  rewritten(
    '«{% ifequal article.lang "en" %}»a{% else %}b{% endifequal %}',
    '{% if article.lang == "en" %}a{% else %}b{% endif %}',
  ),
  rewritten('«{% load static i18n %}»\n<p>', '<p>'),
  rewritten('«{% comment %}»old{% endcomment %}', '{#old#}'),
  rewritten(`«{% static 'a.css' %}»`, '{{ SITEURL }}/{{ THEME_STATIC_DIR }}/a.css'),
  rewritten('{% for a in articles« reversed» %}{% endfor %}', '{% for a in articles|reverse %}{% endfor %}'),
  rewritten('«{% with article.title as name %}»{% endwith %}', '{% with name = article.title %}{% endwith %}'),
  rewritten('{% block a %}{{ «block.super» }}{% endblock %}', '{% block a %}{{ super() }}{% endblock %}', 'warning'),
  { 'article.html': '{{ {article.title|lower: 1} }}{{ tags[tags|length:2] }}{% if %}' },
  { 'article.html': '{% load a %}', config: { tags: ['load'] } },
);

checkRule(
  jinja1Syntax,
  rewritten('{{ article.title|«replace "a", "b"»|e }}', '{{ article.title|replace("a", "b")|e }}'),
  rewritten('{{ article.title|«escapexml» }}', '{{ article.title|escape }}'),
  { ...rewritten('{{ article.title|«escapexml» }}', '{{ article.title|escape }}'), kind: 'theme' },
  rewritten(inLoop('{{ «loop.odd» }}'), inLoop('{{ (loop.index is odd) }}'), 'warning'),
  { 'article.html': '{{ article.title|escapexml }}', config: { filters: ['escapexml'] } },
);

checkRule(
  makoSyntax,
  rewritten(
    '«<%inherit file="base.html"/>»\n«<%block name="content">»«${article.title | h}»</%block>',
    '{% extends "base.html" %}\n{% block content %}{{ article.title |e }}{% endblock %}',
  ),
  rewritten(
    '«% for tag in article.tags:»\r\n  «% if tag:»\r\na\r\n  % else:\r\n  % endif\r\n% endfor',
    '{% for tag in article.tags %}\r\n  {% if tag %}\r\na\r\n  {% else %}\r\n  {% endif %}\r\n{% endfor %}',
  ),
  { 'article.html': '«${article.title}»', fixed: '{{ article.title }}' },
  { 'article.html': '<script>`${page.url}`</script>${price} 50\n% if you like <%= name %>{% raw %}<%doc>{% endraw %}' },
);
