import { PyObject, type Value } from '../index.ts';
import type { Scope } from './scope.ts';
import { UnknownValue } from './unknown.ts';

/** An object that is no more than its attributes. */
export class AttributeBag extends PyObject {
  constructor(
    readonly typeName: string,
    readonly attributes: Map<string, Value>,
  ) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    return this.attributes.get(name);
  }

  override setAttribute(name: string, value: Value): void {
    this.attributes.set(name, value);
  }

  override attributeNames(): string[] {
    return [...this.attributes.keys()];
  }
}

export class Module extends AttributeBag {
  /** A module from the workspace has a scope; what a built-in one lacks is unknown rather than an error. */
  constructor(
    readonly name: string,
    attributes: Map<string, Value>,
    readonly scope?: Scope,
  ) {
    super('module', attributes);
  }

  override getAttribute(name: string): Value | undefined {
    if (this.attributes.has(name)) return this.attributes.get(name);
    const qualifiedName = `${this.name}.${name}`;
    return this.scope ? this.scope.missingNames : new UnknownValue(`${qualifiedName} is not available`, qualifiedName);
  }

  override repr(): string {
    return `<module '${this.name}'>`;
  }
}
