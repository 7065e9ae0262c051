import { asString, getAttribute, getItem, type Value } from '../../python/index.ts';
import type { Environment } from '../environment.ts';

/** `owner.name`: an attribute, or else an item. */
export function readAttribute(environment: Environment, owner: Value, name: string): Value {
  let value = getAttribute(owner, name);
  if (value === undefined) value = getItem(owner, name);
  return value === undefined ? environment.undefined(name, owner) : value;
}

/** `owner[key]`: an item, or else an attribute. */
export function readItem(environment: Environment, owner: Value, key: Value): Value {
  let value = getItem(owner, key);
  if (value !== undefined) return value;
  const name = asString(key);
  if (name !== undefined) value = getAttribute(owner, name);
  return value === undefined ? environment.undefined(key, owner) : value;
}
