import type { CallBlock, Macro as MacroNode } from '../ast.ts';
import { type Evaluate, type Execute, Frame } from '../runtime/context.ts';
import { Macro, type MacroDefinition } from '../runtime/macro.ts';
import type { Compiler } from './compiler.ts';
import { Layout, type Scope } from './scope.ts';
import { readsName } from './usage.ts';

/** Fills the parameters that were not given, in order, so that a default can use an earlier parameter. */
function compileDefaults(compiler: Compiler, node: MacroNode | CallBlock, scope: Scope): Execute {
  const fills = node.parameters.map(({ name: { text }, default: fallback }) => ({
    slot: scope.slotOf(text),
    evaluate: fallback
      ? compiler.expression(fallback)
      : () => compiler.environment.undefinedBecause(`parameter '${text}' was not provided`),
  }));
  return (frame) => {
    for (let index = 0; index < fills.length; index++) {
      const { slot, evaluate } = fills[index];
      if (frame.slots[slot] === undefined) frame.slots[slot] = evaluate(frame);
    }
  };
}

function compileDefinition(compiler: Compiler, node: MacroNode | CallBlock, scope: Scope): MacroDefinition {
  const parameters = node.parameters.map(({ name }) => name.text);
  const specials = ['caller', 'kwargs', 'varargs'].filter(
    (name) => !parameters.includes(name) && readsName(node.body, name),
  );
  const slots = [...parameters, ...specials].map((name) => scope.declare(name));
  scope.analyze([...node.parameters.map((parameter) => parameter.default), ...node.body]);
  const fillDefaults = compileDefaults(compiler, node, scope);
  const statements = compiler.statements(node.body);
  const body = scope.entering((frame) => {
    fillDefaults(frame);
    statements(frame);
  });
  return {
    name: node.type === 'Macro' ? node.name.text : null,
    parameters,
    usesCaller: readsName(node.body, 'caller'),
    usesKwargs: specials.includes('kwargs'),
    usesVarargs: specials.includes('varargs'),
    run(outer, values) {
      const frame = new Frame(outer.context, scope.layout.size, outer);
      for (let index = 0; index < values.length; index++) frame.slots[slots[index]] = values[index];
      return frame.render.capture(body, frame);
    },
  };
}

/** Evaluates to the macro that a `macro` tag defines, or to a `call` tag's body as a macro. */
export function compileMacro(compiler: Compiler, node: MacroNode | CallBlock): Evaluate {
  const layout = new Layout(compiler.here.scope.layout);
  const definition = compiler.within({ yieldsToParent: false }, () =>
    compiler.inScope((scope) => compileDefinition(compiler, node, scope), layout),
  );
  return (frame) => new Macro(definition, frame);
}
