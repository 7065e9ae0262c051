import { byName, type DirectoryEntry, type FileStat, type FileSystem } from './files.ts';
import { uniqueBy } from './maps.ts';

const encoder = new TextEncoder();

/** Files held in memory, over an optional base: unsaved buffers in the editor, whole trees in tests. */
export class OverlayFiles implements FileSystem {
  private readonly held = new Map<string, { bytes: Uint8Array; modified: number }>();

  constructor(
    private readonly base?: FileSystem,
    initial: Record<string, string | Uint8Array> = {},
  ) {
    for (const [path, content] of Object.entries(initial)) this.set(path, content);
  }

  set(path: string, content: string | Uint8Array): void {
    this.held.set(path, {
      bytes: typeof content === 'string' ? encoder.encode(content) : content,
      modified: Date.now(),
    });
  }

  delete(path: string): void {
    this.held.delete(path);
  }

  read(path: string, mostBytes?: number): Uint8Array | undefined {
    return this.held.get(path)?.bytes ?? this.base?.read(path, mostBytes);
  }

  stat(path: string): FileStat | undefined {
    const file = this.held.get(path);
    if (file) return { kind: 'file', size: file.bytes.length, modified: file.modified };
    const below = this.base?.stat(path);
    if (below || this.heldBelow(path).length === 0) return below;
    return { kind: 'directory', size: 0, modified: 0 };
  }

  list(path: string): DirectoryEntry[] {
    const entries = [...(this.base?.list(path) ?? []), ...this.heldBelow(path)];
    return uniqueBy(entries, ({ name }) => name).sort(byName);
  }

  realPath(path: string): string {
    return this.base?.realPath(path) ?? path;
  }

  private heldBelow(folder: string): DirectoryEntry[] {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    const entries: DirectoryEntry[] = [];
    for (const path of this.held.keys()) {
      if (!path.startsWith(prefix)) continue;
      const [name, ...rest] = path.slice(prefix.length).split('/');
      entries.push({ name, kind: rest.length > 0 ? 'directory' : 'file' });
    }
    return entries;
  }
}
