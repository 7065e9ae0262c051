import { touch } from '../budget.ts';
import { PyObject, type Value } from '../value.ts';

/** Lazy, good for one pass, always true and without a length. */
export class PyGenerator extends PyObject {
  private iterator?: Iterator<Value>;

  constructor(
    private readonly items: Iterable<Value>,
    readonly typeName = 'generator',
  ) {
    super();
  }

  override iterate(): Iterable<Value> {
    this.iterator ??= this.items[Symbol.iterator]();
    const { iterator } = this;
    const next = (): IteratorResult<Value> => {
      touch(64);
      return iterator.next();
    };
    // With no `return` method, a loop that stops early leaves the rest for the next one.
    return { [Symbol.iterator]: () => ({ next }) };
  }
}
