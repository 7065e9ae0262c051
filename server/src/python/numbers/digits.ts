import { touch } from '../budget.ts';
import { valueError } from '../errors.ts';

/** Python 3.11 refuses longer conversions between int and str. */
export const MAX_DECIMAL_DIGITS = 4300;
/** No float has a digit other than zero further than this from the point. */
const EXACT_DECIMALS = 1100;

export function integerText(integer: number | bigint): string {
  const text = `${integer}`;
  if (typeof integer === 'bigint') touch(text.length * 256);
  if (text.length - Number(integer < 0) > MAX_DECIMAL_DIGITS) {
    throw valueError(`Exceeds the limit (${MAX_DECIMAL_DIGITS} digits) for integer string conversion`);
  }
  return text;
}

/** A finite float as an exact fraction in lowest terms. */
export function exactRatio(value: number): [bigint, bigint] {
  let scaled = value;
  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return [BigInt(scaled), 1n << doublings];
}

/** Divides by a positive number, rounding half to even. */
export function divideRounding(numerator: bigint, denominator: bigint): bigint {
  if (numerator < 0n) return -divideRounding(-numerator, denominator);
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The digits of `magnitude * 10 ** decimals`, rounded. `toFixed` would round exact halves up. */
export function scaledDigits(magnitude: number, decimals: number): string {
  const [numerator, denominator] = exactRatio(magnitude);
  const exact = Math.min(Math.abs(decimals), EXACT_DECIMALS);
  const scale = 10n ** BigInt(exact);
  if (decimals < 0) return `${divideRounding(numerator, denominator * scale)}`;
  return divideRounding(numerator * scale, denominator) + '0'.repeat(decimals - exact);
}

/** Digits with the power of ten of the first; without `count`, the fewest that read back as the same float. */
export function significantDigits(magnitude: number, count?: number): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: '0'.repeat(count ?? 1), exponent: 0 };
  const [mantissa, power] = magnitude.toExponential(count === undefined ? undefined : 30).split('e');
  if (count === undefined) return { digits: mantissa.replace('.', ''), exponent: Number(power) };
  const digits = scaledDigits(magnitude, count - 1 - Number(power));
  return { digits: digits.slice(0, count), exponent: Number(power) + digits.length - count };
}

export function positional(digits: string, exponent: number): string {
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  const fraction = digits.slice(exponent + 1);
  return digits.slice(0, exponent + 1).padEnd(exponent + 1, '0') + (fraction && `.${fraction}`);
}

export function scientific(digits: string, exponent: number): string {
  return `${positional(digits, 0)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function floatText(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (isNegative(value)) return `-${floatText(-value)}`;
  if (!Number.isFinite(value)) return 'inf';
  if (value === 0 || (value >= 1e-4 && value < 1e16)) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  const { digits, exponent } = significantDigits(value);
  return scientific(digits, exponent);
}
