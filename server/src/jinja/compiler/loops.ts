import { iterate, Markup, PyGenerator, PyTuple, spend, truthy, type Value } from '../../python/index.ts';
import type { Expression, For } from '../ast.ts';
import { type Execute, Frame } from '../runtime/context.ts';
import { Loop } from '../runtime/loop.ts';
import { blamedPart } from './blame.ts';
import type { Compiler } from './compiler.ts';
import { compileName } from './expressions.ts';
import { Layout } from './scope.ts';
import { compileTarget } from './targets.ts';
import { holds, readsName } from './usage.ts';

type Recurse = (items: Value, depth0: number) => Value;
type RunLoop = (frame: Frame, items: Value, depth0: number, recurse?: Recurse) => void;

/** A filtered loop hands on what it unpacked, so an item that can be read only once is not read again. */
function compileRepacking(compiler: Compiler, target: Expression): (frame: Frame) => Value {
  if (target.type === 'Name') return compileName(compiler, target.name);
  const parts = target.type === 'Tuple' ? target.items.map((item) => compileRepacking(compiler, item)) : [];
  return (frame) => new PyTuple(parts.map((part) => part(frame)));
}

function compileCondition(
  compiler: Compiler,
  target: Expression,
  condition: Expression,
): (frame: Frame, items: Value) => Value {
  return compiler.inScope((scope) => {
    scope.declareTarget(target);
    const store = compileTarget(compiler, target);
    const repack = compileRepacking(compiler, target);
    const passes = compiler.within({ blamed: blamedPart(condition) }, () => {
      const evaluate = compiler.expression(condition);
      return compiler.located(condition, (frame) => truthy(evaluate(frame)));
    });
    function* select(frame: Frame, items: Value): Generator<Value> {
      for (const item of iterate(items)) {
        spend(1);
        store(frame, item);
        if (passes(frame)) yield repack(frame);
      }
    }
    return (frame, items) => new PyGenerator(select(frame, items));
  });
}

/** As in Jinja, an included template sees `loop` only when the loop's own body mentions it. */
function needsLoopVariable(node: For): boolean {
  return (
    node.recursive || readsName(node.body, 'loop') || holds(node, (inner) => inner.type === 'Block' && inner.scoped)
  );
}

function compileLoop(compiler: Compiler, node: For): RunLoop {
  const select = node.condition && compileCondition(compiler, node.target, node.condition);
  const otherwise = node.otherwise.length > 0 ? compiler.body(node.otherwise) : undefined;
  return compiler.inScope((scope) => {
    const loopSlot = needsLoopVariable(node) ? scope.declare('loop') : undefined;
    scope.declareTarget(node.target);
    scope.analyze(node.body);
    const store = compileTarget(compiler, node.target);
    const body = scope.entering(compiler.statements(node.body));
    return (frame, items, depth0, recurse) => {
      const loop = new Loop(frame.context, select ? select(frame, items) : items, depth0, recurse);
      if (loopSlot !== undefined) frame.slots[loopSlot] = loop;
      // Jinja runs `else` unless some turn reached the end of the body.
      let completedTurn = false;
      for (let item = loop.advance(); item !== undefined; item = loop.advance()) {
        spend(1);
        store(frame, item);
        body(frame);
        const { jump } = frame;
        frame.jump = undefined;
        if (jump === 'break') break;
        completedTurn ||= jump === undefined;
      }
      if (!completedTurn) otherwise?.(frame);
    };
  });
}

/** Each level of a recursive loop has a frame of its own. */
function compileRecursiveLoop(compiler: Compiler, node: For): (frame: Frame, items: Value) => void {
  const layout = new Layout(compiler.here.scope.layout);
  const run = compiler.inScope(() => compileLoop(compiler, node), layout);
  const escapes = compiler.escapes();
  return (outer, items) => {
    const runLevel = (levelItems: Value, depth0: number): void => {
      const frame = new Frame(outer.context, layout.size, outer);
      frame.renderParent = outer.renderParent;
      run(frame, levelItems, depth0, recurse);
    };
    const recurse: Recurse = (levelItems, depth0) => {
      const text = outer.render.capture((depth) => runLevel(levelItems, depth), depth0);
      return escapes(outer) ? new Markup(text) : text;
    };
    runLevel(items, 0);
  };
}

export function compileFor(compiler: Compiler, node: For): Execute {
  const iterable = compiler.expression(node.iterable);
  const run = node.recursive ? compileRecursiveLoop(compiler, node) : compileLoop(compiler, node);
  return (frame) => run(frame, iterable(frame), 0);
}
