import {
  asString,
  compare,
  equals,
  expectIndex,
  iterate,
  PyGenerator,
  PySet,
  PyTuple,
  requireItem,
  sorted,
  truthy,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { argumentError, type CallableTable, callMethod } from './callable.ts';
import { attributeGetter, type Getter, ignoringCase, metered } from './item-keys.ts';

/** A pair from `groupby`, whose two items have names too. */
class Group extends PyTuple {
  override readonly typeName = '_GroupTuple';

  override getAttribute(name: string): Value | undefined {
    if (name === 'grouper') return this.items[0];
    return name === 'list' ? this.items[1] : super.getAttribute(name);
  }
}

function withCase(getter: Getter, caseSensitive: Value): Getter {
  return truthy(caseSensitive) ? getter : (item) => ignoringCase(getter(item));
}

function sort(
  this: Context,
  items: Value,
  reverse: Value = false,
  caseSensitive: Value = false,
  attribute: Value = null,
): Value {
  const getters = (asString(attribute)?.split(',') ?? [attribute]).map((part) =>
    withCase(attributeGetter(this, part), caseSensitive),
  );
  // The keys are lists, so that items which are equal need no order.
  return sorted(iterate(items), (item) => getters.map((getter) => getter(item)), expectIndex(reverse) !== 0);
}

function sortDict(dict: Value, caseSensitive: Value = false, by: Value = 'key', reverse: Value = false): Value {
  const position = ['key', 'value'].findIndex((name) => equals(name, by));
  if (position < 0) throw argumentError("dictsort sorts by 'key' or 'value'.");
  const key = withCase((pair) => requireItem(pair, position), caseSensitive);
  return sorted(iterate(callMethod(dict, 'items')), key, expectIndex(reverse) !== 0);
}

function groupBy(
  this: Context,
  items: Value,
  attribute: Value,
  fallback: Value = null,
  caseSensitive: Value = false,
): Value {
  const getter = attributeGetter(this, attribute, fallback);
  const keyOf = withCase(getter, caseSensitive);
  const groups: { key: Value; members: Value[] }[] = [];
  for (const item of sorted(iterate(items), keyOf)) {
    const key = keyOf(item);
    const last = groups.at(-1);
    if (last && equals(last.key, key)) last.members.push(item);
    else groups.push({ key, members: [item] });
  }
  return groups.map(({ members }) => new Group([getter(members[0]), members]));
}

function extreme(
  operator: '<' | '>',
): (this: Context, items: Value, caseSensitive?: Value, attribute?: Value) => Value {
  return function (items, caseSensitive = false, attribute = null) {
    const keyOf = withCase(attributeGetter(this, attribute), caseSensitive);
    let best: { item: Value; key: Value } | undefined;
    for (const item of metered(items)) {
      const key = keyOf(item);
      if (!best || compare(operator, key, best.key)) best = { item, key };
    }
    return best ? best.item : this.environment.undefinedBecause('No aggregated item, sequence was empty.');
  };
}

function* uniqueItems(items: Value, keyOf: Getter): Generator<Value> {
  const seen = new PySet();
  for (const item of metered(items)) {
    const before = seen.length();
    seen.add(keyOf(item));
    if (seen.length() > before) yield item;
  }
}

function unique(this: Context, items: Value, caseSensitive: Value = false, attribute: Value = null): Value {
  return new PyGenerator(uniqueItems(items, withCase(attributeGetter(this, attribute), caseSensitive)));
}

export const orderingFilters: CallableTable = {
  "dictsort(case_sensitive=False, by='key', reverse=False)": ["A dict's pairs, sorted by key or by value.", sortDict],
  'groupby(attribute, default=None, case_sensitive=False)': [
    'Sorts and groups items by an attribute, as pairs of `grouper` and `list`.',
    groupBy,
  ],
  'max(case_sensitive=False, attribute=None)': ['The largest item.', extreme('>')],
  'min(case_sensitive=False, attribute=None)': ['The smallest item.', extreme('<')],
  'sort(reverse=False, case_sensitive=False, attribute=None)': [
    'The items in order, by themselves or by attributes separated by commas.',
    sort,
  ],
  'unique(case_sensitive=False, attribute=None)': ['The items without repeats, in their order.', unique],
};
