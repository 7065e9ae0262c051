import { limits } from '../../core/limits.ts';
import { touch } from '../budget.ts';
import { PyTuple } from '../collections/tuple.ts';
import { LimitError, overflowError, raise, valueError } from '../errors.ts';
import { MemberTable } from '../members.ts';
import type { BinaryOperator, Value } from '../value.ts';
import { floatOperation, PyFloat } from './float.ts';

export type Integer = number | bigint;

export function normalizeInteger(integer: bigint): Integer {
  const small = Number(integer);
  return Number.isSafeInteger(small) ? small : integer;
}

function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

function bitLength(integer: bigint): number {
  const hex = magnitude(integer).toString(16);
  return hex.length * 4 - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

export function checkBits(bits: number): void {
  if (bits > limits.integerBits) {
    throw new LimitError(`An integer is larger than the limit of ${limits.integerBits} bits.`);
  }
  touch(bits * 8);
}

export function floorDivide(left: bigint, right: bigint): bigint {
  return left / right - (left % right !== 0n && left < 0n !== right < 0n ? 1n : 0n);
}

/** Rounds once, also where an operand is too large for a float. */
export function trueDivide(left: bigint, right: bigint): PyFloat {
  const shift = 66 - (bitLength(left) - bitLength(right));
  const numerator = magnitude(left) << BigInt(Math.max(shift, 0));
  const denominator = magnitude(right) << BigInt(Math.max(-shift, 0));
  const quotient = (numerator / denominator) | (numerator % denominator === 0n ? 0n : 1n);
  const half = Math.trunc(shift / 2);
  const result = Number(quotient) * 2 ** -half * 2 ** (half - shift);
  if (!Number.isFinite(result)) throw overflowError('integer division result too large for a float');
  return new PyFloat(left < 0n !== right < 0n ? -result : result);
}

function power(base: bigint, exponent: bigint): bigint {
  if (magnitude(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  checkBits((bitLength(base) - 1) * Number(exponent));
  return base ** exponent;
}

function shiftLeft(integer: bigint, count: bigint): bigint {
  if (integer === 0n) return 0n;
  checkBits(Number(count));
  return integer << count;
}

const BIG_OPERATIONS: Record<Exclude<BinaryOperator, '/'>, (left: bigint, right: bigint) => bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '//': floorDivide,
  '%': (left, right) => left - floorDivide(left, right) * right,
  '**': power,
  '|': (left, right) => left | right,
  '&': (left, right) => left & right,
  '^': (left, right) => left ^ right,
  '<<': shiftLeft,
  '>>': (left, right) => left >> right,
};

/** NaN where the answer needs the slow path. Adding zero turns -0 into 0. */
function smallOperation(operator: BinaryOperator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right + 0;
  if (left < 0 || right <= 0) return Number.NaN;
  if (operator === '%') return left % right;
  return operator === '//' ? (left - (left % right)) / right : Number.NaN;
}

export function integerOperation(operator: BinaryOperator, left: Integer, right: Integer): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = smallOperation(operator, left, right);
    if (Number.isSafeInteger(result)) return result;
    if (operator === '/' && right !== 0) return new PyFloat(left / right);
  }
  if (right === 0 && operator === '/') raise('ZeroDivisionError', 'division by zero');
  if (right === 0 && operator === '//') raise('ZeroDivisionError', 'integer division or modulo by zero');
  if (right === 0 && operator === '%') raise('ZeroDivisionError', 'integer modulo by zero');
  if (right < 0 && (operator === '<<' || operator === '>>')) throw valueError('negative shift count');
  if (right < 0 && operator === '**') return floatOperation(operator, left, right) ?? null;
  if (operator === '/') return trueDivide(BigInt(left), BigInt(right));
  const result = BIG_OPERATIONS[operator](BigInt(left), BigInt(right));
  checkBits(bitLength(result));
  return normalizeInteger(result);
}

function plain(integer: Integer | boolean): Integer {
  return typeof integer === 'boolean' ? Number(integer) : integer;
}

export const integerMembers = new MemberTable<Integer | boolean>('int', () => ({
  'real -> int': ['The number itself.', plain],
  'imag -> int': ['Always 0.', () => 0],
  'numerator -> int': ['The number itself.', plain],
  'denominator -> int': ['Always 1.', () => 1],
  'conjugate() -> int': ['The number itself.', plain],
  'bit_length() -> int': ['How many binary digits the number has.', (self) => bitLength(BigInt(self))],
  'bit_count() -> int': [
    'How many of its binary digits are ones.',
    (self) => magnitude(BigInt(self)).toString(2).replaceAll('0', '').length,
  ],
  'as_integer_ratio() -> tuple': ['The number and 1.', (self) => new PyTuple([plain(self), 1])],
}));
