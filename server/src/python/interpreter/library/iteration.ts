import {
  binary,
  call,
  compare,
  expectIndex,
  iterate,
  type Ordering,
  PyGenerator,
  PyTuple,
  raise,
  sorted,
  toList,
  truthy,
  type Value,
} from '../../index.ts';
import type { Definitions } from './define.ts';

function keyFunction(key: Value = null): (item: Value) => Value {
  return key === null ? (item) => item : (item) => call(key, [item]);
}

function* mapped(sources: Value, combine: (row: Value[]) => Value): Generator<Value> {
  const iterators = toList(sources).map((source) => iterate(source)[Symbol.iterator]());
  while (iterators.length > 0) {
    const row: Value[] = [];
    for (const iterator of iterators) {
      const next = iterator.next();
      if (next.done) return;
      row.push(next.value);
    }
    yield combine(row);
  }
}

function* filtered(items: Value, keeps: (item: Value) => boolean): Generator<Value> {
  for (const item of iterate(items)) if (keeps(item)) yield item;
}

function hasAny(items: Value, wanted: boolean): boolean {
  return !filtered(items, (item) => truthy(item) === wanted).next().done;
}

function extreme(operator: Ordering): (...args: Value[]) => Value {
  return (key, fallback, given) => {
    const args = toList(given);
    const items = args.length === 1 ? toList(args[0]) : args;
    if (items.length === 0) return fallback === undefined ? raise('ValueError', 'arg is an empty sequence') : fallback;
    const keyOf = keyFunction(key);
    return items.reduce((best, item) => (compare(operator, keyOf(item), keyOf(best)) ? item : best));
  };
}

function next(items: Value, fallback?: Value): Value {
  for (const item of iterate(items)) return item;
  return fallback === undefined ? raise('StopIteration', '') : fallback;
}

function enumerate(items: Value, start: Value = 0): Value {
  let index = expectIndex(start);
  return new PyGenerator(
    mapped([items], ([item]) => new PyTuple([index++, item])),
    'enumerate',
  );
}

/** The built-in functions that go through items. */
export function iterationBuiltins(): Definitions {
  return {
    'sorted(items, key=, reverse=)': (items, key, reverse = false) =>
      sorted(iterate(items), keyFunction(key), truthy(reverse)),
    'reversed(items)': (items) => new PyGenerator(toList(items).reverse(), 'reversed'),
    'enumerate(iterable, start=)': enumerate,
    'zip(*sources)': (sources) =>
      new PyGenerator(
        mapped(sources, (row) => new PyTuple(row)),
        'zip',
      ),
    'map(function, *sources)': (convert, sources) =>
      new PyGenerator(
        mapped(sources, (row) => call(convert, row)),
        'map',
      ),
    'filter(function, items)': (test, items) =>
      new PyGenerator(
        filtered(items, (item) => truthy(keyFunction(test)(item))),
        'filter',
      ),
    'any(items)': (items) => hasAny(items, true),
    'all(items)': (items) => !hasAny(items, false),
    'sum(items, start=)': (items, start = 0) => toList(items).reduce((total, item) => binary('+', total, item), start),
    'min(*args, key=, default=)': extreme('<'),
    'max(*args, key=, default=)': extreme('>'),
    'iter(items)': (items) => new PyGenerator(iterate(items), 'iterator'),
    'next(iterator, default=)': next,
  };
}
