import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runRules } from '../../server/src/analysis/reporting/run-rules.ts';
import { defineRule } from '../../server/src/analysis/rule.ts';
import { retiredName } from '../../server/src/frameworks/pelican/rules/retired-name.ts';
import { propertyRuns } from '../support/properties.ts';
import { openCase, TEMPLATES } from './support.ts';

const PIECES = `{{ | }} | {% | %} | {# | #} | <!-- | --> | ( | ) | [ | ] | . | , | : | = | ' | \n | if | elif | else | endif | for | in
 | endfor | set | endset | with | block | endblock | macro | endmacro | call | endcall | import | from | as | extends | include
 | 'base.html' | 'index.html' | a | self | super | loop | article | tags | PAGES | constructor | __proto__ | 1 | is | not | and
 | ifequal | empty | namespace | format | groupby | map | has_key | forloop.first | /theme/a.css | % for a in b: | orderblocks`;
const pieces = [...PIECES.split(/\s\|\s/), '|'];
const STATEMENTS = [
  "{% extends 'base.html' %}",
  "{% include 'index.html' %}",
  "{% import 'index.html' as a %}",
  '{% macro a(a) %}',
  '{% endmacro %}',
  '{{ a(a).a }}',
  '{% set a = namespace(a=a) %}',
  '{% set a.a = [a, a] %}',
  '{% for a, b in a %}',
  '{% block a %}{{ self.a() }}{{ super() }}',
  '{% if a %}',
  '{% else %}',
];
const template = fc
  .array(fc.constantFrom(...pieces, ...STATEMENTS, ...STATEMENTS), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(' '));

test('any text is analysed without a failure, and all that is reported lies within it', () => {
  const { analysis, edit, logged } = openCase({ 'base.html': '', 'index.html': '' });
  const path = `${TEMPLATES}/index.html`;
  fc.assert(
    fc.property(template, template, fc.nat(), (base, text, position) => {
      edit(`${TEMPLATES}/base.html`, base);
      edit(path, text);
      for (const { type } of analysis.variablesAt(path, position % (text.length + 1)).values())
        if (type.kind === 'object') analysis.membersOf(type);
      const spans = analysis
        .diagnostics(path)
        .flatMap(({ span, fixes }) => [span, ...fixes.flatMap(({ edits }) => edits)]);
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
      expect(logged).toEqual([]);
    }),
    propertyRuns(150),
  );
});

test('macros that multiply each other’s calls are followed only so far', () => {
  const macros = Array.from(
    { length: 40 },
    (_, n) => `{% macro m${n}(a) %}${`{{ m${n + 1}((a, a)) }}`.repeat(3)}{% endmacro %}`,
  );
  const { analysis } = openCase({
    'index.html': `${macros.join('')}{% macro m40(a) %}{% endmacro %}{{ m0(1) }}{{ PAGES }}`,
  });
  expect(analysis.diagnostics(`${TEMPLATES}/index.html`).map(({ code }) => code)).toEqual(['retired-name']);
});

test('a rule that throws is logged once, and the others still report', () => {
  const { analysis, logged } = openCase({ 'index.html': '{{ PAGES }}{{ PAGES }}' });
  const broken = defineRule({
    code: 'broken',
    severity: 'error',
    summary: '',
    visit: () => ({
      Name() {
        throw new Error('Oops');
      },
    }),
  });
  expect(
    runRules(analysis.snapshot, analysis.document(`${TEMPLATES}/index.html`)!, [broken, retiredName]),
  ).toHaveLength(2);
  expect(logged).toEqual([expect.stringMatching(/broken failed on .*index\.html.*Oops/s)]);
});
