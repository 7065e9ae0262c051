import {
  type Dirent,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, normalize } from 'pathe';
import { byName, type DirectoryEntry, type FileStat, type FileSystem } from './files.ts';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function stat(path: string): FileStat | undefined {
  const found = attempt(() => statSync(path, { throwIfNoEntry: false }));
  // Pipes and devices would block a read for ever.
  if (!found?.isFile() && !found?.isDirectory()) return undefined;
  return { kind: found.isFile() ? 'file' : 'directory', size: found.size, modified: found.mtimeMs };
}

function kindOf(folder: string, entry: Dirent): DirectoryEntry['kind'] | undefined {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'directory' : stat(`${folder}/${entry.name}`)?.kind;
}

export const diskFiles: FileSystem = {
  stat,
  read: (path) => (stat(path)?.kind === 'file' ? attempt(() => readFileSync(path)) : undefined),
  realPath: (path) => attempt(() => normalize(realpathSync.native(path))) ?? path,
  list: (path) =>
    (attempt(() => readdirSync(path, { withFileTypes: true })) ?? [])
      .flatMap((entry) => {
        const kind = kindOf(path, entry);
        return kind ? [{ name: entry.name, kind }] : [];
      })
      .sort(byName),
};

/** Replaces a file in one step, so that an interruption leaves the old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const target = diskFiles.realPath(path);
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, content, { mode: statSync(target, { throwIfNoEntry: false })?.mode, flush: true });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
