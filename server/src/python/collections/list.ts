import { expectIndex } from '../arguments.ts';
import { checkList } from '../budget.ts';
import { raise } from '../errors.ts';
import { changing, MemberTable } from '../members.ts';
import { call } from '../operations/access.ts';
import { sorted } from '../operations/comparison.ts';
import { toList } from '../operations/iteration.ts';
import { truthy } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { indexOfItem, searchMembers } from './searching.ts';

export function extendList(list: Value[], items: Value): void {
  for (const item of toList(items)) checkList(list.push(item), 1);
}

function pop(list: Value[], position: Value = -1): Value {
  const index = expectIndex(position);
  if (list.at(index) === undefined) {
    raise('IndexError', list.length === 0 ? 'pop from empty list' : 'pop index out of range');
  }
  checkList(list.length, index === -1 ? 0 : list.length);
  return list.splice(index, 1)[0];
}

function insert(list: Value[], index: Value, item: Value): void {
  checkList(list.length + 1);
  list.splice(expectIndex(index), 0, item);
}

function sort(list: Value[], key: Value = null, reverse: Value = false): void {
  const ordered = sorted(list, key === null ? undefined : (item) => call(key, [item]), truthy(reverse));
  for (const [index, item] of ordered.entries()) list[index] = item;
}

export const listMembers = new MemberTable<Value[]>('list', () => ({
  ...searchMembers((self: Value[]) => self),
  'append(item, /) -> None': ['Adds an item at the end.', changing((self, item) => checkList(self.push(item), 1))],
  'extend(items, /) -> None': ['Adds all of the items at the end.', changing(extendList)],
  'insert(index, item, /) -> None': ['Adds an item before a position.', changing(insert)],
  'pop(index=-1, /) -> item': ['Removes and returns an item, the last by default.', pop],
  'remove(value, /) -> None': [
    'Removes the first equal item.',
    changing((self, value) => pop(self, indexOfItem(self, value))),
  ],
  'clear() -> None': ['Removes all items.', changing((self) => self.splice(0))],
  'copy() -> self': ['A new list with the same items.', toList],
  'reverse() -> None': ['Reverses the list in place.', changing((self) => checkList(self.reverse().length))],
  'sort(*, key=None, reverse=False) -> None': ['Sorts the list in place.', changing(sort)],
}));
