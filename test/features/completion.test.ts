import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import { completionsAt, isWorthTriggering } from '../../server/src/features/index.ts';
import { contentCompletions } from '../../server/src/frameworks/pelican/completion/content-links.ts';
import { siteIn } from '../support/pelican.ts';
import { type Files, marked } from './marked.ts';

const itemsAt = (files: Files | string) => completionsAt(marked(files).cursor());
const labelsAt = async (files: Files | string) => (await itemsAt(files)).map(({ label }) => label);
const MACROS = { 'macros.html': '{% macro card(post, size=1) %}{% endmacro %}{% macro badge() %}{% endmacro %}' };
const STATIC = '{{ SITEURL }}/{{ THEME_STATIC_DIR }}';

describe('what is offered', () => {
  test.each<[Files | string, string[], string[]?]>([
    ['{% ‸ %}', ['if', 'for', 'block', 'orderblocks'], ['endif', 'else', 'article']],
    ['{% ‸', ['if']],
    ['{%- fo‸\n<p>text</p>', ['for']],
    ['{{ ‸ }}', ['article', 'SITENAME', 'range', 'true'], ['page', 'if']],
    [{ 'page.html': '{{ ‸ }}' }, ['page'], ['article']],
    ['{{ article.‸ }}', ['title', 'date', 'tags'], ['article']],
    ['<a href="{{ article.‸">x</a>', ['url']],
    ['<p>{{ article.‸\n<p>{{ SITENAME }}', ['title']],
    ['{% if article.‸ and true %}', ['title']],
    ['{{ article.date.‸', ['year', 'strftime']],
    ['{% for tag in article.tags %}{{ tag.‸', ['name', 'slug'], ['title']],
    ['{% for tag in article.tags %}{{ loop.‸ }}{% endfor %}', ['index', 'last']],
    ['{% for tag, posts in tags %}{{ (posts|first).‸ }}{% endfor %}', ['summary']],
    ['{% set n = 1 %}{{ ‸ }}', ['n']],
    ['{% for post in articles if ‸ %}{% endfor %}', ['post']],
    ['{% for post in articles if p‸ %}{% endfor %}', ['post']],
    ['{% if a %}{% else %}{% ‸ %}', ['endif'], ['else', 'elif']],
    ['{{ tags|map("‸") }}', ['first'], ['defined']],
    ['{{ articles|selectattr("tags", "‸") }}', ['defined'], ['title']],
    ['{% for a in articles %}{% endfor %}{{ ‸ }}', [], ['a', 'loop']],
    ['{{ article.title|‸ }}', ['striptags', 'strftime'], ['article', 'defined']],
    ['{% filter ‸ %}', ['upper']],
    ['{% if article is ‸ %}', ['defined', 'not'], ['upper_case', 'striptags', '==']],
    ['{% if article is not de‸ %}', ['defined'], ['not']],
    ['{{ article.title|truncate(‸) }}', ['length=', 'killwords=', 'article']],
    ['{{ article.title|truncate(9, end="", ‸) }}', ['killwords='], ['length=', 'end=']],
    ['{{ articles|sort(attribute="‸") }}', ['date', 'title']],
    ['{{ articles|selectattr("category.‸") }}', ['slug'], ['title']],
    ['{{ article["‸"] }}', ['title']],
    ['{% if article ‸ %}', ['and', 'is'], ['article']],
    ['{% for x ‸ %}', ['in'], ['and']],
    ['{% include "base.html" ‸ %}', ['ignore missing']],
    ['{% extends "‸" %}', ['base.html', '!simple/base.html', 'index.html'], ['article.html']],
    ['{% extends "!‸" %}', ['!simple/index.html', '!theme/base.html']],
    ['{% include "‸\n<a href="x">', ['base.html']],
    ['{% include ["a.html", "‸"] %}', ['base.html']],
    [{ 'partials/nav.html': '', 'article.html': '{% include "partials/n‸ %}' }, ['partials/nav.html']],
    [{ 'a.css': '', 'a.txt': '', 'article.html': '{% require "‸" %}' }, ['a.css'], ['a.txt']],
    ['{% extends "base.html" %}{% block title %}{% endblock %}{% block ‸ %}', ['content'], ['title']],
    ['{% extends "!simple/base.html" %}{% block ‸', ['head', 'footer']],
    ['{% orderblocks ["‸"] %}{% block a %}{% block c %}{% endblock %}{% endblock %}{% endorderblocks %}', ['a'], ['c']],
    [{ ...MACROS, 'article.html': '{% from "macros.html" import card, ‸ %}' }, ['badge'], ['card']],
    [{ ...MACROS, 'article.html': '{% import "macros.html" as m %}{{ m.‸ }}' }, ['card', 'badge']],
    [{ ...MACROS, 'article.html': '{% from "macros.html" import card %}{{ card(‸) }}' }, ['post=', 'size=']],
    [
      { 'article.html': '{% for t in article.tags %}{% include "t.html" %}{% endfor %}', 't.html': '{{ t.‸ }}' },
      ['slug'],
    ],
    [{ '/preen.json': '{"filters": {"shout": {}}}', 'article.html': '{{ 1|‸ }}' }, ['shout']],
    [`<link href="${STATIC}/‸">`, ['css/main.css']],
    ['<link href="{{ SITEURL }}/theme/css/‸">', ['css/main.css']],
    ['{% if a %}<‸{% endif %}', ['div']],
    ['<a {% if x > 1 %}class="on"{% endif %} ‸>', ['href'], ['class']],
    ['<input {{ a }} type="‸">', ['checkbox']],
    ['<style>a { color: {{ C }}; {% if x %}top: 0;{% endif %} ‸ }</style>', ['display'], ['href']],
    ['<p style="{% if x %}top: 0;{% endif %} display: ‸">', ['flex']],
    ['<p style="‸">', ['display']],
  ])('%j has %j', async (files, present, absent = []) => {
    const labels = await labelsAt(files);
    expect(labels).toEqual(expect.arrayContaining(present));
    expect(labels.filter((label) => absent.includes(label))).toEqual([]);
  });

  test.each<Files | string>([
    '{# {{ ‸ }} #}',
    '{% raw %}{{ article.‸ }}{% endraw %}',
    '{{ "article.‸" }}',
    '{% for ‸ %}',
    '{% macro card(‸) %}',
    { 'feed.txt': '<‸' },
  ])('nothing in %j', async (files) => {
    expect(await labelsAt(files)).toEqual([]);
  });
});

test.each<[string, string[]]>([
  ['{% for a in b %}{% ‸ %}', ['endfor', 'else']],
  ['{% block a %}{% if b %}\n{% ‸ %}\n{% endblock %}', ['endif', 'elif', 'else', 'endblock']],
  ['{% for a in b %}{% if a %}{% endif %}{% end‸', ['endfor']],
  ['{% if a %}{% for a in b %}{% endfor %}{% end‸if %}', ['endif']],
  ['{% set a %}{% ‸ %}', ['endset']],
  ['{% if a %}{% set b = 1 %}{% ‸ %}', ['endif']],
  ['{% block a %}{% block b %}{% endblock %}{% endblock ‸ %}', ['a']],
  ['{% for post in articles %}{{ ‸ }}{% endfor %}', []],
])('%s starts with %j', async (text, first) => {
  const labels = await labelsAt(text);
  expect(labels.slice(0, first.length)).toEqual(first);
  expect(labels.indexOf('post')).toBeLessThan(labels.includes('post') ? labels.indexOf('SITENAME') : 0);
});

test.each<[string, string, string, string?]>([
  ['{{ article.ti‸tel }}', 'title', '{{ article.title }}'],
  ['{{ article.date.iso‸ }}', 'isoweekday', '{{ article.date.isoweekday }}', '{{ article.date.isoweekday() }}'],
  ['{{ article.date.str‸("%Y") }}', 'strftime', '{{ article.date.strftime("%Y") }}'],
  ['{% extends "ba‸.htm" %}', 'base.html', '{% extends "base.html" %}'],
  ['{% extends ‸ %}', 'base.html', '{% extends "base.html" %}'],
  ['{%‸%}', 'if', '{% if %}', '{% if ${1:condition} %}$0{% endif %}'],
  ['{% if a %}{% end‸\n', 'endif', '{% if a %}{% endif %}\n'],
  ['{% i‸ a %}', 'if', '{% if a %}'],
  ['{{ articles|map(attribute="date.y‸") }}', 'year', '{{ articles|map(attribute="date.year") }}'],
  [`<link href="${STATIC}/css/m‸">`, 'css/main.css', `<link href="${STATIC}/css/main.css">`],
  ['<a {{ extra }}hr‸>', 'href', '<a {{ extra }}href="">', '<a {{ extra }}href="$1">'],
])('in %j, %s gives %j', async (source, label, plain, withSnippets = plain) => {
  const { text } = marked(source);
  const item = (await itemsAt(source)).find((found) => found.label === label)!;
  expect(applyEdits(text, [{ ...item.span, text: item.text ?? label }])).toBe(plain);
  expect(applyEdits(text, [{ ...item.span, text: item.snippet ?? item.text ?? label }])).toBe(withSnippets);
});

test.each<[Files | string, string, string, RegExp]>([
  ['{{ article.‸ }}', 'date', 'datetime', /date/i],
  ['{{ ‸ }}', 'SITENAME', 'str', /name/],
  ['{{ 1|‸ }}', 'join', "join(d='', attribute=None)", /\w/],
  [
    { 'base.html': '{{ ‸ }}', 'article.html': '{% extends "base.html" %}' },
    'article',
    'Article | Undefined',
    /Only on.*`article`/,
  ],
])('in %j, %s is a %s', async (files, label, detail, help) => {
  expect((await itemsAt(files)).find((item) => item.label === label)).toMatchObject({
    detail,
    help: expect.stringMatching(help),
  });
});

test('the site’s own static files complete once its content is known', async () => {
  const { analysis, cursor, text } = marked('<img src="{{ SITEURL }}/images/w‸.gif">');
  analysis.setContentFacts(siteIn(analysis.project).contentFacts());
  const results = (await completionsAt(cursor())).map((item) => applyEdits(text, [{ ...item.span, text: item.text! }]));
  expect(results).toEqual(['<img src="{{ SITEURL }}/images/wren.png">']);
});

test.each([
  ['{% ‸%}', true],
  ['{{ ‸}}', true],
  ['{{ a.‸ }}', true],
  ['{% block ‸%}', true],
  ['<‸', true],
  ['{% if a ‸%}', false],
  ['Some ‸', false],
  ['The end.‸', false],
  ['{{ "a"‸ }}', false],
])('the last character of %j opens the list: %s', (text, expected) => {
  expect(isWorthTriggering(marked(text).cursor())).toBe(expected);
});

test.each<[string, string[]]>([
  ['[a]({filename}‸)', ['[a]({filename}/wren.md)', '[a]({filename}/notes/blue%20tit.md)']],
  ['[a]({filename}/wr‸en.rst#top)', ['[a]({filename}/wren.md#top)', '[a]({filename}/notes/blue%20tit.md#top)']],
  ['![a]({static}../i‸)', ['![a]({static}../images/wren.png)']],
  ['.. image:: |attach|/‸', ['.. image:: |attach|/images/wren.png']],
  ['[a]({fi‸})', ['[a]({filename})', '[a]({static})', '[a]({attach})']],
  ['Plain text‸', []],
])('in a post, %j becomes %j', (source, results) => {
  const { analysis, path, text, offset } = marked({ '/content/notes/new.md': source });
  const { items } = contentCompletions(analysis, path, text, offset);
  expect(
    items.map(({ span, label, text: inserted }) => applyEdits(text, [{ ...span, text: inserted ?? label }])),
  ).toEqual(results);
});
