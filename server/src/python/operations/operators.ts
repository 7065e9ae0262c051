import { asIndex } from '../arguments.ts';
import { checkList, checkString } from '../budget.ts';
import { overflowError, typeError } from '../errors.ts';
import { percentFormat } from '../formatting/percent.ts';
import { isInteger, numericValue } from '../numbers/conversion.ts';
import { floatOperation } from '../numbers/float.ts';
import { integerOperation, normalizeInteger } from '../numbers/integer.ts';
import { type BinaryOperator, PyObject, type UnaryOperator, type Value } from '../value.ts';
import { typeName } from './printing.ts';

function repeatCount(count: Value): number {
  const times = asIndex(count);
  if (times === undefined) throw typeError(`can't multiply sequence by non-int of type '${typeName(count)}'`);
  if (Math.abs(times) > 2 ** 63) throw overflowError("cannot fit 'int' into an index-sized integer");
  return Math.max(times, 0);
}

export function repeatString(text: string, count: Value): string {
  const times = repeatCount(count);
  checkString(text.length * times);
  return text === '' ? '' : text.repeat(times);
}

export function repeatItems(items: readonly Value[], count: Value): Value[] {
  const size = items.length * repeatCount(count);
  checkList(size);
  return Array.from({ length: size }, (_, index) => items[index % items.length]);
}

export function concatenateItems(left: readonly Value[], right: readonly Value[]): Value[] {
  checkList(left.length + right.length);
  return left.concat(right);
}

function sequenceOperation(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  if (operator === '+' && Array.isArray(left) && Array.isArray(right)) return concatenateItems(left, right);
  if (operator !== '*') return undefined;
  const [sequence, count] = typeof left === 'string' || Array.isArray(left) ? [left, right] : [right, left];
  if (typeof sequence === 'string') return repeatString(sequence, count);
  return Array.isArray(sequence) ? repeatItems(sequence, count) : undefined;
}

function builtinOperation(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  const leftNumber = numericValue(left);
  const rightNumber = numericValue(right);
  if (leftNumber === undefined || rightNumber === undefined) return sequenceOperation(operator, left, right);
  if (!isInteger(left) || !isInteger(right)) return floatOperation(operator, leftNumber, rightNumber);
  const result = integerOperation(operator, leftNumber, rightNumber);
  return typeof left === 'boolean' && typeof right === 'boolean' && '&|^'.includes(operator) ? result === 1 : result;
}

export function binary(operator: BinaryOperator, left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') return integerOperation(operator, left, right);
  if (typeof left === 'string') {
    if (operator === '%') return percentFormat(left, right);
    if (operator === '+' && typeof right === 'string') {
      checkString(left.length + right.length);
      return left + right;
    }
  }
  const result =
    (left instanceof PyObject ? left.binary?.(operator, right, false) : undefined) ??
    (right instanceof PyObject ? right.binary?.(operator, left, true) : undefined) ??
    builtinOperation(operator, left, right);
  if (result !== undefined) return result;
  const [leftType, rightType] = [typeName(left), typeName(right)];
  if (operator === '+' && ['str', 'list', 'tuple'].includes(leftType)) {
    throw typeError(`can only concatenate ${leftType} (not "${rightType}") to ${leftType}`);
  }
  const shown = operator === '**' ? '** or pow()' : operator;
  throw typeError(`unsupported operand type(s) for ${shown}: '${leftType}' and '${rightType}'`);
}

export function unary(operator: UnaryOperator, value: Value): Value {
  if (isInteger(value)) {
    const integer = BigInt(value);
    if (operator === '+') return normalizeInteger(integer);
    return normalizeInteger(operator === '-' ? -integer : ~integer);
  }
  const result = value instanceof PyObject ? value.unary?.(operator) : undefined;
  if (result === undefined) throw typeError(`bad operand type for unary ${operator}: '${typeName(value)}'`);
  return result;
}
