import { asIndex, asString } from '../arguments.ts';
import { checkString } from '../budget.ts';
import { PyTuple } from '../collections/tuple.ts';
import { raise, typeError, valueError } from '../errors.ts';
import { isInteger, isNumber, toFloat, toInt } from '../numbers/conversion.ts';
import { isNegative } from '../numbers/digits.ts';
import { requireItem, sliceString } from '../operations/access.ts';
import { typeName } from '../operations/printing.ts';
import { codePointLength } from '../text/code-points.ts';
import { htmlOf } from '../text/markup.ts';
import { pad } from '../text/splitting.ts';
import { PyObject, type Value } from '../value.ts';
import { convertValue } from './fields.ts';
import { floatDigits, hasBasePrefix, integerDigits } from './numbers.ts';
import { characterFor } from './spec.ts';

const DIRECTIVE = /%(?:\(((?:[^()]|\([^()]*\))*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/gsu;

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly type: string;
}

function justified(text: string, { flags, width }: Directive): string {
  return width === 0
    ? text
    : pad(text, Math.abs(width), ' ', (margin) => (flags.includes('-') || width < 0 ? 0 : margin));
}

function signed(negative: boolean, digits: string, directive: Directive): string {
  const { flags, width, type } = directive;
  const sign = negative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
  const prefix = sign + (flags.includes('#') && hasBasePrefix(type) ? `0${type}` : '');
  const zeroWidth = flags.includes('0') && !flags.includes('-') ? width - prefix.length : 0;
  return justified(prefix + pad(digits, zeroWidth, '0', (margin) => margin), directive);
}

function formatNumber(value: Value, directive: Directive): string {
  const { type, precision, flags } = directive;
  // An undefined value raises its own error when it is asked for a number.
  if (value instanceof PyObject && !hasBasePrefix(type)) value.unary?.('+');
  if ('eEfFgG'.includes(type)) {
    if (!isNumber(value)) throw typeError(`must be real number, not ${typeName(value)}`);
    const float = toFloat(value).value;
    return signed(isNegative(float), floatDigits(float, type, precision, flags.includes('#')), directive);
  }
  if (!(hasBasePrefix(type) ? isInteger(value) : isNumber(value))) {
    const wanted = hasBasePrefix(type) ? 'an integer' : 'a real number';
    throw typeError(`%${type} format: ${wanted} is required, not ${typeName(value)}`);
  }
  const integer = toInt(value);
  return signed(
    integer < 0,
    pad(integerDigits(integer, type), precision ?? 0, '0', (margin) => margin),
    directive,
  );
}

function formatCharacter(value: Value): string {
  if (isInteger(value)) return characterFor(toInt(value));
  const text = asString(value) ?? '';
  return codePointLength(text) === 1 ? text : raise('TypeError', '%c requires int or char');
}

function formatDirective(value: Value, directive: Directive, escapeText?: (text: string) => string): string {
  const { type, precision } = directive;
  if ('diuoxXeEfFgG'.includes(type)) return formatNumber(value, directive);
  if (type === 'c') return justified(formatCharacter(value), directive);
  if (!'sra'.includes(type)) {
    throw valueError(`unsupported format character '${type}' (0x${type.codePointAt(0)?.toString(16)})`);
  }
  let text = convertValue(value, type);
  if (escapeText) text = (type === 's' ? htmlOf(value) : undefined) ?? escapeText(text);
  return justified(precision === undefined ? text : sliceString(text, 0, precision, null), directive);
}

function starredAmount(value: Value): number {
  const amount = asIndex(value) ?? raise('TypeError', '* wants int');
  return Math.abs(amount) < 2 ** 63 ? amount : raise('OverflowError', 'Python int too large to convert to C ssize_t');
}

/** Python takes anything with a subscript for a mapping, and does not mind when a mapping goes unused. */
function isMapping(value: Value): boolean {
  if (value instanceof PyTuple || asString(value) !== undefined) return false;
  return Array.isArray(value) || (value instanceof PyObject && value.getItem !== undefined);
}

/** Python's `template % args`. Markup passes `escapeText` for what it inserts. */
export function percentFormat(template: string, args: Value, escapeText?: (text: string) => string): string {
  let pending = args instanceof PyTuple ? args.items : [args];
  let used = 0;
  const next = (): Value =>
    used < pending.length ? pending[used++] : raise('TypeError', 'not enough arguments for format string');
  const amount = (text: string): number => (text === '*' ? starredAmount(next()) : Number(text));
  let result = '';
  let done = 0;
  for (const match of template.matchAll(DIRECTIVE)) {
    const [whole, key, flags, widthText, precisionText, type] = match;
    result += template.slice(done, match.index);
    done = match.index + whole.length;
    if (whole === '%%') {
      result += '%';
      continue;
    }
    if ((key !== undefined || whole === '%(') && !isMapping(args)) throw typeError('format requires a mapping');
    if (key !== undefined) [pending, used] = [[requireItem(args, key)], 0];
    const width = amount(widthText);
    const precision = precisionText === undefined ? undefined : Math.max(amount(precisionText), 0);
    if (type === '') throw valueError('incomplete format');
    result += formatDirective(next(), { flags, width, precision, type }, escapeText);
    checkString(result.length);
  }
  if (used < pending.length && !isMapping(args))
    throw typeError('not all arguments converted during string formatting');
  return result + template.slice(done);
}
