import {
  call,
  defineFunction,
  type Keywords,
  PyFunction,
  PyObject,
  requireAttribute,
  type Value,
} from '../../index.ts';
import { AttributeBag } from '../namespaces.ts';

/** Functions by their declaration, as in `basename(path)`. Any other key names a plain value. */
export type Definitions = Record<string, Value | ((...args: Value[]) => Value)>;

export function define(definitions: Definitions): Map<string, Value> {
  return new Map(
    Object.entries(definitions).map(([declaration, body]) => {
      if (typeof body !== 'function') return [declaration, body];
      const name = declaration.slice(0, declaration.indexOf('('));
      return [name, defineFunction(name, declaration.slice(name.length + 1, -1), body)];
    }),
  );
}

export function defineObject(typeName: string, definitions: Definitions): AttributeBag {
  return new AttributeBag(typeName, define(definitions));
}

/** For calls whose only effect is outside the settings, such as printing. */
export function doNothing(...names: string[]): Definitions {
  return Object.fromEntries(names.map((name) => [name, new PyFunction(name, () => null)]));
}

/** A built-in class. */
export class BuiltinType extends PyObject {
  readonly typeName = 'type';
  private readonly statics: Map<string, Value>;

  constructor(
    readonly name: string,
    readonly hasInstance: (value: Value) => boolean,
    private readonly create: PyFunction,
    statics: Definitions = {},
  ) {
    super();
    this.statics = define({ __name__: name, ...statics });
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return this.create.call(args, keywords);
  }

  /** Any other name is a method that takes its object first, as `str.lower` does. */
  override getAttribute(name: string): Value {
    const unbound = ([self = null, ...args]: readonly Value[], keywords?: Keywords): Value =>
      call(requireAttribute(self, name), args, keywords);
    return this.statics.get(name) ?? new PyFunction(name, unbound);
  }

  override repr(): string {
    return `<class '${this.name}'>`;
  }
}

export function defineType(
  declaration: string,
  hasInstance: (value: Value) => boolean,
  create: (...args: Value[]) => Value,
  statics?: Definitions,
): Definitions {
  const [[name, made]] = define({ [declaration]: create });
  return { [name]: new BuiltinType(name, hasInstance, made as PyFunction, statics) };
}
