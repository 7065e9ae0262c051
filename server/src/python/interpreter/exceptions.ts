import { InputError } from '../../core/notice.ts';
import { LimitError, PyError, PyObject, PyTuple, repr, str, typeError, type Value } from '../index.ts';
import { known, UnknownError } from './unknown.ts';

const SUBCLASSES = {
  BaseException: 'Exception SystemExit KeyboardInterrupt',
  Exception:
    'ArithmeticError AssertionError AttributeError ImportError LookupError NameError OSError RuntimeError StopIteration SyntaxError TypeError ValueError Warning',
  ArithmeticError: 'OverflowError ZeroDivisionError',
  ImportError: 'ModuleNotFoundError',
  LookupError: 'IndexError KeyError',
  OSError: 'FileNotFoundError PermissionError',
  RuntimeError: 'NotImplementedError',
  ValueError: 'JSONDecodeError UnicodeError',
  UnicodeError: 'UnicodeDecodeError UnicodeEncodeError',
  Warning: 'DeprecationWarning FutureWarning UserWarning',
};

const BASES = new Map(
  Object.entries(SUBCLASSES).flatMap(([base, names]) => names.split(' ').map((name) => [name, base])),
);

export const exceptionNames = ['BaseException', ...BASES.keys()];

export class ExceptionValue extends PyObject {
  readonly typeName: string;

  constructor(readonly error: PyError) {
    super();
    this.typeName = error.className;
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'args' ? new PyTuple([this.error.message]) : undefined;
  }

  override str(): string {
    return this.error.message;
  }

  override repr(): string {
    return `${this.typeName}(${repr(this.error.message)})`;
  }
}

export class ExceptionClass extends PyObject {
  readonly typeName = 'type';

  constructor(readonly name: string) {
    super();
  }

  override call([message = '']: readonly Value[]): ExceptionValue {
    return new ExceptionValue(new PyError(this.name, str(message)));
  }
}

function derivesFrom(name: string, base: string): boolean {
  return name === base || (name !== 'BaseException' && derivesFrom(BASES.get(name) ?? 'Exception', base));
}

/** Whether `except classes` catches an error of this class. */
export function catches(classes: Value, className: string): boolean {
  if (classes instanceof PyTuple) return classes.items.some((item) => catches(item, className));
  return classes instanceof ExceptionClass && derivesFrom(className, classes.name);
}

export function isCatchable(error: unknown): error is PyError {
  return error instanceof PyError && !(error instanceof LimitError || error instanceof UnknownError);
}

export function errorFrom(raised: Value): PyError {
  const instance = raised instanceof ExceptionClass ? raised.call([]) : known(raised);
  return instance instanceof ExceptionValue ? instance.error : typeError('exceptions must derive from BaseException');
}

/** One sentence, without its full stop. */
export function describeError(error: unknown): string {
  if (error instanceof UnknownError || error instanceof InputError) return error.message.replace(/\.$/, '');
  return error instanceof PyError ? `${error.className}: ${error.message.replace(/\.$/, '')}` : String(error);
}
