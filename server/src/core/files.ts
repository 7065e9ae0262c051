import { dirname, join } from 'pathe';

export interface FileStat {
  readonly kind: 'file' | 'directory';
  readonly size: number;
  /** Milliseconds since the epoch. */
  readonly modified: number;
}

export interface DirectoryEntry {
  readonly name: string;
  readonly kind: 'file' | 'directory';
  readonly isLink?: true;
}

/**
 * The one way to read files, so that the disk, unsaved buffers and tests look alike.
 * Paths are absolute with forward slashes, as `pathe` writes them. Links are followed, and nothing throws.
 */
export interface FileSystem {
  /** May give nothing for a file of more than `mostBytes`. */
  read(path: string, mostBytes?: number): Uint8Array | undefined;
  stat(path: string): FileStat | undefined;
  /** Sorted by name; empty when the folder is missing. */
  list(path: string): DirectoryEntry[];
  /** The path with links resolved, or the path itself when it is missing. */
  realPath(path: string): string;
}

export interface FileChange {
  readonly path: string;
  readonly kind: 'created' | 'changed' | 'deleted';
}

export function isFile(files: FileSystem, path: string): boolean {
  return files.stat(path)?.kind === 'file';
}

export function isDirectory(files: FileSystem, path: string): boolean {
  return files.stat(path)?.kind === 'directory';
}

/** Whether `path` is `folder` or lies below it, by spelling alone. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** Like `isInside`, but a link that leads out of `folder` does not count. */
export function isReallyInside(files: FileSystem, folder: string, path: string): boolean {
  return isInside(files.realPath(folder), files.realPath(path));
}

export function byName(left: DirectoryEntry, right: DirectoryEntry): number {
  return left.name < right.name ? -1 : Number(left.name > right.name);
}

/** Every file below `folder`, depth first in name order. A link back to an enclosing folder is not followed. */
export function* walkFiles(
  files: FileSystem,
  folder: string,
  skip: (path: string, entry: DirectoryEntry) => boolean = () => false,
  enclosing: readonly string[] = [],
): Generator<string> {
  const real = files.realPath(folder);
  if (enclosing.includes(real)) return;

  for (const entry of files.list(folder)) {
    const path = join(folder, entry.name);
    if (skip(path, entry)) continue;
    if (entry.kind === 'file') yield path;
    else yield* walkFiles(files, path, skip, [...enclosing, real]);
  }
}

/** The folder itself, or the one that holds a file. */
export function folderOf(files: FileSystem, path: string): string {
  return isFile(files, path) ? dirname(path) : path;
}
