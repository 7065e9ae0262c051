import {
  asIndex,
  asString,
  binary,
  compare,
  formatValue,
  isInteger,
  PyFloat,
  PyTimeDelta,
  round,
  toFloat,
  toInt,
  truthy,
  typeError,
  typeName,
  unary,
  type Value,
} from '../../python/index.ts';
import { defined } from '../runtime/undefined.ts';
import { argumentError, attempt, type CallableTable, nameOf } from './callable.ts';

const SIZE_PREFIXES = 'kMGTPEZY';

function absolute(value: Value): Value {
  if (value instanceof PyFloat) return new PyFloat(Math.abs(value.value));
  if (!isInteger(value) && !(value instanceof PyTimeDelta))
    throw typeError(`bad operand type for abs(): '${typeName(value)}'`);
  return unary(compare('<', value, unary('-', value)) ? '-' : '+', value);
}

function fileSize(value: Value, isBinary: Value = false): Value {
  const bytes = toFloat(defined(value));
  const base = truthy(isBinary) ? 1024 : 1000;
  if (bytes.value === 1) return '1 Byte';
  if (bytes.value < base) return `${toInt(bytes)} Bytes`;
  let power = 1;
  while (power < SIZE_PREFIXES.length && !(bytes.value < base ** (power + 1))) power++;
  const prefix = SIZE_PREFIXES[power - 1];
  const amount = formatValue(new PyFloat((base * bytes.value) / base ** (power + 1)), '.1f');
  return `${amount} ${base === 1024 ? `${prefix.toUpperCase()}i` : prefix}B`;
}

function asFloat(value: Value, fallback: Value = new PyFloat(0)): Value {
  return attempt(() => toFloat(defined(value)), 'TypeError', 'ValueError') ?? fallback;
}

function asInteger(value: Value, fallback: Value = 0, base: Value = 10): Value {
  const radix = asString(value) === undefined ? undefined : (asIndex(base) ?? -1);
  return (
    attempt(() => toInt(defined(value), radix), 'TypeError', 'ValueError') ??
    attempt(() => toInt(toFloat(value)), 'TypeError', 'ValueError', 'OverflowError') ??
    fallback
  );
}

function roundNumber(value: Value, precision: Value = 0, method: Value = 'common'): Value {
  const name = nameOf(method);
  if (name === 'common') return round(value, precision);
  if (name !== 'ceil' && name !== 'floor') throw argumentError("The method must be 'common', 'ceil' or 'floor'.");
  const scale = binary('**', 10, precision);
  const scaled = binary('*', value, scale);
  if (isInteger(scaled)) return binary('/', scaled, scale);
  if (!(scaled instanceof PyFloat)) throw typeError(`must be real number, not ${typeName(scaled)}`);
  return binary('/', toInt(new PyFloat(Math[name](scaled.value))), scale);
}

export const numberFilters: CallableTable = {
  'abs()': ['The number without its sign.', absolute],
  'filesizeformat(binary=False)': ['A number of bytes as people write it, such as `4.1 MB`.', fileSize],
  'float(default=0.0)': ['The value as a float, or the default when it is not a number.', asFloat],
  'int(default=0, base=10)': ['The value as an integer, or the default when it is not a number.', asInteger],
  "round(precision=0, method='common')": [
    "Rounds to this many decimals; the method may be 'ceil' or 'floor'.",
    roundNumber,
  ],
};
