import { expect, test } from 'vitest';
import { renderCase } from './cases.ts';

const MANY = 1000;
const options = { extensions: ['jinja2.ext.do'] };
const templates = { again: "{% include 'again' %}", ring: "{% extends 'ring' %}" };
const doubling = (step: string) => `{% set ns = namespace(s='x') %}{% for a in range(99) %}${step}{% endfor %}`;

test.each([
  ['an endless loop', '{% for a in range(10 ** 12) %}{% endfor %}', 'LimitError'],
  ['an endless filter', '{{ range(10 ** 12)|list }}', 'LimitError'],
  ['huge output', "{% set s = 'x' * 10 ** 6 %}{% for a in range(99) %}{{ s }}{% endfor %}", 'LimitError'],
  ['a doubling string', doubling('{% set ns.s = ns.s ~ ns.s %}'), 'LimitError'],
  ['a doubling capture', doubling('{% set ns.s %}{{ ns.s }}{{ ns.s }}{% endset %}'), 'LimitError'],
  ['a wide indent', "{{ 'a'|indent(10 ** 12) }}", 'LimitError'],
  ['a macro that calls itself', '{% macro m() %}{{ m() }}{{ m() }}{% endmacro %}{{ m() }}', 'RecursionError'],
  ['a loop that calls itself', '{% for a in [1] recursive %}{{ loop([1]) }}{% endfor %}', 'RecursionError'],
  ['an include cycle', templates.again, 'RecursionError'],
  ['an inheritance cycle', templates.ring, 'RecursionError'],
  [
    'a generator that reads itself',
    "{% set l = [] %}{% set g = l|map('list') %}{% do l.append(g) %}{{ g|list }}",
    'ValueError',
  ],
  ['nested tags', '{% if a %}'.repeat(MANY) + '{% endif %}'.repeat(MANY), 'RecursionError'],
  ['chained filters of a block', `{% filter e${'|e'.repeat(MANY)} %}{% endfilter %}`, 'RecursionError'],
  ...['(', '[', '-', 'not '].map((link) => [`${link}…`, `{{ ${link.repeat(MANY)}1 }}`, 'RecursionError']),
  ...['+a', '.a', '|e', '()', ' if a', ' if a else a'].map((link) => [
    `a${link}…`,
    `{{ a${link.repeat(MANY)} }}`,
    'RecursionError',
  ]),
  ...['{{ ', '{% ', '{# ', '{% raw %}', '{{ "'].map((open) => [`${open}…`, open.repeat(MANY), 'TemplateSyntaxError']),
])('%s ends in a located error, even with onError', (_, source, className) => {
  const onError = className === 'ValueError' ? undefined : () => {};
  expect(() => renderCase({ source, options, templates }, { onError })).toThrow(
    expect.objectContaining({ className, line: 1 }),
  );
});

test.each([
  ['a long sum', `{{ 1${'+1'.repeat(199)} }}`, '200'],
  ['a long concatenation', `{{ (1${'~1'.repeat(MANY)})|length }}`, '1001'],
  ['many branches', `{% if 0 %}${'{% elif 0 %}'.repeat(MANY)}{% else %}end{% endif %}`, 'end'],
  ['long output', '{% set s %}{% for a in range(10 ** 5) %}ab{% endfor %}{% endset %}{{ s|length }}', '200000'],
])('%s is within the limits', (_, source, output) => {
  expect(renderCase({ source })).toBe(output);
});

test.each([
  ['in many tags', `\n${'{{ a }}'.repeat(210_000)}`],
  ['in one tag', `\n{{ [${'1,'.repeat(310_000)}] }}`],
])('too many tokens %s end in a located error', (_, source) => {
  expect(() => renderCase({ source })).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining('200000 tokens') }),
  );
});
