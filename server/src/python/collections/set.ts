import { checkList } from '../budget.ts';
import { raise } from '../errors.ts';
import { changing, type MemberDefinitions, MemberTable, TabledObject } from '../members.ts';
import { holds } from '../operations/comparison.ts';
import { iterate, toList } from '../operations/iteration.ts';
import { joinMapped, repr } from '../operations/printing.ts';
import type { BinaryOperator, Ordering, Value } from '../value.ts';
import { type Slot, slotOf, unhashable, unorderedHash } from './hashing.ts';

/** Python's order depends on hashes that change from run to run; ours is the order of adding, but for small ints. */
export class PySet extends TabledObject {
  readonly slots = new Map<Slot, Value>();

  constructor(
    items: Iterable<Value> = [],
    readonly typeName: 'set' | 'frozenset' = 'set',
  ) {
    super();
    for (const item of items) this.add(item);
  }

  protected get table(): MemberTable<PySet> {
    return this.typeName === 'set' ? setMembers : frozenSetMembers;
  }

  add(item: Value): void {
    const slot = slotOf(item);
    if (!this.slots.has(slot)) checkList(this.slots.set(slot, item).size, 2);
  }

  override iterate(): Value[] {
    checkList(this.slots.size);
    const items = [...this.slots.values()];
    // Ints below the size of Python's table sit in it in rising order.
    const tableSize = items.length < 5 ? 8 : Math.max(32, items.length);
    const areSmall = items.every((item) => typeof item === 'number' && item >= 0 && item < tableSize);
    return areSmall ? items.sort((left, right) => Number(left) - Number(right)) : items;
  }

  override length(): number {
    return this.slots.size;
  }

  override contains(item: Value): boolean {
    return this.slots.has(slotOf(item instanceof PySet ? new PySet(item.iterate(), 'frozenset') : item));
  }

  override hashAs(): Value {
    return this.typeName === 'set' ? unhashable('set') : unorderedHash('frozenset', this.slots.keys());
  }

  override repr(): string {
    if (this.length() === 0) return `${this.typeName}()`;
    const items = `{${joinMapped(this.iterate(), ', ', repr)}}`;
    return this.typeName === 'set' ? items : `frozenset(${items})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PySet ? this.length() === other.length() && this.compare('<=', other) : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PySet)) return undefined;
    const extra = operator.startsWith('<') ? without(this, other) : without(other, this);
    return extra.length === 0 && holds(operator, this.length(), other.length());
  }

  override binary(operator: BinaryOperator, other: Value): PySet | undefined {
    const combine = OPERATIONS[operator];
    return combine && other instanceof PySet ? new PySet(combine(this, other), this.typeName) : undefined;
  }
}

function without(left: PySet, right: PySet): Value[] {
  return left.iterate().filter((item) => !right.contains(item));
}

const OPERATIONS: Partial<Record<BinaryOperator, (left: PySet, right: PySet) => Value[]>> = {
  '|': (left, right) => left.iterate().concat(right.iterate()),
  '&': (left, right) => left.iterate().filter((item) => right.contains(item)),
  '-': without,
  '^': (left, right) => without(left, right).concat(without(right, left)),
};

function combining(operator: BinaryOperator): (self: PySet, others: Value) => PySet {
  return (self, others) =>
    toList(others).reduce<PySet>(
      (result, other) => result.binary(operator, new PySet(iterate(other))) ?? result,
      new PySet(self.iterate(), self.typeName),
    );
}

function updating(operator: BinaryOperator): (self: PySet, others: Value) => Value {
  return changing((self, others) => {
    const result = combining(operator)(self, others);
    self.slots.clear();
    for (const item of result.iterate()) self.add(item);
  });
}

function remove(set: PySet, item: Value): Value {
  return set.slots.delete(slotOf(item)) ? item : raise('KeyError', repr(item));
}

function queries(): MemberDefinitions<PySet> {
  return {
    'union(*others) -> self': ['The items that are in any of the sets.', combining('|')],
    'intersection(*others) -> self': ['The items that are in all of the sets.', combining('&')],
    'difference(*others) -> self': ['The items that are in none of the others.', combining('-')],
    'symmetric_difference(*other) -> self': ['The items that are in just one of the two.', combining('^')],
    'copy() -> self': ['A new set with the same items.', (self) => combining('|')(self, [])],
    'issubset(other, /) -> bool': [
      'Whether the other holds all of these items.',
      (self, other) => combining('-')(self, [other]).length() === 0,
    ],
    'issuperset(other, /) -> bool': [
      'Whether this holds all items of the other.',
      (self, other) => toList(other).every((item) => self.contains(item)),
    ],
    'isdisjoint(other, /) -> bool': [
      'Whether the two share no item.',
      (self, other) => !toList(other).some((item) => self.contains(item)),
    ],
  };
}

const frozenSetMembers = new MemberTable<PySet>('frozenset', queries);

export const setMembers = new MemberTable<PySet>('set', () => ({
  ...queries(),
  'add(item, /) -> None': ['Adds an item.', changing((self, item) => self.add(item))],
  'remove(item, /) -> None': ['Removes an item; an error when it is missing.', changing(remove)],
  'discard(item, /) -> None': [
    'Removes an item, if present.',
    changing((self, item) => self.slots.delete(slotOf(item))),
  ],
  'pop() -> item': [
    'Removes and returns some item.',
    (self) => (self.length() > 0 ? remove(self, self.iterate()[0]) : raise('KeyError', "'pop from an empty set'")),
  ],
  'clear() -> None': ['Removes all items.', changing((self) => self.slots.clear())],
  'update(*others) -> None': ['Adds the items of the others.', updating('|')],
  'intersection_update(*others) -> None': ['Keeps the items that all of the others hold.', updating('&')],
  'difference_update(*others) -> None': ['Removes the items of the others.', updating('-')],
  'symmetric_difference_update(*other) -> None': ['Keeps the items that are in just one of the two.', updating('^')],
}));
