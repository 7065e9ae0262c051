import { expect, test } from 'vitest';
import { limits } from '../../server/src/core/limits.ts';
import {
  compileRegex,
  enterCall,
  LimitError,
  spend,
  withBudget,
  withOwnBudget,
} from '../../server/src/python/index.ts';
import { evaluateSource } from '../support/settings.ts';

test.each([
  "'a' * 10**10",
  '[0] * 10**10',
  '10**10**10',
  '1 << 10**10',
  "'%999999999s' % 'a'",
  "'%.999999999f' % 1",
  "'{:0999999999,}'.format(1)",
  "'a'.center(10**10)",
  "'1'.zfill(10**10)",
  "'\\t'.expandtabs(10**10)",
  "('a' * 10**4).replace('', 'b' * 10**4)",
  "('a' * 10**6).join('b' * 100)",
  "repr(['a' * 10**6] * 100)",
  'list(range(10**12))',
  'round(1, -10**9)',
  "datetime(2020, 1, 1).strftime('%999999999d')",
  'json.dumps([1], indent=10**10)',
  'repr(functools.reduce(lambda inner, _: [inner], range(50000), []))',
  'functools.reduce(lambda text, _: text + text, range(99), "a")',
  'functools.reduce(lambda number, _: number * number, range(99), 3)',
])('%s ends at a limit', (expression) => {
  const { places } = evaluateSource(`import functools, json; from datetime import datetime\nA = ${expression}`);
  expect(places).toEqual(['2 settings-limit']);
});

test('a catastrophic pattern ends at a limit, and works on harmless text', () => {
  const regex = compileRegex('(a+)+$');
  expect(() => regex.sub('', `${'a'.repeat(60)}b`)).toThrow(LimitError);
  expect(regex.sub('-', 'baa')).toBe('b-');
});

test('nested budgets share their steps', () => {
  const overHalf = () => spend(limits.steps * 0.6);
  expect(() => withBudget(() => [withBudget(overHalf), withBudget(overHalf)])).toThrow(LimitError);
  expect(() => withBudget(() => [withOwnBudget(overHalf), overHalf()])).not.toThrow();
});

test('nothing adds up outside a budget, or from one budget to the next', () => {
  const recurse = (): never => {
    enterCall();
    return recurse();
  };
  expect(() => withBudget(recurse)).toThrow(expect.objectContaining({ className: 'RecursionError' }));
  expect(() => [spend(limits.steps * 2), withBudget(enterCall)]).not.toThrow();
});
