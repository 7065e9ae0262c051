import { basename, dirname, join } from 'pathe';
import type { FileChange } from '../core/files.ts';
import { isDirectory, isInside } from '../core/files.ts';
import { remember } from '../core/maps.ts';
import { CONFIG_FILE_NAME } from './config.ts';
import { hasJinjaEnding } from './evidence.ts';
import type { Host } from './host.ts';
import { isIgnoredFolder } from './ignored.ts';
import { Project } from './project.ts';
import type { ProjectRequest } from './request.ts';

/** How many folders below a workspace root a project is looked for. */
const SEARCH_DEPTH = 4;
const LEAF_FOLDERS = new Set(['templates', 'static', 'content']);

type Search<Result> = (folders: readonly string[], host: Host) => Result;

function ownerKey(path: string, isJinja: boolean): string {
  return `${isJinja} ${path}`;
}

/** Knows which project each file belongs to, and passes changes on. Its projects are strict. */
export class Workspace {
  private readonly opened = new Map<string, Project>();
  private readonly listeners = new Set<(change: FileChange) => void>();
  private readonly owners = new Map<string, Project | undefined>();
  private readonly searches = new Map<Search<unknown>, unknown>();
  private folders?: string[];

  constructor(readonly host: Host) {}

  /** The project of a template, content, settings or static file, or of a project's own folder. */
  projectFor(path: string): Project | undefined {
    return this.ownerOf(path, hasJinjaEnding(path));
  }

  /** For a file that the editor or the user calls Jinja, whatever lies around it. */
  projectForJinja(path: string): Project {
    const project = this.ownerOf(path, true);
    if (!project) throw new Error(`No framework takes ${path}.`);
    return project;
  }

  isTemplate(path: string): boolean {
    return this.projectFor(path)?.isTemplate(path) ?? false;
  }

  /** Those below the workspace's roots that the editor lists. */
  projects(): Project[] {
    return [...new Set(this.host.frameworks.flatMap((framework) => framework.findProjects?.(this) ?? []))];
  }

  unlistedProjects(): Project[] {
    return [...new Set(this.host.frameworks.flatMap((framework) => framework.findUnlistedProjects?.(this) ?? []))];
  }

  /** For frameworks: the one project of this request. */
  open(request: Pick<ProjectRequest, 'path' | 'framework'>): Project {
    const key = JSON.stringify([request.path, request.framework]);
    return remember(this.opened, key, () => new Project(this.host, { ...request, mode: 'strict' }));
  }

  /** For frameworks: what `find` makes of the folders that may be projects, kept until one may have come or gone. */
  search<Result>(find: Search<Result>): Result {
    this.folders ??= [
      ...new Set(this.host.workspaceRoots.flatMap((root) => [...this.foldersBelow(root, SEARCH_DEPTH)])),
    ];
    const { folders } = this;
    return remember(this.searches, find, () => find(folders, this.host)) as Result;
  }

  fileChanged(change: FileChange): void {
    const { path, kind } = change;
    // Python and preen.json decide what a project holds; an edit to any other file moves nothing.
    if (kind !== 'changed' || path.endsWith('.py') || basename(path) === CONFIG_FILE_NAME) this.owners.clear();
    // But what is typed into a template that nobody owns may show whose it is.
    const key = ownerKey(path, false);
    if (basename(dirname(path)) === 'templates' && !this.owners.get(key)) this.owners.delete(key);
    if (this.mayAddOrRemoveProjects(change)) this.forgetSearches();
    if (kind !== 'changed' && this.isMarker(path)) this.closeProjectsBelow(dirname(path));
    for (const project of this.opened.values()) project.fileChanged(change);
    for (const listener of this.listeners) listener(change);
  }

  /** Forgets all that is known, for when the workspace's roots change. */
  reset(): void {
    this.opened.clear();
    this.owners.clear();
    this.forgetSearches();
  }

  onChange(listener: (change: FileChange) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private ownerOf(path: string, isJinja: boolean): Project | undefined {
    return remember(this.owners, ownerKey(path, isJinja), () => {
      for (const framework of this.host.frameworks) {
        const project = framework.ownerOf(path, isJinja, this);
        if (project) return project;
      }
      return undefined;
    });
  }

  private isMarker(path: string): boolean {
    return this.host.frameworks.some(({ markerFiles }) => markerFiles?.includes(basename(path)));
  }

  private mayAddOrRemoveProjects({ path, kind }: FileChange): boolean {
    const name = basename(path);
    if (name === CONFIG_FILE_NAME) return true;
    if (kind === 'changed') return false;
    const mayBeFolder = kind === 'deleted' ? !name.includes('.') : isDirectory(this.host.files, path);
    return mayBeFolder || name.endsWith('.py') || this.isMarker(path) || basename(dirname(path)) === 'templates';
  }

  private forgetSearches(): void {
    this.folders = undefined;
    this.searches.clear();
  }

  private closeProjectsBelow(folder: string): void {
    for (const [key, project] of this.opened) if (isInside(folder, project.root)) this.opened.delete(key);
  }

  private *foldersBelow(folder: string, depth: number): Generator<string> {
    yield folder;
    if (depth === 0) return;
    for (const { name, kind } of this.host.files.list(folder)) {
      if (kind !== 'directory' || name.startsWith('.') || LEAF_FOLDERS.has(name)) continue;
      const path = join(folder, name);
      if (!isIgnoredFolder(this.host, path)) yield* this.foldersBelow(path, depth - 1);
    }
  }
}
