import { normalize } from 'pathe';
import { URI } from 'vscode-uri';

/** Where buffers that are no file (untitled ones, old revisions) are kept, so that none hides the file it shows. */
const BUFFER_FOLDER = '/.preen-buffers';

/** The path in `pathe`'s spelling: forward slashes and an upper-case drive letter, on any system. */
export function pathOf(uri: string): string {
  const { scheme, authority, path, query } = URI.parse(uri);
  if (scheme !== 'file') return `${BUFFER_FOLDER}/${scheme}/${encodeURIComponent(`${authority}${query}_${path}`)}`;
  if (authority && authority !== 'localhost') return `//${authority}${normalize(path)}`;
  return normalize(path.replace(/^\/(?=[a-z]:)/i, ''));
}

export function uriOf(path: string): string {
  return URI.file(path).toString();
}
