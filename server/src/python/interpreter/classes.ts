import { call, getAttribute, type Keywords, PyFunction, PyObject, str, type Value } from '../index.ts';
import { evaluateArguments } from './calls.ts';
import { ExceptionClass } from './exceptions.ts';
import { UserFunction } from './functions.ts';
import { AttributeBag } from './namespaces.ts';
import type { Scope } from './scope.ts';
import { executeBody } from './statements.ts';
import type { Syntax } from './syntax.ts';
import { UnknownValue } from './unknown.ts';

/** What `property`, `staticmethod` and `classmethod` make of a function. */
export class Descriptor extends PyObject {
  constructor(
    readonly typeName: 'property' | 'staticmethod' | 'classmethod',
    readonly wrapped: Value,
  ) {
    super();
  }
}

function boundTo(self: Value, method: Value): PyFunction {
  return new PyFunction(str(getAttribute(method, '__name__') ?? ''), (args, keywords) =>
    call(method, [self, ...args], keywords),
  );
}

export class UserClass extends AttributeBag {
  constructor(
    readonly name: string,
    attributes: Map<string, Value>,
    private readonly bases: readonly UserClass[],
  ) {
    super('type', attributes);
  }

  derivesFrom(other: Value): boolean {
    return other === this || this.bases.some((base) => base.derivesFrom(other));
  }

  override getAttribute(name: string, instance?: Instance, owner: UserClass = this): Value | undefined {
    const found = this.attributes.get(name);
    if (found === undefined) return this.bases.find((base) => base.defines(name))?.getAttribute(name, instance, owner);
    if (!(found instanceof Descriptor))
      return instance && found instanceof UserFunction ? boundTo(instance, found) : found;
    if (found.typeName === 'classmethod') return boundTo(instance?.type ?? owner, found.wrapped);
    return found.typeName === 'property' && instance ? call(found.wrapped, [instance]) : found.wrapped;
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    const instance = new Instance(this);
    instance.special('__init__', args, keywords);
    return instance;
  }

  private defines(name: string): boolean {
    return this.attributes.has(name) || this.bases.some((base) => base.defines(name));
  }
}

export class Instance extends AttributeBag {
  constructor(readonly type: UserClass) {
    super(type.name, new Map());
    if (type.getAttribute('__call__')) this.call = (args, keywords) => this.special('__call__', args, keywords) ?? null;
    if (type.getAttribute('__getitem__')) this.getItem = (key) => this.special('__getitem__', [key]);
    if (type.getAttribute('__html__')) this.html = () => str(this.special('__html__') ?? '');
  }

  special(name: string, args: readonly Value[] = [], keywords?: Keywords): Value | undefined {
    const method = this.type.getAttribute(name, this);
    return method === undefined ? undefined : call(method, args, keywords);
  }

  override getAttribute(name: string): Value | undefined {
    return this.attributes.has(name) ? this.attributes.get(name) : this.type.getAttribute(name, this);
  }

  override str(): string {
    return str(this.special('__str__') ?? this.repr());
  }

  override repr(): string {
    return str(this.special('__repr__') ?? super.repr());
  }
}

class Super extends PyObject {
  readonly typeName = 'super';

  constructor(
    private readonly inherited: UserClass,
    private readonly self: Value,
  ) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    const found = this.inherited.getAttribute(name, this.self instanceof Instance ? this.self : undefined);
    return found === undefined && name === '__init__' ? new PyFunction(name, () => null) : found;
  }
}

export function defineClass(name: string, node: Syntax, outer: Scope): Value {
  const list = node.children.find(({ kind }) => kind === 'ArgList');
  const bases = list ? evaluateArguments(list, outer).args : [];
  if (bases.some((base) => base instanceof ExceptionClass)) return new ExceptionClass(name);
  if (!bases.every((base) => base instanceof UserClass))
    return new UnknownValue(`the base of class ${name} is not available`);
  const scope = outer.child('class');
  const inherited = new UserClass(name, new Map(), bases);
  scope.superFor = (self) => new PyFunction('super', () => new Super(inherited, self));
  executeBody(node.children[node.children.length - 1], scope);
  return new UserClass(name, scope.names.set('__name__', name), bases);
}
