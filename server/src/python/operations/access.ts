import { asIndex } from '../arguments.ts';
import { listMembers } from '../collections/list.ts';
import { sliceIndices, sliceItems } from '../collections/slicing.ts';
import { PyError, typeError } from '../errors.ts';
import type { Members } from '../members.ts';
import { integerMembers } from '../numbers/integer.ts';
import { codePoints, isSimple } from '../text/code-points.ts';
import { stringMembers } from '../text/methods.ts';
import { type Keywords, PyObject, type Value } from '../value.ts';
import { repr, typeName } from './printing.ts';

function tableOf(value: Exclude<Value, PyObject | null>): Members {
  if (typeof value === 'string') return stringMembers;
  return Array.isArray(value) ? listMembers : integerMembers;
}

export function getAttribute(value: Value, name: string): Value | undefined {
  if (value instanceof PyObject) return value.getAttribute(name);
  return value === null ? undefined : tableOf(value).get(value as never, name);
}

/** Like `getAttribute`, but raises what Python raises. */
export function requireAttribute(value: Value, name: string): Value {
  const found = getAttribute(value, name);
  if (found === undefined)
    throw new PyError('AttributeError', `'${typeName(value)}' object has no attribute '${name}'`);
  return found;
}

export function attributeNames(value: Value): string[] {
  if (value instanceof PyObject) return value.attributeNames();
  return value === null ? [] : [...tableOf(value).members.keys()];
}

/** `undefined` wherever Python raises a LookupError or a TypeError. */
export function getItem(value: Value, key: Value): Value | undefined {
  if (value instanceof PyObject) return value.getItem?.(key);
  const index = asIndex(key);
  if (index === undefined) return undefined;
  if (Array.isArray(value)) return value.at(index);
  if (typeof value !== 'string') return undefined;
  return isSimple(value) ? value.at(index) : codePoints(value).at(index);
}

/** Like `getItem`, but raises what Python raises. */
export function requireItem(value: Value, key: Value): Value {
  const found = getItem(value, key);
  if (found !== undefined) return found;
  const name = typeName(value);
  const isSequence = typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && value.slice);
  if (isSequence && asIndex(key) !== undefined) throw new PyError('IndexError', `${name} index out of range`);
  if (isSequence) throw typeError(`${name} indices must be integers or slices, not ${typeName(key)}`);
  if (value instanceof PyObject && value.getItem) throw new PyError('KeyError', repr(key));
  throw typeError(`'${name}' object is not subscriptable`);
}

export function sliceString(text: string, start: Value, stop: Value, step: Value): string {
  if (step !== null || !isSimple(text)) return sliceItems(codePoints(text), start, stop, step).join('');
  const indices = sliceIndices(text.length, start, stop, step);
  return text.slice(indices.start, indices.stop);
}

export function slice(value: Value, start: Value, stop: Value, step: Value): Value {
  if (typeof value === 'string') return sliceString(value, start, stop, step);
  if (Array.isArray(value)) {
    return sliceItems(value, start, stop, step);
  }
  if (value instanceof PyObject && value.slice) return value.slice(start, stop, step);
  // An undefined value raises its own error at any subscript.
  const found = value instanceof PyObject ? value.getItem?.([start, stop, step]) : undefined;
  if (found === undefined) throw typeError(`'${typeName(value)}' object cannot be sliced`);
  return found;
}

export function isCallable(value: Value): boolean {
  return value instanceof PyObject && value.call !== undefined;
}

export function call(callee: Value, args: readonly Value[], keywords?: Keywords): Value {
  if (callee instanceof PyObject && callee.call) return callee.call(args, keywords);
  throw typeError(`'${typeName(callee)}' object is not callable`);
}
