import { type PyDict, PyObject, type Value } from '../../python/index.ts';

/** The one kind of object whose attributes `set` can assign. */
export class Namespace extends PyObject {
  readonly typeName = 'Namespace';

  constructor(private readonly attributes: PyDict) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    return this.attributes.get(name);
  }

  override setAttribute(name: string, value: Value): void {
    this.attributes.set(name, value);
  }

  override attributeNames(): string[] {
    return [...this.attributes.keys()].filter((key) => typeof key === 'string');
  }

  override repr(): string {
    return `<Namespace ${this.attributes.repr()}>`;
  }
}
