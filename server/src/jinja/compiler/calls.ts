import {
  asString,
  call,
  type Keywords,
  PyDict,
  spend,
  toList,
  truthy,
  typeError,
  typeName,
  type Value,
} from '../../python/index.ts';
import type { Arguments, Call, Expression, Filter, Test } from '../ast.ts';
import { ContextFunction, type Evaluate, type Frame } from '../runtime/context.ts';
import { defined } from '../runtime/undefined.ts';
import type { Compiler } from './compiler.ts';

const NO_ARGUMENTS: readonly Value[] = [];

/** Evaluates to a new list. An absent item is None. */
export function compileList(compiler: Compiler, nodes: readonly (Expression | undefined)[]): (frame: Frame) => Value[] {
  const items = nodes.map((node): Evaluate => (node ? compiler.expression(node) : () => null));
  const [first, second] = items;
  if (items.length === 1) return (frame) => [first(frame)];
  if (items.length === 2) return (frame) => [first(frame), second(frame)];
  return (frame) => {
    spend(items.length >> 2);
    return items.map((item) => item(frame));
  };
}

function compilePositional(compiler: Compiler, { positional, star }: Arguments): (frame: Frame) => readonly Value[] {
  if (!star && positional.length === 0) return () => NO_ARGUMENTS;
  const listed = compileList(compiler, positional);
  const spread = star && compiler.expression(star);
  return spread ? (frame) => listed(frame).concat(toList(spread(frame))) : listed;
}

function addKeywords(keywords: Map<string, Value>, mapping: Value): void {
  if (!(mapping instanceof PyDict))
    throw typeError(`argument after ** must be a mapping, not ${typeName(defined(mapping))}`);
  for (const [key, value] of mapping.entries()) {
    const name = asString(key);
    if (name === undefined) throw typeError('keywords must be strings');
    if (keywords.has(name)) throw typeError(`got multiple values for keyword argument '${name}'`);
    keywords.set(name, value);
  }
}

function compileKeywords(
  compiler: Compiler,
  args: Arguments,
  caller?: Evaluate,
): ((frame: Frame) => Keywords | undefined) | undefined {
  const named = args.keywords.map(({ name, value }) => ({ name: name.text, evaluate: compiler.expression(value) }));
  if (caller) named.push({ name: 'caller', evaluate: caller });
  const spread = args.doubleStar && compiler.expression(args.doubleStar);
  if (named.length === 0 && !spread) return undefined;
  return (frame) => {
    const keywords = new Map<string, Value>();
    for (const { name, evaluate } of named) keywords.set(name, evaluate(frame));
    if (spread) addKeywords(keywords, spread(frame));
    return keywords.size > 0 ? keywords : undefined;
  };
}

/** A call block adds its body as `caller`. */
export function compileCall(compiler: Compiler, node: Call, caller?: Evaluate): Evaluate {
  const callee = compiler.expression(node.callee);
  const positional = compilePositional(compiler, node.args);
  const keywords = compileKeywords(compiler, node.args, caller);
  const place = compiler.errorPlace(node);
  return (frame) => {
    try {
      const target = callee(frame);
      if (!(target instanceof ContextFunction)) return call(target, positional(frame), keywords?.(frame));
      return target.callFrom(place, frame.context, positional(frame), keywords?.(frame));
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}

function compileApplication(compiler: Compiler, node: Filter | Test, input: Evaluate): Evaluate {
  const { environment } = compiler;
  const kind = node.type === 'Filter' ? 'filter' : 'test';
  const known = kind === 'filter' ? environment.filters : environment.tests;
  const positional = compilePositional(compiler, node.args);
  const keywords = compileKeywords(compiler, node.args);
  const name = node.name.text;
  const place = compiler.errorPlace({ start: node.name.start, end: node.end });
  return (frame) => {
    try {
      const value = input(frame);
      const callable = known.get(name) ?? environment.callable(kind, name);
      return callable.apply(frame.context, value, positional(frame), keywords?.(frame));
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}

/** The filters of a filter block or block `set` start from `body`. */
export function compileFilter(compiler: Compiler, node: Filter, body?: Evaluate): Evaluate {
  const { input } = node;
  if (!body) return compileApplication(compiler, node, input ? compiler.expression(input) : () => null);
  return compileApplication(compiler, node, input?.type === 'Filter' ? compileFilter(compiler, input, body) : body);
}

export function compileTest(compiler: Compiler, node: Test): Evaluate {
  const test = compileApplication(compiler, node, compiler.expression(node.input));
  return node.negated ? (frame) => !truthy(test(frame)) : test;
}
