import { Markup, type Missing, PyError, PyObject, repr, typeName, type Value } from '../../python/index.ts';

export type UndefinedKind = 'default' | 'strict' | 'chainable' | 'debug';

function describeOwner(owner: Value): string {
  if (owner === null) return 'None';
  return `${owner instanceof Markup ? 'markupsafe.' : ''}${typeName(owner)} object`;
}

/** What a missing name, attribute or item gives: empty when printed or looped over, an error when used otherwise. */
export class Undefined extends PyObject {
  readonly typeName: string = 'Undefined';

  constructor(
    readonly name?: Value,
    readonly owner?: Value,
    readonly hint?: string,
    /** What a value with a hint stands for. */
    private readonly kind: Missing['kind'] = 'value',
  ) {
    super();
  }

  get message(): string {
    const name = repr(this.name ?? null);
    if (this.hint !== undefined) return this.hint;
    if (this.owner === undefined) return `${name} is undefined`;
    const owner = describeOwner(this.owner);
    return typeof this.name === 'string' ? `'${owner}' has no attribute ${name}` : `${owner} has no element ${name}`;
  }

  get missing(): Missing {
    const { name, owner, hint, kind } = this;
    if (hint !== undefined || typeof name !== 'string') return { kind };
    return owner === undefined ? { kind: 'variable', name } : { kind: 'attribute', name, owner: typeName(owner) };
  }

  fail(): never {
    throw new PyError('UndefinedError', this.message, this.missing);
  }

  override getAttribute(name: string): Value {
    if (name === '_undefined_name') return this.name ?? null;
    return name === '_undefined_hint' ? (this.hint ?? null) : this.getItem(name);
  }

  override getItem(_key: Value): Value {
    return this.fail();
  }

  override call(): Value {
    return this.fail();
  }

  override binary(): Value {
    return this.fail();
  }

  override unary(): Value {
    return this.fail();
  }

  override compare(): boolean {
    return this.fail();
  }

  override isTruthy(): boolean {
    return false;
  }

  override str(): string {
    return '';
  }

  override repr(): string {
    return 'Undefined';
  }

  override iterate(): Iterable<Value> {
    return [];
  }

  override length(): number {
    return 0;
  }

  override equals(other: Value): boolean {
    return other instanceof Undefined && other.typeName === this.typeName;
  }

  override hashAs(): Value {
    return UNDEFINED_HASH;
  }
}

const UNDEFINED_HASH = new (class extends PyObject {
  readonly typeName = 'Undefined';
})();

class ChainableUndefined extends Undefined {
  override readonly typeName = 'ChainableUndefined';

  override getItem(): Value {
    return this;
  }

  override html(): string {
    return '';
  }
}

class DebugUndefined extends Undefined {
  override readonly typeName = 'DebugUndefined';

  override str(): string {
    if (this.hint !== undefined) return `{{ undefined value printed: ${this.hint} }}`;
    if (this.owner === undefined) return `{{ ${this.name} }}`;
    return `{{ no such element: ${describeOwner(this.owner)}[${repr(this.name ?? null)}] }}`;
  }
}

class StrictUndefined extends Undefined {
  override readonly typeName = 'StrictUndefined';

  override isTruthy(): boolean {
    return this.fail();
  }

  override str(): string {
    return this.fail();
  }

  override iterate(): Iterable<Value> {
    return this.fail();
  }

  override length(): number {
    return this.fail();
  }

  override equals(): boolean {
    return this.fail();
  }

  override hashAs(): Value {
    return this.fail();
  }
}

export const undefinedClasses: Readonly<Record<UndefinedKind, typeof Undefined>> = {
  default: Undefined,
  strict: StrictUndefined,
  chainable: ChainableUndefined,
  debug: DebugUndefined,
};

/** Held by a variable whose statement failed in a render that carries on. Errors of using it are not news. */
export const failedValue = new Undefined(
  undefined,
  undefined,
  'The statement that sets this value failed.',
  'failed-value',
);

/** For the conversions, such as to a number, that no undefined value allows. */
export function defined(value: Value): Value {
  return value instanceof Undefined ? value.fail() : value;
}
