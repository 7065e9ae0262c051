import { taggedHash } from '../collections/hashing.ts';
import { overflowError, raise } from '../errors.ts';
import { MemberTable, TabledObject } from '../members.ts';
import { isInteger, numericValue } from '../numbers/conversion.ts';
import { divideRounding, exactRatio } from '../numbers/digits.ts';
import { truncate } from '../numbers/float.ts';
import { floorDivide, integerOperation, normalizeInteger, trueDivide } from '../numbers/integer.ts';
import { holds } from '../operations/comparison.ts';
import type { BinaryOperator, Ordering, UnaryOperator, Value } from '../value.ts';
import { zeroPadded } from './calendar.ts';

const SECOND = 1_000_000n;
const DAY = 86_400n * SECOND;

export class PyTimeDelta extends TabledObject {
  readonly typeName = 'datetime.timedelta';
  readonly days: number;
  readonly seconds: number;
  readonly microseconds: number;

  constructor(readonly totalMicroseconds: bigint) {
    super();
    const days = floorDivide(totalMicroseconds, DAY);
    const rest = totalMicroseconds - days * DAY;
    [this.days, this.seconds, this.microseconds] = [days, rest / SECOND, rest % SECOND].map(Number);
    if (Math.abs(this.days) > 999_999_999) throw overflowError('days must have magnitude <= 999999999');
  }

  static ofSeconds(seconds: number): PyTimeDelta {
    return new PyTimeDelta(BigInt(seconds) * SECOND);
  }

  protected get table(): MemberTable<PyTimeDelta> {
    return deltaMembers;
  }

  override isTruthy(): boolean {
    return this.totalMicroseconds !== 0n;
  }

  override str(): string {
    const { days, seconds, microseconds } = this;
    const clock = `${Math.floor(seconds / 3600)}:${zeroPadded(Math.floor(seconds / 60) % 60)}:${zeroPadded(seconds % 60)}`;
    const dayText = days === 0 ? '' : `${days} day${Math.abs(days) === 1 ? '' : 's'}, `;
    return dayText + clock + (microseconds ? `.${zeroPadded(microseconds, 6)}` : '');
  }

  override repr(): string {
    const shown = (['days', 'seconds', 'microseconds'] as const).filter((name) => this[name] !== 0);
    return `datetime.timedelta(${shown.map((name) => `${name}=${this[name]}`).join(', ') || 0})`;
  }

  override hashAs(): Value {
    return taggedHash('timedelta', this.totalMicroseconds);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTimeDelta ? other.totalMicroseconds === this.totalMicroseconds : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyTimeDelta ? holds(operator, this.totalMicroseconds, other.totalMicroseconds) : undefined;
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === '~') return undefined;
    return operator === '-' ? new PyTimeDelta(-this.totalMicroseconds) : this;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (other instanceof PyTimeDelta) return this.withDelta(operator, other);
    const number = numericValue(other);
    if (number === undefined || (reflected && operator !== '*')) return undefined;
    if (operator !== '*' && operator !== '/' && !(operator === '//' && isInteger(other))) return undefined;
    const [numerator, denominator] =
      typeof number === 'number' && Number.isFinite(number)
        ? exactRatio(number)
        : [BigInt(typeof number === 'number' ? truncate(number) : number), 1n];
    const total = this.totalMicroseconds;
    if (operator === '*') return new PyTimeDelta(divideRounding(total * numerator, denominator));
    if (numerator === 0n) raise('ZeroDivisionError', 'integer division or modulo by zero');
    if (operator === '//') return new PyTimeDelta(floorDivide(total, numerator));
    const sign = numerator < 0n ? -1n : 1n;
    return new PyTimeDelta(divideRounding(total * denominator * sign, numerator * sign));
  }

  private withDelta(operator: BinaryOperator, other: PyTimeDelta): Value | undefined {
    if (!['+', '-', '%', '/', '//'].includes(operator)) return undefined;
    const result = integerOperation(
      operator,
      normalizeInteger(this.totalMicroseconds),
      normalizeInteger(other.totalMicroseconds),
    );
    return isInteger(result) && operator !== '//' ? new PyTimeDelta(BigInt(result)) : result;
  }
}

export const deltaMembers = new MemberTable<PyTimeDelta>('timedelta', () => ({
  'days -> int': ['The whole days.', (self) => self.days],
  'seconds -> int': ['The seconds beyond whole days.', (self) => self.seconds],
  'microseconds -> int': ['The microseconds beyond whole seconds.', (self) => self.microseconds],
  'total_seconds() -> float': ['The whole length in seconds.', (self) => trueDivide(self.totalMicroseconds, SECOND)],
}));
