import { diskFiles } from '../core/disk.ts';
import type { FileChange } from '../core/files.ts';
import { OverlayFiles } from '../core/overlay.ts';
import { frameworks } from '../frameworks/index.ts';
import { type Project, Workspace } from '../project/index.ts';

export interface SourceOptions {
  readonly trusted: boolean;
  readonly simpleTheme?: string;
  readonly roots: readonly string[];
}

export interface Update {
  readonly path: string;
  /** The editor's text, or null when the editor lets go of it. Absent for a change on disk. */
  readonly text?: string | null;
  /** Absent when the file reads as it did. */
  readonly kind?: FileChange['kind'];
}

/** A file, and whether the editor's language for it is Jinja. */
export interface Locator {
  readonly path: string;
  readonly isJinja: boolean;
}

/** The disk under the editor's buffers. Each thread has one, and both get the same updates. */
export class Sources {
  readonly files = new OverlayFiles(diskFiles);
  readonly workspace: Workspace;
  private readonly roots: string[];

  constructor(
    private readonly initial: SourceOptions,
    log: (message: string) => void,
  ) {
    this.roots = [...initial.roots];
    this.workspace = new Workspace({
      files: this.files,
      frameworks,
      environment: new Map(Object.entries(process.env).map(([name, value]) => [name, value ?? ''])),
      trusted: initial.trusted,
      simpleTheme: initial.simpleTheme,
      workspaceRoots: this.roots,
      workingDirectory: this.roots[0] ?? process.cwd().replaceAll('\\', '/'),
      log,
    });
  }

  get options(): SourceOptions {
    return { ...this.initial, roots: this.roots };
  }

  apply({ path, text, kind }: Update): void {
    if (text === null) this.files.delete(path);
    else if (text !== undefined) this.files.set(path, text);
    if (kind) this.workspace.fileChanged({ path, kind });
  }

  setRoots(roots: readonly string[]): void {
    this.roots.splice(0, this.roots.length, ...roots);
    this.workspace.reset();
  }

  projectOf({ path, isJinja }: Locator): Project | undefined {
    return isJinja ? this.workspace.projectForJinja(path) : this.workspace.projectFor(path);
  }
}
