// The editor's client imports this file, so it must not pull in the rest of the server.
import { join, parse } from 'pathe';
import type { FileSystem } from '../../../core/files.ts';
import { isDirectory, isFile } from '../../../core/files.ts';
import {
  APPLICATION_FILE,
  filesIn,
  hasJinjaEnding,
  isPythonPackage,
  loadTagsThroughout,
  nearbyFolders,
  peekText,
  rendererNear,
  sampleTemplates,
} from '../../../project/evidence.ts';

export const SETTINGS_FILE_NAMES = ['pelicanconf.py', 'gemicanconf.py'];

/** Names that no other program gives to its templates, and names that one could. */
const UNIQUE_WORDS = /\b(THEME_STATIC_DIR|FEED_ALL_ATOM|FEED_DOMAIN|DISPLAY_PAGES_ON_MENU)\b|!simple\//;
const TYPICAL_WORDS = /(?<![\w.])(SITENAME|SITEURL|DEFAULT_LANG|articles_page)\b|\.locale_date\b/;
/** What Flask, Django, Tornado, Sphinx, Zola, cookiecutter and Helm write inside delimiters. */
const FOREIGN_WORDS =
  /\{[{%][^}]{0,200}?(\b(url_for|get_flashed_messages|static_url|pathto|get_url)\(|\b(csrf_token|cookiecutter\.)|\s\.Values\.)/;
/** What lies beside the templates of other tools. */
const FOREIGN_FILE =
  /^(theme\.conf|mkdocs(_theme)?\.ya?ml|cookiecutter\.json|copier\.ya?ml|Chart\.yaml|zola\.toml|ansible\.cfg|tasks)$/;
const PROGRAM_FILE =
  /\.(py|[cm]?js|ts|go|rs|rb|php|java)$|^(package\.json|pyproject\.toml|go\.mod|Cargo\.toml|pom\.xml)$/;

const TYPICAL_TEMPLATES = new Set(['article', 'archives', 'period_archives', 'authors', 'categories']);
const COMMON_TEMPLATES = new Set(['base', 'index', 'page', 'author', 'category', 'tag', 'tags']);
const THEME_COMPANION = /^(\.|readme|licen[cs]e|screenshot|(templates|static|translations|preen\.json|babel\.cfg)$)/i;

export function settingsFileIn(files: FileSystem, folder: string): string | undefined {
  return SETTINGS_FILE_NAMES.map((name) => join(folder, name)).find((path) => isFile(files, path));
}

function topTemplates(files: FileSystem, folder: string): string[] {
  return filesIn(files, join(folder, 'templates'));
}

function holdsName(files: FileSystem, folder: string, pattern: RegExp): boolean {
  return files.list(folder).some(({ name }) => pattern.test(name));
}

function hasSignOfAnotherProgram(files: FileSystem, folder: string): boolean {
  if (isPythonPackage(files, folder)) return true;
  if (holdsName(files, folder, APPLICATION_FILE) || holdsName(files, folder, FOREIGN_FILE)) return true;
  if (topTemplates(files, folder).length > 0 && topTemplates(files, folder).every(hasJinjaEnding)) return true;
  const samples = sampleTemplates(files, join(folder, 'templates'));
  return loadTagsThroughout(samples) !== undefined || samples.some(({ text }) => FOREIGN_WORDS.test(text));
}

/** The names of templates count only where no program around them could have chosen the same. */
function isNamedLikeTheme(files: FileSystem, folder: string, isOpened: boolean): boolean {
  const nearby = nearbyFolders(files, folder);
  const isInSite = nearby.some((each) => settingsFileIn(files, each));
  const isInProgram = (isOpened ? [folder] : nearby).some((each) => holdsName(files, each, PROGRAM_FILE));
  if (isInProgram && !isInSite) return false;
  const stems = topTemplates(files, folder).map((path) => parse(path).name);
  if (stems.some((stem) => TYPICAL_TEMPLATES.has(stem))) return true;
  const standsAlone = files.list(folder).every(({ name }) => THEME_COMPANION.test(name));
  return (isOpened || isInSite) && standsAlone && stems.some((stem) => COMMON_TEMPLATES.has(stem));
}

/**
 * What shows a folder to be a Pelican theme. Flask, Django and others have a `templates/` folder too, so the
 * `folder` alone is enough when the user names it, but not enough to claim its files in the editor.
 * `isOpened` says that the user works in this very folder.
 */
export function themeEvidence(
  files: FileSystem,
  folder: string,
  isOpened: boolean,
): 'words' | 'file-names' | 'folder' | 'none' {
  if (!isDirectory(files, join(folder, 'templates'))) return 'none';
  const uses = (words: RegExp): boolean =>
    topTemplates(files, folder).some((path) => words.test(peekText(files, path)));
  if (uses(UNIQUE_WORDS)) return 'words';
  const renderer = rendererNear(files, folder);
  if (renderer === 'django' || renderer === 'web') return 'none';
  if (uses(TYPICAL_WORDS)) return 'words';
  if (hasSignOfAnotherProgram(files, folder)) return 'none';
  return isNamedLikeTheme(files, folder, isOpened) ? 'file-names' : 'folder';
}

export function isGeminiTheme(files: FileSystem, folder: string): boolean {
  return topTemplates(files, folder).some((path) => /\.(gmi|gemini)$/.test(path));
}
