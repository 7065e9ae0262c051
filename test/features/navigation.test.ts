import { expect, test } from 'vitest';
import { namesIn } from '../../server/src/analysis/templates/syntax.ts';
import {
  definitionsAt,
  foldsOf,
  highlightsAt,
  lensesOf,
  linksOf,
  type OutlineEntry,
  outlineOf,
  referencesAt,
} from '../../server/src/features/index.ts';
import { type Files, marked, nameOf } from './marked.ts';

const CHILD = '{% extends "base.html" %}';
const CARD = { 'macros.html': '{% macro «card»(post) %}{% endmacro %}' };

test.each<Files | string>([
  { 'base.html': '«»text', 'article.html': '{% extends "ba‸se.html" %}' },
  { 'a.css': '«»', 'article.html': '{% require "a‸.css" %}' },
  { '/theme/static/a.css': '«»', 'article.html': '<link href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/a‸.css?v=1">' },
  {
    'base.html': '{% block «nav» %}{% endblock %}',
    'index.html': CHILD,
    'tag.html': '{% extends "index.html" %}{% block n‸av %}{% endblock %}',
  },
  {
    'base.html': '{% block «nav» %}{% endblock %}',
    'page.html': `${CHILD}{% block nav %}{{ su‸per() }}{% endblock %}`,
  },
  '{% block «title» %}{% endblock %}{{ self.ti‸tle() }}',
  { ...CARD, 'article.html': '{% from "macros.html" import card as c %}{{ ‸c(1) }}' },
  { ...CARD, 'article.html': '{% from "macros.html" import ca‸rd %}' },
  { ...CARD, 'article.html': '{% import "macros.html" as m %}{{ m.ca‸rd(' },
  '{% macro m(«size») %}{% endmacro %}{{ m(si‸ze=1) }}',
  '{% set a = 1 %}{% for «a» in b %}{{ ‸a }}',
  { 'article.html': '{% with «n» = 1 %}{% include "p.html" %}{% endwith %}', 'p.html': '{{ ‸n }}' },
  { 'base.html': '{{ act‸ive }}', 'page.html': `${CHILD}{% set «active» = 1 %}` },
  { '/pelicanconf.py': "THEME = 'theme'\n«MOTTO = 'Fly'»\n", 'article.html': '{{ MOT‸TO }}' },
  '{{ arti‸cle }}',
])('definition in %j', (files) => {
  const { cursor, show, expected } = marked(files);
  expect(show(definitionsAt(cursor()))).toEqual(expected);
});

test.each<Files | string>([
  { 'article.html': '{% include "«p‸.html»" %}', 'page.html': '{% include ["x", "«!theme/p.html»"] %}', 'p.html': '' },
  {
    'base.html': '{% block «side» %}{% endblock «side» %}{{ self.«side»() }}{{ side }}',
    'article.html': `${CHILD}{% block «si‸de» %}{% endblock %}`,
    'page.html': `${CHILD}{% block «side» %}{% endblock %}`,
    'other.html': '{% block side %}{% endblock %}',
  },
  {
    ...CARD,
    'article.html': '{% from "macros.html" import «card» %}{{ «ca‸rd»(1) }}',
    'page.html':
      '{% import "macros.html" as m %}{% from "macros.html" import «card» as c %}{{ m.«card»(1) }}{{ c(1) }}',
    'tag.html': '{% macro card() %}{% endmacro %}{{ card() }}',
  },
  '{% for «‸a» in b %}{{ «a».a }}{% endfor %}{% for a in b %}{{ a }}{% endfor %}',
  { 'article.html': '{{ article.«sl‸ug» }}{{ category.slug }}', 'page.html': '{{ page.«slug» }}' },
])('references in %j', (files) => {
  const { cursor, show, expected } = marked(files);
  expect(show(referencesAt(cursor()).filter(({ path }) => path.startsWith('/site/')))).toEqual(expected);
});

test.each([
  '{% «i‸f» a %}{% if b %}{% endif %}{% «elif» c %}{% «else» %}{% «endif» %}',
  '{% «for» a in b %}{% «else» %}{% «endfor» ‸%}',
  '{% «raw» %}{% if %}{% «end‸raw» %}',
  '{% set «n» = 1 %}{{ «‸n» }}{{ "n" }}',
  '<«d‸iv»>{% if a %}<div></div>{% endif %}</«div»>',
  '{% incl‸ude "base.html" %}',
])('highlights in %j', async (text) => {
  const { cursor, show, expected, path } = marked(text);
  expect(show((await highlightsAt(cursor())).map((span) => ({ path, span })))).toEqual(expected);
});

test('links lead only to files that exist', () => {
  const { subject, show, expected, path } = marked(
    '{% extends "«base.html»" %}{% include "gone.html" %}<link href="{{ SITEURL }}/theme/«css/main.css»">',
  );
  const links = linksOf(subject());
  expect(show(links.map(({ span }) => ({ path, span })))).toEqual(expected);
  expect(links.map(({ target }) => nameOf(target))).toEqual(['base.html', '/theme/static/css/main.css']);
});

test('lenses name the parent and count the heirs', () => {
  const heir = '{% extends "index.html" %}{% block content %}{% endblock %}';
  const { subject } = marked({
    'index.html': `${CHILD}{% block content %}{% block own %}{% endblock %}{% endblock %}`,
    'tag.html': heir,
    'author.html': heir,
  });
  expect(
    lensesOf(subject()).map(({ title, places }) => [title, places.map(({ path }) => nameOf(path)).sort()]),
  ).toEqual([
    ['overrides base.html', ['base.html']],
    ['overridden in 2', ['author.html', 'tag.html']],
  ]);
});

test.each([
  ['{% block a %}{% if x %}{% block b %}{% endblock %}{% endif %}{% endblock %}', 'block a [block b]'],
  ['{% from "x" import a, b as c %}{% import "y" as m %}', 'import a, import c, import m'],
  ['{% macro m(a) %}{% set b, c = a %}', 'macro m [variable b, variable c]'],
  ['{% block %}{% set ns.a = 1 %}', ''],
])('the outline of %j is %j', (text, expected) => {
  const show = (entries: readonly OutlineEntry[]): string =>
    entries
      .map(({ kind, name, children }) => `${kind} ${name}${children.length ? ` [${show(children)}]` : ''}`)
      .join(', ');
  expect(show(outlineOf(marked(text).subject().document))).toBe(expected);
});

test.each([
  ['{% if a %}\n1\n{% else %}\n2\n3\n{% endif %}', '1-2 3-5'],
  ['{#\n1\n#}\n{% if a %}{% endif %}', '1-3'],
  ['<ul>\n{% for a in b %}\n<li>\n</li>\n{% endfor %}\n</ul>', '1-5 2-4'],
  ['{% if a %}\n<div>\n{% endif %}\n1\n</div>', '1-2'],
  ['{% set a = [\n1,\n] %}', '1-2'],
])('%j folds at %s', async (text, expected) => {
  const folds = await foldsOf(marked(text).subject().document);
  expect(folds.map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`).join(' ')).toBe(expected);
});

test('the uses of a variable share one list of its many definitions', async () => {
  const { cursor, analysis, path, subject } = marked(`${'{% set n = 1 %}{{ n }}'.repeat(2000)}{{ n‸ }}`);
  expect(await highlightsAt(cursor())).toHaveLength(4001);
  const lists = subject()
    .document.tree.body.flatMap(namesIn)
    .map((name) => analysis.variableOf(path, name)?.definitions);
  expect([...new Set(lists)].map((list) => list?.length)).toEqual([2000]);
});
