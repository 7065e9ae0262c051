import { asString } from '../arguments.ts';
import { spend, withBudget } from '../budget.ts';
import { PyDict } from '../collections/dict.ts';
import { PySet } from '../collections/set.ts';
import { PyTuple } from '../collections/tuple.ts';
import { PyFloat } from '../numbers/float.ts';
import { normalizeInteger } from '../numbers/integer.ts';
import { toList } from '../operations/iteration.ts';
import { str } from '../operations/printing.ts';
import { PyDateTime } from '../time/datetime.ts';
import { UTC } from '../time/zone.ts';
import { PyObject, type Value } from '../value.ts';
import { PyPath } from './path.ts';

/** JavaScript data as Python's. Whole numbers become ints, and Python objects pass through. */
export function fromPlain(data: unknown): Value {
  if (data === undefined || data === null) return null;
  if (typeof data === 'string' || typeof data === 'boolean' || data instanceof PyObject) return data;
  if (typeof data === 'number') return Number.isSafeInteger(data) ? data + 0 : new PyFloat(data);
  if (typeof data === 'bigint') return normalizeInteger(data);
  spend(1);
  if (Array.isArray(data)) return data.map(fromPlain);
  if (data instanceof Date) return PyDateTime.fromTimestamp(data.getTime(), UTC);
  if (data instanceof Set) return new PySet(Array.from(data, fromPlain));
  const entries = data instanceof Map ? [...data] : Object.entries(data);
  return new PyDict(entries.map(([key, value]) => [fromPlain(key), fromPlain(value)]));
}

function plainOf(value: Value): unknown {
  if (typeof value !== 'object' || value === null) return value;
  spend(1);
  if (value instanceof PyFloat) return value.value;
  if (value instanceof PyPath) return value.path;
  if (Array.isArray(value) || value instanceof PyTuple || value instanceof PySet) return toList(value).map(plainOf);
  if (!(value instanceof PyDict)) return asString(value) ?? value;
  return Object.fromEntries(Array.from(value.entries(), ([key, item]) => [str(key), plainOf(item)]));
}

/** Python data as JavaScript's. Objects with no plain form, such as functions, pass through. */
export function toPlain(value: Value): unknown {
  return withBudget(() => plainOf(value));
}
