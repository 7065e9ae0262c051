import {
  type BinaryOperator,
  binary,
  call,
  expectIndex,
  extendList,
  PyDict,
  PyObject,
  PySet,
  raise,
  requireAttribute,
  requireItem,
  sliceIndices,
  toList,
  typeError,
  typeName,
  unpack,
  type Value,
  valueError,
} from '../index.ts';
import { evaluate, evaluateList, sliceBounds } from './expressions.ts';
import type { Scope } from './scope.ts';
import { inside, type Syntax, splitAt } from './syntax.ts';
import { giveUp, known, UnknownValue } from './unknown.ts';

const GROUPS = ['TupleExpression', 'ArrayExpression', 'ParenthesizedExpression'];
const SET_UPDATES = new Map([
  ['|', 'update'],
  ['&', 'intersection_update'],
  ['-', 'difference_update'],
  ['^', 'symmetric_difference_update'],
]);

function replaceSlice(list: Value[], bounds: [Value, Value, Value], items: Value[]): void {
  const { start, stop, step } = sliceIndices(list.length, ...bounds);
  if (step !== 1) giveUp('a slice with a step cannot be changed');
  extendList(list, items.concat(list.splice(start).slice(Math.max(stop - start, 0))));
}

/** Sets an attribute, an item or a slice; without a value, deletes it. */
function changeMember({ children: [ownerNode, subscript, property] }: Syntax, scope: Scope, value?: Value): void {
  const owner = known(evaluate(ownerNode, scope));
  if (property) {
    if (owner instanceof PyObject && owner.setAttribute && value !== undefined)
      owner.setAttribute(property.text, value);
    else giveUp(`the attribute '${property.text}' cannot be changed`);
    return;
  }
  const bounds = sliceBounds(subscript, scope);
  if (bounds && Array.isArray(owner)) replaceSlice(owner, bounds, value === undefined ? [] : toList(value));
  else changeItem(owner, known(evaluateList(inside(subscript), scope)), value);
}

function changeItem(owner: Value, key: Value, value?: Value): void {
  if (Array.isArray(owner) || value === undefined) requireItem(owner, key);
  if (Array.isArray(owner)) owner.splice(expectIndex(key), 1, ...(value === undefined ? [] : [value]));
  else if (!(owner instanceof PyDict)) throw typeError(`'${typeName(owner)}' object does not support item assignment`);
  else if (value === undefined) owner.delete(key);
  else owner.set(key, value);
}

function unpackFor(targets: readonly Syntax[][], value: Value): Value[] {
  if (value instanceof UnknownValue) return targets.map(() => value);
  const star = targets.findIndex((target) => target.length > 1);
  if (star < 0) return unpack(value, targets.length);
  const values = toList(value);
  const restLength = values.length - targets.length + 1;
  if (restLength < 0) throw valueError(`not enough values to unpack (expected at least ${targets.length - 1})`);
  return values.toSpliced(star, restLength, values.slice(star, star + restLength));
}

function assignEach(nodes: readonly Syntax[], value: Value, scope: Scope): void {
  const targets = splitAt(nodes, ',');
  for (const [index, item] of unpackFor(targets, value).entries()) assign(targets[index].slice(-1), item, scope);
}

/** Assigns to what stands left of `=` or after `for`. */
export function assign(nodes: readonly Syntax[], value: Value, scope: Scope): void {
  const [target] = nodes;
  if (nodes.length > 1) assignEach(nodes, value, scope);
  else if (target.kind === 'VariableName') scope.set(target.text, value);
  else if (target.kind === 'MemberExpression') changeMember(target, scope, value);
  else if (target.kind === 'ParenthesizedExpression') assign(inside(target), value, scope);
  else if (GROUPS.includes(target.kind)) assignEach(inside(target), value, scope);
  else raise('SyntaxError', 'cannot assign to this expression');
}

export function deleteTargets(nodes: readonly Syntax[], scope: Scope): void {
  for (const [target] of splitAt(nodes, ',')) {
    if (target.kind === 'MemberExpression') changeMember(target, scope);
    else if (GROUPS.includes(target.kind)) deleteTargets(inside(target), scope);
    else if (!scope.holderOf(target.text)?.names.delete(target.text)) scope.get(target.text);
  }
}

function changesInPlace(operator: string, left: Value): boolean {
  if (Array.isArray(left)) return operator === '+';
  if (left instanceof PyDict) return operator === '|';
  return left instanceof PySet && left.typeName === 'set';
}

/** The result of `left += right` and its kin, which change lists, dicts and sets in place. */
export function updated(operator: string, left: Value, right: Value): Value {
  const isInPlace = changesInPlace(operator, left);
  const method = Array.isArray(left) ? 'extend' : SET_UPDATES.get(operator);
  if (operator === '@') giveUp('the @ operator is not supported');
  if (!isInPlace || !method) return binary(operator as BinaryOperator, known(left), known(right));
  call(requireAttribute(left, method), [known(right)]);
  return left;
}

/** The plain names among targets. */
export function targetNames(nodes: readonly Syntax[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'VariableName') return [node.text];
    return GROUPS.includes(node.kind) ? targetNames(node.children) : [];
  });
}
