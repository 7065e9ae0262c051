import type { Diagnostic } from '../analysis/index.ts';
import type { Severity } from '../core/notice.ts';
import { countOf } from '../core/wording.ts';
import { displayPath, printNotice } from './terminal.ts';

const GITHUB_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

function printText(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printNotice(diagnostic, process.stdout);
  const severities = [...new Set(diagnostics.map(({ severity }) => severity))];
  const counts = severities.map((kind) =>
    countOf(diagnostics.filter(({ severity }) => severity === kind).length, kind),
  );
  if (counts.length > 0) process.stdout.write(`\n${counts.join(', ')}\n`);
}

function printJson(diagnostics: readonly Diagnostic[]): void {
  const rows = diagnostics.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
    file: displayPath(file),
    line,
    column,
    endLine,
    endColumn,
    severity,
    code,
    message,
  }));
  process.stdout.write(`${JSON.stringify(rows, undefined, 2)}\n`);
}

/** GitHub reads commands from the log, so neither a message nor a file's name may end the line or the field. */
function printGithub(diagnostics: readonly Diagnostic[]): void {
  const encode = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  for (const { file, line, column, endLine, endColumn, severity, code, message } of diagnostics) {
    const fields = Object.entries({ file: displayPath(file), line, col: column, endLine, endColumn, title: code });
    const properties = fields.map(([name, value]) => `${name}=${encode(String(value), /[%\r\n:,]/g)}`).join(',');
    process.stdout.write(`::${GITHUB_LEVELS[severity]} ${properties}::${encode(message, /[%\r\n]/g)}\n`);
  }
}

export const reporters = { text: printText, json: printJson, github: printGithub };
