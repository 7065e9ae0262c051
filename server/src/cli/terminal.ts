import { isAbsolute, relative, resolve } from 'pathe';
import { InputError, type Notice, type Severity } from '../core/notice.ts';

const COLOURS: Record<Severity, number> = { error: 31, warning: 33, info: 36, hint: 2 };

function wantsColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Messages quote users' text, which must not be able to steer the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Relative to the current folder when the file is below it. */
export function displayPath(path: string): string {
  const fromHere = relative(resolve(), path);
  return fromHere.startsWith('../') || fromHere === '..' || isAbsolute(fromHere) ? path : fromHere || '.';
}

function describePlace({ file, line, column }: Pick<Notice, 'file' | 'line' | 'column'>): string {
  if (file === undefined) return 'preen';
  return line === undefined ? displayPath(file) : `${displayPath(file)}:${line}:${column ?? 1}`;
}

export function printNotice(notice: Notice, stream: NodeJS.WriteStream = process.stderr): void {
  const { severity, message, code } = notice;
  const label = wantsColour(stream) ? `\x1b[${COLOURS[severity]}m${severity}\x1b[0m` : severity;
  stream.write(`${withoutControls(describePlace(notice))}: ${label}: ${withoutControls(message)} [${code}]\n`);
}

export function printLine(text: string): void {
  process.stdout.write(`${withoutControls(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${withoutControls(text)}\n`);
}

/** Bad input and refusals of the system get a line or two; only a fault of ours gets a stack trace. */
export async function describeFailure(error: unknown): Promise<string> {
  if (error instanceof InputError) return `${describePlace(error)}: error: ${error.message}`;
  const { formatTemplateError, TemplateError } = await import('../jinja/index.ts');
  if (error instanceof TemplateError) return formatTemplateError(error, displayPath);
  if (error instanceof Error && 'syscall' in error) return `preen: error: ${error.message}`;
  return `preen: internal error: ${error instanceof Error ? error.stack : String(error)}`;
}
