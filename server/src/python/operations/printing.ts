import { checkString } from '../budget.ts';
import { integerText } from '../numbers/digits.ts';
import { quoteString } from '../text/escapes.ts';
import type { Value } from '../value.ts';

export function truthy(value: Value): boolean {
  if (typeof value !== 'object') return Boolean(value);
  if (value === null) return false;
  return Array.isArray(value) ? value.length > 0 : value.isTruthy();
}

export function typeName(value: Value): string {
  if (typeof value === 'string') return 'str';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value !== 'object') return 'int';
  if (value === null) return 'NoneType';
  return Array.isArray(value) ? 'list' : value.typeName;
}

export function str(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return typeof value !== 'object' || value === null || Array.isArray(value) ? repr(value) : value.str();
}

export function repr(value: Value): string {
  if (typeof value === 'string') return quoteString(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value !== 'object') return integerText(value);
  if (value === null) return 'None';
  return Array.isArray(value) ? reprContainer(value, '[', ']', () => joinMapped(value, ', ', repr)) : value.repr();
}

/** Like `map` then `join`, but stops at the string limit, which shared items reach with little memory. */
export function joinMapped<Item>(items: Iterable<Item>, separator: string, show: (item: Item) => string): string {
  const parts: string[] = [];
  let size = 0;
  for (const item of items) {
    const part = show(item);
    size += part.length + separator.length;
    checkString(size, part.length + 32);
    parts.push(part);
  }
  return parts.join(separator);
}

const beingPrinted = new Set<object>();

/** A container that holds itself prints as `[...]` the second time. */
export function reprContainer(container: object, open: string, close: string, contents: () => string): string {
  if (beingPrinted.has(container)) return `${open}...${close}`;
  beingPrinted.add(container);
  try {
    return open + contents() + close;
  } finally {
    beingPrinted.delete(container);
  }
}
