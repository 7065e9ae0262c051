import { asString, expectIndex } from '../arguments.ts';
import { overflowError, typeError, valueError } from '../errors.ts';
import { repr, typeName } from '../operations/printing.ts';
import { strip } from '../text/splitting.ts';
import type { Value } from '../value.ts';
import { divideRounding, isNegative, MAX_DECIMAL_DIGITS, scaledDigits } from './digits.ts';
import { PyFloat, truncate, widen } from './float.ts';
import { checkBits, type Integer, normalizeInteger } from './integer.ts';

const PREFIX_BASES = new Map([
  ['0x', 16],
  ['0o', 8],
  ['0b', 2],
]);

/** A bool is an int too. */
export function isInteger(value: Value | undefined): value is number | bigint | boolean {
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
}

export function isNumber(value: Value | undefined): value is number | bigint | boolean | PyFloat {
  return isInteger(value) || value instanceof PyFloat;
}

export function numericValue(value: Value | undefined): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return Number(value);
  return value instanceof PyFloat ? value.value : undefined;
}

/** Every script keeps its digits in runs of ten that start at zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(code - zero) % 10}`;
}

function normalizeNumeral(text: string): string {
  return strip(text)
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .toLowerCase();
}

function parseInteger(text: string, givenBase: number): Integer | undefined {
  if (givenBase !== 0 && (givenBase < 2 || givenBase > 36)) throw valueError('int() base must be >= 2 and <= 36, or 0');
  const numeral = normalizeNumeral(text);
  let digits = numeral.replace(/^[+-]/, '');
  const prefixBase = PREFIX_BASES.get(digits.slice(0, 2));
  const base = givenBase || prefixBase || 10;
  if (prefixBase === base) digits = digits.slice(2).replace(/^_/, '');
  else if (givenBase === 0 && /^0.*[1-9]/.test(digits)) return undefined;
  if (/^$|^_|_$|__|[^\da-z_]/.test(digits) || (base === 10 && digits.length > MAX_DECIMAL_DIGITS)) return undefined;
  let total = 0n;
  let bits = 0;
  for (const character of digits.replaceAll('_', '')) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) return undefined;
    bits += Math.log2(base);
    if (bits > 64) checkBits(bits);
    total = total * BigInt(base) + BigInt(digit);
  }
  return normalizeInteger(numeral.startsWith('-') ? -total : total);
}

export function toInt(value: Value, base?: number): number | bigint {
  const text = asString(value);
  if (text !== undefined) {
    const integer = parseInteger(text, base ?? 10);
    if (integer !== undefined) return integer;
    throw valueError(`invalid literal for int() with base ${base ?? 10}: ${repr(text.slice(0, 200))}`);
  }
  if (value instanceof PyFloat) return truncate(value.value);
  if (isInteger(value)) return typeof value === 'boolean' ? Number(value) : value;
  throw typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(value)}'`);
}

export function toFloat(value: Value): PyFloat {
  const number = numericValue(value);
  if (number !== undefined) return new PyFloat(widen(number));
  const text = asString(value);
  if (text === undefined)
    throw typeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
  const numeral = normalizeNumeral(text).replace(/(?<=\d)_(?=\d)/g, '');
  if (/^[+-]?(nan|inf|infinity|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)$/.test(numeral)) {
    return new PyFloat(Number(numeral.replace(/inf.*/, 'Infinity')));
  }
  throw valueError(`could not convert string to float: ${repr(text.slice(0, 200))}`);
}

function roundFloat(value: number, decimals: number): number {
  if (!Number.isFinite(value) || decimals > 323) return value;
  const rounded = decimals < -308 ? 0 : Number(`${scaledDigits(Math.abs(value), decimals)}e${-decimals}`);
  if (!Number.isFinite(rounded)) throw overflowError('rounded value too large to represent');
  return isNegative(value) ? -rounded : rounded;
}

/** Halves go to the even neighbour. Without `digits` the result is an int. */
export function round(value: Value, digits: Value = null): Value {
  if (!isNumber(value)) throw typeError(`type ${typeName(value)} doesn't define __round__ method`);
  const decimals = digits === null ? 0 : expectIndex(digits);
  if (value instanceof PyFloat) {
    const rounded = roundFloat(value.value, decimals);
    return digits === null ? truncate(rounded) : new PyFloat(rounded);
  }
  if (decimals >= 0) return toInt(value);
  checkBits(-decimals);
  const unit = 10n ** BigInt(-decimals);
  return normalizeInteger(divideRounding(BigInt(value), unit) * unit);
}
