import { touch } from '../budget.ts';
import { valueError } from '../errors.ts';
import type { MemberDefinitions } from '../members.ts';
import { sameOrEqual } from '../operations/comparison.ts';
import { repr } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { sliceIndices } from './slicing.ts';

export function indexOfItem(items: readonly Value[], wanted: Value, from: Value = null, to: Value = null): number {
  const { start, stop } = sliceIndices(items.length, from, to, null);
  for (let index = start; index < stop; index++) {
    touch(8);
    if (sameOrEqual(items[index], wanted)) return index;
  }
  throw valueError(`${repr(wanted)} is not in list`);
}

/** The two methods that all sequences have. */
export function searchMembers<Self>(itemsOf: (self: Self) => readonly Value[]): MemberDefinitions<Self> {
  return {
    'index(value, start=0, stop=None, /) -> int': [
      'The position of the first equal item; an error when there is none.',
      (self, value, start, stop) => indexOfItem(itemsOf(self), value, start, stop),
    ],
    'count(value, /) -> int': [
      'How many items equal the value.',
      (self, value) => {
        const items = itemsOf(self);
        touch(items.length * 8);
        return items.filter((item) => sameOrEqual(item, value)).length;
      },
    ],
  };
}
