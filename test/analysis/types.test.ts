import { expect, test } from 'vitest';
import { nodesOf } from '../../server/src/analysis/templates/documents.ts';
import { formatType } from '../../server/src/types/index.ts';
import { siteIn } from '../support/pelican.ts';
import { type Case, openCase, TEMPLATES } from './support.ts';

/** Opens a case at its «…», which is the whole of an output tag's expression. */
function open(given: Case) {
  const { analysis, project } = openCase(given);
  if (project.location.kind === 'site') analysis.setContentFacts(siteIn(project).contentFacts());
  const [name, text] = Object.entries(given).find(([, value]) => String(value).includes('«'))!;
  const [path, offset] = [`${TEMPLATES}/${name}`, text.indexOf('«')];
  const node = nodesOf(analysis.document(path)!, 'Output').find(({ start }) => start === offset - '{{ '.length)?.value;
  return { analysis, path, offset, node: node as any };
}

const CHILD = "{% extends 'base.html' %}";

test.each([
  ['{% for tag, posts in tags|sort %}{{ «posts|first» }}{% endfor %}', 'Article'],
  ["{% for year, posts in dates|groupby('date.year') %}{{ «year» }}{% endfor %}", 'int'],
  ["{{ «(dates|groupby('category')|last).list» }}", 'list[Article]'],
  ["{{ «articles|selectattr('tags')|map(attribute='category')|list» }}", 'list[Category]'],
  ["{{ «tags|map('first')|unique|list» }}", 'list[Tag]'],
  ['{{ «articles|batch(2)|first» }}', 'list[Article]'],
  ['{{ «categories[0][0]» }}', 'Category'],
  ['{{ «tags.0[-1][:3]» }}', 'list[Article]'],
  ["{{ «article['date'].date().year» }}", 'int'],
  ["{{ «article.title.split(' ')» }}", 'list[str]'],
  ['{{ «article.modified» }}', 'datetime | Undefined'],
  ['{% if article.modified %}{{ «article.modified» }}{% endif %}', 'datetime'],
  ['{{ «article.modified or article.date» }}', 'datetime'],
  ['{{ «article.modified|default(none)» }}', 'datetime | None'],
  ['{{ «(article.date - article.date).days / 2» }}', 'float'],
  ['{% with a = article.author %}{% set b, c = a.name, 1 %}{{ «b» }}{% endwith %}', 'str'],
  ["{% if X %}{% set a = 1 %}{% else %}{% set a = 'b' %}{% endif %}{{ «a» }}", 'int | str'],
  ['{% if X %}{% set a = 1 %}{% endif %}{{ «a» }}', 'int | Undefined'],
  ['{% set s = namespace() %}{% for a in articles %}{% set s.last = a %}{% endfor %}{{ «s.last» }}', 'Article'],
  ["{% for key, value in {'a': article}.items() %}{{ «value» }}{% endfor %}", 'Article'],
  ['{% for a in articles %}{{ «loop.previtem» }}{% endfor %}', 'Article | Undefined'],
  ['{{ «period_archives.year[0].articles» }}', 'list[Article]'],
  [
    '{% macro m(a, b=1) %}{{ «(a, b)» }}{% endmacro %}{{ m(article) }}{{ m(b=none, a=category) }}',
    'tuple[Article | Category, int | None]',
  ],
  ['{% macro m(a) %}{{ m([a]) }}{{ «a» }}{% endmacro %}{{ m(1) }}', 'int'],
])('%s is %s', (text, expected) => {
  const { analysis, path, node } = open({ 'article.html': text });
  expect(formatType(analysis.typeOf(path, node))).toBe(expected);
});

test.each<[Case, string]>([
  [{ 'base.html': '{{ «article» }}' }, 'Article | Undefined'],
  [{ 'base.html': '{% if article %}{{ «article» }}{% endif %}' }, 'Article'],
  [{ 'base.html': '{{ «item» }}', 'page.html': `${CHILD}{% set item = page %}` }, 'Page | Undefined'],
  [
    {
      'index.html': `${CHILD}{% block a %}{{ «first» }}{% endblock %}`,
      'base.html': '{% set first = pages[0] %}{% block a %}{% endblock %}',
    },
    'Page',
  ],
  [
    {
      'item.html': '{{ «entry» }}',
      'index.html': "{% for entry in articles + pages %}{% include 'item.html' %}{% endfor %}",
    },
    'Article | Page',
  ],
  [
    {
      'm.html': '{% macro m(a) %}{{ «a» }}{% endmacro %}',
      'tag.html': "{% from 'm.html' import m as n %}{{ n(tag) }}",
    },
    'Tag',
  ],
  [{ 'unused.html': '{{ «article.date» }}' }, 'datetime'],
  [{ 'index.html': '{{ «ME.links» }}', settings: "ME = {'links': [('a', 1)]}" }, 'list[tuple[str, int]]'],
  [{ 'index.html': '{{ «COLUMNS» }}', kind: 'theme', config: { settings: { COLUMNS: { sample: 2 } } } }, 'int'],
  [
    { 'article.html': '{{ «article.next_article» }}', settings: "PLUGINS = ['neighbors']" },
    'Article | None | Undefined',
  ],
  [{ 'talk.html': '{{ «page» }}', '/content/pages/a.md': 'Title: A\nTemplate: talk\n\nText' }, 'Page'],
  [
    {
      'mail.html': '{% for u in users %}{{ «u.age» }}{% endfor %}',
      kind: 'plain',
      config: { data: { users: [{ age: 3 }] } },
    },
    'int',
  ],
])('across files: %j', (given, expected) => {
  const { analysis, path, node } = open(given);
  expect(formatType(analysis.typeOf(path, node))).toBe(expected);
});

test('a shared template knows which pages have a variable', () => {
  const { analysis, path, node, offset } = open({ 'base.html': '{{ «category» }}' });
  expect(analysis.variableOf(path, node)).toMatchObject({ origin: 'page', onlyOn: ['article', 'category'] });
  const variables = analysis.variablesAt(path, offset);
  expect([variables.get('article')?.onlyOn, variables.get('pages')?.onlyOn]).toEqual([['article'], undefined]);
});

test('the variables in half-typed text are those of its scope', () => {
  const { analysis, path, offset } = open({
    'tag.html': '{% with gone = 1 %}{% endwith %}{% for post in articles %}{{ «',
  });
  const variables = analysis.variablesAt(path, offset);
  expect(['post', 'loop', 'tag', 'SITENAME', 'gone', 'article'].map((name) => variables.has(name))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(analysis.membersOf(variables.get('post')!.type).get('title')?.help).toContain('title');
});

test('a variable leads to every place that binds it, and a setting to its line', () => {
  const { analysis, path, node } = open({
    'base.html': '{{ «a» }}{{ ME }}',
    'tag.html': `${CHILD}{% set a = 1 %}{% set a = 2 %}`,
    settings: 'ME = 1',
  });
  expect(analysis.variableOf(path, node)?.definitions.map(({ span }) => span.start)).toEqual([32, 47]);
  const setting = nodesOf(analysis.document(path)!, 'Name')[1];
  expect(analysis.variableOf(path, setting)?.definitions[0].path).toMatch(/pelicanconf\.py$/);
});

test('an edit to one template changes the types in another', () => {
  const { analysis, edit } = openCase({
    'item.html': '{{ a }}',
    'index.html': "{% set a = 1 %}{% include 'item.html' %}",
  });
  const path = `${TEMPLATES}/item.html`;
  const before = analysis.document(path)!;
  const typeOfName = () => formatType(analysis.typeOf(path, nodesOf(before, 'Name')[0]));
  expect(typeOfName()).toBe('int');
  edit(`${TEMPLATES}/index.html`, "{% set a = pages %}{% include 'item.html' %}");
  expect(analysis.document(path)).toBe(before);
  expect(typeOfName()).toBe('list[Page]');
});

test.each<Case>([
  {
    'item.html': '{{ «',
    'index.html': "{% if tags %}{% for post in dates %}{% include 'item.html' %}{% endfor %}{% endif %}",
  },
  { 'index.html': '{% macro m(post) %}{{ « }}{% endmacro %}{% if tags %}{{ m(dates[0]) }}{% endif %}' },
  { 'base.html': '{% block a %}{{ « }}{% endblock %}', 'tag.html': `${CHILD}{% set post = dates[0] %}` },
])('variables reach an offset through includes, calls and children: %j', (given) => {
  const { analysis, path, offset } = open(given);
  expect(formatType(analysis.variablesAt(path, offset).get('post')!.type)).toMatch(/^Article( \| Undefined)?$/);
});
