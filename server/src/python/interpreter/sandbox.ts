import { resolve } from 'pathe';
import { type DirectoryEntry, type FileStat, type FileSystem, isInside, isReallyInside } from '../../core/files.ts';
import { readText } from '../../core/text.ts';
import { checkString, expectPath, raise, repr, spend, type Value } from '../index.ts';
import { giveUp } from './unknown.ts';

/** Asking the disk costs about as much as this many steps. */
const STEPS_PER_ACCESS = 100;

/** All that a settings file can do with files: read those inside the given folders. */
export class Sandbox {
  readonly filesRead = new Set<string>();

  constructor(
    private readonly files: FileSystem,
    private readonly roots: readonly string[],
    readonly workingDirectory: string,
  ) {}

  absolute(path: Value): string {
    return resolve(this.workingDirectory, expectPath(path));
  }

  isReadable(path: string): boolean {
    spend(STEPS_PER_ACCESS);
    // A missing file has no real path, so its spelling decides.
    return this.roots.some(
      (root) => isReallyInside(this.files, root, path) || (isInside(root, path) && !this.files.stat(path)),
    );
  }

  /** Links are resolved only where that tells nothing about the world outside. */
  realPath(path: Value): string {
    const absolute = this.absolute(path);
    return this.isReadable(absolute) ? this.files.realPath(absolute) : absolute;
  }

  stat(path: Value): FileStat | undefined {
    return this.files.stat(this.allowed(path));
  }

  list(path: Value): DirectoryEntry[] {
    if (this.stat(path)?.kind !== 'directory') this.notFound(path);
    const entries = this.files.list(this.absolute(path));
    spend(entries.length);
    return entries;
  }

  read(path: Value): string {
    const absolute = this.allowed(path);
    const { text } = readText(this.files, absolute) ?? this.notFound(path);
    checkString(text.length);
    this.filesRead.add(absolute);
    return text;
  }

  notFound(path: Value): never {
    return raise('FileNotFoundError', `[Errno 2] No such file or directory: ${repr(expectPath(path))}`);
  }

  private allowed(path: Value): string {
    const absolute = this.absolute(path);
    return this.isReadable(absolute) ? absolute : giveUp(`${absolute} is outside the workspace`);
  }
}
