import { relative, resolve } from 'pathe';
import { isFile, isInside, isReallyInside, walkFiles } from '../../../../core/files.ts';
import { readText } from '../../../../core/text.ts';
import { PyError } from '../../../../python/index.ts';
import type { SiteSetup } from '../../setup/setup.ts';
import { assetSetting } from './bundle.ts';

export interface Source {
  readonly path: string;
  /** Relative to the folder that it was found in. */
  readonly name: string;
}

export const bundleError = (message: string): PyError => new PyError('BundleError', message);

/** Where a bundle's files are looked for. A sub-site that shares the main site's theme files looks there. */
export function sourceFolders({ settings, themeRoot, themeStaticFolders, main }: SiteSetup): string[] {
  const further = settings.texts(assetSetting(settings, 'SOURCE_PATHS')).map((path) => resolve(themeRoot, path));
  const usual = main && themeStaticFolders.length === 0 ? main.themeStaticFolders : themeStaticFolders;
  return [...usual, ...further];
}

export function isOwn({ options, themeRoot, root }: SiteSetup, path: string): boolean {
  return [themeRoot, root].some((folder) => isReallyInside(options.host.files, folder, path));
}

function matching(setup: SiteSetup, folder: string, pattern: string): string[] {
  const picomatch: typeof import('picomatch') = require('picomatch');
  const start = resolve(folder, picomatch.scan(pattern).base);
  if (!isOwn(setup, start)) return [];
  const matches = picomatch(relative(folder, resolve(folder, pattern)), { nobrace: true, noextglob: true });
  return [...walkFiles(setup.options.host.files, start)].filter((path) => matches(relative(folder, path))).sort();
}

/** A name means the first file of that name, and a pattern all matches in every folder. */
export function findSources(setup: SiteSetup, name: string): Source[] {
  const { files } = setup.options.host;
  const isPattern = /[*?[]/.test(name);
  const folders = sourceFolders(setup);
  const found = folders.flatMap((folder) =>
    (isPattern ? matching(setup, folder, name) : [resolve(folder, name)])
      .filter((path) => isOwn(setup, path) && isFile(files, path))
      .map((path) => ({ path, name: relative(folder, path) })),
  );
  if (isPattern) return found;
  if (found.length > 0) return [found[0]];
  const shown = folders.map((folder) =>
    isInside(setup.themeRoot, folder) ? relative(setup.themeRoot, folder) : folder,
  );
  throw bundleError(`'${name}' is no file of the theme or the site. It was looked for in: ${shown.join(', ')}`);
}

export function readSource(setup: SiteSetup, { path, name }: Source): string {
  const text = readText(setup.options.host.files, path)?.text;
  if (text === undefined) throw bundleError(`'${name}' cannot be read`);
  return text;
}
