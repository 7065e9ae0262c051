import { dirname } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import type { Notice, Severity } from '../../core/notice.ts';
import type { Value } from '../index.ts';
import { createBuiltins } from './library/builtins.ts';
import { Sandbox } from './sandbox.ts';
import type { Place } from './scope.ts';
import type { UnknownValue } from './unknown.ts';

export interface EvaluatorOptions {
  readonly files: FileSystem;
  readonly readableRoots: readonly string[];
  /** Absent when it is hidden. */
  readonly environment?: ReadonlyMap<string, string>;
  readonly workingDirectory: string;
  /** Stands in for a module beyond Python's own library, such as `jinja2`. */
  createModule?(name: string, evaluation: Evaluation): Value | undefined;
  /** Told when a template calls a function whose result cannot be worked out. */
  onUnknownResult?(message: string): void;
}

/** What one settings file and all that it imports have in common. */
export class Evaluation {
  readonly sandbox: Sandbox;
  readonly folder: string;
  /** `sys.path` */
  readonly searchPath: Value[] = [];
  readonly modules = new Map<string, Value>();
  /** By file and line, as one notice is enough for a line. */
  readonly notices = new Map<string, Notice>();
  /** The statement that is running. */
  place?: Place;
  /** How many enclosing `try` statements would catch an ImportError. */
  importGuards = 0;
  /** The error that an `except` clause is handling. */
  handled?: Error;
  limitsPassed = 0;
  private builtins?: ReadonlyMap<string, Value>;

  constructor(
    path: string,
    readonly options: EvaluatorOptions,
  ) {
    this.folder = dirname(path);
    this.sandbox = new Sandbox(options.files, options.readableRoots, options.workingDirectory);
  }

  builtin(name: string): Value | undefined {
    this.builtins ??= createBuiltins(this);
    return this.builtins.get(name);
  }

  note(code: string, severity: Severity, message: string, place = this.place): void {
    if (!place) return;
    const { line, column } = place.file.lines.positionAt(place.node.start);
    const key = `${place.file.path}:${line}`;
    if (this.notices.has(key) && severity !== 'error') return;
    this.notices.set(key, { code, severity, message, file: place.file.path, line, column });
  }

  noteUnknown({ reason }: UnknownValue, place = this.place): void {
    this.note('settings-unknown', 'warning', `This cannot be worked out: ${reason}.`, place);
  }
}
