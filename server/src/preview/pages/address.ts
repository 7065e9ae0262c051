import type { Page } from '../../project/index.ts';
import { TEMPLATE_PAGE } from '../../project/index.ts';

const INDEX_FILE = /(^|\/)index\.(html|gmi)$/;

/** A folder's index goes by the folder, except among plain templates, whose home page is another. */
export function addressOf({ outputPath, kind }: Page): string {
  const path = kind === TEMPLATE_PAGE ? outputPath : outputPath.replace(INDEX_FILE, '$1');
  return path.split('/').map(encodeURIComponent).join('/');
}

/** The path that an address names, decoded; undefined when it is malformed or climbs out of the site. */
export function pathOfAddress(address: string): string | undefined {
  let path: string;
  try {
    path = decodeURIComponent(address.split(/[?#]/, 1)[0]);
  } catch {
    return undefined;
  }
  const climbs = path.split('/').includes('..') || /[\\\0]/.test(path);
  return climbs ? undefined : path.replace(/\/+/g, '/').replace(/^\//, '');
}
