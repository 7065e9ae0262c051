import { basename, join } from 'pathe';
import type { FileSystem } from '../core/files.ts';
import { isDirectory, isFile } from '../core/files.ts';
import type { Host } from './host.ts';

const TOOL_FOLDERS = new Set(['node_modules', '__pycache__', 'site-packages', '.git', '.hg', '.svn', '.tox', '.venv']);

export function isVirtualEnvironment(files: FileSystem, folder: string): boolean {
  return isFile(files, join(folder, 'pyvenv.cfg')) || isDirectory(files, join(folder, 'conda-meta'));
}

/** Folders that are never scanned or watched: they are large and hold nothing that the user wrote. */
export function isIgnoredFolder({ files, frameworks }: Pick<Host, 'files' | 'frameworks'>, path: string): boolean {
  if (TOOL_FOLDERS.has(basename(path)) || isVirtualEnvironment(files, path)) return true;
  return frameworks.some((framework) => framework.isOutputFolder?.(files, path));
}
