import { basename, dirname } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import { isVirtualEnvironment } from '../python-environment.ts';
import { settingsFileIn } from './detect.ts';

const TOOL_FOLDERS = new Set(['node_modules', '__pycache__', 'site-packages', '.git', '.hg', '.svn', '.tox', '.venv']);

/** Folders that are never scanned or watched: they are large and hold nothing that the user wrote. */
export function isIgnoredFolder(files: FileSystem, path: string): boolean {
  const name = basename(path);
  if (TOOL_FOLDERS.has(name) || isVirtualEnvironment(files, path)) return true;
  return name === 'output' && settingsFileIn(files, dirname(path)) !== undefined;
}
