import { expectIndex, expectString } from '../arguments.ts';
import { taggedHash } from '../collections/hashing.ts';
import { PyNamedTuple } from '../collections/named-tuple.ts';
import { type MemberDefinitions, MemberTable, TabledObject } from '../members.ts';
import { holds } from '../operations/comparison.ts';
import type { BinaryOperator, Ordering, Value } from '../value.ts';
import {
  checkFields,
  DAY_MS,
  type DateTimeFields,
  dayOfYear,
  fieldsAt,
  isoWeek,
  ordinal,
  wallTime,
  weekday,
  zeroPadded,
} from './calendar.ts';
import type { PyDateTime } from './datetime.ts';
import { PyTimeDelta } from './delta.ts';
import { strftime } from './strftime.ts';

export function isoDate({ year, month, day }: DateTimeFields): string {
  return `${zeroPadded(year, 4)}-${zeroPadded(month)}-${zeroPadded(day)}`;
}

export class PyDate extends TabledObject {
  readonly typeName = 'datetime.date';

  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    super();
    checkFields(this);
  }

  static of({ year, month, day }: DateTimeFields): PyDate {
    return new PyDate(year, month, day);
  }

  protected get table(): MemberTable<PyDate> {
    return dateMembers;
  }

  strftime(format: string): string {
    return strftime(this, format);
  }

  override str(): string {
    return isoDate(this);
  }

  override repr(): string {
    return `datetime.date(${this.year}, ${this.month}, ${this.day})`;
  }

  override format(spec: string): string {
    return this.strftime(spec);
  }

  override hashAs(): Value {
    return taggedHash('date', ordinal(this));
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyDate ? ordinal(this) === ordinal(other) : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyDate ? holds(operator, ordinal(this), ordinal(other)) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '-' && other instanceof PyDate)
      return PyTimeDelta.ofSeconds((wallTime(this) - wallTime(other)) / 1000);
    if (!(other instanceof PyTimeDelta) || !(operator === '+' || (operator === '-' && !reflected))) return undefined;
    return PyDate.of(fieldsAt(wallTime(this) + (operator === '+' ? other.days : -other.days) * DAY_MS));
  }
}

export function timeTuple(date: DateTimeFields, isSaving = -1): PyNamedTuple {
  const { year, month, day, hour = 0, minute = 0, second = 0 } = date;
  return new PyNamedTuple(
    'time.struct_time',
    ['tm_year', 'tm_mon', 'tm_mday', 'tm_hour', 'tm_min', 'tm_sec', 'tm_wday', 'tm_yday', 'tm_isdst'],
    [year, month, day, hour, minute, second, weekday(date), dayOfYear(date), isSaving],
  );
}

function isoCalendar(date: DateTimeFields): PyNamedTuple {
  const { year, week } = isoWeek(date);
  return new PyNamedTuple('datetime.IsoCalendarDate', ['year', 'week', 'weekday'], [year, week, weekday(date) + 1]);
}

/** What dates and datetimes share. */
export function calendarMembers(): MemberDefinitions<PyDate | PyDateTime> {
  return {
    'year -> int': ['The year.', (self) => self.year],
    'month -> int': ['The month, from 1 to 12.', (self) => self.month],
    'day -> int': ['The day of the month.', (self) => self.day],
    'strftime(format) -> str': [
      'As text, by a format such as %d %B %Y.',
      (self, format) => self.strftime(expectString(format)),
    ],
    'weekday() -> int': ['The day of the week; Monday is 0.', weekday],
    'isoweekday() -> int': ['The day of the week; Monday is 1.', (self) => weekday(self) + 1],
    'isocalendar() -> tuple[int, int, int]': ['The ISO year, week and weekday.', isoCalendar],
    'toordinal() -> int': ['The number of the day, counted from year 1.', ordinal],
    'ctime() -> str': ['As text like Sun Jan  5 10:00:00 2020.', (self) => strftime(self, '%c', 'C')],
  };
}

export const dateMembers = new MemberTable<PyDate>('date', () => ({
  ...calendarMembers(),
  'isoformat() -> str': ['As text like 2020-01-05.', isoDate],
  'timetuple() -> tuple': ["The fields, as Python's time module has them.", (self) => timeTuple(self)],
  'replace(year=, month=, day=) -> date': [
    'A copy with some fields changed.',
    (self, year = self.year, month = self.month, day = self.day) =>
      new PyDate(expectIndex(year), expectIndex(month), expectIndex(day)),
  ],
}));
