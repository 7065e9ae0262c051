import { basename, dirname } from 'pathe';
import type { FileSystem } from '../core/files.ts';
import { isVirtualEnvironment } from '../frameworks/pelican/setup/python-environment.ts';
import { settingsFileIn } from '../frameworks/pelican/description/evidence.ts';

const TOOL_FOLDERS = new Set(['node_modules', '__pycache__', 'site-packages', '.git', '.hg', '.svn', '.tox', '.venv']);

/** Folders that are never scanned or watched: they are large and hold nothing that the user wrote. */
export function isIgnoredFolder(files: FileSystem, path: string): boolean {
  const name = basename(path);
  if (TOOL_FOLDERS.has(name) || isVirtualEnvironment(files, path)) return true;
  return name === 'output' && settingsFileIn(files, dirname(path)) !== undefined;
}
