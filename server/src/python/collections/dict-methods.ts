import { raise, typeError, valueError } from '../errors.ts';
import { changing, MemberTable, variadic } from '../members.ts';
import { call, getAttribute, requireItem } from '../operations/access.ts';
import { sameOrEqual } from '../operations/comparison.ts';
import { hasItem, isIterable, iterate, toList } from '../operations/iteration.ts';
import { repr, reprContainer } from '../operations/printing.ts';
import { type BinaryOperator, type Keywords, type Ordering, PyObject, type Value } from '../value.ts';
import { PyDict } from './dict.ts';
import { unhashable } from './hashing.ts';
import { PySet } from './set.ts';
import { PyTuple } from './tuple.ts';

/** The live result of `keys()`, `values()` or `items()`. Keys and items also behave as sets. */
export class PyDictView extends PyObject {
  constructor(
    private readonly dict: PyDict,
    readonly typeName: 'dict_keys' | 'dict_values' | 'dict_items',
  ) {
    super();
  }

  override iterate(): Iterable<Value> {
    const { dict, typeName } = this;
    if (typeName === 'dict_keys') return dict.iterate();
    return dict.whileUnchanged(
      typeName === 'dict_values' ? dict.values() : Array.from(dict.entries(), (entry) => new PyTuple(entry)),
    );
  }

  override length(): number {
    return this.dict.size;
  }

  override contains(item: Value): boolean {
    if (this.typeName === 'dict_keys') return this.dict.has(item);
    if (this.typeName === 'dict_values') return hasItem(this.dict.values(), item);
    if (!(item instanceof PyTuple) || item.length() !== 2) return false;
    const value = this.dict.get(item.items[0]);
    return value !== undefined && sameOrEqual(value, item.items[1]);
  }

  override hashAs(): Value {
    return unhashable(this.typeName);
  }

  override repr(): string {
    return reprContainer(this, '', '', () => `${this.typeName}(${repr(toList(this))})`);
  }

  override equals(other: Value): boolean | undefined {
    if (!isSetLike(this) || !isSetLike(other)) return undefined;
    return this.length() === other.length() && toList(other).every((item) => this.contains(item));
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!isSetLike(this) || !isSetLike(other)) return undefined;
    return new PySet(this.iterate()).compare(operator, new PySet(other.iterate()));
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (!isSetLike(this) || !isIterable(other) || !'-|&^'.includes(operator)) return undefined;
    const [own, theirs] = [new PySet(this.iterate()), new PySet(iterate(other))];
    return reflected ? theirs.binary(operator, own) : own.binary(operator, theirs);
  }
}

function isSetLike(value: Value): value is PySet | PyDictView {
  return value instanceof PySet || (value instanceof PyDictView && value.typeName !== 'dict_values');
}

function entriesOf(source: Value): [Value, Value][] {
  if (source instanceof PyDict) return [...source.entries()];
  const keys = getAttribute(source, 'keys');
  if (keys !== undefined) return toList(call(keys, [])).map((key) => [key, requireItem(source, key)]);
  return toList(source).map((element, index) => {
    if (!isIterable(element))
      throw typeError(`cannot convert dictionary update sequence element #${index} to a sequence`);
    const pair = toList(element);
    if (pair.length === 2) return [pair[0], pair[1]];
    throw valueError(`dictionary update sequence element #${index} has length ${pair.length}; 2 is required`);
  });
}

/** Adds what `dict(*args, **keywords)` would hold, and returns the same dict. */
export function updateDict(dict: PyDict, args: readonly Value[], keywords?: Keywords): PyDict {
  if (args.length > 1) throw typeError(`dict expected at most 1 argument, got ${args.length}`);
  for (const [key, value] of [...args.flatMap(entriesOf), ...(keywords ?? [])]) dict.set(key, value);
  return dict;
}

function get(dict: PyDict, key: Value, fallback: Value = null): Value {
  const value = dict.get(key);
  return value === undefined ? fallback : value;
}

function pop(dict: PyDict, key: Value, fallback?: Value): Value {
  if (fallback === undefined && !dict.has(key)) raise('KeyError', repr(key));
  const value = get(dict, key, fallback);
  dict.delete(key);
  return value;
}

function popItem(dict: PyDict): Value {
  const last = [...dict.entries()].at(-1) ?? raise('KeyError', "'popitem(): dictionary is empty'");
  dict.delete(last[0]);
  return new PyTuple(last);
}

function setDefault(dict: PyDict, key: Value, fallback: Value = null): Value {
  if (!dict.has(key)) dict.set(key, fallback);
  return get(dict, key);
}

export const dictMembers = new MemberTable<PyDict>('dict', () => ({
  'get(key, default=None, /) -> value': ['The value for a key, or the default.', get],
  'keys() -> list[key]': ['The keys, in the order they were added.', (self) => new PyDictView(self, 'dict_keys')],
  'values() -> list[value]': ['The values.', (self) => new PyDictView(self, 'dict_values')],
  'items() -> list[tuple[key, value]]': ['The pairs of key and value.', (self) => new PyDictView(self, 'dict_items')],
  'pop(key, default=, /) -> value': ['Removes a key and returns its value.', pop],
  'popitem() -> tuple[key, value]': ['Removes and returns the last pair.', popItem],
  'setdefault(key, default=None, /) -> value': ['The value for a key, which is added when missing.', setDefault],
  'update(*args, **kwargs) -> None': ['Adds the pairs of another dict, or keywords.', changing(variadic(updateDict))],
  'clear() -> None': ['Removes all keys.', changing((self) => self.clear())],
  'copy() -> self': ['A new dict with the same pairs.', (self) => new PyDict(self.entries())],
  'fromkeys(keys, value=None, /) -> dict': [
    'A new dict that gives each key the same value.',
    (_, keys, value = null) => new PyDict(toList(keys).map((key) => [key, value])),
  ],
}));
