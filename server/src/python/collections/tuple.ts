import { asIndex } from '../arguments.ts';
import { MemberTable, TabledObject } from '../members.ts';
import { compareSequences, sequencesEqual } from '../operations/comparison.ts';
import { concatenateItems, repeatItems } from '../operations/operators.ts';
import { joinMapped, repr, reprContainer } from '../operations/printing.ts';
import type { BinaryOperator, Ordering, Value } from '../value.ts';
import { searchMembers } from './searching.ts';
import { sliceItems } from './slicing.ts';

export class PyTuple extends TabledObject {
  readonly typeName: string = 'tuple';

  constructor(readonly items: readonly Value[]) {
    super();
  }

  protected get table(): MemberTable<PyTuple> {
    return tupleMembers;
  }

  override repr(): string {
    return reprContainer(this, '(', ')', () => joinMapped(this.items, ', ', repr) + (this.length() === 1 ? ',' : ''));
  }

  override getItem(key: Value): Value | undefined {
    const index = asIndex(key);
    return index === undefined ? undefined : this.items.at(index);
  }

  override slice(start: Value, stop: Value, step: Value): Value {
    return new PyTuple(sliceItems(this.items, start, stop, step));
  }

  override iterate(): Iterable<Value> {
    return this.items;
  }

  override length(): number {
    return this.items.length;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTuple ? sequencesEqual(this.items, other.items) : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyTuple ? compareSequences(operator, this.items, other.items) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    if (operator === '+' && other instanceof PyTuple) return new PyTuple(concatenateItems(this.items, other.items));
    return operator === '*' && asIndex(other) !== undefined ? new PyTuple(repeatItems(this.items, other)) : undefined;
  }
}

export const tupleMembers = new MemberTable<PyTuple>('tuple', () => searchMembers((self: PyTuple) => self.items));
