import { resolve } from 'pathe';
import { diskFiles } from '../core/disk.ts';
import { InputError } from '../core/notice.ts';

export function existingPath(given: string): string {
  const path = resolve(given);
  if (!diskFiles.stat(path)) throw new InputError('There is no such file or folder.', path);
  return path;
}
