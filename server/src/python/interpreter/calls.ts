import { call, expectString, extendList, PyDict, PyGenerator, updateDict, type Value } from '../index.ts';
import { comprehend, isComprehension } from './displays.ts';
import { isCatchable } from './exceptions.ts';
import { evaluate } from './expressions.ts';
import type { Scope } from './scope.ts';
import { inside, type Syntax, splitAt } from './syntax.ts';
import { known } from './unknown.ts';

export function evaluateArguments(list: Syntax, scope: Scope): { args: Value[]; keywords: Map<string, Value> } {
  const keywords = new Map<string, Value>();
  if (isComprehension(list.children)) return { args: [new PyGenerator(comprehend(inside(list), scope))], keywords };
  const args: Value[] = [];
  for (const [first, second, third] of splitAt(inside(list), ',')) {
    if (third && second.text === '=') keywords.set(first.text, evaluate(third, scope));
    else if (third) args.push(evaluate({ ...first, kind: 'NamedExpression', children: [first, second, third] }, scope));
    else if (!second) args.push(evaluate(first, scope));
    else if (first.text === '*') extendList(args, evaluate(second, scope));
    else {
      const mapping = updateDict(new PyDict(), [known(evaluate(second, scope))]);
      for (const [name, value] of mapping.entries()) keywords.set(expectString(name), value);
    }
  }
  return { args, keywords };
}

export function callWith(callee: Value, list: Syntax, scope: Scope): Value {
  known(callee);
  const { args, keywords } = evaluateArguments(list, scope);
  try {
    return call(callee, args, keywords);
  } catch (error) {
    // An unknown argument may be stored, but a function that refuses it has not found a fault of the user's.
    if (isCatchable(error)) [...args.flat(), ...keywords.values()].forEach(known);
    throw error;
  }
}

export function evaluateCall({ children: [callee, list] }: Syntax, scope: Scope): Value {
  return callWith(evaluate(callee, scope), list, scope);
}
