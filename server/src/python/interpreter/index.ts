import { basename } from 'pathe';
import type { Span } from '../../core/lines.ts';
import type { Notice } from '../../core/notice.ts';
import { readText } from '../../core/text.ts';
import { asLimitError, raise, type Value, withOwnBudget } from '../index.ts';
import { Evaluation, type EvaluatorOptions } from './evaluation.ts';
import { describeError } from './exceptions.ts';
import { runModule } from './module.ts';
import { Module } from './namespaces.ts';
import { isSettingName, Scope, SourceFile } from './scope.ts';
import { evaluating } from './unknown.ts';

export { UnknownValue } from './unknown.ts';
export type { EvaluatorOptions };

export interface EvaluatedSettings {
  /** The names in upper case. */
  readonly values: Map<string, Value>;
  /** The statement that last assigned each of them. */
  readonly definitions: Map<string, { file: string; span: Span; line: number }>;
  readonly notices: Notice[];
  readonly filesRead: string[];
}

function run(path: string, evaluation: Evaluation): Scope {
  const { text } =
    readText(evaluation.options.files, path) ?? raise('FileNotFoundError', 'The settings file is missing.');
  const scope = new Scope(evaluation, new SourceFile(path, text));
  const name = basename(path, '.py');
  evaluation.modules.set(path, new Module(name, scope.names, scope));
  withOwnBudget(() => evaluating(() => runModule(name, scope)));
  return scope;
}

/** Works out a settings file without running Python. Never throws: what goes wrong is among the notices. */
export function evaluateSettings(path: string, options: EvaluatorOptions): EvaluatedSettings {
  const evaluation = new Evaluation(path, options);
  const values: EvaluatedSettings['values'] = new Map();
  const definitions: EvaluatedSettings['definitions'] = new Map();
  const failures: Notice[] = [];
  try {
    const { names, places } = run(path, evaluation);
    for (const [name, value] of names) if (isSettingName(name)) values.set(name, value);

    for (const [name, { file, node }] of places) {
      const span = { start: node.start, end: node.end };
      if (values.has(name))
        definitions.set(name, { file: file.path, span, line: file.lines.positionAt(span.start).line });
    }
  } catch (error) {
    const message = `${describeError(asLimitError(error))}.`;
    failures.push({ code: 'settings-unreadable', severity: 'error', message, file: path, line: 1 });
  }
  const filesRead = [...new Set([path, ...evaluation.sandbox.filesRead])];
  return { values, definitions, notices: [...evaluation.notices.values(), ...failures], filesRead };
}
