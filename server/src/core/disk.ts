import {
  chmodSync,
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

function read(path: string, mostBytes = Number.POSITIVE_INFINITY): Uint8Array | undefined {
  const found = stat(path);
  return found?.kind === 'file' && found.size <= mostBytes ? attempt(() => readFileSync(path)) : undefined;
}

function describeEntry(folder: string, entry: Dirent): DirectoryEntry | undefined {
  const { name } = entry;
  if (entry.isFile()) return { name, kind: 'file' };
  if (entry.isDirectory()) return { name, kind: 'directory' };
  const kind = stat(`${folder}/${name}`)?.kind;
  return kind && { name, kind, isLink: true };
}

export const diskFiles: FileSystem = {
  stat,
  read,
  realPath: (path) => attempt(() => normalize(realpathSync.native(path))) ?? path,
  list: (path) =>
    (attempt(() => readdirSync(path, { withFileTypes: true })) ?? [])
      .map((entry) => describeEntry(path, entry))
      .filter((entry) => entry !== undefined)
      .sort(byName),
};

/** Replaces a file in one step, so that an interruption leaves the old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const target = diskFiles.realPath(path);
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    const mode = statSync(target, { throwIfNoEntry: false })?.mode;
    writeFileSync(temporary, content, { mode, flush: true });
    // The umask narrows a new file's mode. Some file systems have no modes and refuse this.
    if (mode !== undefined) attempt(() => chmodSync(temporary, mode));
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
