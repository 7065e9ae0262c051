import { basename } from 'pathe';
import {
  enterCall,
  type Keywords,
  leaveCall,
  PyDict,
  PyError,
  PyFunction,
  PyGenerator,
  PyTuple,
  Signature,
  type Value,
  withBudget,
} from '../index.ts';
import type { Evaluation } from './evaluation.ts';
import { isCatchable } from './exceptions.ts';
import { evaluate } from './expressions.ts';
import type { Scope } from './scope.ts';
import { executeBody, placeOfError } from './statements.ts';
import { descendants, type Syntax, splitAt } from './syntax.ts';
import { evaluating, UnknownError, UnknownValue } from './unknown.ts';

interface Parameter {
  readonly stars: string;
  readonly name: string;
  readonly fallback?: Value;
}

function readParameters(list: Syntax | undefined, scope: Scope): Parameter[] {
  const nodes = list?.children.filter(({ kind }) => !['(', ')', 'TypeDef'].includes(kind)) ?? [];
  return splitAt(nodes, ',')
    .filter((run) => run.length > 0)
    .map((run) => {
      if (run[0].kind !== 'VariableName') return { stars: run[0].text, name: run[1]?.text ?? '' };
      return { stars: '', name: run[0].text, fallback: run[2] && evaluate(run[2], scope) };
    });
}

/** Gives each call a scope that holds its arguments. */
function binder(
  name: string,
  parameters: readonly Parameter[],
  outer: Scope,
): (args: readonly Value[], keywords?: Keywords) => Scope {
  const text = parameters
    .map(({ stars, name, fallback }) => stars + name + (fallback === undefined ? '' : '='))
    .join(', ');
  const signature = new Signature(name, text);
  const inBoundOrder = parameters
    .filter(({ name }) => name)
    .sort((left, right) => left.stars.length - right.stars.length);
  return (args, keywords) => {
    const bound = signature.bind(args, keywords);
    const scope = outer.child('function');
    if (outer.superFor) scope.set('super', outer.superFor(args[0]));
    for (const [index, { stars, name, fallback = null }] of inBoundOrder.entries()) {
      const given = bound[index];
      if (stars === '') scope.set(name, given === undefined ? fallback : (given as Value));
      else scope.set(name, stars === '*' ? new PyTuple(given as Value[]) : new PyDict(given as Keywords));
    }
    return scope;
  };
}

/** A template cannot carry an unknown value on, so a filter that gives one passes its input through and says so. */
function callFromTemplate({ options }: Evaluation, name: string, input: Value, run: () => Value): Value {
  let result: Value;
  try {
    result = withBudget(run);
  } catch (error) {
    const place = placeOfError(error);
    if (!(error instanceof UnknownError) && !(isCatchable(error) && place)) throw error;
    if (error instanceof UnknownError) result = error.unknown;
    else {
      const where = place && `${basename(place.file.path)}, line ${place.file.lines.positionAt(place.node.start).line}`;
      throw new PyError(error.className, `${error.message} (in ${where})`, error.missing);
    }
  }
  if (!(result instanceof UnknownValue)) return result;
  options.onUnknownResult?.(
    `${name}() in the settings cannot be worked out: ${result.reason}. Its input is shown instead.`,
  );
  return input;
}

/** What a function that is decorated with `pass_context` takes first. */
export class TemplateVariables extends PyDict {}

/** A function that the user wrote. Unlike a built-in one, it becomes a method when a class holds it. */
export class UserFunction extends PyFunction {}

function createFunction(name: string, node: Syntax, outer: Scope, run: (scope: Scope) => Value): UserFunction {
  const bind = binder(
    name,
    readParameters(
      node.children.find(({ kind }) => kind === 'ParamList'),
      outer,
    ),
    outer,
  );
  const { evaluation } = outer;
  const invoke = (args: readonly Value[], keywords?: Keywords): Value => {
    const { place } = evaluation;
    enterCall();
    try {
      return run(bind(args, keywords));
    } finally {
      leaveCall();
      evaluation.place = place;
    }
  };
  return new UserFunction(name, (args, keywords) =>
    evaluating((isOutermost) => {
      if (!isOutermost) return invoke(args, keywords);
      const input = args.find((value) => !(value instanceof UnknownValue || value instanceof TemplateVariables)) ?? '';
      return callFromTemplate(evaluation, name, input, () => invoke(args, keywords));
    }),
  );
}

export function defineLambda(node: Syntax, outer: Scope): Value {
  return createFunction('<lambda>', node, outer, (scope) => evaluate(node.children[node.children.length - 1], scope));
}

/** A generator function runs to its end at once. */
export function defineUserFunction(name: string, node: Syntax, outer: Scope): Value {
  if (node.children[0].kind === 'async') return new UnknownValue('async functions are not supported');
  const body = node.children[node.children.length - 1];
  const isGenerator =
    body.text.includes('yield') && [...descendants(body)].some(({ kind }) => kind.startsWith('Yield'));
  return createFunction(name, node, outer, (scope) => {
    scope.yielded = [];
    const exit = executeBody(body, scope);
    if (isGenerator) return new PyGenerator(scope.yielded);
    return typeof exit === 'object' ? exit.returned : null;
  });
}
