import { InputError } from '../core/notice.ts';

/** For the user, who asked for what failed. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  return [[error.file, error.line].filter(Boolean).join(':'), error.message].filter(Boolean).join(': ');
}
