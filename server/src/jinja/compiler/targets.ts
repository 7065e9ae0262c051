import { PyTuple, unpack, type Value } from '../../python/index.ts';
import type { Expression } from '../ast.ts';
import type { Frame } from '../runtime/context.ts';
import { runtimeError } from '../runtime/errors.ts';
import { Namespace } from '../runtime/namespace.ts';
import type { Compiler } from './compiler.ts';

export type Store = (frame: Frame, value: Value) => void;

/** At the top level a name also goes into the context, and is exported unless it is private or was imported. */
export function compileStore(compiler: Compiler, name: string, isImported = false): Store {
  const slot = compiler.here.scope.slotOf(name);
  if (!compiler.here.isTopLevel) {
    return (frame, value) => {
      frame.slots[slot] = value;
    };
  }
  const isExported = !isImported && !name.startsWith('_');
  return ({ slots, context }, value) => {
    slots[slot] = value;
    context.assigned.set(name, value);
    if (isExported) context.exports?.set(name, value);
    else context.exports?.delete(name);
  };
}

export function compileTarget(compiler: Compiler, target: Expression): Store {
  if (target.type === 'Name') return compileStore(compiler, target.name);
  if (target.type === 'Attribute') {
    const owner = compiler.expression(target.object);
    return (frame, value) => {
      const namespace = owner(frame);
      if (!(namespace instanceof Namespace)) throw runtimeError('cannot assign attribute on non-namespace object');
      namespace.setAttribute(target.name.text, value);
    };
  }
  const stores = target.type === 'Tuple' ? target.items.map((item) => compileTarget(compiler, item)) : [];
  const place = compiler.errorPlace(target);
  return (frame, value) => {
    try {
      const isFitting = value instanceof PyTuple && value.items.length === stores.length;
      const items = isFitting ? value.items : unpack(value, stores.length);
      for (let index = 0; index < stores.length; index++) stores[index](frame, items[index]);
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}
