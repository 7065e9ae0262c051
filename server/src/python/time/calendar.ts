import { overflowError, valueError } from '../errors.ts';

export const DAY_MS = 86_400_000;
const FOUR_CENTURIES_MS = 146_097 * DAY_MS;

export interface DateTimeFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly microsecond?: number;
}

/** Whole seconds of a wall clock, in milliseconds, as if it stood in UTC. `Date.UTC` alone reads year 5 as 1905. */
export function wallTime({ year, month, day, hour = 0, minute = 0, second = 0 }: DateTimeFields): number {
  return Date.UTC(year + 400, month - 1, day, hour, minute, second) - FOUR_CENTURIES_MS;
}

export function fieldsAt(wall: number, microsecond = 0): Required<DateTimeFields> {
  const date = new Date(wall);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw overflowError('date value out of range');
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    microsecond,
  };
}

export function daysInMonth(year: number, month: number): number {
  return (wallTime({ year, month: month + 1, day: 1 }) - wallTime({ year, month, day: 1 })) / DAY_MS;
}

function checkRange(name: string, value: number, lowest: number, highest: number): void {
  if (!(value >= lowest && value <= highest)) throw valueError(`${name} must be in ${lowest}..${highest}`);
}

export function checkFields({
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
  microsecond = 0,
}: DateTimeFields): void {
  checkRange('year', year, 1, 9999);
  checkRange('month', month, 1, 12);
  if (!(day >= 1 && (day <= 28 || day <= daysInMonth(year, month)))) throw valueError('day is out of range for month');
  checkRange('hour', hour, 0, 23);
  checkRange('minute', minute, 0, 59);
  checkRange('second', second, 0, 59);
  checkRange('microsecond', microsecond, 0, 999_999);
}

/** The first day of year 1, a Monday, is day 1. */
export function ordinal({ year, month, day }: DateTimeFields): number {
  return wallTime({ year, month, day }) / DAY_MS + 719_163;
}

/** Monday is 0. */
export function weekday(date: DateTimeFields): number {
  return (ordinal(date) + 6) % 7;
}

export function dayOfYear(date: DateTimeFields): number {
  return ordinal(date) - ordinal({ year: date.year, month: 1, day: 0 });
}

/** A week belongs to the year of its Thursday. */
export function isoWeek(date: DateTimeFields): { year: number; week: number } {
  const thursday = fieldsAt(wallTime(date) + (3 - weekday(date)) * DAY_MS);
  return { year: thursday.year, week: Math.ceil(dayOfYear(thursday) / 7) };
}

export function zeroPadded(number: number, width = 2): string {
  return `${number}`.padStart(width, '0');
}

/** `+01:00`, with seconds only where there are some. */
export function offsetText(offsetSeconds: number, separator: string): string {
  const size = Math.abs(offsetSeconds);
  const [hours, minutes] = [zeroPadded(Math.floor(size / 3600)), zeroPadded(Math.floor(size / 60) % 60)];
  const seconds = size % 60 ? separator + zeroPadded(size % 60) : '';
  return (offsetSeconds < 0 ? '-' : '+') + hours + separator + minutes + seconds;
}
