import { PyError, PyObject, type Value } from '../index.ts';

/** Raised where an unknown value would have to be looked into. The user's `except` never sees it. */
export class UnknownError extends PyError {
  constructor(readonly unknown: UnknownValue) {
    super('UnknownValue', unknown.reason);
  }
}

let isEvaluating = false;

/** Runs the user's Python. Tells `work` whether it was entered from outside, such as from a template. */
export function evaluating<T>(work: (isOutermost: boolean) => T): T {
  const wasEvaluating = isEvaluating;
  isEvaluating = true;
  try {
    return work(!wasEvaluating);
  } finally {
    isEvaluating = wasEvaluating;
  }
}

/** What could not be worked out. It spreads through the user's Python; to a template it is empty. */
export class UnknownValue extends PyObject {
  readonly typeName = 'unknown';

  /** `qualifiedName` is the dotted name under which it was imported. */
  constructor(
    readonly reason: string,
    readonly qualifiedName?: string,
  ) {
    super();
  }

  override getAttribute(name: string): Value {
    return new UnknownValue(this.reason, this.qualifiedName && `${this.qualifiedName}.${name}`);
  }

  override getItem(): Value {
    return new UnknownValue(this.reason);
  }

  override call(): Value {
    return this;
  }

  override binary(): Value {
    return new UnknownValue(this.reason);
  }

  override repr(): string {
    return this.inTemplate('');
  }

  override format(): string {
    return this.inTemplate('');
  }

  override length(): number {
    return this.inTemplate(0);
  }

  override iterate(): Value[] {
    return this.inTemplate([]);
  }

  override equals(other: Value): boolean {
    return other === this || this.inTemplate(false);
  }

  override compare(): boolean {
    return this.inTemplate(false);
  }

  private inTemplate<T>(answer: T): T {
    if (isEvaluating) throw new UnknownError(this);
    return answer;
  }
}

export function giveUp(reason: string): never {
  throw new UnknownError(new UnknownValue(reason));
}

export function known(value: Value): Value {
  if (value instanceof UnknownValue) throw new UnknownError(value);
  return value;
}
