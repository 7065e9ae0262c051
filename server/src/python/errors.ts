/** What was looked for and not found. Decisions read this, so that a message can be reworded freely. */
export interface Missing {
  /** A `failed-value` is what an earlier, failed statement would have set. A `value` is any other undefined one. */
  readonly kind: 'variable' | 'attribute' | 'filter' | 'test' | 'parent-block' | 'failed-value' | 'value';
  readonly name?: string;
  /** The class of the object that lacks an attribute. */
  readonly owner?: string;
}

/** An exception that Python would raise, under the name of its class. */
export class PyError extends Error {
  constructor(
    readonly className: string,
    message: string,
    readonly missing?: Missing,
  ) {
    super(message);
  }
}

/** One of our bounds was passed. Nothing that users write can catch it. */
export class LimitError extends PyError {
  constructor(message: string, className = 'LimitError') {
    super(className, message);
  }
}

export function typeError(message: string): PyError {
  return new PyError('TypeError', message);
}

export function valueError(message: string): PyError {
  return new PyError('ValueError', message);
}

export function overflowError(message: string): PyError {
  return new PyError('OverflowError', message);
}

/** Throws from inside an expression. */
export function raise(className: string, message: string): never {
  throw new PyError(className, message);
}
