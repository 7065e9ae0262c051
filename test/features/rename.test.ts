import { expect, test } from 'vitest';
import { followMoves, renameAt, renameSpanAt } from '../../server/src/features/index.ts';
import { type Files, marked, pathOf } from './marked.ts';

const CHILD = '{% extends "base.html" %}';

const renamed = (files: Files, name: string) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(/«.*?»/g, name)]));

test.each<Files | string>([
  {
    'base.html': '{% block «side» %}a{% endblock «side» %}{{ self.«side»() }}',
    'article.html': `${CHILD}{% block «si‸de» %}b{{ super() }}{% endblock %}`,
  },
  '{% orderblocks ["b", "«a»"] %}{% block «‸a» %}1{% endblock %}{% block b %}2{% endblock %}{% endorderblocks %}',
  {
    'macros.html': '{% macro «ca‸rd»(n) %}{{ n and «card»(n - 1) }}{% endmacro %}',
    'article.html':
      '{% from "macros.html" import «card», «card» as c %}{% import "macros.html" as m %}{{ «card»(1) }}{{ m.«card»(1) }}{{ c(1) }}',
  },
  {
    'macros.html': '{% macro card() %}1{% endmacro %}',
    'article.html': '{% from "macros.html" import card as «c» %}{{ «‸c»() }}',
  },
  {
    'macros.html': '{% macro card(«si‸ze»=1) %}{{ «size» }}{% endmacro %}',
    'article.html': '{% import "macros.html" as m %}{% set size = 2 %}{{ m.card(«size»=size) }}',
  },
  {
    'macros.html': '{% macro a() %}1{% endmacro %}',
    'article.html': '{% import "macros.html" as «‸m» %}{{ «m».a() }}',
  },
  { 'article.html': '{% for «‸t» in article.tags %}{% include "t.html" %}{% endfor %}', 't.html': '{{ «t».name }}' },
  {
    'base.html': '{{ «on» }}',
    'article.html': `${CHILD}{% set «‸on» = 1 %}`,
    'page.html': `${CHILD}{% set «on» = 2 %}`,
  },
  '{% if UNSET %}{% set «‸a» = 1 %}{% endif %}{{ «a» }}',
  '{% if article %}{% set «‸a» = 1 %}{% else %}{% set «a» = 2 %}{% endif %}{{ «a» }}',
  '{% set «‸ns» = namespace(n=0) %}{% for t in tags %}{% set «ns».n = «ns».n + 1 %}{% endfor %}{{ «ns».n }}',
  '{% for «‸article» in articles %}{{ «article».title }}{% endfor %}{{ article.title }}',
  '{% macro m() %}{{ caller(1) }}{% endmacro %}{% call(«‸n») m() %}{{ «n» }}{% endcall %}',
])('rename in %j keeps the page', (files) => {
  const before = marked(files);
  const result = before.after(renameAt(before.cursor(), 'fresh')!);
  expect(result).toEqual(renamed(before.expected, 'fresh'));
  expect(marked(result).render()).toBe(before.render());
});

test.each<[Files | string, string, RegExp]>([
  ['{% set ‸a = 1 %}', '2a', /no name/],
  ['{% set ‸a = 1 %}', 'loop', /meaning of its own/],
  ['{% set ‸a = 1 %}{% set b = 2 %}{{ a }}', 'b', /already in use in article.html/],
  ['{% for ‸a in tags %}{{ article.title }}{% endfor %}', 'article', /already in use/],
  ['{% macro m(‸a, b) %}{% endmacro %}', 'b', /already in use/],
  [`${CHILD}{% block content %}{% block o‸wn %}{% endblock %}{% endblock %}`, 'title', /already in use in base.html/],
  ['{% include "ba‸se.html" %}', 'article.html', /already exists/],
  ['{% include "ba‸se.html" %}', '../out.html', /no template name/],
])('in %j, the name %s is refused', (files, name, message) => {
  expect(() => renameAt(marked(files).cursor(), name)).toThrow(message);
});

test.each<[Files | string, RegExp]>([
  [
    {
      'index.html': '{% for arti‸cle in articles %}{% include "info.html" %}{% endfor %}',
      'article.html': '{% include "info.html" %}',
      'info.html': '{{ article.title }}',
    },
    /in info.html is Pelican’s own/,
  ],
  ['{{ arti‸cle }}', /not defined in a template/],
  ['{{ article.ti‸tle }}', /not defined in a template/],
  ['{% if not LOGO %}{% set LO‸GO = 1 %}{% endif %}{{ LOGO }}', /an "if" decides/],
  ['{% if tags %}{% set arti‸cle = 1 %}{% endif %}{{ article }}', /an "if" decides/],
  ['{% set ‸a = 1 %}{% for t in tags %}{% if t %}{% set a = 2 %}{% endif %}{{ a }}{% endfor %}', /an "if" decides/],
  ['{{ SITE‸NAME }}', /pelicanconf.py/],
  ['{% extends "!simple/base.html" %}{% block foo‸ter %}{% endblock %}', /not one of your templates/],
])('%j cannot be renamed', (text, message) => {
  expect(() => renameSpanAt(marked(text).cursor())).toThrow(message);
});

test('a rename warns of the fallback templates that it cannot follow into', () => {
  const { cursor, after } = marked({ 'base.html': '{% block con‸tent %}{% endblock %}' });
  const change = renameAt(cursor(), 'main')!;
  expect(after(change)).toEqual({ 'base.html': '{% block main %}{% endblock %}' });
  expect(change.warning).toMatch(/"content" is still used .*archives\.html/);
});

test('renaming a template’s name moves the file', () => {
  const { after, cursor } = marked({
    'p.html': 'P',
    'article.html': '{% include "p‸.html" %}',
    'page.html': "{% include '!theme/p.html' %}",
  });
  expect(after(renameAt(cursor(), 'parts/q.html')!)).toEqual({
    'parts/q.html': 'P',
    'article.html': '{% include "parts/q.html" %}',
    'page.html': "{% include '!theme/parts/q.html' %}",
  });
});

test.each([
  ['parts/a.html', 'b.html', '{% include "«parts/a.html»" %}{% include "parts/aa.html" %}', 'b.html'],
  ['parts', 'bits', '{% include "«parts»/a.html" %}{% import "«parts»/aa.html" as a %}', 'bits'],
  ['/theme/static/css', '/theme/static/styles', '<link href="{{ SITEURL }}/theme/«css»/main.css">', 'styles'],
  ['parts/a.html', '/elsewhere.html', '{% include "parts/a.html" %}', ''],
])('moving %s to %s', (from, to, text, name) => {
  const { analysis, after, expected } = marked({ 'article.html': text, 'parts/a.html': '', 'parts/aa.html': '' });
  expect(after(followMoves(analysis, [{ from: pathOf(from), to: pathOf(to) }]))).toEqual(renamed(expected, name));
});
