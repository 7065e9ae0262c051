import { expectString } from '../arguments.ts';
import { taggedHash } from '../collections/hashing.ts';
import { raise } from '../errors.ts';
import { type MemberDefinitions, MemberTable, TabledObject } from '../members.ts';
import { compare } from '../operations/comparison.ts';
import type { Ordering, Value } from '../value.ts';
import { offsetText, zeroPadded } from './calendar.ts';
import { PyDateTime } from './datetime.ts';

const TIMESPEC_LENGTHS = new Map([
  ['hours', 2],
  ['minutes', 5],
  ['seconds', 8],
  ['milliseconds', 12],
  ['microseconds', 15],
]);

export function isoClock({ hour, minute, second, microsecond }: PyDateTime, timespec: string, offset?: number): string {
  const neededLength = microsecond ? 15 : 8;
  const length = timespec === 'auto' ? neededLength : TIMESPEC_LENGTHS.get(timespec);
  const clock = `${zeroPadded(hour)}:${zeroPadded(minute)}:${zeroPadded(second)}.${zeroPadded(microsecond, 6)}`;
  return (
    clock.slice(0, length ?? raise('ValueError', 'Unknown timespec value')) +
    (offset === undefined ? '' : offsetText(offset, ':'))
  );
}

/** The clock as `repr` shows it, without trailing zeros. */
export function clockArguments({ hour, minute, second, microsecond }: PyDateTime): string {
  const fields = [hour, minute, second, microsecond];
  while (fields.length > 2 && fields.at(-1) === 0) fields.pop();
  return fields.join(', ');
}

/** Python's `datetime.time`, without a zone. */
export class PyTime extends TabledObject {
  readonly typeName = 'datetime.time';
  /** On the date that Python's `strftime` gives a bare time. */
  readonly clock: PyDateTime;

  constructor({ hour, minute, second, microsecond, fold }: PyDateTime) {
    super();
    this.clock = new PyDateTime({ year: 1900, month: 1, day: 1, hour, minute, second, microsecond }, undefined, fold);
  }

  protected get table(): MemberTable<PyTime> {
    return timeMembers;
  }

  override str(): string {
    return isoClock(this.clock, 'auto');
  }

  override repr(): string {
    return `datetime.time(${clockArguments(this.clock)}${this.clock.fold ? ', fold=1' : ''})`;
  }

  override format(spec: string): string {
    return this.clock.strftime(spec);
  }

  override hashAs(): Value {
    return taggedHash('time', this.str());
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTime ? this.clock.equals(other.clock) : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyTime ? compare(operator, this.clock, other.clock) : undefined;
  }
}

export function clockMembers<Self>(clockOf: (self: Self) => PyDateTime): MemberDefinitions<Self> {
  return {
    'hour -> int': ['The hour, from 0 to 23.', (self) => clockOf(self).hour],
    'minute -> int': ['The minute.', (self) => clockOf(self).minute],
    'second -> int': ['The second.', (self) => clockOf(self).second],
    'microsecond -> int': ['The microsecond.', (self) => clockOf(self).microsecond],
  };
}

const timeMembers = new MemberTable<PyTime>('time', () => ({
  ...clockMembers((self: PyTime) => self.clock),
  'strftime(format) -> str': [
    'As text, by a format such as %H:%M.',
    (self, format) => self.format(expectString(format)),
  ],
  "isoformat(timespec='auto') -> str": [
    'As text like 10:00:00.',
    (self, timespec = 'auto') => isoClock(self.clock, expectString(timespec)),
  ],
}));
