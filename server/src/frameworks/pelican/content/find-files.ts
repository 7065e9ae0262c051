import { basename, resolve } from 'pathe';
import { type DirectoryEntry, type FileSystem, isFile, walkFiles } from '../../../core/files.ts';
import { isIgnoredFolder } from '../../../project/ignored.ts';
import { compileRegex } from '../../../python/index.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { ContentKind } from './content.ts';

const WILDCARD = /\*+|\?|\[!?\]?[^\]]*\]|\W/gu;

function wildcardAsRegex(token: string): string {
  if (token.startsWith('*')) return '.*';
  if (token === '?') return '.';
  if (token.length > 2) return token.replaceAll('\\', '\\\\').replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^');
  return token.charCodeAt(0) < 128 ? `\\${token}` : token;
}

/** IGNORE_FILES holds shell patterns, which Pelican matches against the last part of a path. */
export function ignoredNames(patterns: readonly string[]): (name: string) => boolean {
  const possible = patterns.filter((pattern) => !pattern.includes('/'));
  const regexes = possible.map((pattern) => compileRegex(`${pattern.replace(WILDCARD, wildcardAsRegex)}\\Z`));
  return (name) => regexes.some((regex) => regex.match(name) !== undefined);
}

/** The file itself, or every file below the folder. */
export function filesAt(
  files: FileSystem,
  path: string,
  skip: (path: string, entry: DirectoryEntry) => boolean,
): string[] {
  if (!isFile(files, path)) return [...walkFiles(files, path, skip)];
  return skip(path, { name: basename(path), kind: 'file' }) ? [] : [path];
}

/** The files that `KIND_PATHS` and `KIND_EXCLUDES` select, relative to the content folder. */
export function findFiles(setup: SiteSetup, kind: ContentKind): string[] {
  const { settings, contentRoot, outputRoot } = setup;
  const { files } = setup.options.host;
  const excluded = new Set([
    outputRoot,
    ...settings.texts(`${kind.toUpperCase()}_EXCLUDES`).map((path) => resolve(contentRoot, path)),
  ]);
  const patterns = settings.texts('IGNORE_FILES');
  // Hidden static files such as .htaccess are published, while hidden documents are editors' leftovers.
  const isIgnored = ignoredNames(kind === 'Static' ? patterns : patterns.map((text) => text.replace(/^\*\*\//, '')));
  const skip = (path: string, entry: DirectoryEntry): boolean =>
    isIgnored(entry.name) ||
    (entry.kind === 'directory' &&
      (excluded.has(path) || (kind !== 'Static' && isIgnoredFolder(setup.options.host, path))));
  const found = settings
    .texts(`${kind.toUpperCase()}_PATHS`)
    .flatMap((path) => filesAt(files, resolve(contentRoot, path), skip));
  return [...new Set(found)].map((path) => setup.relativeToContent(path));
}
