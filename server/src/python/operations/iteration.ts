import { asString } from '../arguments.ts';
import { checkList, touch } from '../budget.ts';
import { typeError, valueError } from '../errors.ts';
import { codePointLength, codePoints } from '../text/code-points.ts';
import { PyObject, type Value } from '../value.ts';
import { sameOrEqual } from './comparison.ts';
import { typeName } from './printing.ts';

export function isIterable(value: Value): boolean {
  return typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && !!value.iterate);
}

export function iterate(value: Value): Iterable<Value> {
  if (Array.isArray(value) || typeof value === 'string') return value;
  const items = value instanceof PyObject ? value.iterate?.() : undefined;
  if (items === undefined) throw typeError(`'${typeName(value)}' object is not iterable`);
  return items;
}

/** A new array of the items, within the list limit. */
export function collect(items: Iterable<Value>): Value[] {
  if (typeof items === 'string') return codePoints(items);
  if (Array.isArray(items)) {
    checkList(items.length);
    return items.slice();
  }
  const list: Value[] = [];
  for (const item of items) checkList(list.push(item), 1);
  return list;
}

export function toList(value: Value): Value[] {
  return collect(iterate(value));
}

export function length(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === 'string') return codePointLength(value);
  const size = value instanceof PyObject ? value.length?.() : undefined;
  if (size === undefined) throw typeError(`object of type '${typeName(value)}' has no len()`);
  return size;
}

export function contains(container: Value, item: Value): boolean {
  if (typeof container === 'string') {
    const part = asString(item);
    if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
    touch(container.length);
    return container.includes(part);
  }
  if (container instanceof PyObject && container.contains) return container.contains(item);
  if (!isIterable(container)) throw typeError(`argument of type '${typeName(container)}' is not iterable`);
  return hasItem(iterate(container), item);
}

export function hasItem(items: Iterable<Value>, wanted: Value): boolean {
  for (const item of items) {
    touch(8);
    if (sameOrEqual(item, wanted)) return true;
  }
  return false;
}

export function unpack(value: Value, count: number): Value[] {
  if (!isIterable(value)) throw typeError(`cannot unpack non-iterable ${typeName(value)} object`);
  const items: Value[] = [];
  for (const item of iterate(value)) {
    if (items.push(item) > count) throw valueError(`too many values to unpack (expected ${count})`);
  }
  if (items.length < count) throw valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}
