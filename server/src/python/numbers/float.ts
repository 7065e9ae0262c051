import { touch } from '../budget.ts';
import { PyTuple } from '../collections/tuple.ts';
import { overflowError, raise, valueError } from '../errors.ts';
import { MemberTable, TabledObject } from '../members.ts';
import type { BinaryOperator, UnaryOperator, Value } from '../value.ts';
import { exactRatio, floatText, isNegative } from './digits.ts';
import { type Integer, normalizeInteger, trueDivide } from './integer.ts';

export class PyFloat extends TabledObject {
  readonly typeName = 'float';

  constructor(readonly value: number) {
    super();
  }

  protected get table(): MemberTable<PyFloat> {
    return floatMembers;
  }

  override isTruthy(): boolean {
    return this.value !== 0;
  }

  override repr(): string {
    return floatText(this.value);
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === '~') return undefined;
    return operator === '-' ? new PyFloat(-this.value) : this;
  }
}

export function widen(number: Integer): number {
  const value = Number(number);
  if (typeof number === 'bigint' && !Number.isFinite(value)) throw overflowError('int too large to convert to float');
  return value;
}

export function truncate(value: number): Integer {
  if (Number.isNaN(value)) throw valueError('cannot convert float NaN to integer');
  if (!Number.isFinite(value)) throw overflowError('cannot convert float infinity to integer');
  return normalizeInteger(BigInt(Math.trunc(value)));
}

function modulo(left: number, right: number): number {
  if (right === 0) raise('ZeroDivisionError', 'float modulo');
  const rest = left % right;
  if (rest === 0) return right < 0 ? -0 : 0;
  return rest < 0 !== right < 0 ? rest + right : rest;
}

function floorDivide(left: number, right: number): number {
  if (right === 0) raise('ZeroDivisionError', 'float floor division by zero');
  const rest = left % right;
  const quotient = (left - rest) / right - Number(rest !== 0 && rest < 0 !== right < 0);
  if (quotient === 0) return isNegative(left / right) ? -0 : 0;
  return Math.floor(quotient) + Number(quotient - Math.floor(quotient) > 0.5);
}

/** V8's `**` can be a last digit off. */
function exactPower(base: number, exponent: number): number {
  const [numerator, denominator] = exactRatio(base).map((part) => part ** BigInt(Math.abs(exponent)));
  touch(Math.abs(exponent) * 1024);
  return (exponent < 0 ? trueDivide(denominator, numerator) : trueDivide(numerator, denominator)).value;
}

function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base === 0 && exponent < 0) raise('ZeroDivisionError', '0.0 cannot be raised to a negative power');
  if (base < 0 && !Number.isInteger(exponent)) throw valueError('complex numbers are not supported');
  const result = base ** exponent;
  if (!Number.isFinite(result)) throw overflowError("(34, 'Numerical result out of range')");
  return Number.isInteger(exponent) && Math.abs(exponent) <= 400 && result !== 0 ? exactPower(base, exponent) : result;
}

const OPERATIONS: Partial<Record<BinaryOperator, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? raise('ZeroDivisionError', 'float division by zero') : left / right),
  '//': floorDivide,
  '%': modulo,
  '**': power,
};

export function floatOperation(operator: BinaryOperator, left: Integer, right: Integer): PyFloat | undefined {
  const operation = OPERATIONS[operator];
  return operation && new PyFloat(operation(widen(left), widen(right)));
}

function integerRatio({ value }: PyFloat): Value {
  return new PyTuple(Number.isFinite(value) ? exactRatio(value).map(normalizeInteger) : [truncate(value)]);
}

export const floatMembers = new MemberTable<PyFloat>('float', () => ({
  'real -> float': ['The number itself.', (self) => self],
  'imag -> float': ['Always 0.0.', () => new PyFloat(0)],
  'conjugate() -> float': ['The number itself.', (self) => self],
  'is_integer() -> bool': ['Whether the number is whole.', (self) => Number.isInteger(self.value)],
  'as_integer_ratio() -> tuple': ['The number as an exact fraction.', integerRatio],
}));
