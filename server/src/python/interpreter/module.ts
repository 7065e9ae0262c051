import { asLimitError, LimitError, withBudget, withOwnBudget } from '../index.ts';
import { describeError } from './exceptions.ts';
import type { Scope } from './scope.ts';
import { execute, placeOfError, skipStatement } from './statements.ts';
import { parseStatements, type Syntax } from './syntax.ts';
import { UnknownValue } from './unknown.ts';

/** Each limit that is passed earns the rest of the file a fresh budget, so their number bounds the time. */
const MOST_LIMITS_PASSED = 2;

function reportSyntaxError(statement: Syntax, scope: Scope): void {
  const { evaluation, file } = scope;
  const [fault] = statement.children;
  // Where something is missing, the parser only notices at the start of a later line.
  const before = statement.text.slice(0, fault.start - statement.start);
  const isAtLineStart = /(^|\n)$/.test(before.slice(-1)) && before !== '';
  const node = isAtLineStart ? { ...fault, start: statement.start + before.trimEnd().length } : fault;
  evaluation.note('settings-syntax', 'error', 'SyntaxError: invalid syntax. This statement is skipped.', {
    file,
    node,
  });
  const name = /^(\w+) *=/.exec(statement.text)?.[1];
  if (name && !scope.names.has(name)) scope.names.set(name, new UnknownValue(`${name} has a syntax error`));
}

/** Returns whether the statement passed a limit. */
function runStatement(node: Syntax, scope: Scope): boolean {
  try {
    if (node.kind === 'SyntaxError') reportSyntaxError(node, scope);
    else withBudget(() => execute(node, scope));
    return false;
  } catch (thrown) {
    const error = asLimitError(thrown);
    const isLimit = error instanceof LimitError;
    const place = (!isLimit && placeOfError(error)) || { file: scope.file, node };
    const message = describeError(error);
    scope.evaluation.note(
      isLimit ? 'settings-limit' : 'settings-exception',
      isLimit ? 'error' : 'warning',
      `${message}.`,
      place,
    );
    skipStatement(node, scope, new UnknownValue(`it depends on a line that failed (${message})`));
    return isLimit;
  }
}

function runStatements(statements: readonly Syntax[], scope: Scope): void {
  const { evaluation, file } = scope;
  for (const [index, node] of statements.entries()) {
    if (evaluation.limitsPassed > MOST_LIMITS_PASSED) {
      evaluation.note('settings-limit', 'error', 'Too many limits were passed. The rest of the file is skipped.', {
        file,
        node,
      });
      return;
    }
    if (!runStatement(node, scope)) continue;
    evaluation.limitsPassed++;
    withOwnBudget(() => runStatements(statements.slice(index + 1), scope));
    return;
  }
}

/** Runs a file. A statement that fails gets a notice, and the next one runs. */
export function runModule(name: string, scope: Scope): void {
  const { evaluation, file } = scope;
  const { place, importGuards } = evaluation;
  scope.names.set('__name__', name).set('__file__', file.path).set('__doc__', null);
  evaluation.importGuards = 0;
  try {
    runStatements(parseStatements(file.lines.text), scope);
  } finally {
    Object.assign(evaluation, { place, importGuards });
  }
}
