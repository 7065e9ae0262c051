import { checkList, touch } from '../budget.ts';
import { PyError, raise } from '../errors.ts';
import { type MemberTable, TabledObject } from '../members.ts';
import { sameOrEqual } from '../operations/comparison.ts';
import { joinMapped, repr, reprContainer } from '../operations/printing.ts';
import type { BinaryOperator, Value } from '../value.ts';
import { dictMembers } from './dict-methods.ts';
import { type Slot, slotOf, unhashable } from './hashing.ts';

export class PyDict extends TabledObject {
  readonly typeName: string = 'dict';
  private readonly slots = new Map<Slot, Value>();
  /** The keys that differ from their slots, such as tuples and `True`. Most dicts have none. */
  private originals?: Map<Slot, Value>;

  constructor(entries?: Iterable<readonly [Value, Value]>) {
    super();
    if (entries) for (const entry of entries) this.set(entry[0], entry[1]);
  }

  protected get table(): MemberTable<PyDict> {
    return dictMembers;
  }

  get size(): number {
    return this.slots.size;
  }

  get(key: Value): Value | undefined {
    return this.slots.get(slotOf(key));
  }

  has(key: Value): boolean {
    return this.slots.has(slotOf(key));
  }

  set(key: Value, value: Value): void {
    const slot = slotOf(key);
    if (slot !== key && !this.slots.has(slot)) {
      this.originals ??= new Map();
      this.originals.set(slot, key);
    }
    checkList(this.slots.set(slot, value).size, 2);
  }

  delete(key: Value): boolean {
    const slot = slotOf(key);
    this.originals?.delete(slot);
    return this.slots.delete(slot);
  }

  clear(): void {
    this.slots.clear();
    this.originals = undefined;
  }

  keys(): Iterable<Value> {
    return this.originals ? Array.from(this.entries(), ([key]) => key) : this.slots.keys();
  }

  values(): Iterable<Value> {
    return this.slots.values();
  }

  entries(): Iterable<[Value, Value]> {
    const { originals, slots } = this;
    touch(slots.size * 8);
    return originals ? Array.from(slots, ([slot, value]) => [originals.get(slot) ?? slot, value]) : slots.entries();
  }

  /** Passes on `items`, which come from this dict, for as long as its size stays the same. */
  *whileUnchanged(items: Iterable<Value>): Generator<Value> {
    const { size } = this;
    for (const item of items) {
      yield item;
      if (this.size !== size) raise('RuntimeError', 'dictionary changed size during iteration');
    }
  }

  override getItem(key: Value): Value | undefined {
    try {
      return this.get(key);
    } catch (error) {
      if (error instanceof PyError && error.className === 'TypeError') return undefined;
      throw error;
    }
  }

  override iterate(): Iterable<Value> {
    return this.whileUnchanged(this.keys());
  }

  override length(): number {
    return this.size;
  }

  override contains(key: Value): boolean {
    return this.has(key);
  }

  override hashAs(): Value {
    return unhashable('dict');
  }

  override repr(): string {
    return reprContainer(this, '{', '}', () =>
      joinMapped(this.entries(), ', ', ([key, value]) => `${repr(key)}: ${repr(value)}`),
    );
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof PyDict)) return undefined;
    if (this.size !== other.size) return false;
    touch(this.size * 64);
    for (const [slot, value] of this.slots) {
      const theirs = other.slots.get(slot);
      if (theirs === undefined || !sameOrEqual(value, theirs)) return false;
    }
    return true;
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    if (operator !== '|' || !(other instanceof PyDict)) return undefined;
    return new PyDict([...this.entries(), ...other.entries()]);
  }
}
