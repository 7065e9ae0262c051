import { normalize } from 'pathe';
import { URI } from 'vscode-uri';

/** Where buffers that are no file (untitled ones, old revisions) are kept, so that none hides the file it shows. */
const BUFFER_FOLDER = '/.preen-buffers';

/** The path in `pathe`'s spelling: forward slashes and an upper-case drive letter, on any system. */
export function pathOf(uri: string): string {
  const { scheme, authority, path, query } = URI.parse(uri);
  if (scheme !== 'file') return `${BUFFER_FOLDER}/${scheme}/${encodeURIComponent(`${authority}${query}_${path}`)}`;
  const host = authority && authority !== 'localhost' ? `//${authority}` : '';
  // A folder's URI may end in a slash, which only a root keeps.
  return host + normalize(path.replace(/^\/(?=[a-z]:)/i, '')).replace(/(?<=[^:])\/$/, '');
}

export function uriOf(path: string): string {
  return URI.file(path).toString();
}
