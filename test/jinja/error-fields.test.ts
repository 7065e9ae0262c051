import { expect, it } from 'vitest';
import { Environment } from '../../server/src/jinja/index.ts';
import { PyDict } from '../../server/src/python/index.ts';

function failuresOf(template: string) {
  const errors = [];
  const variables = new Map([['shop', new PyDict()]]);
  new Environment().fromString(template).render(variables, { onError: (error) => errors.push(error) });
  return errors.map(({ missing }) => missing);
}

it.each([
  ['{{ frog.name }}', { kind: 'variable', name: 'frog' }],
  ['{{ shop.owner.name }}', { kind: 'attribute', name: 'owner', owner: 'dict' }],
  ['{{ shop[0].name }}', { kind: 'value' }],
  ['{% if true %}{{ 1|shout }}{% endif %}', { kind: 'filter', name: 'shout' }],
  ['{{ [1]|select("green")|list }}', { kind: 'test', name: 'green' }],
  ['{% block a %}{{ super() }}{% endblock %}', { kind: 'parent-block' }],
  ['{% set a = frog.name %}{{ a.size }}', { kind: 'variable', name: 'frog' }],
  ['{{ 1 / 0 }}', undefined],
])('the one failure of %s says what was missing', (template, missing) => {
  expect(failuresOf(template)).toEqual([missing]);
});
