import { repr } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { PyTuple } from './tuple.ts';

export class PyNamedTuple extends PyTuple {
  constructor(
    override readonly typeName: string,
    readonly fields: readonly string[],
    items: readonly Value[],
  ) {
    super(items);
  }

  override getAttribute(name: string): Value | undefined {
    return this.fields.includes(name) ? this.items[this.fields.indexOf(name)] : super.getAttribute(name);
  }

  override attributeNames(): string[] {
    return [...this.fields, ...super.attributeNames()];
  }

  override repr(): string {
    return `${this.typeName}(${this.fields.map((field, index) => `${field}=${repr(this.items[index])}`).join(', ')})`;
  }
}
