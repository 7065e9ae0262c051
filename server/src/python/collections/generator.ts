import { touch } from '../budget.ts';
import { valueError } from '../errors.ts';
import { PyObject, type Value } from '../value.ts';

/** Lazy, good for one pass, always true and without a length. */
export class PyGenerator extends PyObject {
  private iterator?: Iterator<Value>;
  private isRunning = false;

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
      if (this.isRunning) throw valueError('generator already executing');
      this.isRunning = true;
      try {
        return iterator.next();
      } finally {
        this.isRunning = false;
      }
    };
    // With no `return` method, a loop that stops early leaves the rest for the next one.
    return { [Symbol.iterator]: () => ({ next }) };
  }
}
