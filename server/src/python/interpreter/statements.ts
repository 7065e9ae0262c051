import { call, raise, requireAttribute, spend, str, truthy, type Value } from '../index.ts';
import { callWith } from './calls.ts';
import { defineClass } from './classes.ts';
import { ifStatement, loopStatement, tryStatement, withStatement } from './control.ts';
import { errorFrom } from './exceptions.ts';
import { evaluate, evaluateList } from './expressions.ts';
import { defineUserFunction } from './functions.ts';
import { importStatement } from './imports.ts';
import type { Place, Scope } from './scope.ts';
import { descendants, type Syntax, splitAt } from './syntax.ts';
import { assign, deleteTargets, targetNames, updated } from './targets.ts';
import { giveUp, UnknownError, type UnknownValue } from './unknown.ts';

/** How a statement ended, when not by running to its end. */
export type Exit = undefined | 'break' | 'continue' | { readonly returned: Value };

const STEPS_PER_STATEMENT = 4;
const errorPlaces = new WeakMap<object, Place>();

/** The innermost statement that an error came from. */
export function placeOfError(error: unknown): Place | undefined {
  return errorPlaces.get(error as object);
}

function assignmentParts({ children }: Syntax): Syntax[][] {
  return splitAt(
    children.filter(({ kind }) => kind !== 'TypeDef'),
    'AssignOp',
  );
}

function assignStatement(node: Syntax, scope: Scope): undefined {
  const parts = assignmentParts(node);
  if (parts.length < 2) return;
  const value = evaluateList(parts[parts.length - 1], scope);
  for (const targets of parts.slice(0, -1)) assign(targets, value, scope);
}

function updateStatement({ children: [target, operator, ...source] }: Syntax, scope: Scope): undefined {
  assign([target], updated(operator.text.slice(0, -1), evaluate(target, scope), evaluateList(source, scope)), scope);
}

function decorator({ children }: Syntax, scope: Scope): Value {
  const [first, ...attributes] = targetNames(children);
  const named = attributes.reduce(requireAttribute, scope.get(first));
  const list = children.find(({ kind }) => kind === 'ArgList');
  return list ? callWith(named, list, scope) : named;
}

function definition(node: Syntax, scope: Scope): undefined {
  const decorators = node.children.filter(({ kind }) => kind === 'Decorator').map((child) => decorator(child, scope));
  const defined = decorators.length > 0 ? node.children[node.children.length - 1] : node;
  const [name] = targetNames(defined.children);
  const value = (defined.kind === 'ClassDefinition' ? defineClass : defineUserFunction)(name, defined, scope);
  scope.set(
    name,
    decorators.reduceRight((result, decorate) => call(decorate, [result]), value),
  );
}

function scopeStatement({ children }: Syntax, scope: Scope): undefined {
  for (const name of targetNames(children)) {
    scope.borrowed.set(name, (children[0].kind === 'nonlocal' && scope.parent?.holderOf(name)) || scope.module);
  }
}

function raiseStatement({ children: [, raised] }: Syntax, scope: Scope): never {
  if (raised) throw errorFrom(evaluate(raised, scope));
  throw scope.evaluation.handled ?? raise('RuntimeError', 'No active exception to reraise');
}

function assertStatement({ children: [, test, , message] }: Syntax, scope: Scope): undefined {
  if (!truthy(evaluate(test, scope))) raise('AssertionError', message ? str(evaluate(message, scope)) : '');
}

const STATEMENTS: Record<string, (node: Syntax, scope: Scope) => Exit> = {
  AssignStatement: assignStatement,
  UpdateStatement: updateStatement,
  ExpressionStatement: ({ children }, scope) => void evaluateList(children, scope),
  YieldStatement: (node, scope) => void evaluate(node, scope),
  DeleteStatement: ({ children }, scope) => void deleteTargets(children.slice(1), scope),
  ImportStatement: importStatement,
  IfStatement: ifStatement,
  ForStatement: loopStatement,
  WhileStatement: loopStatement,
  TryStatement: tryStatement,
  WithStatement: withStatement,
  FunctionDefinition: definition,
  ClassDefinition: definition,
  DecoratedStatement: definition,
  ScopeStatement: scopeStatement,
  RaiseStatement: raiseStatement,
  AssertStatement: assertStatement,
  StatementGroup: (node, scope) => executeBody(node, scope),
  ReturnStatement: ({ children }, scope) => ({ returned: evaluateList(children.slice(1), scope) }),
  BreakStatement: () => 'break',
  ContinueStatement: () => 'continue',
  PassStatement: () => undefined,
};

/** Names that a skipped statement would have defined become unknown, so that their users are not blamed. */
export function skipStatement(node: Syntax, scope: Scope, unknown: UnknownValue): void {
  for (const inner of descendants(node)) {
    if (inner.kind !== 'AssignStatement') continue;
    for (const name of targetNames(assignmentParts(inner).slice(0, -1).flat())) {
      if (scope.holderOf(name)) continue;
      scope.names.set(name, unknown);
      scope.places.set(name, { file: scope.file, node: inner });
    }
  }
}

/** Outside functions, a statement that depends on something unknown is skipped and the next one runs. */
export function execute(node: Syntax, scope: Scope): Exit {
  const place = { file: scope.file, node };
  scope.evaluation.place = place;
  try {
    spend(STEPS_PER_STATEMENT);
    return (STATEMENTS[node.kind] ?? giveUp('this kind of statement is not supported'))(node, scope);
  } catch (error) {
    if (error instanceof Error && !errorPlaces.has(error)) errorPlaces.set(error, place);
    if (!(error instanceof UnknownError) || scope.kind === 'function') throw error;
    scope.evaluation.noteUnknown(error.unknown, place);
    skipStatement(node, scope, error.unknown);
    return undefined;
  }
}

export function executeBody({ children }: Syntax, scope: Scope): Exit {
  for (const child of children) {
    const exit = child.kind === ':' || child.kind === ';' ? undefined : execute(child, scope);
    if (exit) return exit;
  }
  return undefined;
}
