import { join } from 'pathe';
import { type FileSystem, isFile } from '../core/files.ts';

export const DEFAULT_FOLDER = 'translations';
export const DEFAULT_DOMAIN = 'messages';
export const BABEL_CONFIG = 'babel.cfg';

/** Where a theme's catalogs are: `folder/LANGUAGE/LC_MESSAGES/domain.po`. */
interface CatalogPlace {
  readonly folder: string;
  readonly domain: string;
}

export interface Layout extends CatalogPlace {
  readonly themeRoot: string;
  /** The .pot file, which may not exist yet. */
  readonly templatePath: string;
  readonly configPath?: string;
}

export function catalogPath({ folder, domain }: CatalogPlace, language: string, ending: 'po' | 'mo'): string {
  return join(folder, language, 'LC_MESSAGES', `${domain}.${ending}`);
}

function subfolders(files: FileSystem, folder: string): string[] {
  return files.list(folder).flatMap(({ name, kind }) => (kind === 'directory' && !name.startsWith('.') ? name : []));
}

/** The languages that have a file with one of these endings. */
export function languagesIn(files: FileSystem, place: CatalogPlace, ...endings: ('po' | 'mo')[]): string[] {
  return subfolders(files, place.folder).filter((language) =>
    endings.some((ending) => isFile(files, catalogPath(place, language, ending))),
  );
}

function stemsIn(files: FileSystem, folder: string, ending: RegExp): string[] {
  return files.list(folder).flatMap(({ name }) => (ending.test(name) ? name.replace(ending, '') : []));
}

function catalogDomains(files: FileSystem, folder: string): string[] {
  return subfolders(files, folder).flatMap((name) => stemsIn(files, join(folder, name, 'LC_MESSAGES'), /\.[pm]o$/));
}

function findFolder(files: FileSystem, themeRoot: string): string {
  const others = subfolders(files, themeRoot).filter((name) =>
    /^(_?locales?|i18n|l10n|lang\w*|po|transl\w*)$/i.test(name),
  );
  const folders = [DEFAULT_FOLDER, ...others].map((name) => join(themeRoot, name));
  return (
    folders.find((folder) => catalogDomains(files, folder).length > 0) ??
    folders.find((folder) => stemsIn(files, folder, /\.pot$/).length > 0) ??
    folders[0]
  );
}

/** What the settings leave open is taken from the files that the theme has, and else from the plugin's defaults. */
export function findLayout(files: FileSystem, themeRoot: string, given: Partial<CatalogPlace> = {}): Layout {
  const folder = given.folder ?? findFolder(files, themeRoot);
  const homes = [themeRoot, folder];
  const templates = homes.flatMap((home) => stemsIn(files, home, /\.pot$/).map((stem) => ({ home, stem })));
  const inUse = catalogDomains(files, folder);
  const domains = inUse.length > 0 ? inUse : templates.map(({ stem }) => stem);
  const domain = given.domain ?? (domains.includes(DEFAULT_DOMAIN) ? DEFAULT_DOMAIN : (domains[0] ?? DEFAULT_DOMAIN));
  // A .pot file named after other catalogs is theirs.
  const template = templates.find(({ stem }) => stem === domain) ?? templates.find(({ stem }) => !inUse.includes(stem));
  const { home, stem } = template ?? { home: folder, stem: domain };
  const configPath = homes.map((place) => join(place, BABEL_CONFIG)).find((path) => isFile(files, path));
  return { themeRoot, folder, domain, templatePath: join(home, `${stem}.pot`), configPath };
}
