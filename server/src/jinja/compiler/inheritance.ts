import { spend, type Value } from '../../python/index.ts';
import type { Block, Body, Extends, Template } from '../ast.ts';
import { type BlockBody, type Context, type Execute, Frame } from '../runtime/context.ts';
import { runtimeError } from '../runtime/errors.ts';
import { BlockReference, TemplateReference } from '../runtime/references.ts';
import type { Compiler } from './compiler.ts';
import { loadTemplate } from './imports.ts';
import { Layout, Scope } from './scope.ts';
import { holds, readsName } from './usage.ts';

/** A template's top level or a block: it sees the context, and none of the variables around it. */
function compileUnit(
  compiler: Compiler,
  body: Body,
  getSuper?: (context: Context) => Value,
): (context: Context) => Frame {
  const { scope } = compiler.here;
  const selfSlot = readsName(body, 'self') ? scope.declare('self') : undefined;
  const superSlot = getSuper && readsName(body, 'super') ? scope.declare('super') : undefined;
  scope.analyze(body);
  const run = scope.entering(compiler.statements(body));
  return (context) => {
    const frame = new Frame(context, scope.layout.size);
    if (selfSlot !== undefined) frame.slots[selfSlot] = new TemplateReference(context);
    if (superSlot !== undefined) frame.slots[superSlot] = getSuper?.(context);
    run(frame);
    return frame;
  };
}

export function compileRoot(compiler: Compiler, tree: Template): (context: Context) => void {
  const yieldsToParent = holds(tree, ({ type }) => type === 'Extends');
  const run = compiler.within({ yieldsToParent }, () => compileUnit(compiler, tree.body));
  return (context) => run(context).renderParent?.();
}

function compileBlockBody(compiler: Compiler, node: Block): BlockBody {
  const name = node.name.text;
  const entry = { name, place: compiler.place(node.tags[0]) };
  const getSuper = (context: Context): Value =>
    BlockReference.at(context, name, (context.blocks.get(name)?.indexOf(body) ?? 0) + 1);
  const run = compiler.within(
    {
      scope: new Scope(new Layout()),
      autoescape: compiler.templateAutoescape,
      isEscapingDynamic: false,
      isTopLevel: false,
      yieldsToParent: false,
    },
    () => compileUnit(compiler, node.body, getSuper),
  );
  const body: BlockBody = {
    run(context) {
      const { trace } = context.render;
      trace?.addOnce(trace.blocks, entry);
      spend(1);
      run(context);
    },
  };
  return body;
}

function compileBlockContext(compiler: Compiler, node: Block): (frame: Frame) => Context {
  if (!node.scoped) return (frame) => frame.context;
  const withLocals = compiler.contextWithLocals();
  return (frame) => {
    const { blocks, autoescape, templateName } = frame.context;
    return Object.assign(withLocals(frame), { blocks, autoescape, templateName });
  };
}

export function compileBlock(compiler: Compiler, node: Block): Execute {
  const name = node.name.text;
  compiler.blocks.set(name, compileBlockBody(compiler, node));
  const contextFor = compileBlockContext(compiler, node);
  const show: Execute = (frame) => {
    const bodies = frame.context.blocks.get(name) ?? [];
    if (node.required && bodies.length <= 1) throw runtimeError(`Required block '${name}' not found`);
    bodies[0]?.run(contextFor(frame));
  };
  return compiler.here.isTopLevel ? compiler.unlessExtended(show) : show;
}

export function compileExtends(compiler: Compiler, node: Extends): Execute {
  const name = compiler.expression(node.template);
  const site = compiler.errorPlace(node.template);
  const load = compiler.located(node.template, (frame) => loadTemplate(frame, site, name(frame)));
  return (frame) => {
    if (frame.renderParent) throw runtimeError('extended multiple times');
    const { context, render } = frame;
    const parent = load(frame);
    parent.addBlocksTo(context);
    frame.renderParent = () => {
      try {
        // As a caller, the first line of a child template would claim the whole page.
        render.through(site, () => parent.runIn(context), false);
      } catch (error) {
        throw render.locate(error, site);
      }
    };
  };
}
