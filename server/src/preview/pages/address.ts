import type { PageRoute } from '../../frameworks/pelican/site/index.ts';

const INDEX_FILE = /(^|\/)index\.(html|gmi)$/;

/** A folder's index goes by the folder, except among plain templates, whose home page is another. */
export function addressOf({ outputPath, kind }: PageRoute): string {
  const path = kind === 'template_page' ? outputPath : outputPath.replace(INDEX_FILE, '$1');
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

/** The output files that may answer to a path, as on Pelican's own server: a folder's index, a missing ending. */
export function outputPathsFor(path: string, ending: string): string[] {
  if (path === '') return [`index${ending}`];
  if (path.endsWith('/')) return [`${path}index${ending}`, path.slice(0, -1) + ending];
  return [path, path + ending, `${path}/index${ending}`];
}
