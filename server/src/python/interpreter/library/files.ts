import { normalizeNewlines } from '../../../core/lines.ts';
import {
  defineFunction,
  encode,
  expectPath,
  expectString,
  type PyFunction,
  PyObject,
  toList,
  type Value,
} from '../../index.ts';
import type { Sandbox } from '../sandbox.ts';
import { giveUp } from '../unknown.ts';
import { define, doNothing } from './define.ts';

/** Text as Python reads it, with every line end as `\n`. */
export function readWithNewlines(sandbox: Sandbox, path: Value): string {
  return normalizeNewlines(sandbox.read(path));
}

class OpenFile extends PyObject {
  readonly typeName = 'TextIOWrapper';
  private readonly attributes: Map<string, Value>;

  constructor(
    name: string,
    private unread: string,
    private readonly isBinary: boolean,
  ) {
    super();
    this.attributes = define({
      name,
      ...doNothing('close'),
      'read()': () => this.take(this.unread.length),
      'readline()': () => this.line(),
      'readlines()': () => toList(this),
    });
  }

  override getAttribute(name: string): Value | undefined {
    return this.attributes.get(name);
  }

  override *iterate(): Generator<Value> {
    while (this.unread !== '') yield this.line();
  }

  private line(): Value {
    return this.take(this.unread.indexOf('\n') + 1 || this.unread.length);
  }

  private take(count: number): Value {
    const text = this.unread.slice(0, count);
    this.unread = this.unread.slice(count);
    return this.isBinary ? encode(text) : text;
  }
}

export function openFile(sandbox: Sandbox, path: Value, mode: Value = 'r'): Value {
  if (/[wax+]/.test(expectString(mode))) giveUp('settings files cannot write');
  const isBinary = expectString(mode).includes('b');
  return new OpenFile(expectPath(path), isBinary ? sandbox.read(path) : readWithNewlines(sandbox, path), isBinary);
}

export function openFunction(sandbox: Sandbox): PyFunction {
  return defineFunction('open', 'file, mode=, buffering=, encoding=, errors=, newline=', (path, mode) =>
    openFile(sandbox, path, mode),
  );
}
