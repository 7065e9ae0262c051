import {
  asString,
  isInteger,
  PyDate,
  PyDateTime,
  PyDict,
  PyFloat,
  PySet,
  PyTuple,
  toList,
  type Value,
} from '../python/index.ts';
import { tupleOf } from './containers.ts';
import { objectType } from './notation.ts';
import type { Type } from './type.ts';
import { BOOL, FLOAT, INT, listOf, NONE, STR, UNKNOWN, union } from './type.ts';

const DEEPEST = 6;
const MOST_ITEMS = 200;

/** The type of a setting's or sample's value. */
export function typeOfValue(value: Value, depth = 0): Type {
  if (value === null) return NONE;
  if (typeof value === 'boolean') return BOOL;
  if (asString(value) !== undefined) return STR;
  if (isInteger(value)) return INT;
  if (value instanceof PyFloat) return FLOAT;
  if (value instanceof PyDateTime) return objectType('datetime');
  if (value instanceof PyDate) return objectType('date');
  if (depth > DEEPEST) return UNKNOWN;
  const typesOf = (items: Iterable<Value>): Type[] =>
    [...items].slice(0, MOST_ITEMS).map((item) => typeOfValue(item, depth + 1));
  if (Array.isArray(value)) return listOf(union(typesOf(value)));
  if (value instanceof PySet) return { kind: 'set', item: union(typesOf(toList(value))) };
  if (value instanceof PyTuple) return tupleOf(typesOf(value.items));
  if (value instanceof PyDict) {
    const [keys, values] = [[...value.keys()], typesOf(value.values())];
    const fields = values.flatMap((type, index): [string, Type][] => {
      const name = asString(keys[index]);
      return name === undefined ? [] : [[name, type]];
    });
    return { kind: 'dict', key: union(typesOf(keys)), value: union(values), fields: new Map(fields) };
  }
  return UNKNOWN;
}
