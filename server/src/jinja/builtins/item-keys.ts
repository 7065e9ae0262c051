import { asString, iterate, Markup, spend, type Value } from '../../python/index.ts';
import { readItem } from '../runtime/access.ts';
import type { Context } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';

export type Getter = (item: Value) => Value;

function pathOf(attribute: Value): Value[] {
  const dotted = asString(attribute);
  if (dotted === undefined) return attribute === null ? [] : [attribute];
  return dotted.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part));
}

/** Reads an `attribute` argument, such as `'date.year'` or `0`, from an item. None reads the item itself. */
export function attributeGetter({ environment }: Context, attribute: Value, fallback: Value = null): Getter {
  const path = pathOf(attribute);
  return (item) => {
    let value = item;
    for (const part of path) {
      value = readItem(environment, value, part);
      if (fallback !== null && value instanceof Undefined) value = fallback;
    }
    return value;
  };
}

export function ignoringCase(value: Value): Value {
  if (typeof value === 'string') return value.toLowerCase();
  return value instanceof Markup ? value.text.toLowerCase() : value;
}

function* spending(items: Iterable<Value>): Generator<Value> {
  for (const item of items) {
    spend(1);
    yield item;
  }
}

/** Iterates at a step for each item, as a range can be endless for all purposes. */
export function metered(items: Value): Iterable<Value> {
  if (!Array.isArray(items)) return spending(iterate(items));
  spend(items.length >> 3);
  return items;
}
