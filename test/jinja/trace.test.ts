import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Environment,
  formatTemplateError,
  noteInRender,
  RenderTrace,
  type SourcePlace,
  type TemplateError,
} from '../../server/src/jinja/index.ts';
import { propertyRuns } from '../support/properties.ts';
import { loaderOf, renderCase, runCase } from './cases.ts';
import { caseGenerators } from './generators.ts';

const templates = {
  base: '<{% block a %}base{% endblock %}>',
  part: 'part {{ x }}',
  macros: '{% macro m(v) %}\n ({{ v }})\n{% endmacro %}{% macro wrap() %}[{{ caller() }}]{% endmacro %}',
  fails: 'one\n{% macro m() %}{{ x.y.z }}{% endmacro %}',
  middle: "{% extends 'base' %}{% block a %}{% from 'fails' import m with context %}{{ m() }}{% endblock %}",
  broken: '{% if x %}\n\n{{ x }}',
  'a.css': 'a{ {{ x }} }',
};
const options = { extensions: ['jinja2_dependency_manager.DependencyManager'] };
const context = '{"x": "X"}';
const IMPORT = "{% from 'macros' import m, wrap %}";

const textOf = ({ source, span }: SourcePlace) => source.text.slice(span.start, span.end);

function traced(source: string, trace = new RenderTrace({ origins: true })) {
  return { output: renderCase({ source, templates, context, options }, { trace }), trace };
}

test.each([
  ['a{{ x }}', ['a', 'X ← {{ x }}']],
  ["{% extends 'base' %}{% block a %}c{{ super() }}{% endblock %}", ['base: <', 'c', 'base: base', 'base: >']],
  ["{% include 'part' %}!", ['part: part ', 'part: X ← {{ x }}', '!']],
  [`${IMPORT}{{ m(1) }}`, ['macros: \n (', 'macros: 1 ← {{ v }}', 'macros: )\n']],
  [`${IMPORT}{{ '-' ~ m(1)|trim }}`, ["- ← {{ '-' ~ m(1)|trim }}", 'macros: (', 'macros: 1 ← {{ v }}', 'macros: )']],
  [`${IMPORT}{% call wrap() %}in{% endcall %}`, ['macros: [', 'in', 'macros: ]']],
  [`${IMPORT}{% set s %}held{% endset %}{{ m(s) }}`, ['macros: \n (', 'held', 'macros: )\n']],
  ['{% set s %}X{% endset %}{{ x }}{{ s }}', ['X ← {{ x }}', 'X']],
  ['{% filter upper %}a{% endfilter %}', ['A ← {% filter upper %}']],
  ['{% for a in [[[]]] recursive %}({{ loop(a) }}){% endfor %}', ['(', '(', ')', ')']],
  ["1{% required_css %}2{% require 'a.css' %}", ['1', 'a.css: a{ ', 'a.css: X ← {{ x }}', 'a.css:  }', '2']],
])('the origins of %s', (source, expected) => {
  const { output, trace } = traced(source);
  const described = trace.origins.map(({ start, end, place, kind }) => {
    const file = place.source.text === source ? '' : `${place.source.name}: `;
    if (kind === 'text') expect(textOf(place)).toContain(output.slice(start, end));
    return file + output.slice(start, end) + (kind === 'output' ? ` ← ${textOf(place)}` : '');
  });
  expect(described).toEqual(expected);
});

test('tracing never changes the result, and origins cover the output in order', () => {
  const property = fc.property(caseGenerators.scopes, (generated) => {
    const trace = new RenderTrace({ origins: true });
    const outcome = runCase(generated, { trace });
    expect(outcome).toEqual(runCase(generated));
    expect([...trace.origins.map(({ start }) => start), outcome.output?.length ?? 0]).toEqual([
      0,
      ...trace.origins.map(({ end }) => end),
    ]);
  });
  fc.assert(property, propertyRuns(60));
});

test('a trace lists templates, blocks and undefined names once each', () => {
  const { trace } = traced(
    "{% extends 'base' %}{% block a %}{% for i in 'ab' %}{{ FOO }}{{ x.cover }}{% include 'part' %}{% endfor %}{% endblock %}",
  );
  expect(trace.templates.map(({ name }) => name)).toEqual(['<template>', 'base', 'part']);
  expect(trace.blocks.map(({ name, place }) => [name, place.source.name])).toEqual([['a', '<template>']]);
  expect(trace.undefinedNames.map(({ name }) => name)).toEqual(['FOO', 'x.cover']);
});

test('a watched expression keeps its first value', () => {
  const watch = { path: '<template>', span: { start: 24, end: 29 } };
  expect(traced('{% for i in [1, 2] %}{{ i * 2 + 1 }}{% endfor %}', new RenderTrace({ watch })).trace.watched).toBe(2);
});

test("a filter's notice has the filter's place", () => {
  const environment = new Environment();
  environment.fallbacks = {
    filter: (name) => ({
      signature: '',
      help: '',
      apply(_context, input) {
        noteInRender('stand-in', name);
        return input;
      },
    }),
  };
  const trace = new RenderTrace();
  expect(environment.fromString('{{ 1 + 2|own }}').render(new Map(), { trace })).toBe('3');
  expect(trace.notices.map(({ message, place }) => [message, textOf(place!)])).toEqual([['own', '2|own']]);
});

test('with onError, each failing statement is reported and the rest still renders', () => {
  const errors: TemplateError[] = [];
  const source =
    "a{{ 1 // 0 }}{% for i in 'b' %}{{ no.pe }}{{ i }}{% endfor %}{% include 'middle' %}{% include 'gone' %}c";
  expect(renderCase({ source, templates, context }, { onError: (error) => errors.push(error) })).toBe('ab<>c');
  expect(errors.map(({ className, place, chain }) => [className, textOf(place!), chain.map(textOf)])).toEqual([
    ['ZeroDivisionError', '1 // 0', []],
    ['UndefinedError', 'no.pe', []],
    ['UndefinedError', 'x.y.z', ['m()', "'base'", "'middle'"]],
    ['TemplateNotFound', "'gone'", []],
  ]);
});

test('with onError, a failed assignment or import is reported once, not at each use', () => {
  const errors: string[] = [];
  const source = "{% set a = 1 // 0 %}{% from 'gone' import m %}{{ a.b }}{% block c %}{{ m() }}end{% endblock %}";
  expect(renderCase({ source }, { onError: ({ className }) => errors.push(className) })).toBe('end');
  expect(errors).toEqual(['ZeroDivisionError', 'TemplateNotFound']);
});

test.each([
  [
    "{% include 'middle' %}",
    [
      "t/fails:2:19: UndefinedError: 'str object' has no attribute 'y'",
      '    {% macro m() %}{{ x.y.z }}{% endmacro %}',
      '                      ^^^^^',
      '  from t/middle:1:77',
      '  from t/middle:1:12',
      '  from t/page:1:12',
    ],
  ],
  [
    "{% extends 'broken' %}",
    [
      "t/broken:3:1: TemplateSyntaxError: This 'if' is never closed with 'endif'.",
      '    {{ x }}',
      '  caused at t/broken:1:4',
      '    {% if x %}',
      '       ^^',
      '  from t/page:1:12',
    ],
  ],
])('the message for %s', (page, lines) => {
  const template = new Environment({ loader: loaderOf(templates) }).fromString(page, 'page');
  let message = '';
  try {
    template.render(new Map([['x', 'X']]));
  } catch (error) {
    message = formatTemplateError(error as TemplateError, (path) => `t/${path}`);
  }
  expect(message.split('\n')).toEqual(lines);
});
