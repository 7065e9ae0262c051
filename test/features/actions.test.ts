import { describe, expect, test } from 'vitest';
import {
  extractMacro,
  extractPartial,
  overrideBlock,
  quickFixes,
  refactoringsFor,
} from '../../server/src/features/index.ts';
import { type Files, marked } from './marked.ts';

const CHILD = '{% extends "base.html" %}\n';
const LIST = `${CHILD}{% block content %}\n<ul>\n  {% for tag in article.tags %}\n    «<li>{{ tag }} of {{ SITENAME }}</li>»\n  {% endfor %}\n</ul>\n{% endblock %}\n`;

test('a partial takes whole lines', () => {
  const { after, selection } = marked(LIST);
  expect(after(extractPartial(selection(), 'tag_item'))).toEqual({
    'article.html': LIST.replace(/«.*»/, '{% include "tag_item.html" %}'),
    'tag_item.html': '    <li>{{ tag }} of {{ SITENAME }}</li>\n\n',
  });
});

test('a macro takes the variables that it reads', () => {
  const { after, selection } = marked(LIST);
  const macro = '{% macro item(tag) -%}\n    <li>{{ tag }} of {{ SITENAME }}</li>\n{%- endmacro %}\n';
  expect(after(extractMacro(selection(), 'item'))).toEqual({
    'article.html': LIST.replace(/«.*»/, '{{ item(tag) }}').replace(CHILD, CHILD + macro),
  });
});

describe.each([
  ['trimmed', "{'trim_blocks': True, 'lstrip_blocks': True}"],
  ['untrimmed', "{'trim_blocks': False, 'lstrip_blocks': False, 'keep_trailing_newline': True, 'autoescape': True}"],
])('with %s white space', (_, options) => {
  const settings = { '/pelicanconf.py': `THEME = 'theme'\nPATH = 'content'\nJINJA_ENVIRONMENT = ${options}` };
  describe.each([extractPartial, extractMacro])('%o keeps the page', (extract) => {
    test.each([
      LIST,
      LIST.replaceAll('\n', '\r\n'),
      '<p>One «two {{ article.title }}» three</p>',
      '<p>\n  «<b>a</b>» b\n</p>',
      '<p>a «b»\n</p>',
      '<div>\n  «{% if article.tags %}\n    <b>yes</b>\n  {% endif %}»\n</div>\n',
      '<div>\n  «{% if article.tags %}a{% endif %} b»\n</div>\n',
      'a  \n «{{- article.title -}}» \n b',
      '{% if true -%}\n  «x»\n{%- endif %}',
      '«<p>all</p>\n»',
      '{% for t in article.tags %}«{{ loop.index }}:{{ t }}»,{% endfor %}',
      '{% set n = 1 %}«{% for t in article.tags %}{% set m = n + loop.index %}{{ m }}{% endfor %}»',
      '{% for t in article.tags %}«{% include "tag_link.html" %}»{% endfor %}',
      `${CHILD}{% macro m() %}1{% endmacro %}{% block title %}«{{ m() }}»{% endblock %}`,
      '«{% set own = 2 %}{{ own }}{{ missing }}{# note #}»',
      '{% macro m(a) %}[«{{ a }}<{{ article.title }}»]{% endmacro %}{{ m("&") }}',
      '{% macro m() %}1{% endmacro %}{% with w = 2 %}«{{ m() }}{{ w }}»{% endwith %}',
    ])('%j', (text) => {
      const before = marked({ 'article.html': text, 'tag_link.html': '{{ t.name }}', ...settings });
      const result = before.after(extract(before.selection()));
      expect(result['article.html']).toContain('extracted');
      expect(marked(result).render()).toBe(before.render());
    });
  });
});

test.each<[Files | string, RegExp]>([
  ['a« »b', /Select the text/],
  ['«{% if a %}b»{% endif %}', /whole tags/],
  ['{% if a %}«b{% else %}c»{% endif %}', /whole tags/],
  ['{{ «a» }}', /whole tags/],
  ['{# «a» #}', /whole tags/],
  ['«{% block a %}{% endblock %}»', /"block" works only/],
  [`${CHILD}{% block title %}«{{ super() }}»{% endblock %}`, /"super" works only/],
  ['{% for a in b %}«{% break %}»{% endfor %}', /"break" works only/],
  ['«{% if a %}{% set n = 1 %}{% endif %}»{{ n }}', /"n" is set in the selection/],
  [{ 'article.html': '«{% set n = 1 %}»{% include "p.html" %}', 'p.html': '{{ n }}' }, /"n" is set/],
  ['{% raw %}«{{ a }}»{% endraw %}', /"raw"/],
  [`${CHILD}«text»`, /outside its blocks/],
  ['«a»{% if', /syntax errors/],
])('%j cannot be extracted', (files, message) => {
  const { selection } = marked(files);
  expect(() => extractPartial(selection())).toThrow(message);
  expect(() => extractMacro(selection())).toThrow(message);
  expect(refactoringsFor(selection()).filter(({ kind }) => kind === 'refactor.extract')).toEqual([]);
});

test('nothing that exists is overwritten or hidden', () => {
  const { selection } = marked({ 'article.html': '«a»', 'includes/extracted.html': '{{ extracted }}' });
  expect(extractPartial(selection()).create?.path).toMatch(/includes\/extracted_2\.html$/);
  expect(() => extractPartial(selection(), 'base')).toThrow(/already exists/);
  expect(() => extractPartial(selection(), 'pagination.html')).toThrow(/already exists/);
  expect(() => extractPartial(selection(), '../../pelicanconf.py')).toThrow(/no template name/);
  expect(() => extractMacro(selection(), 'extracted')).toThrow(/already in use/);
});

test('an overridden block shows what it did', () => {
  const before = marked({ 'article.html': CHILD, 'base.html': '<title>{% block title %}Birds{% endblock %}</title>' });
  const result = before.after(overrideBlock(before.subject(), 'title'));
  expect(result['article.html']).toBe(`${CHILD}\n{% block title %}{{ super() }}{% endblock %}\n`);
  expect(marked(result).render()).toBe(before.render());
  expect(() => overrideBlock(marked(result).subject(), 'title')).toThrow(/already has/);
  expect(() => overrideBlock(before.subject(), 'other')).toThrow(/No parent/);
});

test.each([
  ['{% «»extends "base.html" %}{% block title %}{% endblock %}', ['Override block "content" of base.html']],
  [`${CHILD}{% block title %}«»a{% endblock %}`, []],
  [
    `${CHILD}{% block title %}«a»{% endblock %}`,
    ['Extract to a partial', 'Extract to a macro', 'Mark for translation'],
  ],
])('%j offers %j', (text, titles) => {
  expect(refactoringsFor(marked(text).selection()).map(({ title }) => title)).toEqual(titles);
});

test('a fix is offered only where its diagnostic is', () => {
  const { analysis, path, selection, after } = marked('{{ article.date.«»isoformat }} {{ PAGES }}');
  const fixes = quickFixes(analysis.diagnostics(path), selection().span);
  expect(new Set(fixes.map(({ diagnostic }) => diagnostic?.code))).toEqual(new Set(['uncalled-method']));
  expect(after(fixes[0].change)).toEqual({ 'article.html': '{{ article.date.isoformat() }} {{ PAGES }}' });
});
