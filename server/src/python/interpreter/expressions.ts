import {
  type BinaryOperator,
  binary,
  collect,
  compare,
  contains,
  equals,
  extendList,
  type Ordering,
  PyGenerator,
  PySet,
  PyTuple,
  requireAttribute,
  requireItem,
  slice,
  spend,
  toList,
  truthy,
  type UnaryOperator,
  unary,
  type Value,
} from '../index.ts';
import { evaluateCall } from './calls.ts';
import { comprehend, dictDisplay, items } from './displays.ts';
import { defineLambda } from './functions.ts';
import { numberLiteral, stringLiteral } from './literals.ts';
import type { Scope } from './scope.ts';
import { inside, type Syntax } from './syntax.ts';
import { giveUp, known, UnknownError, UnknownValue } from './unknown.ts';

const COMPARISONS = new Map<string, (left: Value, right: Value) => boolean>([
  ['==', equals],
  ['!=', (left, right) => !equals(left, right)],
  ['in', (left, right) => contains(right, known(left))],
  ['not in', (left, right) => !contains(right, known(left))],
  ['is', (left, right) => known(left) === known(right)],
  ['is not', (left, right) => known(left) !== known(right)],
  ...(['<', '<=', '>', '>='] satisfies Ordering[]).map(
    (operator) => [operator, (left: Value, right: Value) => compare(operator, left, right)] as const,
  ),
]);

function operatorOf(node: Syntax): string {
  return inside(node)
    .map(({ text }) => text)
    .join(' ');
}

/** The last operand of a chain such as `a < b < c`, or `undefined` once a link fails. */
function comparisonChain(node: Syntax, scope: Scope): Value | undefined {
  const test = node.kind === 'BinaryExpression' && COMPARISONS.get(operatorOf(node));
  if (!test) return evaluate(node, scope);
  const left = comparisonChain(node.children[0], scope);
  if (left === undefined) return undefined;
  const right = evaluate(node.children[node.children.length - 1], scope);
  return test(left, right) ? right : undefined;
}

function binaryExpression(node: Syntax, scope: Scope): Value {
  const operator = operatorOf(node);
  if (COMPARISONS.has(operator)) return comparisonChain(node, scope) !== undefined;
  const left = evaluate(node.children[0], scope);
  if (operator === 'and' || operator === 'or')
    return truthy(left) === (operator === 'or') ? left : evaluate(node.children[2], scope);
  if (operator === '@') giveUp('the @ operator is not supported');
  return binary(operator as BinaryOperator, known(left), known(evaluate(node.children[2], scope)));
}

/** The three bounds when the subscript is a slice. */
export function sliceBounds(subscript: Syntax, scope: Scope): [Value, Value, Value] | undefined {
  const [first] = inside(subscript);
  if (first.kind !== 'Slice') return undefined;
  const bounds: [Value, Value, Value] = [null, null, null];
  let index = 0;
  for (const part of first.children) {
    if (part.kind === ':') index++;
    else bounds[index] = known(evaluate(part, scope));
  }
  return bounds;
}

function member({ children: [owner, subscript, property] }: Syntax, scope: Scope): Value {
  const value = evaluate(owner, scope);
  if (property) return requireAttribute(value, property.text);
  const bounds = sliceBounds(subscript, scope);
  return bounds ? slice(value, ...bounds) : requireItem(value, known(evaluateList(inside(subscript), scope)));
}

function namedExpression({ children: [name, , expression] }: Syntax, scope: Scope): Value {
  const value = evaluate(expression, scope);
  let holder = scope;
  while (holder.kind === 'comprehension' && holder.parent) holder = holder.parent;
  holder.set(name.text, value);
  return value;
}

function yieldExpression({ children: [, ...rest] }: Syntax, scope: Scope): Value {
  const values = rest[0]?.kind === 'from' ? toList(evaluate(rest[1], scope)) : [evaluateList(rest, scope)];
  if (scope.yielded) extendList(scope.yielded, values);
  return null;
}

const EXPRESSIONS: Record<string, (node: Syntax, scope: Scope) => Value> = {
  VariableName: ({ text }, scope) => scope.get(text),
  Number: numberLiteral,
  String: stringLiteral,
  FormatString: stringLiteral,
  ContinuedString: ({ children }, scope) =>
    children.map((part) => stringLiteral(part, scope)).reduce((left, right) => binary('+', left, right)),
  Boolean: ({ text }) => text === 'True',
  None: () => null,
  Ellipsis: () => null,
  ParenthesizedExpression: (node, scope) => evaluateList(inside(node), scope),
  TupleExpression: (node, scope) => new PyTuple(items(inside(node), scope)),
  ArrayExpression: (node, scope) => items(inside(node), scope),
  SetExpression: (node, scope) => new PySet(items(inside(node), scope)),
  DictionaryExpression: dictDisplay,
  DictionaryComprehensionExpression: dictDisplay,
  ComprehensionExpression: (node, scope) => new PyGenerator(comprehend(inside(node), scope)),
  ArrayComprehensionExpression: (node, scope) => collect(comprehend(inside(node), scope)),
  SetComprehensionExpression: (node, scope) => new PySet(comprehend(inside(node), scope)),
  BinaryExpression: binaryExpression,
  UnaryExpression: ({ children: [{ text }, operand] }, scope) =>
    text === 'not' ? !truthy(evaluate(operand, scope)) : unary(text as UnaryOperator, known(evaluate(operand, scope))),
  ConditionalExpression: ({ children: [chosen, , test, , otherwise] }, scope) =>
    evaluate(truthy(evaluate(test, scope)) ? chosen : otherwise, scope),
  MemberExpression: member,
  CallExpression: evaluateCall,
  LambdaExpression: defineLambda,
  NamedExpression: namedExpression,
  YieldExpression: yieldExpression,
  YieldStatement: yieldExpression,
};

/** An unknown part makes the smallest enclosing expression unknown, so a list keeps its other items. */
export function evaluate(node: Syntax, scope: Scope): Value {
  spend(1);
  try {
    return (EXPRESSIONS[node.kind] ?? giveUp('this kind of expression is not supported'))(node, scope);
  } catch (error) {
    if (!(error instanceof UnknownError)) throw error;
    scope.evaluation.noteUnknown(error.unknown, { file: scope.file, node });
    return new UnknownValue(
      error.unknown.reason,
      node.kind === 'CallExpression' ? error.unknown.qualifiedName : undefined,
    );
  }
}

/** Expressions separated by commas, which make a tuple; none at all is None. */
export function evaluateList(nodes: readonly Syntax[], scope: Scope): Value {
  if (nodes.length > 1) return new PyTuple(items(nodes, scope));
  return nodes.length === 0 ? null : evaluate(nodes[0], scope);
}
