import type { FileChange } from '../../core/files.ts';
import { isWorthWatching } from '../../project/index.ts';
import { fingerprintAt } from '../http/site-replies.ts';
import type { Session } from '../session.ts';
import { LiveChannel } from './channel.ts';
import { LoadedAssets } from './loaded-assets.ts';
import { type FolderWatcher, watchFolders } from './watcher.ts';

/** Changes within this many milliseconds, as from a branch switch, are announced as one. */
const SETTLING_TIME = 4;

/** Takes file changes in, and tells open pages what to do about them. */
export class LiveUpdates {
  readonly channel = new LiveChannel();
  private readonly assets = new LoadedAssets((path) => this.fingerprintAt(path));
  private readonly watchers = new Map<string, FolderWatcher>();
  private pending?: NodeJS.Timeout;

  constructor(
    private readonly session: Session,
    private readonly watches: (folder: string) => boolean,
  ) {
    this.watchProject();
  }

  fileChanged(change: FileChange): void {
    if (!this.contained(() => this.session.fileChanged(change))) return;
    this.pending ??= setTimeout(() => this.announce(), SETTLING_TIME);
  }

  async served(path: string): Promise<void> {
    await this.assets.remember(path);
    if (this.watchers.size === 0) return;
    const route = await this.session.pages.find(path);
    const source = route?.type === 'generated' ? undefined : route?.sourcePath;
    if (source) for (const watcher of this.watchers.values()) watcher.attendTo(source);
  }

  replaced(): void {
    this.assets.clear();
    this.watchProject();
    this.channel.send({ type: 'replaced', assets: [] });
  }

  close(): void {
    clearTimeout(this.pending);
    this.channel.close();
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private async announce(): Promise<void> {
    this.pending = undefined;
    // The change may have been to a setting that names another theme or content folder.
    this.watchProject();
    if (this.channel.hasListeners) this.channel.send({ type: 'changed', assets: await this.assets.takeChanges() });
    else this.assets.clear();
  }

  private watchProject(): void {
    const { project } = this.session;
    const folders = this.contained(() => project.watchedFolders())?.filter(this.watches);
    if (!folders) return;
    for (const [folder, watcher] of this.watchers) {
      if (folders.includes(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    for (const folder of folders.filter((candidate) => !this.watchers.has(candidate))) {
      const listener = (change: FileChange): void => this.fileChanged(change);
      this.watchers.set(
        folder,
        watchFolders(project.host, [folder], listener, (path) => !isWorthWatching(this.session.project, path)),
      );
    }
  }

  private async fingerprintAt(path: string): Promise<string> {
    try {
      return await fingerprintAt(this.session, path);
    } catch (error) {
      this.session.report(error);
      return '';
    }
  }

  private contained<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.session.report(error);
      return undefined;
    }
  }
}
