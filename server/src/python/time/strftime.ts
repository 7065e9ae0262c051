import { checkString } from '../budget.ts';
import { replaceEach } from '../text/escapes.ts';
import { dayOfYear, isoWeek, offsetText, weekday, zeroPadded } from './calendar.ts';
import type { PyDate } from './date.ts';
import { PyDateTime } from './datetime.ts';
import { C_LOCALE, findLocale, type TimeLocale } from './locales.ts';
import { localZone } from './zone.ts';

const DIRECTIVE = /%[-_0^#]*\d*[EO]?./gs;

const fromSunday = (date: PyDateTime): number => (weekday(date) + 1) % 7;
const twelveHour = (date: PyDateTime): number => date.hour % 12 || 12;
const halfOfDay = (date: PyDateTime, locale: TimeLocale): string => locale.halvesOfDay[Number(date.hour >= 12)] ?? '';

/** Python fills in `%z` and `%Z` itself. Inside a locale's own formats they show this machine's zone, or nothing. */
function asLibcSees(date: PyDateTime): PyDateTime {
  return date.withZone(typeof date.period()?.saving === 'number' ? localZone : undefined);
}

const NUMBERS: Record<string, readonly [width: number, fill: string, read: (date: PyDateTime) => number]> = {
  Y: [1, '0', (date) => date.year],
  y: [2, '0', (date) => date.year % 100],
  C: [1, '0', (date) => Math.floor(date.year / 100)],
  m: [2, '0', (date) => date.month],
  d: [2, '0', (date) => date.day],
  e: [2, ' ', (date) => date.day],
  H: [2, '0', (date) => date.hour],
  k: [2, ' ', (date) => date.hour],
  I: [2, '0', twelveHour],
  l: [2, ' ', twelveHour],
  M: [2, '0', (date) => date.minute],
  S: [2, '0', (date) => date.second],
  s: [1, ' ', (date) => Math.floor(date.withZone(undefined).timestamp() / 1000)],
  j: [3, '0', dayOfYear],
  u: [1, '0', (date) => weekday(date) + 1],
  w: [1, '0', fromSunday],
  U: [2, '0', (date) => Math.floor((dayOfYear(date) + 6 - fromSunday(date)) / 7)],
  W: [2, '0', (date) => Math.floor((dayOfYear(date) + 6 - weekday(date)) / 7)],
  V: [2, '0', (date) => isoWeek(date).week],
  G: [1, '0', (date) => isoWeek(date).year],
  g: [2, '0', (date) => isoWeek(date).year % 100],
};

const TEXTS: Record<string, (date: PyDateTime, locale: TimeLocale, standsAlone: boolean) => string> = {
  a: (date, locale) => locale.shortDays[fromSunday(date)],
  A: (date, locale) => locale.days[fromSunday(date)],
  b: (date, locale, standsAlone) => (standsAlone ? locale.loneShortMonths : locale.shortMonths)[date.month - 1],
  h: (date, locale, standsAlone) => TEXTS.b(date, locale, standsAlone),
  B: (date, locale, standsAlone) => (standsAlone ? locale.loneMonths : locale.months)[date.month - 1],
  p: halfOfDay,
  P: (date, locale) => halfOfDay(date, locale).toLowerCase(),
  c: (date, locale) => expand(asLibcSees(date), locale.dateTime, locale),
  x: (date, locale) => expand(asLibcSees(date), locale.date, locale),
  X: (date, locale) => expand(asLibcSees(date), locale.time, locale),
  r: (date, locale) => expand(asLibcSees(date), locale.twelveHourTime, locale),
  D: (date, locale) => expand(date, '%m/%d/%y', locale),
  F: (date, locale) => expand(date, '%Y-%m-%d', locale),
  R: (date, locale) => expand(date, '%H:%M', locale),
  T: (date, locale) => expand(date, '%H:%M:%S', locale),
  z: (date) => (date.zone ? offsetText(date.offset, '') : ''),
  Z: (date) => date.period()?.name ?? '',
  n: () => '\n',
  t: () => '\t',
  '%': () => '%',
};

function withCase(text: string, letter: string, flags: string): string {
  if (flags.includes('#') && 'pZ'.includes(letter)) return text.toLowerCase();
  const isUpper = (flags.includes('^') && letter !== 'P') || (flags.includes('#') && 'aAbBh'.includes(letter));
  return isUpper ? text.toUpperCase() : text;
}

function expandDirective(date: PyDateTime, directive: string, locale: TimeLocale): string {
  if (directive === '%f') return zeroPadded(date.microsecond, 6);
  const letter = directive.slice(-1);
  const [, flags = '', digits = '', modifier] =
    (directive.length > 2 && /^%([-_0^#]*)(\d*)([EO]?)/.exec(directive)) || [];
  const width = Number(digits);
  checkString(width);
  const padding = flags.replace(/[#^]/g, '').at(-1);
  if (letter in NUMBERS) {
    const [usualWidth, usualFill, read] = NUMBERS[letter];
    const givenFill = padding === '0' ? '0' : ' ';
    const fill = padding === undefined ? usualFill : givenFill;
    return `${read(date)}`.padStart(padding === '-' ? width : Math.max(width, usualWidth), fill);
  }
  if (!(letter in TEXTS)) return directive;
  return withCase(TEXTS[letter](date, locale, modifier === 'O'), letter, flags).padStart(
    width,
    padding === '0' ? '0' : ' ',
  );
}

function expand(date: PyDateTime, format: string, locale: TimeLocale): string {
  return replaceEach(format, DIRECTIVE, (directive) => expandDirective(date, directive, locale));
}

/** Python's `strftime` on glibc, in the current locale unless one is given. */
export function strftime(date: PyDate | PyDateTime, format: string, locale?: string): string {
  return expand(date instanceof PyDateTime ? date : PyDateTime.of(date), format, findLocale(locale) ?? C_LOCALE);
}
