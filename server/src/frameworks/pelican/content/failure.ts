import { InputError, type Notice } from '../../../core/notice.ts';
import { PyError } from '../../../python/index.ts';

/** One bad file never takes the site down: whatever went wrong with it becomes its notice. */
export function noticeOfFailure(error: unknown, file: string): Notice {
  if (error instanceof InputError) return { ...error.toNotice('unreadable-content'), file: error.file ?? file };
  const reason = error instanceof PyError ? `${error.className}: ${error.message}` : String(error);
  return { code: 'unreadable-content', severity: 'error', message: `${reason}. The file is skipped.`, file, line: 1 };
}
