import { remember } from '../../core/maps.ts';
import { byEachName } from './grouped-table.ts';

/** glibc's names and formats. Weeks start on Sunday. */
export interface TimeLocale {
  readonly shortDays: readonly string[];
  readonly days: readonly string[];
  readonly shortMonths: readonly string[];
  readonly months: readonly string[];
  /** For a month that stands alone, in languages that inflect it in a date. */
  readonly loneShortMonths: readonly string[];
  readonly loneMonths: readonly string[];
  readonly halvesOfDay: readonly string[];
  readonly dateTime: string;
  readonly date: string;
  readonly time: string;
  readonly twelveHourTime: string;
}

function fromRow(row: readonly string[]): TimeLocale {
  const names = (index: number): string[] => row[index].split(';');
  return {
    shortDays: names(0),
    days: names(1),
    shortMonths: names(2),
    months: names(3),
    loneShortMonths: names(row[4] ? 4 : 2),
    loneMonths: names(row[5] ? 5 : 3),
    halvesOfDay: names(6),
    dateTime: row[7],
    date: row[8],
    time: row[9],
    twelveHourTime: row[10] || '%I:%M:%S %p',
  };
}

export const C_LOCALE = fromRow([
  'Sun;Mon;Tue;Wed;Thu;Fri;Sat',
  'Sunday;Monday;Tuesday;Wednesday;Thursday;Friday;Saturday',
  'Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec',
  'January;February;March;April;May;June;July;August;September;October;November;December',
  '',
  '',
  'AM;PM',
  '%a %b %e %H:%M:%S %Y',
  '%m/%d/%y',
  '%H:%M:%S',
]);

let recordedRows: Map<string, string[]> | undefined;
const loaded = new Map<string, TimeLocale | undefined>();
let currentName = 'C';

function load(name: string): TimeLocale | undefined {
  const withoutEncoding = name.replace(/\.[^@]*|@euro$/g, '');
  if (['', 'C', 'POSIX'].includes(withoutEncoding)) return C_LOCALE;
  recordedRows ??= byEachName<string[]>(require('./locales.json'));
  const row = recordedRows.get(withoutEncoding);
  return row && fromRow(row);
}

export function findLocale(name = currentName): TimeLocale | undefined {
  return remember(loaded, name, () => load(name));
}

export function isKnownLocale(name: string): boolean {
  return findLocale(name) !== undefined;
}

export function withLocale<T>(locale: string, work: () => T): T {
  const outer = currentName;
  currentName = locale;
  try {
    return work();
  } finally {
    currentName = outer;
  }
}
