import {
  binary,
  compare,
  convertValue,
  expectIndex,
  expectString,
  formatValue,
  fromCodePoint,
  getAttribute,
  isCallable,
  length,
  PyObject,
  PyTuple,
  repr,
  requireAttribute,
  round,
  toCodePoint,
  unary,
  type Value,
} from '../../index.ts';
import type { Evaluation } from '../evaluation.ts';
import { ExceptionClass, exceptionNames } from '../exceptions.ts';
import { giveUp, known, UnknownValue } from '../unknown.ts';
import { define, doNothing } from './define.ts';
import { openFunction } from './files.ts';
import { iterationBuiltins } from './iteration.ts';
import { builtinTypes } from './types.ts';

const UNAVAILABLE =
  'eval exec compile __import__ input globals locals vars dir id hash complex slice bytearray issubclass delattr exit quit';

function attributeOr(owner: Value, name: Value, fallback?: Value): Value {
  const isMissing = fallback !== undefined && getAttribute(owner, expectString(name)) === undefined;
  return isMissing ? fallback : requireAttribute(owner, expectString(name));
}

function setAttribute(owner: Value, name: Value, value: Value): Value {
  if (!(owner instanceof PyObject && owner.setAttribute)) giveUp(`the attribute ${repr(name)} cannot be changed`);
  owner.setAttribute(expectString(name), value);
  return null;
}

export function createBuiltins(evaluation: Evaluation): Map<string, Value> {
  return define({
    ...Object.fromEntries(UNAVAILABLE.split(' ').map((name) => [name, new UnknownValue(`${name}() is not available`)])),
    ...Object.fromEntries(exceptionNames.map((name) => [name, new ExceptionClass(name)])),
    IOError: new ExceptionClass('OSError'),
    ...builtinTypes(),
    ...iterationBuiltins(),
    ...doNothing('print'),
    open: openFunction(evaluation.sandbox),
    'len(value)': length,
    'repr(value)': repr,
    'ascii(value)': (value) => convertValue(value, 'a'),
    'format(value, spec=)': (value, spec = '') => formatValue(value, expectString(spec)),
    'round(number, ndigits=)': round,
    'abs(number)': (number) => unary(compare('<', number, binary('-', number, number)) ? '-' : '+', number),
    'pow(base, exp)': (base, exponent) => binary('**', base, exponent),
    'divmod(left, right)': (left, right) => new PyTuple([binary('//', left, right), binary('%', left, right)]),
    'hex(number)': (number) => formatValue(number, '#x'),
    'oct(number)': (number) => formatValue(number, '#o'),
    'bin(number)': (number) => formatValue(number, '#b'),
    'chr(code)': (code) => fromCodePoint(expectIndex(code)),
    'ord(character)': toCodePoint,
    'callable(value)': (value) => isCallable(known(value)),
    'getattr(owner, name, default=)': attributeOr,
    'hasattr(owner, name)': (owner, name) => getAttribute(known(owner), expectString(name)) !== undefined,
    'setattr(owner, name, value)': setAttribute,
  });
}
