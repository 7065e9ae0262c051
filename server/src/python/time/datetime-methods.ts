import { expectIndex, expectString } from '../arguments.ts';
import { typeError } from '../errors.ts';
import { MemberTable } from '../members.ts';
import { PyFloat } from '../numbers/float.ts';
import { truthy, typeName } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { calendarMembers, PyDate, timeTuple } from './date.ts';
import { PyDateTime } from './datetime.ts';
import { PyTimeDelta } from './delta.ts';
import { clockMembers, PyTime } from './time-of-day.ts';
import { localZone, PyTimeZone, UTC } from './zone.ts';

const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'] as const;

export function expectZone(zone: Value = null): PyTimeZone | undefined {
  if (zone === null || zone instanceof PyTimeZone) return zone ?? undefined;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${typeName(zone)}'`);
}

/** Takes the seven fields, the zone and the fold; those that are `undefined` stay as they are. */
export function replaceFields(date: PyDateTime, ...args: Value[]): PyDateTime {
  const [year, month, day, hour, minute, second, microsecond] = FIELDS.map((name, index) =>
    args[index] === undefined ? date[name] : expectIndex(args[index]),
  );
  const [zone = date.zone, fold = date.fold] = args.slice(FIELDS.length);
  return date.derive({ year, month, day, hour, minute, second, microsecond }, expectZone(zone), truthy(fold));
}

function saving(date: PyDateTime): PyTimeDelta | null {
  const seconds = date.period()?.saving;
  return typeof seconds === 'number' ? PyTimeDelta.ofSeconds(seconds) : null;
}

export const dateTimeMembers = new MemberTable<PyDateTime>('datetime', () => ({
  ...calendarMembers(),
  ...clockMembers((self: PyDateTime) => self),
  'tzinfo -> tzinfo': ['The time zone, or None.', (self) => self.zone ?? null],
  'fold -> int': ['1 for the later of a time that occurs twice.', (self) => Number(self.fold)],
  "isoformat(sep='T', timespec='auto') -> str": [
    'As text like 2020-01-05T10:00:00+01:00.',
    (self, separator = 'T', timespec = 'auto') => self.isoformat(expectString(separator), expectString(timespec)),
  ],
  'date() -> date': ['The date without the time.', PyDate.of],
  'time() -> time': ['The time without the date.', (self) => new PyTime(self)],
  'timestamp() -> float': [
    'Seconds since 1970.',
    (self) => new PyFloat(Math.floor(self.timestamp() / 1000) + self.microsecond / 1e6),
  ],
  'tzname() -> str': ['The abbreviation of the zone, such as CET.', (self) => self.period()?.name ?? null],
  'utcoffset() -> timedelta': [
    'How far the zone is ahead of UTC.',
    (self) => (self.zone ? PyTimeDelta.ofSeconds(self.offset) : null),
  ],
  'dst() -> timedelta': ['The daylight saving in force.', saving],
  'astimezone(tz=None) -> datetime': [
    'The same instant in another zone.',
    (self, zone) => self.inZone(expectZone(zone) ?? localZone),
  ],
  'timetuple() -> tuple': [
    "The fields, as Python's time module has them.",
    (self) => timeTuple(self, Number(saving(self)?.isTruthy() ?? -1)),
  ],
  'utctimetuple() -> tuple': ['Like timetuple, in UTC.', (self) => timeTuple(self.zone ? self.inZone(UTC) : self, 0)],
  'replace(year=, month=, day=, hour=, minute=, second=, microsecond=, tzinfo=, *, fold=) -> datetime': [
    'A copy with some fields changed.',
    replaceFields,
  ],
  'now(tz=None) -> datetime': ['The present moment.', (_, zone) => PyDateTime.now(expectZone(zone))],
  'today() -> datetime': ['The present moment.', () => PyDateTime.now()],
  'utcnow() -> datetime': ['The present moment in UTC, without a zone.', () => PyDateTime.now(UTC).withZone(undefined)],
}));
