import { iterate, truthy } from '../index.ts';
import { catches, ExceptionValue, isCatchable } from './exceptions.ts';
import { evaluate, evaluateList } from './expressions.ts';
import type { Scope } from './scope.ts';
import { type Exit, executeBody } from './statements.ts';
import { type Clause, clausesOf, type Syntax, splitAt } from './syntax.ts';
import { assign } from './targets.ts';

export function ifStatement(node: Syntax, scope: Scope): Exit {
  const chosen = clausesOf(node).find(({ head }) => head.length === 0 || truthy(evaluate(head[0], scope)));
  return chosen && executeBody(chosen.body, scope);
}

function* turnsOf({ keyword, head }: Clause, scope: Scope): Generator<void> {
  if (keyword === 'while') {
    while (truthy(evaluate(head[0], scope))) yield;
    return;
  }
  const [targets, source] = splitAt(head, 'in');
  for (const item of iterate(evaluateList(source, scope))) yield assign(targets, item, scope);
}

export function loopStatement(node: Syntax, scope: Scope): Exit {
  const [loop, otherwise] = clausesOf(node);
  for (const _ of turnsOf(loop, scope)) {
    const exit = executeBody(loop.body, scope);
    if (exit === 'break') return undefined;
    if (typeof exit === 'object') return exit;
  }
  return otherwise && executeBody(otherwise.body, scope);
}

/** The only context managers are open files, which need no closing. */
export function withStatement(node: Syntax, scope: Scope): Exit {
  const [{ head, body }] = clausesOf(node);
  for (const [expression, , ...target] of splitAt(
    head.filter(({ kind }) => kind !== '(' && kind !== ')'),
    ',',
  )) {
    const value = evaluate(expression, scope);
    if (target.length > 0) assign(target, value, scope);
  }
  return executeBody(body, scope);
}

function handlerFor(className: string, clauses: readonly Clause[], scope: Scope): Clause | undefined {
  return clauses.find(
    ({ keyword, head }) => keyword === 'except' && (head.length === 0 || catches(evaluate(head[0], scope), className)),
  );
}

function handle(error: unknown, clauses: readonly Clause[], scope: Scope): Exit {
  if (!isCatchable(error)) throw error;
  const handler = handlerFor(error.className, clauses, scope);
  if (!handler) throw error;
  if (handler.head[2]) scope.set(handler.head[2].text, new ExceptionValue(error));
  scope.evaluation.handled = error;
  return executeBody(handler.body, scope);
}

function guardedBody(clauses: readonly Clause[], scope: Scope): Exit {
  const guards = Number(handlerFor('ModuleNotFoundError', clauses, scope) !== undefined);
  scope.evaluation.importGuards += guards;
  try {
    return executeBody(clauses[0].body, scope);
  } finally {
    scope.evaluation.importGuards -= guards;
  }
}

function attempt(clauses: readonly Clause[], scope: Scope): Exit {
  try {
    const exit = guardedBody(clauses, scope);
    if (exit) return exit;
  } catch (error) {
    return handle(error, clauses, scope);
  }
  const otherwise = clauses.find(({ keyword }) => keyword === 'else');
  return otherwise && executeBody(otherwise.body, scope);
}

export function tryStatement(node: Syntax, scope: Scope): Exit {
  const clauses = clausesOf(node);
  const cleanUp = clauses.find(({ keyword }) => keyword === 'finally');
  let exit: Exit;
  try {
    exit = attempt(clauses, scope);
  } catch (error) {
    exit = cleanUp && isCatchable(error) ? executeBody(cleanUp.body, scope) : undefined;
    if (exit) return exit;
    throw error;
  }
  return (cleanUp && executeBody(cleanUp.body, scope)) ?? exit;
}
