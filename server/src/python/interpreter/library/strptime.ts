import { compileRegex, FixedZone, PyDateTime, raise, repr, strftime } from '../../index.ts';
import { giveUp } from '../unknown.ts';

const ANY_DAY = { year: 2023, month: 1, day: 1 };
const PATTERNS = new Map(
  Object.entries({
    Y: '\\d{4}',
    y: '\\d\\d',
    m: '1[0-2]|0?[1-9]',
    d: '3[01]|[12]\\d|0?[1-9]',
    H: '2[0-3]|[01]?\\d',
    I: '1[0-2]|0?[1-9]',
    M: '[0-5]?\\d',
    S: '[0-5]?\\d',
    f: '\\d{1,6}',
    p: '[ap]m',
    z: 'Z|[+-]\\d\\d:?\\d\\d',
    Z: 'UTC|GMT',
    a: '[^\\W\\d]+',
    A: '[^\\W\\d]+',
    b: '[^\\W\\d]+',
    B: '[^\\W\\d]+',
  }),
);

function tokenPattern(token: string): string {
  if (token[0] !== '%' || token === '%%') return token.trim() === '' ? '\\s+' : `\\${token[0]}`;
  return `(?P<${token[1]}>${PATTERNS.get(token[1]) ?? giveUp(`strptime's ${token} is not supported`)})`;
}

function monthNamed(name: string, directive: string): number {
  const names = Array.from({ length: 12 }, (_, index) =>
    strftime(PyDateTime.of({ ...ANY_DAY, month: index + 1 }), directive),
  );
  return names.findIndex((month) => month.toLowerCase() === name.toLowerCase()) + 1;
}

function zoneOf(text: string): FixedZone {
  const [hours = 0, minutes = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return new FixedZone((hours * 3600 + minutes * 60) * (text[0] === '-' ? -1 : 1) + 0);
}

export function strptime(text: string, format: string): PyDateTime {
  const match = compileRegex(format.replace(/%.?|\s+|[!-/:-@[-`{-~]/g, tokenPattern), 'i').fullMatch(text);
  const { groups } = match ?? raise('ValueError', `time data ${repr(text)} does not match format ${repr(format)}`);
  const { Y, y, m = '1', b, B, d = '1', H = '0', I, p = '', M = '0', S = '0', f = '', z } = Object.fromEntries(groups);
  const shortOrNumberedMonth = b ? monthNamed(b, '%b') : Number(m);
  const fields = {
    year: y ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : Number(Y ?? 1900),
    month: B ? monthNamed(B, '%B') : shortOrNumberedMonth,
    day: Number(d),
    hour: I ? (Number(I) % 12) + (/p/i.test(p) ? 12 : 0) : Number(H),
    minute: Number(M),
    second: Number(S),
    microsecond: Number(f.padEnd(6, '0')),
  };
  return PyDateTime.of(fields, z ? zoneOf(z) : undefined);
}
