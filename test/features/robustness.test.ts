import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../server/src/core/notice.ts';
import * as features from '../../server/src/features/index.ts';
import { propertyRuns } from '../support/properties.ts';
import { marked } from './marked.ts';

const TEMPLATE = `{% extends "base.html" %}{% from "macros.html" import card as c, badge %}{% import "macros.html" as m %}
{% set ns = namespace(n=0, d={"a": [1, 2]}) %}{# A note #}
{% macro row(a, b=1) %}<td style="top: {{ a[0:b] }}">{{ caller(a) }}</td>{% endmacro %}
{% block content %}<style>a { color: {{ COLOUR|default('red', true) }} }</style>
  {% for tag, posts in tags|sort(attribute="0.name") if posts is not none %}
    <a href="{{ SITEURL }}/theme/css/main.css" {% if loop.first %}id="{{ tag.slug }}"{% elif x %}{% else %}b{% endif %}>
    {%- call(x) row(tag, b=2) -%}{{ m.card(x).upper() ~ self.title() }}{% endcall %}</a>
  {% else %}{% include ["a.html", "macros.html"] ignore missing %}{% endfor %}
  {% orderblocks ["one"] %}{% block one scoped %}{% raw %}{{ é }}{% endraw %}{% endblock one %}{% endorderblocks %}
  {% with a = 1 %}{% filter upper %}{% set t %}🐦{% endset %}{% require "a.css" %}{% endfilter %}{% endwith %}
{% endblock %}`;

/** Every span anywhere in a result. */
function spansIn(value: any): { start: number; end: number }[] {
  if (typeof value !== 'object' || value === null || (value.path && !value.path.endsWith('article.html'))) return [];
  return 'start' in value ? [value] : Object.values(value).flatMap(spansIn);
}

function unlessRefused(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test('every feature answers, within the text, at any position of a template with any part cut out', async () => {
  const place = fc.noBias(fc.nat(TEMPLATE.length));
  const property = fc.asyncProperty(place, fc.option(place, { freq: 2 }), place, async (cut, resume, elsewhere) => {
    const text = TEMPLATE.slice(0, cut) + (resume === null ? '' : TEMPLATE.slice(Math.max(cut, resume)));
    const subject = marked({ 'article.html': text, 'macros.html': '{% macro card(p) %}{% endmacro %}' }).subject();
    const results: unknown[] = [
      features.outlineOf(subject.document),
      await features.foldsOf(subject.document),
      features.linksOf(subject),
      features.lensesOf(subject),
      features.formatTemplate(subject),
    ];
    for (const offset of [cut, Math.max(cut - 1, 0), elsewhere % (text.length + 1)]) {
      const cursor = features.cursorAt(subject, offset);
      const completions = await features.completionsAt(cursor);
      expect(completions.filter(({ span }) => span.start > offset || span.end < offset)).toEqual([]);
      features.signatureAt(cursor);
      results.push(
        completions.slice(0, 3),
        await features.hoverAt(cursor),
        await features.highlightsAt(cursor),
        await features.closingTagAt(cursor),
        features.definitionsAt(cursor),
        features.referencesAt(cursor),
        unlessRefused(() => features.renameAt(cursor, 'fresh')),
        features.refactoringsFor({ ...subject, span: { start: Math.min(offset, cut), end: Math.max(offset, cut) } }),
      );
    }
    expect(spansIn(results).filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual(
      [],
    );
  });
  await fc.assert(property, propertyRuns(60));
});
