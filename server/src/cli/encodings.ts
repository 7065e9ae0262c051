import { diskFiles } from '../core/disk.ts';
import { LineIndex } from '../core/lines.ts';
import type { Notice, Severity } from '../core/notice.ts';
import { readText } from '../core/text.ts';

/** One notice for each file that is not UTF-8, at its first character that may have been misread. */
export function encodingNotices(paths: Iterable<string>, severity: Severity, consequence: string): Notice[] {
  return [...new Set(paths)].flatMap((file) => {
    const { text = '', encoding = 'utf-8' } = readText(diskFiles, file) ?? {};
    if (encoding === 'utf-8') return [];
    const position = new LineIndex(text).positionAt(Math.max(0, text.search(/\P{ASCII}/u)));
    const message = `This file is not UTF-8, ${consequence}. It was read as ${encoding}; save it as UTF-8.`;
    return { code: 'unreadable-file', severity, message, file, ...position };
  });
}
