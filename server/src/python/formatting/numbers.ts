import { checkString } from '../budget.ts';
import { floatText, integerText, positional, scaledDigits, scientific, significantDigits } from '../numbers/digits.ts';
import type { Integer } from '../numbers/integer.ts';

const BASES = new Map([
  ['b', 2],
  ['o', 8],
  ['x', 16],
  ['X', 16],
]);

export function hasBasePrefix(type: string): boolean {
  return BASES.has(type);
}

/** The digits of an int, without its sign. */
export function integerDigits(integer: Integer, type: string): string {
  const magnitude = integer < 0 ? -integer : integer;
  const digits = BASES.has(type) ? magnitude.toString(BASES.get(type)) : integerText(magnitude);
  return type === 'X' ? digits.toUpperCase() : digits;
}

function fixed(magnitude: number, decimals: number): string {
  const digits = scaledDigits(magnitude, decimals).padStart(decimals + 1, '0');
  return positional(digits, digits.length - decimals - 1);
}

/** Type `g`; with no type at all, a whole number keeps `.0`, which counts against the precision. */
function general(magnitude: number, precision: number, keepsZeros: boolean, keepsPoint: boolean): string {
  const { digits, exponent } = significantDigits(magnitude, precision);
  let end = digits.length;
  while (!keepsZeros && end > 1 && digits[end - 1] === '0') end--;
  if (exponent < -4 || exponent >= precision - Number(keepsPoint)) return scientific(digits.slice(0, end), exponent);
  const text = positional(digits.slice(0, end), exponent);
  return keepsPoint && !text.includes('.') ? `${text}.0` : text;
}

function finiteDigits(magnitude: number, type: string, precision: number | undefined, alternate: boolean): string {
  if (type === 'f') return fixed(magnitude, precision ?? 6);
  if (type === '' && precision === undefined) return floatText(magnitude);
  if (type !== 'e') return general(magnitude, Math.max(precision ?? 6, 1), alternate, type === '');
  const { digits, exponent } = significantDigits(magnitude, (precision ?? 6) + 1);
  return scientific(digits, exponent);
}

/** The digits of a float, without its sign. */
export function floatDigits(value: number, type: string, precision: number | undefined, alternate: boolean): string {
  if (type === '%') return `${floatDigits(value * 100, 'f', precision, alternate)}%`;
  checkString(precision ?? 0);
  const magnitude = Math.abs(value);
  let text = Number.isFinite(value)
    ? finiteDigits(magnitude, type.toLowerCase(), precision, alternate)
    : floatText(magnitude);
  if (alternate && !text.includes('.')) text = text.replace(/^\d+/, '$&.');
  return type === type.toLowerCase() ? text : text.toUpperCase();
}
