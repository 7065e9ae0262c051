import {
  asString,
  binary,
  checkList,
  collect,
  compare,
  equals,
  escapeValue,
  expectIndex,
  isIterable,
  iterate,
  joinMapped,
  length,
  Markup,
  PyDict,
  PyDictView,
  PyGenerator,
  PyObject,
  requireItem,
  slice,
  spend,
  str,
  toList,
  typeError,
  typeName,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';
import { argumentError, type CallableTable, callMethod } from './callable.ts';
import { hasHtml } from './html-filters.ts';
import { attributeGetter, metered } from './item-keys.ts';

export function isSequence(value: Value): boolean {
  if (value instanceof PyObject) return value.length !== undefined && value.getItem !== undefined;
  return typeof value === 'string' || Array.isArray(value);
}

function* fromTheEnd(items: Value, count: number): Generator<Value> {
  for (let index = count - 1; index >= 0; index--) yield requireItem(items, index);
}

/** Python's `reversed`, which refuses generators and sets. */
function reversed(items: Value): Iterable<Value> | undefined {
  if (items instanceof PyDict || items instanceof PyDictView) return toList(items).reverse();
  return isSequence(items) ? fromTheEnd(items, length(items)) : undefined;
}

function reverse(items: Value): Value {
  if (asString(items) !== undefined) return slice(items, null, null, -1);
  const lazily = reversed(items);
  if (lazily) return new PyGenerator(lazily, 'reversed');
  if (!isIterable(items)) throw argumentError('argument must be iterable');
  return toList(items).reverse();
}

function first(this: Context, items: Value): Value {
  for (const item of iterate(items)) return item;
  return this.environment.undefinedBecause('No first item, sequence was empty.');
}

function last(this: Context, items: Value): Value {
  const backwards = reversed(items);
  if (!backwards) throw typeError(`'${typeName(items)}' object is not reversible`);
  for (const item of backwards) return item;
  return this.environment.undefinedBecause('No last item, sequence was empty.');
}

function random(this: Context, items: Value): Value {
  const count = length(items);
  if (count === 0) return this.environment.undefinedBecause('No random item, sequence was empty.');
  return requireItem(items, Math.floor(Math.random() * count));
}

function* batches(items: Value, size: Value, filler: Value): Generator<Value> {
  let batch: Value[] = [];
  for (const item of metered(items)) {
    if (equals(batch.length, size)) {
      yield batch;
      batch = [];
    }
    checkList(batch.push(item), 1);
  }
  if (batch.length === 0) return;
  const isShort = filler !== null && compare('<', batch.length, size);
  yield isShort ? binary('+', batch, binary('*', [filler], binary('-', size, batch.length))) : batch;
}

function* columns(items: Value, count: Value, filler: Value): Generator<Value> {
  const all = toList(items);
  const size = binary('//', all.length, count);
  const total = expectIndex(count);
  const longer = all.length % total;
  for (let index = 0, start = 0; index < total; index++) {
    spend(1);
    const column = all.slice(start, start + expectIndex(size) + Number(index < longer));
    start += column.length;
    yield filler !== null && index >= longer ? [...column, filler] : column;
  }
}

function* pairs(mapping: Value): Generator<Value> {
  if (mapping instanceof Undefined) return;
  if (!(mapping instanceof PyDict)) throw typeError('Can only get item pairs from a mapping.');
  yield* iterate(callMethod(mapping, 'items'));
}

function join(this: Context, items: Value, separator: Value = '', attribute: Value = null): Value {
  const getter = attributeGetter(this, attribute);
  if (!this.autoescape) return joinMapped(metered(items), str(separator), (item) => str(getter(item)));
  const values = collect(iterate(items)).map(getter);
  const isSafe = hasHtml(separator) ? separator instanceof Markup : values.some(hasHtml);
  if (!isSafe) return joinMapped(values, str(separator), str);
  return new Markup(joinMapped(values, escapeValue(separator).text, (value) => escapeValue(value).text));
}

function sum(this: Context, items: Value, attribute: Value = null, start: Value = 0): Value {
  const getter = attributeGetter(this, attribute);
  const terms = metered(items);
  if (asString(start) !== undefined) throw typeError("sum() can't sum strings; use the join filter");
  let total = start;
  for (const item of terms) total = binary('+', total, getter(item));
  return total;
}

export const sequenceFilters: CallableTable = {
  'batch(linecount, fill_with=None)': [
    'Cuts the items into rows of this length.',
    (items, size, filler = null) => new PyGenerator(batches(items, size, filler)),
  ],
  'first()': ['The first item.', first],
  'items()': [
    "A dict's pairs of key and value; none for an undefined value.",
    (mapping) => new PyGenerator(pairs(mapping)),
  ],
  "join(d='', attribute=None)": ['The items, or an attribute of each, as one text with `d` between them.', join],
  'last()': ['The last item.', last],
  'length count()': ['The number of items or characters.', length],
  'list()': ['The items as a list.', toList],
  'random()': ['An item picked at random.', random],
  'reverse()': ['The items or characters in the opposite order.', reverse],
  'slice(slices, fill_with=None)': [
    'Deals the items into this many columns.',
    (items, count, filler = null) => new PyGenerator(columns(items, count, filler)),
  ],
  'sum(attribute=None, start=0)': ['The total of the items, or of an attribute of each.', sum],
};
