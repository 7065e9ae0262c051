import { asIndex } from '../arguments.ts';
import { touch } from '../budget.ts';
import { valueError } from '../errors.ts';
import { MemberTable, TabledObject } from '../members.ts';
import { numericValue } from '../numbers/conversion.ts';
import { toList } from '../operations/iteration.ts';
import type { Value } from '../value.ts';
import { taggedHash } from './hashing.ts';
import { searchMembers } from './searching.ts';
import { sliceIndices } from './slicing.ts';

export class PyRange extends TabledObject {
  readonly typeName = 'range';

  constructor(
    readonly start: number,
    readonly stop: number,
    readonly step = 1,
  ) {
    super();
    if (step === 0) throw valueError('range() arg 3 must not be zero');
  }

  protected get table(): MemberTable<PyRange> {
    return rangeMembers;
  }

  override length(): number {
    return Math.max(Math.ceil((this.stop - this.start) / this.step), 0);
  }

  override *iterate(): Generator<Value> {
    for (let index = 0, size = this.length(); index < size; index++) {
      touch(64);
      yield this.start + index * this.step;
    }
  }

  override getItem(key: Value): Value | undefined {
    const given = asIndex(key) ?? Number.NaN;
    const index = given < 0 ? given + this.length() : given;
    return index >= 0 && index < this.length() ? this.start + index * this.step : undefined;
  }

  override slice(from: Value, to: Value, by: Value): Value {
    const { start, stop, step } = sliceIndices(this.length(), from, to, by);
    return new PyRange(this.start + start * this.step, this.start + stop * this.step, this.step * step);
  }

  override contains(item: Value): boolean {
    const index = (Number(numericValue(item)) - this.start) / this.step;
    return Number.isInteger(index) && index >= 0 && index < this.length();
  }

  override hashAs(): Value {
    const size = this.length();
    return taggedHash('range', size, size > 0 ? this.start : null, size > 1 ? this.step : null);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyRange ? this.hashAs() === other.hashAs() : undefined;
  }

  override repr(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1 ? '' : `, ${this.step}`})`;
  }
}

const rangeMembers = new MemberTable<PyRange>('range', () => ({
  ...searchMembers<PyRange>(toList),
  'start -> int': ['The first number.', (self) => self.start],
  'stop -> int': ['The number before which it ends.', (self) => self.stop],
  'step -> int': ['The distance between numbers.', (self) => self.step],
}));
