import {
  binary,
  expectIndex,
  expectString,
  expectZone,
  FixedZone,
  localZone,
  PyDate,
  PyDateTime,
  PyFloat,
  PyTimeDelta,
  PyTimeZone,
  parseDate,
  raise,
  replaceFields,
  repr,
  timeTuple,
  timeZoneNamed,
  toFloat,
  toList,
  typeError,
  UTC,
  type Value,
} from '../../index.ts';
import { type Definitions, defineType, doNothing } from './define.ts';
import { strptime } from './strptime.ts';

/** In the order of `timedelta`'s parameters. */
const MICROSECONDS_PER_UNIT = [86_400_000_000n, 1_000_000n, 1n, 1000n, 60_000_000n, 3_600_000_000n, 604_800_000_000n];

function createDelta(...amounts: Value[]): Value {
  return MICROSECONDS_PER_UNIT.reduce<Value>(
    (total, unit, index) => binary('+', total, binary('*', new PyTimeDelta(unit), amounts[index] ?? 0)),
    new PyTimeDelta(0n),
  );
}

function createDateTime(...fields: Value[]): PyDateTime {
  return replaceFields(PyDateTime.of({ year: 1, month: 1, day: 1 }), ...fields);
}

function createZone(offset: Value, name?: Value): Value {
  if (!(offset instanceof PyTimeDelta)) throw typeError('timezone() argument 1 must be datetime.timedelta');
  return new FixedZone(offset.days * 86_400 + offset.seconds, name === undefined ? name : expectString(name));
}

function fromTimestamp(seconds: Value, zone?: Value): PyDateTime {
  return PyDateTime.fromTimestamp(toFloat(seconds).value * 1000, expectZone(zone));
}

function fromIsoFormat(text: Value): PyDateTime {
  const { date } =
    (/^\d{4}-?\d\d-?\d\d/.test(expectString(text)) && parseDate(expectString(text))) ||
    raise('ValueError', `Invalid isoformat string: ${repr(text)}`);
  return date.zone ? date.withZone(new FixedZone(date.offset)) : date;
}

export function datetimeModule(): Definitions {
  return {
    UTC,
    ...defineType(
      'datetime(year, month, day, hour=, minute=, second=, microsecond=, tzinfo=, *, fold=)',
      (value) => value instanceof PyDateTime,
      createDateTime,
      {
        min: createDateTime(),
        max: createDateTime(9999, 12, 31, 23, 59, 59, 999_999),
        'now(tz=)': (zone) => PyDateTime.now(expectZone(zone)),
        'today()': () => PyDateTime.now(),
        'utcnow()': () => PyDateTime.now(UTC).withZone(undefined),
        'fromtimestamp(timestamp, tz=)': fromTimestamp,
        'utcfromtimestamp(timestamp)': (seconds) => fromTimestamp(seconds, UTC).withZone(undefined),
        'fromisoformat(text)': fromIsoFormat,
        'strptime(text, format)': (text, format) => strptime(expectString(text), expectString(format)),
      },
    ),
    ...defineType(
      'date(year, month, day)',
      (value) => value instanceof PyDate || value instanceof PyDateTime,
      (...fields) => PyDate.of(createDateTime(...fields)),
      {
        'today()': () => PyDate.of(PyDateTime.now()),
        'fromtimestamp(timestamp)': (seconds) => PyDate.of(fromTimestamp(seconds)),
        'fromisoformat(text)': (text) => PyDate.of(fromIsoFormat(text)),
      },
    ),
    ...defineType(
      'timedelta(days=, seconds=, microseconds=, milliseconds=, minutes=, hours=, weeks=)',
      (value) => value instanceof PyTimeDelta,
      createDelta,
    ),
    ...defineType('timezone(offset, name=)', (value) => value instanceof PyTimeZone, createZone, { utc: UTC }),
  };
}

export function timeModule(): Definitions {
  const moment = (seconds: Value | undefined, zone: PyTimeZone): PyDateTime =>
    fromTimestamp(seconds ?? Math.floor(Date.now() / 1000), zone);
  return {
    ...doNothing('sleep', 'tzset'),
    'time()': () => new PyFloat(Date.now() / 1000),
    'localtime(seconds=)': (seconds) => timeTuple(moment(seconds, localZone)),
    'gmtime(seconds=)': (seconds) => timeTuple(moment(seconds, UTC), 0),
    'strftime(format, time=)': (format, time) =>
      (time ? createDateTime(...toList(time).slice(0, 6).map(expectIndex)) : PyDateTime.now())
        .withZone(localZone)
        .strftime(expectString(format)),
  };
}

export function zoneNamed(name: Value): Value {
  return timeZoneNamed(expectString(name)) ?? raise('KeyError', `No time zone found with key ${expectString(name)}`);
}

export function parseAnyDate(text: Value): Value {
  return parseDate(expectString(text))?.date ?? raise('ValueError', `Unknown string format: ${expectString(text)}`);
}
