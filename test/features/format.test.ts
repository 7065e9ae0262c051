import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import { formatTemplate } from '../../server/src/features/index.ts';
import { sameMeaning } from '../../server/src/features/meaning.ts';
import { Environment } from '../../server/src/jinja/index.ts';
import { propertyRuns } from '../support/properties.ts';
import { marked } from './marked.ts';

const format = (text: string) => applyEdits(text, formatTemplate(marked(text).subject()));

test.each([
  ['<p>  {{article.title}}  </p>', '<p>  {{ article.title }}  </p>'],
  ['{%-if a==1   and not(b)-%}{%+endif%}', '{%- if a == 1 and not (b) -%}{%+ endif %}'],
  ['{{ a | join( ", " , attribute = "b" ) }}', '{{ a|join(", ", attribute="b") }}'],
  ['{%set a={ "b" :[ 1,-2 ],"c":{"d":1} }%}', '{% set a = {"b": [1, -2], "c": {"d": 1}} %}'],
  ['{{a [ 1 : -1 ] . b-1~c* - d}}', '{{ a[1:-1].b - 1 ~ c * -d }}'],
  ['{{ f( * a,** b) }}{{a**b}}', '{{ f(*a, **b) }}{{ a ** b }}'],
  ['{%for a,b in(1,2)%}{%endfor%}', '{% for a, b in (1, 2) %}{% endfor %}'],
  ['{%call (a) m( )%}{%endcall%}', '{% call(a) m() %}{% endcall %}'],
  ['{{  -1}}{{-1}}', '{{ -1 }}{{- 1 }}'],
  ['{{1 .real}}', '{{ 1 .real }}'],
  ['{{f(a,\n     b)}}', '{{ f(a,\n     b) }}'],
  ['{%raw%}{{a}}{%endraw%}{#a#}{{"a  ,b"}}', '{% raw %}{{a}}{% endraw %}{#a#}{{ "a  ,b" }}'],
  ['{{a}}{%url  a%}{{b +}}{{c', '{{ a }}{%url  a%}{{b +}}{{c'],
])('%j becomes %j', (text, expected) => {
  expect(format(text)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

test('a range limits it', () => {
  const { selection, text } = marked('{{a}}«{{b}}»{{c}}');
  expect(applyEdits(text, formatTemplate(selection(), selection().span))).toBe('{{a}}{{ b }}{{c}}');
});

test.each([
  ['a {{ b }}', 'a {{b}}', true],
  ['a{# c #}b', 'ab', true],
  ['a {{ -b }}', 'a {{-b }}', false],
  ['{{ 1 .5 }}', '{{ 1.5 }}', false],
  ['{{ a }} b', '{{ a -}} b', false],
])('the proof holds %j and %j alike: %s', (left, right, expected) => {
  const environment = new Environment();
  expect(sameMeaning(environment.parse(left).tokens, environment.parse(right).tokens)).toBe(expected);
});

test('any template renders as before, and a second run changes nothing', () => {
  const gap = fc.constantFrom('', ' ', '  ', '\t', '\n');
  const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
    fc
      .tuple(...parts.flatMap((part) => [typeof part === 'string' ? fc.constant(part) : part, gap]))
      .map((all) => all.join(''));
  const { value } = fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('1', '2.5', '" a "', 'true'),
      joined('-', tie('value')),
      joined(tie('value'), fc.constantFrom('+', '-', '*', '~', '==', ' or '), tie('value')),
      joined('[', tie('value'), ',', '1', ']', '[', '0', ':', '-', '1', ']'),
      joined('{', '1', ':', tie('value'), '}', '.', '1'),
      joined('(', tie('value'), ')', '|', 'default', '(', 'boolean', '=', 'true', ')'),
    ),
  }));
  const part = fc.oneof(
    gap,
    joined(fc.constantFrom('{{', '{{-'), value, fc.constantFrom('}}', '-}}')),
    joined(fc.constantFrom('{%', '{%-', '{%+'), 'if ', value, '%}', 'x', '{%', 'endif', fc.constantFrom('%}', '-%}')),
  );
  const environment = new Environment({ trimBlocks: true, lstripBlocks: true });
  const outcome = (text: string) => {
    try {
      return environment.fromString(text).render(new Map());
    } catch (error: any) {
      return error.className;
    }
  };
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
      const once = format(parts.join(''));
      expect(outcome(once)).toBe(outcome(parts.join('')));
      expect(format(once)).toBe(once);
    }),
    propertyRuns(40),
  );
});
