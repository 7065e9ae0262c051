export type Severity = 'error' | 'warning' | 'info' | 'hint';

/** Something that the user should know, with its place where it has one. Lines and columns start at 1. */
export interface Notice {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad input, as opposed to a fault of ours: hosts show the message and its place, never a stack trace. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly file?: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }

  toNotice(code: string): Notice {
    return { code, severity: 'error', message: this.message, file: this.file, line: this.line, column: this.column };
  }
}

/** Equal for notices that say the same about the same place. */
export function noticeKey({ file, line, column, message }: Notice): string {
  return [file, line, column, message].join();
}

/** The report of a fault of ours, with its stack. */
export function describeFault(during: string, error: unknown): string {
  return `${during} failed: ${error instanceof Error ? error.stack : error}`;
}
