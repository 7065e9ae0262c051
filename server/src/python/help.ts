import { dictMembers } from './collections/dict-methods.ts';
import { listMembers } from './collections/list.ts';
import { setMembers } from './collections/set.ts';
import { tupleMembers } from './collections/tuple.ts';
import type { MemberHelp, Members } from './members.ts';
import { floatMembers } from './numbers/float.ts';
import { integerMembers } from './numbers/integer.ts';
import { stringMembers } from './text/methods.ts';
import { dateMembers } from './time/date.ts';
import { dateTimeMembers } from './time/datetime-methods.ts';
import { deltaMembers } from './time/delta.ts';

const TABLES = {
  str: stringMembers,
  list: listMembers,
  tuple: tupleMembers,
  dict: dictMembers,
  set: setMembers,
  int: integerMembers,
  float: floatMembers,
  datetime: dateTimeMembers,
  date: dateMembers,
  timedelta: deltaMembers,
} satisfies Record<string, Members>;

/**
 * The members of each built-in type, for completion and hover. In `returns`, `item`, `key` and `value` stand for
 * what the collection holds, and `self` for its own type.
 */
export const builtinMethods: ReadonlyMap<keyof typeof TABLES, ReadonlyMap<string, MemberHelp>> = new Map(
  Object.entries(TABLES).map(([name, table]) => [name as keyof typeof TABLES, table.members]),
);
