import { touch } from '../budget.ts';
import { typeError } from '../errors.ts';
import { numericValue } from '../numbers/conversion.ts';
import { compareStrings } from '../text/code-points.ts';
import { type Ordering, PyObject, type Value } from '../value.ts';
import { collect } from './iteration.ts';
import { typeName } from './printing.ts';

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function holds(operator: Ordering, left: number | bigint, right: number | bigint): boolean {
  if (operator === '<') return left < right;
  if (operator === '>') return left > right;
  return operator === '<=' ? left <= right : left >= right;
}

export function equals(left: Value, right: Value): boolean {
  if (typeof left === 'string' && typeof right === 'string') {
    if (left.length > 1024) touch(left.length);
    return left === right;
  }
  if (typeof left === 'number' && typeof right === 'number') return left === right;
  const answer =
    (left instanceof PyObject ? left.equals?.(right) : undefined) ??
    (right instanceof PyObject ? right.equals?.(left) : undefined);
  if (answer !== undefined) return answer;
  if (Array.isArray(left)) return Array.isArray(right) && sequencesEqual(left, right);
  const leftNumber = numericValue(left);
  const rightNumber = numericValue(right);
  if (leftNumber === undefined || rightNumber === undefined) return left === right;
  return leftNumber <= rightNumber && leftNumber >= rightNumber;
}

/** Containers take an object as equal to itself without asking it. */
export function sameOrEqual(left: Value, right: Value): boolean {
  return (typeof left === 'object' && left === right) || equals(left, right);
}

export function sequencesEqual(left: readonly Value[], right: readonly Value[]): boolean {
  touch(left.length * 64);
  return left.length === right.length && left.every((item, index) => sameOrEqual(item, right[index]));
}

export function compareSequences(operator: Ordering, left: readonly Value[], right: readonly Value[]): boolean {
  const shared = Math.min(left.length, right.length);
  touch(shared * 64);
  for (let index = 0; index < shared; index++) {
    if (!sameOrEqual(left[index], right[index])) return compare(operator, left[index], right[index]);
  }
  return holds(operator, left.length, right.length);
}

export function compare(operator: Ordering, left: Value, right: Value): boolean {
  if (typeof left === 'number' && typeof right === 'number') return holds(operator, left, right);
  if (typeof left === 'string' && typeof right === 'string') return holds(operator, compareStrings(left, right), 0);
  const answer =
    (left instanceof PyObject ? left.compare?.(operator, right) : undefined) ??
    (right instanceof PyObject ? right.compare?.(MIRRORED[operator], left) : undefined);
  if (answer !== undefined) return answer;
  if (Array.isArray(left) && Array.isArray(right)) return compareSequences(operator, left, right);
  const leftNumber = numericValue(left);
  const rightNumber = numericValue(right);
  if (leftNumber !== undefined && rightNumber !== undefined) return holds(operator, leftNumber, rightNumber);
  throw typeError(`'${operator}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`);
}

/** Stable in both directions. V8 sorts as Python does, and like it only asks whether one item is less than another. */
export function sorted(items: Iterable<Value>, key?: (item: Value) => Value, reverse = false): Value[] {
  const list = collect(items);
  const keys = key ? list.map((item) => key(item)) : list;
  const order = keys.map((_, index) => (reverse ? keys.length - 1 - index : index));
  order.sort((left, right) => {
    touch(64);
    return compare('<', keys[left], keys[right]) ? -1 : 0;
  });
  if (reverse) order.reverse();
  return order.map((index) => list[index]);
}
