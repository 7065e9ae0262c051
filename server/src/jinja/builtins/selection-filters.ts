import {
  asString,
  getAttribute,
  type Keywords,
  PyGenerator,
  repr,
  str,
  truthy,
  typeError,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';
import { argumentError, type CallableTable, nameOf, withAnyArguments } from './callable.ts';
import { attributeGetter, type Getter, metered } from './item-keys.ts';

/** Applies the filter or test that the first argument names, with the other arguments. */
function applying(context: Context, kind: 'filter' | 'test', [name, ...args]: Value[], keywords: Keywords): Getter {
  return (item) => context.environment.callable(kind, nameOf(name)).apply(context, item, args, keywords);
}

function mapper(context: Context, args: Value[], keywords: Keywords): Getter {
  if (args.length > 0) return applying(context, 'filter', args, keywords);
  const attribute = keywords.get('attribute');
  if (attribute === undefined) throw argumentError("map needs a filter's name or attribute=.");
  const unexpected = [...keywords.keys()].find((name) => name !== 'attribute' && name !== 'default');
  if (unexpected) throw argumentError(`Unexpected keyword argument ${repr(unexpected)}`);
  return attributeGetter(context, attribute, keywords.get('default'));
}

function* mapItems(context: Context, items: Value, args: Value[], keywords: Keywords): Generator<Value> {
  if (!truthy(items)) return;
  const change = mapper(context, args, keywords);
  for (const item of metered(items)) yield change(item);
}

function selecting(wanted: boolean, byAttribute: boolean): ReturnType<typeof withAnyArguments> {
  function* select(context: Context, items: Value, args: Value[], keywords: Keywords): Generator<Value> {
    if (!truthy(items)) return;
    if (byAttribute && args.length === 0) throw argumentError("An attribute's name is missing.");
    const subject = attributeGetter(context, byAttribute ? args[0] : null);
    const testArguments = args.slice(Number(byAttribute));
    const test: Getter =
      testArguments.length > 0 ? applying(context, 'test', testArguments, keywords) : (value) => value;
    for (const item of metered(items)) if (truthy(test(subject(item))) === wanted) yield item;
  }
  return withAnyArguments((...parts) => new PyGenerator(select(...parts)));
}

function attribute(this: Context, owner: Value, name: Value): Value {
  if (asString(name) === undefined) throw typeError('attribute name must be string');
  const value = getAttribute(owner, str(name));
  return value === undefined ? this.environment.undefined(name, owner) : value;
}

export const selectionFilters: CallableTable = {
  'attr(name)': ['An attribute by name, never an item.', attribute],
  "default d(default_value='', boolean=False)": [
    'The default when the value is undefined or, with `boolean`, false.',
    (value, fallback = '', whenFalse = false) =>
      value instanceof Undefined || (truthy(whenFalse) && !truthy(value)) ? fallback : value,
  ],
  'map(*args, **kwargs)': [
    'Applies a filter to each item, or reads `attribute=` from each.',
    withAnyArguments((...parts) => new PyGenerator(mapItems(...parts))),
  ],
  'reject(*args, **kwargs)': ['The items that fail a test, or that are false.', selecting(false, false)],
  'rejectattr(*args, **kwargs)': ['The items whose attribute fails a test, or is false.', selecting(false, true)],
  'select(*args, **kwargs)': ['The items that pass a test, or that are true.', selecting(true, false)],
  'selectattr(*args, **kwargs)': ['The items whose attribute passes a test, or is true.', selecting(true, true)],
};
