import { basename, dirname, join } from 'pathe';
import { PSEUDO_LANGUAGE } from '../../../catalogs/index.ts';
import { isDirectory } from '../../../core/files.ts';
import type { Variant } from '../../../project/index.ts';
import { Workspace } from '../../../project/index.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { languagesOf } from './languages.ts';
import { findSitesAndThemes } from './owners.ts';

const BUNDLED_SITES = [
  { value: 'sample', label: 'Sample blog' },
  { value: 'empty', label: 'Empty site' },
  { value: 'stress', label: 'Stress site' },
];

export function contentVariants(hasOwnSite: boolean): Variant[] {
  const [sample, ...others] = BUNDLED_SITES;
  return hasOwnSite ? [{ value: '', label: 'Your site' }, ...BUNDLED_SITES] : [{ ...sample, value: '' }, ...others];
}

/** Walks the workspace. */
export function themeVariants({ themeRoot, options: { host } }: SiteSetup, installed: readonly string[]): Variant[] {
  const isOtherTheme = (folder: string): boolean =>
    folder !== themeRoot && isDirectory(host.files, join(folder, 'templates'));
  const inWorkspace = findSitesAndThemes(new Workspace(host)).flatMap(({ model }) => model.folders.theme ?? []);
  const others = [...new Set([...inWorkspace, ...installed])].filter(isOtherTheme).map((folder) => ({
    value: folder,
    // Many a theme's folder is just called "theme".
    label: basename(folder) === 'theme' ? `${basename(dirname(folder))}/theme` : basename(folder),
    group: installed.includes(folder) ? 'Installed' : 'In the workspace',
  }));
  return [{ value: '', label: basename(themeRoot) }, ...others];
}

export function languageVariants(setup: SiteSetup): Variant[] {
  const labelOf = (value: string): string => (value === PSEUDO_LANGUAGE ? 'Pseudo-language' : value);
  return [
    { value: '', label: 'Default language' },
    ...languagesOf(setup).map((value) => ({ value, label: labelOf(value) })),
  ];
}
