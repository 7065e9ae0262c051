import { touch } from '../budget.ts';
import { typeError } from '../errors.ts';
import { PyFloat, truncate } from '../numbers/float.ts';
import { joinMapped } from '../operations/printing.ts';
import type { PyObject, Value } from '../value.ts';
import { PyTuple } from './tuple.ts';

/** Equal Python values have the same slot in a JavaScript `Map`. */
export type Slot = null | number | bigint | string | PyObject;

// A lone surrogate starts no real text.
const TUPLE_MARK = '\udfff(';
const identities = new WeakMap<PyObject, number>();
let identityCount = 0;

function spell(slot: Slot): string {
  if (typeof slot === 'string') return `${slot.length}:${slot}`;
  if (typeof slot !== 'object' || slot === null) return `${slot}`;
  if (!identities.has(slot)) identities.set(slot, identityCount++);
  return `#${identities.get(slot)}`;
}

export function unhashable(typeName: string): never {
  throw typeError(`unhashable type: '${typeName}'`);
}

export function slotOf(key: Value): Slot {
  if (typeof key === 'string' && key.length > 1024) touch(key.length * 8);
  if (typeof key === 'boolean') return Number(key);
  if (typeof key !== 'object' || key === null) return key;
  if (Array.isArray(key)) return unhashable('list');
  if (key instanceof PyFloat) return Number.isInteger(key.value) ? truncate(key.value) : key.value;
  if (key instanceof PyTuple) return TUPLE_MARK + joinMapped(key.items, ',', (item) => spell(slotOf(item)));
  return key.hashAs ? slotOf(key.hashAs()) : key;
}

/** A hash for a value that is no tuple, string or number, and equals none. */
export function taggedHash(tag: string, ...parts: Slot[]): string {
  return `\udfff${tag}${joinMapped(parts, ',', spell)}`;
}

export function unorderedHash(tag: string, slots: Iterable<Slot>): string {
  return taggedHash(tag, joinMapped(Array.from(slots, spell).sort(), ',', String));
}
