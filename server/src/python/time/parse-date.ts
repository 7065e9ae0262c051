import { PyError, valueError } from '../errors.ts';
import { DAY_MS, daysInMonth, fieldsAt, wallTime, weekday } from './calendar.ts';
import { type DatePart, orderDateParts } from './date-order.ts';
import { PyDateTime } from './datetime.ts';
import { C_LOCALE } from './locales.ts';
import { FixedZone, type PyTimeZone, UTC } from './zone.ts';

export interface ParsedDate {
  readonly date: PyDateTime;
  /** Day and month could be read the other way round, as in 03/04/2022. */
  readonly ambiguous: boolean;
}

const LONGEST_DATE = 200;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/;
const FILLERS = new Set(['at', 'on', 'and', 'ad', 'm', 't', 'of', 'st', 'nd', 'rd', 'th']);
const UTC_NAMES = new Set(['UTC', 'GMT', 'Z', 'z']);

function nameIndex(names: readonly string[], word: string): number {
  return names.findIndex((name) => word === name.toLowerCase() || word === name.slice(0, 3).toLowerCase());
}

class DateReader {
  private position = 0;
  private readonly parts: DatePart[] = [];
  private clock?: { hour: number; minute: number; second: number; microsecond: number };
  private weekday?: number;
  private zoneName?: string;
  private offset?: number;

  constructor(private readonly text: string) {}

  read(): ParsedDate {
    while (this.position < this.text.length) {
      if (
        !(this.readOffset() || this.readClock() || this.readNumber() || this.readWord() || this.take(/[\s.,;/'-]/y))
      ) {
        this.fail();
      }
    }
    return this.result();
  }

  private fail(): never {
    throw valueError('Unknown string format');
  }

  private take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private setClock([, hour, minute = '0', second = '0', fraction = '']: readonly string[]): true {
    const microsecond = Number(fraction.slice(0, 6).padEnd(6, '0'));
    this.clock = { hour: Number(hour), minute: Number(minute), second: Number(second), microsecond };
    return true;
  }

  private readClock(): boolean {
    const match =
      this.take(/(\d+):(\d+)(?::(\d+)(?:[.,](\d+))?)?/y) ??
      this.take(/(\d\d?) ?h(?:ours?)?(?![a-z])(?: ?(\d\d?) ?m(?![a-z])|(?=\d))?(\d\d?(?=s))?s?/iy) ??
      this.take(/(\d\d?)(?= ?[ap]m?(?![a-z]))/iy) ??
      (this.parts.length === 3 && !this.clock
        ? this.take(/(\d\d)(?:(\d\d)(?:(\d\d)(?:[.,](\d+))?)?)?(?!\d)/y)
        : undefined);
    if (!match) return false;
    // In 10h30 the minutes need no unit.
    if (/h$/i.test(match[0])) match[2] = this.take(/\d\d?(?!\d)/y)?.[0] ?? '0';
    return this.setClock(match);
  }

  private readOffset(): boolean {
    const match = this.clock && this.take(/([+-])(\d\d?(?!\d)|\d\d(?=\d\d))(?::?(\d\d))?(?!\d)(?: \(([A-Z]{3,5})\))?/y);
    if (!match) return false;
    const [whole, sign, hours, minutes = '0', name] = match;
    // dateutil reads UTC+1 as POSIX does: one hour behind UTC.
    const followsName = this.zoneName !== undefined && /[a-z]/i.test(this.text[this.position - whole.length - 1]);
    if (followsName && UTC_NAMES.has(this.zoneName ?? '')) this.zoneName = undefined;
    this.zoneName = name ?? this.zoneName;
    this.offset = (Number(hours) * 3600 + Number(minutes) * 60) * ((sign === '-') === followsName ? 1 : -1) + 0;
    return true;
  }

  private addNumber(digits: string): void {
    this.parts.push({ value: Number(digits), role: digits.length > 2 ? 'year' : undefined });
  }

  private readNumber(): boolean {
    const packed =
      this.take(/(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?(?!\d)/y) ?? this.take(/(\d\d)(\d\d)(\d\d)(?!\d)/y);
    const numbers = packed?.slice(1, 4) ?? this.take(/\d+/y) ?? [];
    for (const digits of numbers) this.addNumber(digits);
    if (packed?.[4]) this.setClock(packed.slice(3));
    return numbers.length > 0;
  }

  private readWord(): boolean {
    const word = this.take(/\p{L}+/uy)?.[0];
    if (!word) return false;
    const lower = word.toLowerCase();
    const month = nameIndex(C_LOCALE.months, lower === 'sept' ? 'sep' : lower);
    const day = nameIndex(C_LOCALE.days, lower);
    if (month >= 0) this.parts.push({ value: month + 1, role: 'month' });
    else if (day >= 0) this.weekday = (day + 6) % 7;
    else if (/^[ap]m?$/.test(lower)) this.setHalfOfDay(lower.startsWith('p'));
    else if (this.clock && !this.zoneName && this.offset === undefined && /^([A-Z]{1,5}|z)$/.test(word))
      this.zoneName = word;
    else if (!FILLERS.has(lower)) this.fail();
    return true;
  }

  private setHalfOfDay(isAfternoon: boolean): void {
    if (!this.clock || this.clock.hour > 12) this.fail();
    this.clock.hour = (this.clock.hour % 12) + (isAfternoon ? 12 : 0);
  }

  /** A name such as CET with no offset is dropped, as dateutil drops it. */
  private zone(): PyTimeZone | undefined {
    if (this.offset === 0 || UTC_NAMES.has(this.zoneName ?? '')) return UTC;
    if (Math.abs(this.offset ?? 0) >= 86_400) this.fail();
    return this.offset === undefined ? undefined : new FixedZone(this.offset, this.zoneName ?? null);
  }

  private result(): ParsedDate {
    if (this.parts.length === 0 && !this.clock && this.weekday === undefined) this.fail();
    const today = PyDateTime.now();
    const ordered = orderDateParts(this.parts, today.year) ?? this.fail();
    const { year = today.year, month = today.month, day = Math.min(today.day, daysInMonth(year, month)) } = ordered;
    let date = PyDateTime.of({ year, month, day, ...this.clock }, this.zone());
    if (this.weekday !== undefined && ordered.day === undefined) {
      const daysAhead = (this.weekday - weekday(date) + 7) % 7;
      date = PyDateTime.of(fieldsAt(wallTime(date) + daysAhead * DAY_MS, date.microsecond), date.zone);
    }
    return { date, ambiguous: ordered.ambiguous };
  }
}

/** Reads a date as `dateutil.parser.parse` does. Fields that are left out are today's. */
export function parseDate(text: string): ParsedDate | undefined {
  try {
    const iso = ISO_DATE.exec(text);
    if (!iso) return text.length > LONGEST_DATE ? undefined : new DateReader(text).read();
    const part = (index: number): number => Number(iso[index] ?? 0);
    const fields = { year: part(1), month: part(2), day: part(3), hour: part(4), minute: part(5), second: part(6) };
    return { date: PyDateTime.of(fields), ambiguous: false };
  } catch (error) {
    if (error instanceof PyError) return undefined;
    throw error;
  }
}
