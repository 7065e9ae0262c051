/**
 * A Python value. None is `null`. An int is a `number` while it is a safe integer and a `bigint` beyond;
 * a float is always a `PyFloat`. A list is an array. `undefined` is never a value: it means "missing".
 */
export type Value = null | boolean | number | bigint | string | Value[] | PyObject;

export type Keywords = ReadonlyMap<string, Value>;
export type Ordering = '<' | '<=' | '>' | '>=';
export type BinaryOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**' | '|' | '&' | '^' | '<<' | '>>';
export type UnaryOperator = '+' | '-' | '~';

/**
 * Every value that is no JavaScript primitive or array. Templates reach an object through these methods alone.
 * An optional method that is absent, or that returns `undefined`, means that Python's type does not support it.
 */
export abstract class PyObject {
  /** The name that Python's error messages use. */
  abstract readonly typeName: string;

  getAttribute(_name: string): Value | undefined {
    return undefined;
  }

  /** What `getAttribute` answers to, for the inspector and for tests. */
  attributeNames(): string[] {
    return [];
  }

  isTruthy(): boolean {
    return this.length === undefined || this.length() > 0;
  }

  str(): string {
    return this.repr();
  }

  repr(): string {
    return `<${this.typeName} object>`;
  }

  setAttribute?(name: string, value: Value): void;
  /** Returns `undefined` for a missing key or index. */
  getItem?(key: Value): Value | undefined;
  slice?(start: Value, stop: Value, step: Value): Value;
  iterate?(): Iterable<Value>;
  length?(): number;
  contains?(item: Value): boolean;
  call?(args: readonly Value[], keywords?: Keywords): Value;
  format?(spec: string): string;
  /** The text of `__html__`, for objects that autoescape leaves alone. */
  html?(): string;
  equals?(other: Value): boolean | undefined;
  compare?(operator: Ordering, other: Value): boolean | undefined;
  /** The value that this one hashes as. Without it, objects are dict keys by identity. */
  hashAs?(): Value;
  binary?(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined;
  unary?(operator: UnaryOperator): Value | undefined;
}
