import { asString, type Value } from '../../python/index.ts';
import type { Expression, Statement } from '../ast.ts';
import type { Evaluate, Execute, Frame } from '../runtime/context.ts';
import type { SourcePlace } from '../runtime/source.ts';
import { failedValue, Undefined } from '../runtime/undefined.ts';
import type { Compiler } from './compiler.ts';
import { compileStore } from './targets.ts';
import { namesBoundBy } from './usage.ts';

// Templates are compiled a second time with these wrappers, so that plain renders pay nothing for tracing.

export function observeStatements(steps: readonly Execute[], places: readonly SourcePlace[]): Execute {
  return (frame) => {
    const { render } = frame;
    for (let index = 0; index < steps.length && frame.jump === undefined; index++) {
      render.place = places[index];
      if (render.recorder?.candidates.length) render.recorder.candidates = [];
      try {
        steps[index](frame);
      } catch (error) {
        render.recover(error, places[index]);
      }
    }
  };
}

/** Marks the names that a failing statement would have set, so that one fault gives one error. */
export function observeBindings(compiler: Compiler, node: Statement, execute: Execute): Execute {
  const stores = namesBoundBy(node).map((name) => compileStore(compiler, name));
  if (stores.length === 0) return execute;
  return (frame) => {
    try {
      execute(frame);
    } catch (error) {
      for (const store of stores) store(frame, failedValue);
      throw error;
    }
  };
}

/** The name that a chain of attributes and items starts from. */
function rootName(node: Expression): string | undefined {
  if (node.type === 'Name') return node.name;
  return node.type === 'Attribute' || node.type === 'Subscript' ? rootName(node.object) : undefined;
}

function observeLookup(compiler: Compiler, node: Expression, root: string): (frame: Frame, value: Value) => void {
  const place = compiler.place(node);
  const entry = { name: compiler.source.text.slice(node.start, node.end), place };
  const isLocal = compiler.here.scope.reader(root) !== undefined;
  return ({ context, render: { trace, recorder } }, value) => {
    const isOwn = isLocal || context.assigned.has(root);
    // A local that holds an undefined value was reported where it got it, and a chained one at its first link.
    if (value instanceof Undefined && value.hint === undefined) {
      const isSource =
        node.type === 'Name' ? value.name === root : node.type !== 'Attribute' || value.name === node.name.text;
      if (isSource) trace?.addOnce(trace.undefinedNames, entry);
    }
    const text = recorder && isOwn ? asString(value) : undefined;
    if (text) recorder?.recall(text);
  };
}

export function observeExpression(compiler: Compiler, node: Expression, evaluate: Evaluate): Evaluate {
  const place = compiler.place(node);
  const root = rootName(node);
  const noteLookup = root === undefined ? undefined : observeLookup(compiler, node, root);
  return (frame) => {
    const { render } = frame;
    const outer = render.place;
    render.place = place;
    const value = evaluate(frame);
    render.place = outer;
    noteLookup?.(frame, value);
    const { trace } = render;
    const watch = trace?.options.watch;
    const isWatched =
      watch?.span.start === node.start && watch.span.end === node.end && watch.path === place.source.path;
    if (trace && isWatched && trace.watched === undefined) trace.watched = value;
    return value;
  };
}
