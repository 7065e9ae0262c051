import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import {
  extractMacro,
  extractPartial,
  followMoves,
  formatTemplate,
  refactoringsFor,
  renameAt,
} from '../../server/src/features/index.ts';
import { type Files, marked, pathOf } from './marked.ts';

// With the usual delimiters no tidying is known to change a token. With these, a space makes another delimiter.
test.each([
  ["'comment_start_string': '{{ ('", '{{(1)}}', '{{(1)}}'],
  ["'comment_start_string': '{{ ('", '{{1}}', '{{ 1 }}'],
  ["'variable_start_string': '{% '", '{%if 1%}a{%endif%}', '{%if 1%}a{%endif%}'],
])('under %s, formatting %j keeps its meaning', (option, text, expected) => {
  const settings = `THEME = 'theme'\nJINJA_ENVIRONMENT = {${option}}`;
  const { subject } = marked({ 'article.html': text, '/pelicanconf.py': settings });
  expect(subject().document.tree.errors).toEqual([]);
  expect(applyEdits(text, formatTemplate(subject()))).toBe(expected);
});

const INCLUDE = { 'article.html': '{% include "pa‸rt.html" %}', 'part.html': '', 'parts/a.html': '' };

test.each<[Files | string, string, RegExp]>([
  [
    {
      'base.html': '{% block si‸de %}{% endblock %}',
      'article.html': '{% extends "base.html" %}{% block aside %}{% endblock %}',
    },
    'aside',
    /already in use in article.html/,
  ],
  ['{% set ‸a = 1 %}{% for t in tags %}{% set b = 2 %}{{ a }}{% endfor %}', 'b', /already in use/],
  ['{% set b = 1 %}{% for ‸a in tags %}{{ a }}{% endfor %}', 'b', /already in use/],
  ['{% include "pagi‸nation.html" %}', 'pages.html', /not one of your templates/],
  [INCLUDE, 'parts', /already exists/],
  ...['a"b.html', "a'b.html", '..\\a.html', 'c:a.html', 'a\nb.html', '!a.html'].map((name) => [
    INCLUDE,
    name,
    /no template name/,
  ]),
])('in %j, a rename to %j is refused', (files, name, message) => {
  expect(() => renameAt(marked(files).cursor(), name)).toThrow(message);
});

test.each([
  ['b.html', 1],
  ['b".html', 0],
  ["b'.html", 0],
])('moving a template to %s edits %i files, as a quote would end its name', (to, count) => {
  const { analysis } = marked(INCLUDE);
  expect(followMoves(analysis, [{ from: pathOf('part.html'), to: pathOf(to) }]).edits.size).toBe(count);
});

test.each([
  ['{% trans %}«a»{% endtrans %}', /"trans"/],
  ['{% orderblocks [] %}«a»{% endorderblocks %}', /"orderblocks"/],
  ['{% autoescape true %}«{{ a }}»{% endautoescape %}', /"autoescape"/],
  ['{% block a %}{% endblock %}«{{ self.a() }}»', /"self" works only/],
  ...['caller', 'varargs', 'kwargs'].map((name) => [`{% macro m() %}«{{ ${name} }}»{% endmacro %}`, /works only/]),
])('%j is not extracted', (text, message) => {
  const extensions = "['jinja2.ext.i18n', 'jinja2_orderblocks.OrderBlocks']";
  const settings = `THEME = 'theme'\nJINJA_ENVIRONMENT = {'extensions': ${extensions}}`;
  const { selection } = marked({ 'article.html': text, '/pelicanconf.py': settings });
  expect(() => extractPartial(selection())).toThrow(message);
  expect(() => extractMacro(selection())).toThrow(message);
});

test.each([
  ['a b', /no name/],
  ['caller', /meaning of its own/],
])('no macro is extracted as %j', (name, message) => {
  expect(() => extractMacro(marked('«a»').selection(), name)).toThrow(message);
});

test.each([
  ['{{ «"half off"» }}', true],
  ['{{ «"50% off"» }}', false],
])('%j can be marked for translation, which reads a percent sign as a placeholder: %s', (text, isOffered) => {
  const titles = refactoringsFor(marked(text).selection()).map(({ title }) => title);
  expect(titles.includes('Mark for translation')).toBe(isOffered);
});
