import { expect, test } from 'vitest';
import { closingTagAt, hoverAt, signatureAt } from '../../server/src/features/index.ts';
import { type Files, marked } from './marked.ts';

const CARD = '{# Shows one post. #}\n{% macro card(post, size=(1, 2)) %}{% endmacro %}';

test.each<[Files | string, string | undefined, RegExp?, string?]>([
  ['{{ «arti‸cle».title }}', 'article: Article', /this page/, 'article'],
  ['{{ article.«‸title» }}', 'title: str', /title/, 'article.title'],
  ['{% if article.«date‸»', 'date: datetime', /date/i, 'article.date'],
  ['{{ «SITE‸NAME» }}', 'SITENAME: str', /name/, 'SITENAME'],
  ['{% for «t‸ag» in article.tags %}{% endfor %}', 'tag: Tag'],
  ['{{ articles|«fi‸rst» }}', '(filter) first() -> Article', /first/, 'articles|first'],
  ['{% if 1 is «o‸dd» %}{% endif %}', '(test) odd() -> bool', /odd/, '1 is odd'],
  ['{% for a in b %}{% «end‸for» %}', '(tag) for', /\w/],
  [`${CARD}{{ «ca‸rd»(1) }}`, 'macro card(post, size=(1, 2))', /Shows one post/],
  ['{% macro m(«p‸») %}{{ p }}{% endmacro %}{{ m(article) }}', 'p: Article'],
  ['{% extends "«base‸.html»" %}', '(template) theme/templates/base.html'],
  ['{% extends "base.html" %}{% block «ti‸tle» %}{% endblock %}', '(block) title', /Overrides `base.html`/],
  ['{% if a %}<«na‸v»>{% endif %}', undefined, /navigation/],
  ['<style>a { top: {{ X }}; «disp‸lay: none» }</style>', undefined, /box/],
])('hover on %j says %s', async (files, heading, help = /(?:)/, sample = undefined) => {
  const { cursor, show, expected, path, text } = marked(files);
  const hover = (await hoverAt(cursor()))!;
  expect(hover.heading).toBe(heading);
  expect(hover.help ?? '').toMatch(help);
  expect(show([{ path, span: hover.span }])).toEqual(expected);
  expect(hover.sample && text.slice(hover.sample.start, hover.sample.end)).toBe(sample);
});

test.each(['Some te‸xt', '{# arti‸cle #}', '{{ 1 +‸ 2 }}'])('no hover on %j', async (text) => {
  expect(await hoverAt(marked(text).cursor())).toBeUndefined();
});

test.each<[string, string | undefined]>([
  [`${CARD}{{ card(‸) }}`, 'card(«post», size=(1, 2))'],
  [`${CARD}{{ card([1, 2], ‸`, 'card(post, «size=(1, 2)»)'],
  [`${CARD}{{ card(size=[‸]) }}`, 'card(post, «size=(1, 2)»)'],
  [`${CARD}{% call card("a, b‸") %}`, 'card(«post», size=(1, 2))'],
  [`${CARD}{{ card(1, 2, ‸) }}`, 'card(post, size=(1, 2))'],
  [`${CARD}{{ card(tags|join(‸)) }}`, "join(«d=''», attribute=None)"],
  [`${CARD}{{ card(tags|join(), ‸) }}`, 'card(post, «size=(1, 2)»)'],
  ['{{ article.date.strftime(‸', 'strftime(«format»)'],
  [`${CARD}{{ card()‸ }}`, undefined],
  ['{{ unknown(‸) }}', undefined],
])('signature in %j is %s', (text, expected) => {
  const found = signatureAt(marked(text).cursor());
  const { start, end } = found?.parameters[found.active] ?? {};
  const shown =
    found && end
      ? `${found.label.slice(0, start)}«${found.label.slice(start, end)}»${found.label.slice(end)}`
      : found?.label;
  expect(shown).toBe(expected);
});

test.each<[string, string | undefined]>([
  ['<div class="{{ f("x") }}">‸', '$0</div>'],
  ['<li {% if a > b %}id="c"{% endif %}>‸', '$0</li>'],
  ['<ul>{% if a %}<li id="a">{% else %}<li>{% endif %}</li></‸', 'ul>'],
  ['<p>{# <b> #}</‸', 'p>'],
  ['<p {% if a >‸ b %}', undefined],
  ['<h{{ level }}>‸', undefined],
  ['<br>‸', undefined],
])('%j closes with %j', async (text, expected) => {
  expect(await closingTagAt(marked(text).cursor())).toBe(expected);
});
