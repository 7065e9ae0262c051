import {
  asString,
  binary,
  compare,
  contains,
  equals,
  isCallable,
  isInteger,
  isIterable,
  isLower,
  isNumber,
  isUpper,
  iterate,
  length,
  PyDict,
  PyFloat,
  str,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';
import { attempt, defineCallables, nameOf } from './callable.ts';
import { hasHtml } from './html-filters.ts';
import { isSequence } from './sequence-filters.ts';

function leavesRemainder(value: Value, divisor: Value, remainder: number): boolean {
  return equals(binary('%', value, divisor), remainder);
}

function isKnown(kind: 'filters' | 'tests'): (this: Context, name: Value) => boolean {
  return function (name) {
    return this.environment[kind].has(nameOf(name));
  };
}

export const builtinTests = defineCallables({
  'boolean()': ['Whether it is true or false itself.', (value) => typeof value === 'boolean'],
  'callable()': ['Whether it can be called.', isCallable],
  'defined()': ['Whether the variable or attribute exists.', (value) => !(value instanceof Undefined)],
  'divisibleby(num)': ['Whether it divides by this number.', (value, divisor) => leavesRemainder(value, divisor, 0)],
  'eq equalto ==(other, /)': ['Whether it equals the other value.', equals],
  'escaped()': ['Whether it is marked as safe HTML.', hasHtml],
  'even()': ['Whether the number is even.', (value) => leavesRemainder(value, 2, 0)],
  'false()': ['Whether it is `false` itself.', (value) => value === false],
  'filter()': ['Whether a filter has this name.', isKnown('filters')],
  'float()': ['Whether it is a float.', (value) => value instanceof PyFloat],
  'ge >=(other, /)': ['Whether it is at least the other value.', (value, other) => compare('>=', value, other)],
  'gt greaterthan >(other, /)': [
    'Whether it is more than the other value.',
    (value, other) => compare('>', value, other),
  ],
  'in(seq)': ['Whether the sequence holds it.', (value, container) => contains(container, value)],
  'integer()': ['Whether it is an integer.', (value) => isInteger(value) && typeof value !== 'boolean'],
  'iterable()': ['Whether a loop can go over it.', (value) => isIterable(value) && iterate(value) !== undefined],
  'le <=(other, /)': ['Whether it is at most the other value.', (value, other) => compare('<=', value, other)],
  'lower()': ['Whether its letters are all in lower case.', (value) => isLower(str(value))],
  'lt lessthan <(other, /)': ['Whether it is less than the other value.', (value, other) => compare('<', value, other)],
  'mapping()': ['Whether it is a dict.', (value) => value instanceof PyDict],
  'ne !=(other, /)': ['Whether it differs from the other value.', (value, other) => !equals(value, other)],
  'none()': ['Whether it is None.', (value) => value === null],
  'number()': ['Whether it is a number.', isNumber],
  'odd()': ['Whether the number is odd.', (value) => leavesRemainder(value, 2, 1)],
  'sameas(other)': ['Whether it is the very same object.', (value, other) => value === other],
  'sequence()': [
    'Whether it has a length and items, as lists, strings and dicts do.',
    (value) => isSequence(value) && attempt(() => length(value), 'UndefinedError') !== undefined,
  ],
  'string()': ['Whether it is a string.', (value) => asString(value) !== undefined],
  'test()': ['Whether a test has this name.', isKnown('tests')],
  'true()': ['Whether it is `true` itself.', (value) => value === true],
  'undefined()': ['Whether the variable or attribute is missing.', (value) => value instanceof Undefined],
  'upper()': ['Whether its letters are all in upper case.', (value) => isUpper(str(value))],
});
