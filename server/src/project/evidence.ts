import { basename, join } from 'pathe';
import type { FileSystem } from '../core/files.ts';
import { isFile } from '../core/files.ts';
import { limits } from '../core/limits.ts';
import { selfAndAncestors } from '../core/paths.ts';
import { decodeText } from '../core/text.ts';

/** How much of a project is known and how much is guessed. A guess gives no error and no edit. */
export interface Evidence {
  /** False where the folder of a stray template stands in for the project, and may be a whole home folder. */
  readonly knowsFolder: boolean;
  readonly knowsTemplateRoots: boolean;
  /** Whether a template is certainly Jinja, and not a language that looks like it. */
  isJinja(path: string): boolean;
}

/** Enough to tell what a folder is, and few enough for the editor to wait for. */
const MOST_FILES_READ = 40;
const MOST_FOLDERS_UP = 4;

const JINJA_WEB_IMPORT = /^[ \t]*(?:from|import)[ \t]+(?:flask|quart|fastapi|starlette|sanic|litestar)/m;
const JINJA_IMPORT = /^[ \t]*(?:from|import)[ \t]+jinja2\b/m;
export const DJANGO_CODE =
  /^[ \t]*(?:from|import)[ \t]+django\b|DJANGO_SETTINGS_MODULE|["']django\.(?:contrib|template)\./m;

/** What an application's own code is usually called. */
export const APPLICATION_FILE =
  /^(app|main|manage|wsgi|asgi|views|models|urls|routes|server)\.(py|go|rs|rb|php|js|ts)$/;

export function hasJinjaEnding(path: string): boolean {
  return /\.(jinja2?|j2)(\.\w+)?$/i.test(path);
}

/** Empty for a file that is missing or too large. */
export function peekText(files: FileSystem, path: string): string {
  const bytes = files.read(path, limits.fileBytes);
  return bytes && bytes.length <= limits.fileBytes ? decodeText(bytes).text : '';
}

export function filesIn(files: FileSystem, folder: string): string[] {
  return files.list(folder).flatMap(({ name, kind }) => (kind === 'file' ? join(folder, name) : []));
}

/** The folder and those above it, up to the root of its repository. */
export function* foldersUpToRepository(files: FileSystem, folder: string): Generator<string> {
  for (const current of selfAndAncestors(folder)) {
    yield current;
    if (files.stat(join(current, '.git'))) return;
  }
}

/** The folder and the few above it that an application around it would lie in. */
export function nearbyFolders(files: FileSystem, folder: string): string[] {
  return [...foldersUpToRepository(files, folder)].slice(0, MOST_FOLDERS_UP);
}

export function isPythonPackage(files: FileSystem, folder: string): boolean {
  return isFile(files, join(folder, '__init__.py'));
}

/** Above the folder itself, only packages and an application's own files count. */
function pythonTextsIn(files: FileSystem, folder: string, isAbove: boolean): string[] {
  const counts = (name: string): boolean => name === 'settings.py' || APPLICATION_FILE.test(name);
  const takesAll = !isAbove || isPythonPackage(files, folder);
  const modules = filesIn(files, folder).filter((path) => path.endsWith('.py') && (takesAll || counts(basename(path))));
  return modules.slice(0, MOST_FILES_READ).map((path) => peekText(files, path));
}

/** What the Python closest to a folder renders with: `django`, a `web` framework that uses Jinja, or `jinja` itself. */
export function rendererNear(files: FileSystem, folder: string): 'django' | 'web' | 'jinja' | undefined {
  let importsJinja = false;
  for (const current of nearbyFolders(files, folder)) {
    const texts = pythonTextsIn(files, current, current !== folder);
    const holds = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    if (holds(DJANGO_CODE)) return 'django';
    if (holds(JINJA_WEB_IMPORT)) return 'web';
    importsJinja ||= holds(JINJA_IMPORT);
  }
  return importsJinja ? 'jinja' : undefined;
}

/** Some of the files below a folder that hold tags, the shallowest first. */
export function sampleTemplates(files: FileSystem, folder: string): { path: string; text: string }[] {
  const folders = [folder];
  const paths: string[] = [];
  for (const current of folders) {
    if (paths.length >= MOST_FILES_READ) break;
    for (const { name, kind } of files.list(current)) {
      if (kind === 'file') paths.push(join(current, name));
      else if (folders.length < MOST_FILES_READ) folders.push(join(current, name));
    }
  }
  return paths
    .slice(0, MOST_FILES_READ)
    .map((path) => ({ path, text: peekText(files, path) }))
    .filter(({ text }) => text.includes('{%'));
}

/** The first of these templates with a `{% load %}`, if half of them have one. Fewer are a habit from Django. */
export function loadTagsThroughout(templates: readonly { path: string; text: string }[]): string | undefined {
  const loading = templates.filter(({ text }) => /\{%\s*load\s+\w/.test(text));
  return loading.length * 2 >= templates.length ? loading[0]?.path : undefined;
}

export function enclosingTemplatesFolder(path: string): string | undefined {
  return [...selfAndAncestors(path)].find((folder) => basename(folder) === 'templates');
}
