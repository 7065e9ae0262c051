import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dirname, join } from 'pathe';
import { assetPath, packageRoot } from '../../core/assets.ts';
import { mediaTypeOf, type Reply } from './reply.ts';
import type { SiteRoot } from './server-address.ts';

/** The browser's bundles lie beside this one, unless this runs unbundled, in a test. */
function bundlePath(name: string): string {
  const beside = join(dirname(fileURLToPath(import.meta.url)), 'browser', name);
  return existsSync(beside) ? beside : join(packageRoot, 'dist/browser', name);
}

const OWN_FILES = new Map<string, () => string>([
  ['', () => assetPath('preview/shell.html')],
  ['shell.css', () => assetPath('preview/shell.css')],
  ['shell.js', () => bundlePath('shell.js')],
  ['page.js', () => bundlePath('page.js')],
]);

/** `frame-src` keeps a theme's script from steering its frame to any other site, or to an editor on this origin. */
function shellPolicy({ url }: SiteRoot): string {
  const site = /^https?:\/\/[^[]/.test(url) ? `${url}/` : "'self'";
  return `default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; frame-src ${site}`;
}

/** One of the files below the reserved folder. */
export function ownFileReply(name: string, root: SiteRoot): Reply | undefined {
  const path = OWN_FILES.get(name)?.();
  if (path === undefined) return undefined;
  const headers = name === '' ? { 'Content-Security-Policy': shellPolicy(root) } : undefined;
  return { status: 200, type: mediaTypeOf(path), body: readFileSync(path), headers };
}
