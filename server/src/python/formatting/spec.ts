import { asString } from '../arguments.ts';
import { checkList } from '../budget.ts';
import { overflowError, typeError, valueError } from '../errors.ts';
import { isInteger, isNumber, toFloat, toInt } from '../numbers/conversion.ts';
import { isNegative } from '../numbers/digits.ts';
import type { Integer } from '../numbers/integer.ts';
import { sliceString } from '../operations/access.ts';
import { str, typeName } from '../operations/printing.ts';
import { pad } from '../text/splitting.ts';
import { PyObject, type Value } from '../value.ts';
import { floatDigits, hasBasePrefix, integerDigits } from './numbers.ts';

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?(.)?$/su;

interface Spec {
  readonly fill: string;
  readonly align: string;
  readonly sign?: string;
  readonly dropsNegativeZero: boolean;
  readonly alternate: boolean;
  readonly width: number;
  readonly grouping?: string;
  readonly precision?: number;
  readonly type: string;
}

function parseSpec(text: string, value: Value): Spec {
  const match = SPEC.exec(text);
  if (!match) throw valueError(`Invalid format specifier '${text}' for object of type '${typeName(value)}'`);
  const [, fill, align, sign, noNegativeZero, alternate, zero, width, grouping, precision, type = ''] = match;
  if (grouping && !'deEfFgG%'.includes(type) && !(grouping === '_' && hasBasePrefix(type))) {
    throw valueError(`Cannot specify '${grouping}' with '${type}'.`);
  }
  const numberAlign = zero ? '=' : '>';
  return {
    fill: fill ?? zero ?? ' ',
    align: align ?? (isNumber(value) ? numberAlign : '<'),
    sign,
    dropsNegativeZero: Boolean(noNegativeZero),
    alternate: Boolean(alternate),
    width: Number(width ?? 0),
    grouping,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  };
}

function aligned(text: string, { width, fill, align }: Spec): string {
  return pad(text, width, fill, (margin) => {
    if (align === '<') return 0;
    return align === '^' ? Math.floor(margin / 2) : margin;
  });
}

/** Leading zeros, up to `width`, are grouped like the other digits. */
function grouped(digits: string, separator: string, size: number, width: number): string {
  const count = Math.max(digits.length, width - Math.floor((width - 1) / (size + 1)));
  checkList(count);
  const padded = digits.padStart(count, '0');
  const groups: string[] = [];
  for (let end = count; end > 0; end -= size) groups.push(padded.slice(Math.max(end - size, 0), end));
  return groups.reverse().join(separator);
}

function layOutNumber(negative: boolean, digits: string, spec: Spec): string {
  const isBased = hasBasePrefix(spec.type);
  const sign = negative ? '-' : (spec.sign ?? '').replace('-', '');
  const prefix = sign + (spec.alternate && isBased ? `0${spec.type}` : '');
  let body = digits;
  const whole = isBased ? digits : /^\d*/.exec(digits)?.[0];
  if (spec.grouping && whole) {
    const rest = digits.slice(whole.length);
    const width = spec.fill === '0' && spec.align === '=' ? spec.width - prefix.length - rest.length : 1;
    body = grouped(whole, spec.grouping, isBased ? 4 : 3, Math.max(width, 1)) + rest;
  }
  if (spec.align !== '=') return aligned(prefix + body, spec);
  return prefix + aligned(body, { ...spec, width: spec.width - prefix.length });
}

export function characterFor(code: Integer): string {
  if (code < 0 || code > 0x10ffff) throw overflowError('%c arg not in range(0x110000)');
  return String.fromCodePoint(Number(code));
}

function formatInteger(integer: Integer, spec: Spec): string {
  if (spec.precision !== undefined) throw valueError('Precision not allowed in integer format specifier');
  if (spec.dropsNegativeZero) throw valueError('Negative zero coercion (z) not allowed in integer format specifier');
  if (spec.type !== 'c') return layOutNumber(integer < 0, integerDigits(integer, spec.type), spec);
  if (spec.sign || spec.alternate) throw valueError("Sign and # are not allowed with integer format specifier 'c'");
  return aligned(characterFor(integer), spec);
}

function formatFloat(value: number, spec: Spec): string {
  const digits = floatDigits(value, spec.type, spec.precision, spec.alternate);
  return layOutNumber(isNegative(value) && !(spec.dropsNegativeZero && Number.parseFloat(digits) === 0), digits, spec);
}

function formatString(text: string, spec: Spec): string {
  if (spec.sign || spec.alternate || spec.grouping || spec.dropsNegativeZero || spec.align === '=') {
    throw valueError("Sign, '=', '#', 'z' and grouping are not allowed in string format specifier");
  }
  return aligned(spec.precision === undefined ? text : sliceString(text, 0, spec.precision, null), spec);
}

/** Python's `format`. */
export function formatValue(value: Value, specText: string): string {
  if (specText === '') return str(value);
  if (value instanceof PyObject && value.format) return value.format(specText);
  const text = asString(value);
  if (text === undefined && !isNumber(value)) {
    throw typeError(`unsupported format string passed to ${typeName(value)}.__format__`);
  }
  const spec = parseSpec(specText, value);
  if (text !== undefined && 's'.includes(spec.type)) return formatString(text, spec);
  if (isInteger(value) && 'bcdnoxX'.includes(spec.type)) return formatInteger(toInt(value), spec);
  if (isNumber(value) && 'eEfFgGn%'.includes(spec.type)) return formatFloat(toFloat(value).value, spec);
  throw valueError(`Unknown format code '${spec.type}' for object of type '${typeName(value)}'`);
}
