import { dirname } from 'pathe';
import { DidChangeWatchedFilesNotification, type FileEvent } from 'vscode-languageserver';
import { diskFiles } from '../core/disk.ts';
import { type FileChange, isInside } from '../core/files.ts';
import { frameworks } from '../frameworks/index.ts';
import { type FolderWatcher, watchFolders } from '../preview/index.ts';
import { isIgnoredFolder, isWorthWatching, type Project } from '../project/index.ts';
import type { Session } from './session.ts';

const KINDS: Readonly<Record<number, FileChange['kind']>> = { 1: 'created', 2: 'changed', 3: 'deleted' };

const ON_DISK = { files: diskFiles, frameworks };

/** Notices changes on disk: through the client where it has agreed to tell, and by itself everywhere else. */
export class Watching {
  private readonly own = new Map<string, FolderWatcher>();
  private isClientWatching = false;

  constructor(private readonly session: Session) {}

  /** Nothing waits for the answer, which some clients never give. */
  async askClient(): Promise<void> {
    const { client, connection } = this.session;
    if (!client.registersWatchers) return;
    const options = { watchers: [{ globPattern: '**/*' }] };
    await connection.client.register(DidChangeWatchedFilesNotification.type, options);
    this.isClientWatching = true;
    this.close((folder) => this.isWatchedByClient(folder));
  }

  clientReported(events: readonly FileEvent[]): void {
    for (const { uri, type } of events) {
      const path = this.session.documents.pathOf(uri);
      if (!this.isIgnored(path)) this.changed({ path, kind: KINDS[type] ?? 'changed' });
    }
  }

  /** Watching lasts after a project's last document closes, because its caches do. */
  follow(project: Project): void {
    for (const folder of project.watchedFolders()) {
      if (this.isWatchedByClient(folder) || [...this.own.keys()].some((other) => isInside(other, folder))) continue;
      this.close((other) => isInside(folder, other));
      this.own.set(
        folder,
        watchFolders(
          ON_DISK,
          [folder],
          (change) => this.changed(change),
          (path) => !isWorthWatching(project, path),
        ),
      );
    }
  }

  close(isClosed: (folder: string) => boolean = () => true): void {
    for (const [folder, watcher] of this.own) {
      if (!isClosed(folder)) continue;
      watcher.close();
      this.own.delete(folder);
    }
  }

  /** The editor's text stands for an open file, so saving it changes nothing. */
  private changed(change: FileChange): void {
    try {
      if (!this.session.documents.get(change.path)) this.session.update(change);
    } catch (error) {
      this.session.logFailure(`Following the change to ${change.path}`, error);
    }
  }

  private isWatchedByClient(folder: string): boolean {
    return this.isClientWatching && this.session.sources.options.roots.some((root) => isInside(root, folder));
  }

  private isIgnored(path: string): boolean {
    const { roots } = this.session.sources.options;
    const isBelowRoot = (folder: string): boolean =>
      !roots.includes(folder) && roots.some((root) => isInside(root, folder));
    for (let folder = path; isBelowRoot(folder); folder = dirname(folder)) {
      if (isIgnoredFolder(ON_DISK, folder)) return true;
    }
    return false;
  }
}
