import { LineIndex } from '../../core/lines.ts';
import { raise, type Value } from '../index.ts';
import type { Evaluation } from './evaluation.ts';
import type { Syntax } from './syntax.ts';
import { UnknownValue } from './unknown.ts';

export class SourceFile {
  readonly lines: LineIndex;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.lines = new LineIndex(text);
  }
}

export interface Place {
  readonly file: SourceFile;
  readonly node: Syntax;
}

/** The names of a module, a call, a class body or a comprehension. */
export class Scope {
  readonly names = new Map<string, Value>();
  /** Where a module's names were last assigned. */
  readonly places = new Map<string, Place>();
  /** Names declared `global` or `nonlocal`, with the scope that holds them. */
  readonly borrowed = new Map<string, Scope>();
  /** Why a module may lack names that Python would find: an `import *` from a module that is not available. */
  missingNames?: UnknownValue;
  /** What a generator function has yielded so far. */
  yielded?: Value[];
  /** In a class body: what `super` is in a method that is called on `self`. */
  superFor?: (self: Value) => Value;

  constructor(
    readonly evaluation: Evaluation,
    readonly file: SourceFile,
    readonly kind: 'module' | 'function' | 'class' | 'comprehension' = 'module',
    readonly parent?: Scope,
  ) {}

  get module(): Scope {
    return this.parent?.module ?? this;
  }

  /** Functions in a class body do not see its names. */
  child(kind: Scope['kind']): Scope {
    return new Scope(
      this.evaluation,
      this.file,
      kind,
      this.kind === 'class' && kind === 'function' ? this.parent : this,
    );
  }

  holderOf(name: string): Scope | undefined {
    return this.borrowed.get(name) ?? (this.names.has(name) ? this : this.parent?.holderOf(name));
  }

  get(name: string): Value {
    const value = this.holderOf(name)?.names.get(name);
    if (value !== undefined) return value;
    return (
      this.evaluation.builtin(name) ?? this.module.missingNames ?? raise('NameError', `name '${name}' is not defined`)
    );
  }

  set(name: string, value: Value, place = this.evaluation.place): void {
    const holder = this.borrowed.get(name) ?? this;
    holder.names.set(name, value);
    if (holder.kind !== 'module') return;
    if (place) holder.places.set(name, place);
    if (value instanceof UnknownValue && isSettingName(name)) this.evaluation.noteUnknown(value);
  }
}

/** Python's `str.isupper`, which is Pelican's test. */
export function isSettingName(name: string): boolean {
  return name === name.toUpperCase() && name !== name.toLowerCase();
}
