import { extendList, iterate, PyDict, truthy, updateDict, type Value } from '../index.ts';
import { evaluate, evaluateList } from './expressions.ts';
import type { Scope } from './scope.ts';
import { inside, type Syntax, splitAt } from './syntax.ts';
import { assign } from './targets.ts';
import { known } from './unknown.ts';

/** The values of `a, *b, c`. */
export function items(nodes: readonly Syntax[], scope: Scope): Value[] {
  const values: Value[] = [];
  for (const [first, starred] of splitAt(nodes, ',')) {
    if (starred) extendList(values, evaluate(starred, scope));
    else values.push(evaluate(first, scope));
  }
  return values;
}

export function isComprehension(nodes: readonly Syntax[]): boolean {
  return nodes.some(({ kind }) => kind === 'for');
}

/** Pauses each time that the `for` and `if` clauses have bound their names in `scope`. */
function* turns(clauses: readonly Syntax[], scope: Scope): Generator<void> {
  if (clauses.length === 0) {
    yield;
  } else if (clauses[0].kind === 'if') {
    if (truthy(evaluate(clauses[1], scope))) yield* turns(clauses.slice(2), scope);
  } else {
    const inIndex = clauses.findIndex(({ kind }) => kind === 'in');
    for (const item of iterate(evaluate(clauses[inIndex + 1], scope))) {
      assign(clauses.slice(1, inIndex), item, scope);
      yield* turns(clauses.slice(inIndex + 2), scope);
    }
  }
}

function* comprehension<Item>(
  nodes: readonly Syntax[],
  outer: Scope,
  make: (head: readonly Syntax[], scope: Scope) => Item,
): Generator<Item> {
  const scope = outer.child('comprehension');
  const forIndex = nodes.findIndex(({ kind }) => kind === 'for');
  for (const _ of turns(nodes.slice(forIndex), scope)) yield make(nodes.slice(0, forIndex), scope);
}

/** The values of `x for x in y if z`, as they are asked for. */
export function comprehend(nodes: readonly Syntax[], scope: Scope): Iterable<Value> {
  return comprehension(nodes, scope, evaluateList);
}

function pair([key, , value]: readonly Syntax[], scope: Scope): [Value, Value] {
  return [known(evaluate(key, scope)), evaluate(value, scope)];
}

export function dictDisplay(node: Syntax, scope: Scope): PyDict {
  if (isComprehension(node.children)) return new PyDict(comprehension(inside(node), scope, pair));
  const dict = new PyDict();
  for (const entry of splitAt(inside(node), ',')) {
    if (entry[0].text === '**') updateDict(dict, [known(evaluate(entry[1], scope))]);
    else dict.set(...pair(entry, scope));
  }
  return dict;
}
