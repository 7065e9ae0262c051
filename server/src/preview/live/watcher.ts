import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join } from 'pathe';
import { type FileChange, type FileStat, type FileSystem, isInside } from '../../core/files.ts';
import type { Host } from '../../project/index.ts';
import { isIgnoredFolder } from '../../project/index.ts';

/** Systems ration watch handles. Folders past this many, as on a site with a folder for each post, are polled. */
const MOST_HANDLES = 1000;
const POLL_INTERVAL = 200;
/** How long one turn of scanning or polling may keep a request waiting, in milliseconds. */
const SLICE = 5;
/** A page that is asked for at once goes before the first scan. */
const HEAD_START = 30;
/** While it is saved, a file is empty or missing for a moment. Reporting that would drop its page from the site. */
const SAVING_TIME = 20;
/** Files are stamped by a clock that ticks coarsely, and so runs behind ours by up to this much. */
const CLOCK_LAG = 20;

export interface FolderWatcher {
  /** Gives the folder of this file a handle of its own if it was only polled. */
  attendTo(file: string): void;
  close(): void;
}

interface Folder {
  readonly realPath: string;
  readonly entries: Map<string, FileStat>;
  handle?: FSWatcher;
}

class TreeWatcher implements FolderWatcher {
  private readonly folders = new Map<string, Folder>();
  private readonly startedAt = Date.now() - CLOCK_LAG;
  private readonly unscanned: string[];
  private unpolled: string[] = [];
  private handles = 0;
  private timer: NodeJS.Timeout;

  constructor(
    private readonly files: FileSystem,
    roots: readonly string[],
    private readonly listener: (change: FileChange) => void,
    private readonly skips: (folder: string) => boolean,
  ) {
    this.unscanned = [...roots];
    this.timer = setTimeout(() => this.takeTurn(), HEAD_START).unref();
  }

  attendTo(file: string): void {
    const folder = this.folders.get(dirname(file));
    if (!folder || folder.handle) return;
    this.attach(dirname(file), folder);
    this.compareAll(dirname(file));
  }

  close(): void {
    clearTimeout(this.timer);
    for (const { handle } of this.folders.values()) handle?.close();
    this.folders.clear();
  }

  private takeTurn(): void {
    const end = performance.now() + SLICE;
    if (this.unpolled.length === 0 && this.handles < this.folders.size) {
      this.unpolled = [...this.folders].filter(([, { handle }]) => !handle).map(([path]) => path);
    }
    while (performance.now() < end) {
      const fresh = this.unscanned.shift();
      const known = fresh ?? this.unpolled.pop();
      if (known === undefined) break;
      if (fresh) this.scan(fresh);
      else this.compareAll(known);
    }
    this.timer = setTimeout(() => this.takeTurn(), this.unscanned.length > 0 ? 0 : POLL_INTERVAL).unref();
  }

  /** The first look at a folder comes after pages were served, so it reports what has changed since the start. */
  private scan(path: string): void {
    const folder = this.enter(path);
    if (!folder) return;
    for (const { name } of this.files.list(path)) {
      const stat = this.files.stat(join(path, name));
      if (!stat) continue;
      folder.entries.set(name, stat);
      if (stat.kind === 'directory') this.unscanned.push(join(path, name));
      else if (stat.modified >= this.startedAt) this.listener({ path: join(path, name), kind: 'created' });
    }
    if ((this.files.stat(path)?.modified ?? 0) >= this.startedAt) this.listener({ path, kind: 'created' });
  }

  private enter(path: string): Folder | undefined {
    if (this.folders.has(path) || this.skips(path)) return undefined;
    const folder: Folder = { realPath: this.files.realPath(path), entries: new Map() };
    if (this.leadsBack(path, folder.realPath)) return undefined;
    this.folders.set(path, folder);
    if (this.handles < MOST_HANDLES) this.attach(path, folder);
    return folder;
  }

  private leadsBack(path: string, realPath: string): boolean {
    const parent = dirname(path) === path ? undefined : this.folders.get(dirname(path));
    return parent !== undefined && (isInside(realPath, parent.realPath) || this.leadsBack(dirname(path), realPath));
  }

  /** A folder that the system refuses to watch is left to polling. */
  private attach(path: string, folder: Folder): void {
    try {
      folder.handle = watch(path, { persistent: false }, (event, name) => {
        if (name) this.compare(path, name, event === 'change' ? 'written' : 'moved');
        else this.compareAll(path);
      });
    } catch {
      return;
    }
    this.handles++;
    folder.handle.on('error', () => this.detach(folder));
  }

  private detach(folder: Folder): void {
    if (folder.handle) this.handles--;
    folder.handle?.close();
    folder.handle = undefined;
  }

  private compareAll(path: string): void {
    const known = this.folders.get(path)?.entries.keys() ?? [];
    for (const name of new Set([...known, ...this.files.list(path).map((entry) => entry.name)])) {
      this.compare(path, name, 'polled');
    }
  }

  private compare(parent: string, name: string, cause: 'written' | 'moved' | 'polled'): void {
    const folder = this.folders.get(parent);
    if (!folder) return;
    const path = join(parent, name);
    const before = folder.entries.get(name);
    const now = this.files.stat(path);
    if (before?.kind === 'file' && !now?.size && cause !== 'polled') {
      setTimeout(() => this.compare(parent, name, 'polled'), SAVING_TIME).unref();
      return;
    }
    // A folder that was deleted and made again looks the same, but its handle is dead.
    const isReplaced = before?.kind !== now?.kind || (now?.kind === 'directory' && cause === 'moved');
    if (before && isReplaced) this.forget(path, before);
    if (!now) {
      folder.entries.delete(name);
      // This is how a folder reports its own end. Polling notices when a root comes back.
      if (!before && name === basename(parent)) this.detach(folder);
      return;
    }
    folder.entries.set(name, now);
    if (isReplaced) this.discover(path, now);
    else if (
      now.kind === 'file' &&
      (cause !== 'polled' || now.modified !== before?.modified || now.size !== before.size)
    ) {
      this.listener({ path, kind: 'changed' });
    }
  }

  private discover(path: string, { kind }: FileStat): void {
    if (kind === 'directory' && !this.enter(path)) return;
    this.listener({ path, kind: 'created' });
    if (kind === 'directory') this.compareAll(path);
  }

  private forget(path: string, { kind }: FileStat): void {
    const folder = this.folders.get(path);
    if (folder) {
      this.detach(folder);
      this.folders.delete(path);
      for (const [name, stat] of folder.entries) this.forget(join(path, name), stat);
    }
    if (folder || kind === 'file') this.listener({ path, kind: 'deleted' });
  }
}

/**
 * Reports changes below these folders, with one handle for each folder and none for a file.
 * It returns at once and scans in the background, never entering an ignored folder or one that `skips` names.
 */
export function watchFolders(
  host: Pick<Host, 'files' | 'frameworks'>,
  folders: readonly string[],
  listener: (change: FileChange) => void,
  skips: (folder: string) => boolean = () => false,
): FolderWatcher {
  return new TreeWatcher(host.files, folders, listener, (folder) => skips(folder) || isIgnoredFolder(host, folder));
}
