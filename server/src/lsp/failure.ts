import { InputError } from '../core/notice.ts';

/** The log's line for a fault of ours, with its stack. */
export function describeFailure(during: string, error: unknown): string {
  return `${during} failed: ${error instanceof Error ? error.stack : error}`;
}

/** For the user, who asked for what failed. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  return [[error.file, error.line].filter(Boolean).join(':'), error.message].filter(Boolean).join(': ');
}
