import { dirname } from 'pathe';
import { assetPath } from '../core/assets.ts';
import { type FileSystem, isInside, isReallyInside } from '../core/files.ts';
import { Project, sourceFoldersOf } from '../project/index.ts';

const MOST_REFUSALS = 20;

/**
 * Whatever a page shows, a theme's script can read. So the preview reads only the workspace, installed themes and,
 * if the workspace is trusted, the folders that its settings name. A link does not lead beyond those.
 */
export class Confinement {
  /** Files that were asked for and not read. */
  readonly refused = new Set<string>();
  readonly project: Project;
  /** A theme that the user chose in the toolbar. */
  chosenTheme = '';

  constructor(private readonly free: Project) {
    const { files, workspaceRoots } = free.host;
    const usual = [...workspaceRoots, assetPath()].map((folder) => files.realPath(folder));
    const isUsual = (path: string): boolean => {
      const real = files.realPath(path);
      return usual.some((folder) => isInside(folder, real));
    };
    const mayRead = (path: string): boolean => isUsual(path) || this.isOtherwiseReadable(path);
    // Resolving each path anew would double the time to read a site's posts. Links can change, so this lasts one turn.
    const justListed = new Set<string>();
    const confined: FileSystem = {
      read: (path, mostBytes) => (justListed.has(path) || mayRead(path) ? files.read(path, mostBytes) : undefined),
      stat: (path) => files.stat(path),
      list(folder) {
        const entries = files.list(folder);
        if (!isUsual(folder)) return entries;
        if (justListed.size === 0) queueMicrotask(() => justListed.clear());
        for (const { name, isLink } of entries) if (!isLink) justListed.add(`${folder}/${name}`);
        return entries;
      },
      realPath: (path) => files.realPath(path),
    };
    this.project = new Project({ ...free.host, files: confined }, free.request);
  }

  private isOtherwiseReadable(path: string): boolean {
    const { files, trusted } = this.free.host;
    const holds = (folder: string): boolean => folder !== '' && isReallyInside(files, folder, path);
    const isReadable = (trusted && this.namedFolders().some(holds)) || this.outsideFolders().some(holds);
    if (!isReadable && this.refused.size < MOST_REFUSALS && files.stat(path)) this.refused.add(path);
    return isReadable;
  }

  private namedFolders(): string[] {
    const { root, templates, model } = this.free;
    const ofSite = [...sourceFoldersOf(model), ...model.settingsFiles.map(dirname)];
    return [root, this.chosenTheme, ...ofSite, ...templates.roots.map(({ folder }) => folder)];
  }

  /** A folder that is spelt as part of the workspace is the workspace's to fake, with a link. */
  private outsideFolders(): string[] {
    const { host, root, model } = this.free;
    return [root, ...(model.folders.installed?.() ?? [])].filter(
      (folder) => !host.workspaceRoots.some((workspace) => isInside(workspace, folder)),
    );
  }
}
