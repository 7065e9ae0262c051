import { dirname, join, parse } from 'pathe';
import { type FileSystem, isDirectory, isFile } from '../../../core/files.ts';
import { limits } from '../../../core/limits.ts';
import { decodeText } from '../../../core/text.ts';

export const SETTINGS_FILE_NAMES = ['pelicanconf.py', 'gemicanconf.py'];

const PELICAN_WORDS = /\b(SITENAME|SITEURL|THEME_STATIC_DIR|DEFAULT_LANG|articles_page|locale_date)\b|!simple\//;
const PELICAN_ONLY_TEMPLATES = new Set(['article', 'archives', 'period_archives', 'authors', 'categories']);
const COMMON_TEMPLATES = new Set(['base', 'index', 'page', 'author', 'category', 'tag', 'tags']);
const APPLICATION_FILE = /^(app|main|manage|wsgi|asgi|views|models|urls|routes|server)\.(py|go|rs|rb|php|js|ts)$/;
const THEME_COMPANION = /^(\.|readme|licen[cs]e|screenshot|(templates|static|translations|preen\.json|babel\.cfg)$)/i;

export function settingsFileIn(files: FileSystem, folder: string): string | undefined {
  return SETTINGS_FILE_NAMES.map((name) => join(folder, name)).find((path) => isFile(files, path));
}

/** The path itself, then each folder above it. */
export function* selfAndAncestors(path: string): Generator<string> {
  for (let current = path; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current || /^[a-z]:\/?$/i.test(current)) return;
  }
}

export function hasJinjaEnding(path: string): boolean {
  return /\.(jinja2?|j2)(\.\w+)?$/i.test(path);
}

function topTemplates(files: FileSystem, folder: string): string[] {
  const entries = files.list(join(folder, 'templates'));
  return entries.filter(({ kind }) => kind === 'file').map(({ name }) => join(folder, 'templates', name));
}

function usesPelicanWords(files: FileSystem, path: string): boolean {
  const bytes = (files.stat(path)?.size ?? 0) <= limits.fileBytes && files.read(path);
  return bytes ? PELICAN_WORDS.test(decodeText(bytes).text) : false;
}

/**
 * Whether a folder is a Pelican theme. Flask, Django and others have a `templates/` folder too, so that alone
 * makes it only `possible`: enough when the user names the folder, not enough to claim its files in the editor.
 */
export function themeLikelihood(files: FileSystem, folder: string): 'certain' | 'possible' | 'none' {
  if (!isDirectory(files, join(folder, 'templates'))) return 'none';
  const templates = topTemplates(files, folder);
  if (templates.some((path) => usesPelicanWords(files, path))) return 'certain';
  const siblings = files.list(folder).map(({ name }) => name);
  if (siblings.some((name) => APPLICATION_FILE.test(name))) return 'none';
  const stems = templates.map((path) => parse(path).name);
  if (stems.some((stem) => PELICAN_ONLY_TEMPLATES.has(stem))) return 'certain';
  if (templates.length > 0 && templates.every(hasJinjaEnding)) return 'none';
  const standsAlone = siblings.every((name) => THEME_COMPANION.test(name));
  return standsAlone && stems.some((stem) => COMMON_TEMPLATES.has(stem)) ? 'certain' : 'possible';
}

export function isGeminiTheme(files: FileSystem, folder: string): boolean {
  return topTemplates(files, folder).some((path) => /\.(gmi|gemini)$/.test(path));
}
