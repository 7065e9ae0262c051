import { basename, dirname, join } from 'pathe';
import { type FileChange, isDirectory, isFile, isInside } from '../core/files.ts';
import { remember } from '../core/maps.ts';
import type { Host } from './host.ts';
import { CONFIG_FILE_NAME, readConfig } from './config.ts';
import { hasJinjaEnding, SETTINGS_FILE_NAMES, selfAndAncestors, themeLikelihood } from '../frameworks/pelican/description/evidence.ts';
import { isIgnoredFolder } from './ignored.ts';
import { enclosingSite, type ProjectRequest, siteSettingsIn } from '../frameworks/pelican/project/locate.ts';
import { Project } from './project.ts';

/** How many folders below a workspace root a site or theme is looked for. */
const SEARCH_DEPTH = 4;
const LEAF_FOLDERS = new Set(['templates', 'static', 'content']);

/** Knows which project each file belongs to, and passes changes on. Its projects are strict. */
export class Workspace {
  private readonly opened = new Map<string, Project>();
  private readonly listeners = new Set<(change: FileChange) => void>();
  private readonly owners = new Map<string, Project | undefined>();
  private found?: { sites: string[]; themes: string[] };

  constructor(readonly host: Host) {}

  /** The project of a template, content, settings or static file, or of a project's own folder. */
  projectFor(path: string): Project | undefined {
    if (!this.owners.has(path)) this.owners.set(path, this.findOwner(path));
    return this.owners.get(path);
  }

  /** For a file that the editor calls Jinja although nothing around it does. */
  plainProjectFor(path: string): Project {
    const above = [...selfAndAncestors(dirname(path))];
    const root = this.configuredRoot(path) ?? above.find((folder) => basename(folder) === 'templates') ?? above[0];
    return this.open({ path: root, plain: true });
  }

  isTemplate(path: string): boolean {
    return this.projectFor(path)?.isTemplate(path) ?? false;
  }

  /** The sites and themes below the workspace's roots. */
  projects(): Project[] {
    const { sites, themes } = this.search();
    return [
      ...new Set([...sites.map((path) => this.open({ path })), ...themes.map((theme) => this.themeProject(theme))]),
    ];
  }

  fileChanged(change: FileChange): void {
    const name = basename(change.path);
    // Settings decide which theme and content a site has; an edit to any other file moves nothing.
    if (change.kind !== 'changed' || name.endsWith('.py') || name === CONFIG_FILE_NAME) this.owners.clear();
    if (this.mayAddOrRemoveProjects(change)) this.found = undefined;
    if (change.kind !== 'changed' && SETTINGS_FILE_NAMES.includes(name)) this.closeProjectsBelow(dirname(change.path));
    for (const project of this.opened.values()) project.fileChanged(change);
    for (const listener of this.listeners) listener(change);
  }

  /** Forgets all that is known, for when the workspace's roots change. */
  reset(): void {
    this.opened.clear();
    this.owners.clear();
    this.found = undefined;
  }

  onChange(listener: (change: FileChange) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private mayAddOrRemoveProjects({ path, kind }: FileChange): boolean {
    const name = basename(path);
    if (name === CONFIG_FILE_NAME) return true;
    const mayBeFolder = kind === 'deleted' ? !name.includes('.') : isDirectory(this.host.files, path);
    return (
      kind !== 'changed' &&
      (mayBeFolder || SETTINGS_FILE_NAMES.includes(name) || basename(dirname(path)) === 'templates')
    );
  }

  private closeProjectsBelow(folder: string): void {
    for (const [key, project] of this.opened) if (isInside(folder, project.root)) this.opened.delete(key);
  }

  private findOwner(path: string): Project | undefined {
    const settingsFile = enclosingSite(this.host, path);
    const site = settingsFile === undefined ? undefined : this.open({ path: dirname(settingsFile) });
    if (site?.isTemplate(path) || site?.root === path) return site;
    const theme = [...selfAndAncestors(path)].find((folder) => this.isThemeHolding(folder, path));
    if (theme && theme !== site?.root) return this.themeProject(theme);
    const user = this.sites().find((other) => other.isTemplate(path));
    if (user) return user;
    if (hasJinjaEnding(path)) return this.plainProjectFor(path);
    if (site) return site;
    if (this.configuredRoot(path)) return this.plainProjectFor(path);
    return this.sites().find(({ setup }) => setup && isInside(setup.contentRoot, path));
  }

  private isThemeHolding(folder: string, path: string): boolean {
    const isPart = ['templates', 'static', 'translations'].some((part) => isInside(join(folder, part), path));
    const isCatalog = path.endsWith('.po');
    return (isPart || isCatalog || folder === path || folder === dirname(path)) && this.isTheme(folder);
  }

  private isTheme(folder: string): boolean {
    return themeLikelihood(this.host.files, folder) === 'certain' && !readConfig(this.host.files, [folder]).isPlain;
  }

  /** The site that uses a theme; else the theme on the site around it, or on the sample site. */
  private themeProject(theme: string): Project {
    const around = enclosingSite(this.host, theme);
    const sites = [...(around ? [this.open({ path: dirname(around) })] : []), ...this.sites()];
    const user = sites.find(
      ({ setup }) => setup?.themeRoot === theme && isDirectory(this.host.files, setup.contentRoot),
    );
    return user ?? this.open({ path: theme });
  }

  private configuredRoot(path: string): string | undefined {
    return [...selfAndAncestors(dirname(path))].find((folder) =>
      isFile(this.host.files, join(folder, CONFIG_FILE_NAME)),
    );
  }

  private sites(): Project[] {
    return this.search().sites.map((path) => this.open({ path }));
  }

  private open(request: Pick<ProjectRequest, 'path' | 'plain'>): Project {
    const key = JSON.stringify(request);
    return remember(this.opened, key, () => new Project(this.host, { ...request, mode: 'strict' }));
  }

  private search(): { sites: string[]; themes: string[] } {
    if (!this.found) {
      const folders = [
        ...new Set(this.host.workspaceRoots.flatMap((root) => [...this.foldersBelow(root, SEARCH_DEPTH)])),
      ];
      const sites = folders.filter((folder) => siteSettingsIn(this.host, folder));
      this.found = { sites, themes: folders.filter((folder) => !sites.includes(folder) && this.isTheme(folder)) };
    }
    return this.found;
  }

  private *foldersBelow(folder: string, depth: number): Generator<string> {
    yield folder;
    if (depth === 0) return;
    for (const { name, kind } of this.host.files.list(folder)) {
      if (kind !== 'directory' || name.startsWith('.') || LEAF_FOLDERS.has(name)) continue;
      const path = join(folder, name);
      if (!isIgnoredFolder(this.host.files, path)) yield* this.foldersBelow(path, depth - 1);
    }
  }
}
