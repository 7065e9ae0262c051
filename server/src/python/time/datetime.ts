import { taggedHash } from '../collections/hashing.ts';
import { typeError } from '../errors.ts';
import { type MemberTable, TabledObject } from '../members.ts';
import { floorDivide } from '../numbers/integer.ts';
import { holds } from '../operations/comparison.ts';
import type { BinaryOperator, Ordering, Value } from '../value.ts';
import { checkFields, type DateTimeFields, fieldsAt, wallTime } from './calendar.ts';
import { isoDate } from './date.ts';
import { dateTimeMembers } from './datetime-methods.ts';
import { PyTimeDelta } from './delta.ts';
import { strftime } from './strftime.ts';
import { clockArguments, isoClock } from './time-of-day.ts';
import { localZone, type PyTimeZone } from './zone.ts';

/** A subclass may replace `strftime`; what is derived from its instances keeps their class, as in Python. */
export class PyDateTime extends TabledObject {
  readonly typeName: string = 'datetime.datetime';
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
  private readonly wall: number;
  private knownOffset?: number;
  private usualIsoText?: string;

  /** `fold` picks the later of a wall time that occurs twice. */
  constructor(
    fields: DateTimeFields,
    readonly zone?: PyTimeZone,
    readonly fold = false,
  ) {
    super();
    checkFields(fields);
    this.year = fields.year;
    this.month = fields.month;
    this.day = fields.day;
    this.hour = fields.hour ?? 0;
    this.minute = fields.minute ?? 0;
    this.second = fields.second ?? 0;
    this.microsecond = fields.microsecond ?? 0;
    this.wall = wallTime(fields);
  }

  static of(fields: DateTimeFields, zone?: PyTimeZone): PyDateTime {
    return new PyDateTime(fields, zone);
  }

  /** Without a zone, the result is this machine's wall time. */
  static fromTimestamp(milliseconds: number, zone?: PyTimeZone): PyDateTime {
    const instant = Math.floor(milliseconds / 1000) * 1000;
    const microsecond = Math.min(Math.round((milliseconds - instant) * 1000), 999_999);
    const shownIn = zone ?? localZone;
    const offset = shownIn.offsetAt(instant);
    const wall = instant + offset * 1000;
    return new PyDateTime(fieldsAt(wall, microsecond), zone, shownIn.offsetForWall(wall, false) !== offset);
  }

  static now(zone?: PyTimeZone): PyDateTime {
    return PyDateTime.fromTimestamp(Date.now(), zone);
  }

  protected get table(): MemberTable<PyDateTime> {
    return dateTimeMembers;
  }

  /** Seconds east of UTC; without a zone, this machine's. */
  get offset(): number {
    this.knownOffset ??= (this.zone ?? localZone).offsetForWall(this.wall, this.fold);
    return this.knownOffset;
  }

  private get instant(): number {
    return this.wall - this.offset * 1000;
  }

  derive(fields: DateTimeFields, zone?: PyTimeZone, fold = false): PyDateTime {
    return new (this.constructor as typeof PyDateTime)(fields, zone, fold);
  }

  /** Milliseconds since the epoch. */
  timestamp(): number {
    return this.instant + this.microsecond / 1000;
  }

  period(): ReturnType<PyTimeZone['periodAt']> | undefined {
    return this.zone?.periodAt(this.instant, this.offset);
  }

  /** The same wall clock in another zone. */
  withZone(zone: PyTimeZone | undefined): PyDateTime {
    return this.derive(this, zone, this.fold);
  }

  /** The same instant in another zone. */
  inZone(zone: PyTimeZone): PyDateTime {
    if (zone === this.zone) return this;
    const moved = PyDateTime.fromTimestamp(this.instant, zone);
    return this.derive(fieldsAt(moved.wall, this.microsecond), zone, moved.fold);
  }

  isoformat(separator = 'T', timespec = 'auto'): string {
    const isUsual = separator === 'T' && timespec === 'auto';
    if (isUsual && this.usualIsoText) return this.usualIsoText;
    // Joined, so that what is kept is one flat string.
    const text = [isoDate(this), isoClock(this, timespec, this.zone && this.offset)].join(separator);
    if (isUsual) this.usualIsoText = text;
    return text;
  }

  strftime(format: string): string {
    return strftime(this, format);
  }

  override str(): string {
    return this.isoformat(' ');
  }

  override repr(): string {
    const extras = (this.fold ? ', fold=1' : '') + (this.zone ? `, tzinfo=${this.zone.repr()}` : '');
    return `${this.typeName}(${this.year}, ${this.month}, ${this.day}, ${clockArguments(this)}${extras})`;
  }

  override format(spec: string): string {
    return this.strftime(spec);
  }

  override hashAs(): Value {
    return taggedHash(this.zone ? 'instant' : 'wall', this.zone ? this.instant : this.wall, this.microsecond);
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof PyDateTime)) return undefined;
    return !this.zone === !other.zone && this.wholeGapTo(other) === 0 && this.microsecond === other.microsecond;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PyDateTime)) return undefined;
    if (!this.zone !== !other.zone) throw typeError("can't compare offset-naive and offset-aware datetimes");
    return holds(operator, this.wholeGapTo(other) || this.microsecond - other.microsecond, 0);
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '+' && other instanceof PyTimeDelta) return this.shifted(other.totalMicroseconds);
    if (operator !== '-' || reflected) return undefined;
    if (other instanceof PyTimeDelta) return this.shifted(-other.totalMicroseconds);
    if (!(other instanceof PyDateTime)) return undefined;
    if (!this.zone !== !other.zone) throw typeError("can't subtract offset-naive and offset-aware datetimes");
    return new PyTimeDelta(BigInt(this.wholeGapTo(other)) * 1000n + BigInt(this.microsecond - other.microsecond));
  }

  /** Within one zone Python goes by the wall clock, even across a change of offset. */
  private wholeGapTo(other: PyDateTime): number {
    return this.zone === other.zone ? this.wall - other.wall : this.instant - other.instant;
  }

  private shifted(microseconds: bigint): PyDateTime {
    const total = microseconds + BigInt(this.microsecond);
    const seconds = floorDivide(total, 1_000_000n);
    return this.derive(fieldsAt(this.wall + Number(seconds) * 1000, Number(total - seconds * 1_000_000n)), this.zone);
  }
}
