import { dirname, relative } from 'pathe';
import { assetPath } from '../core/assets.ts';
import type { FileChange } from '../core/files.ts';
import { isDirectory, isInside } from '../core/files.ts';
import type { Notice } from '../core/notice.ts';
import type { Environment } from '../jinja/index.ts';
import type { PreenConfig } from './config.ts';
import type { Framework } from './framework.ts';
import type { Host } from './host.ts';
import type { ProjectModel } from './model.ts';
import { sourceFoldersOf } from './model.ts';
import type { ProjectLocation, ProjectRequest } from './request.ts';
import type { SuppliedKind } from './suppliers.ts';
import type { TemplateSet } from './template-set.ts';

const DEEPEST_GUESSED_FOLDER = 5;

function locate(host: Host, request: ProjectRequest): { framework: Framework; location: ProjectLocation } {
  for (const framework of host.frameworks) {
    const location = (request.framework ?? framework.name) === framework.name && framework.locate(host, request);
    if (location) return { framework, location };
  }
  throw new Error(`No framework takes ${request.path}.`);
}

/** Templates and what renders them, as one framework sees it. Nothing is read until it is asked for. */
export class Project {
  /** Grows with every change that concerns this project. */
  version = 0;
  readonly framework: Framework;
  readonly location: ProjectLocation;
  readonly root: string;
  private loaded?: ProjectModel;

  constructor(
    readonly host: Host,
    readonly request: ProjectRequest,
  ) {
    ({ framework: this.framework, location: this.location } = locate(host, request));
    this.root = this.location.root;
  }

  /** A new one after every change to the settings. */
  get model(): ProjectModel {
    this.loaded ??= this.framework.load(this.host, this.request, this.location);
    return this.loaded;
  }

  get config(): PreenConfig {
    return this.model.config;
  }

  get templates(): TemplateSet {
    return this.model.templates;
  }

  get environment(): Environment {
    return this.model.environment;
  }

  get notices(): Notice[] {
    return [...this.config.notices, ...this.model.notices];
  }

  ownTemplatePaths(): string[] {
    return this.templates.ownPaths();
  }

  isTemplate(path: string): boolean {
    return this.templates.isOwn(path);
  }

  /** Whether `preen.json` declares the name, or the user has registered it with the framework. */
  isSuppliedByUser(kind: SuppliedKind, name: string): boolean {
    const { config, suppliers } = this.model;
    if (kind === 'tag') return [...config.tags].some(([tag, { end }]) => [tag, end, `end${tag}`].includes(name));
    return config[`${kind}s`].has(name) || (suppliers.isRegistered?.(kind, name) ?? false);
  }

  variant(changes: Partial<ProjectRequest>): Project {
    return new Project(this.host, { ...this.request, ...changes });
  }

  watchedFolders(): string[] {
    const { model } = this;
    const folders = [
      this.root,
      ...(model.folders.watched?.() ?? []),
      ...model.templates.ownRoots.map(({ folder }) => folder),
      ...model.dependencies.map(dirname),
    ].filter((folder) => !isInside(assetPath('sites'), folder) && isDirectory(this.host.files, folder));
    return [...new Set(folders)].filter(
      (folder) => !folders.some((other) => other !== folder && isInside(other, folder)),
    );
  }

  /** Drops what the change outdates, and says whether it concerned this project. */
  fileChanged(change: FileChange): boolean {
    const concernsUs = this.loaded ? this.invalidate(this.loaded, change) : isInside(this.root, change.path);
    if (concernsUs) this.version++;
    return concernsUs;
  }

  private invalidate(model: ProjectModel, change: FileChange): boolean {
    const { path, kind } = change;
    const environments = [model, ...(model.furtherEnvironments ?? [])];
    const folders = environments.flatMap(({ templates }) => templates.roots.map(({ folder }) => folder));
    if (this.needsNewModel(model, folders, change)) {
      this.loaded = undefined;
      return true;
    }
    const isTemplate = folders.some((folder) => isInside(folder, path));
    // A new or deleted file can change which root answers to a name.
    for (const { environment } of isTemplate ? environments : []) {
      environment.invalidate(kind === 'changed' ? path : undefined);
    }
    if (isTemplate && kind !== 'changed') model.templates.forgetPaths();
    return model.fileChanged(change, isTemplate);
  }

  private needsNewModel(model: ProjectModel, templateFolders: readonly string[], change: FileChange): boolean {
    const { dependencies, notices } = model;
    const { path, kind } = change;
    const isNewModule = kind === 'created' && path.endsWith('.py') && isInside(this.root, path);
    const movesFolder =
      kind !== 'changed' && [...templateFolders, ...dependencies].some((held) => isInside(path, held));
    const mayMendSetup = kind === 'created' && notices.some(({ severity }) => severity === 'error');
    return dependencies.includes(path) || isNewModule || movesFolder || mayMendSetup || !!model.isOutdatedBy?.(change);
  }
}

/** For folders below `watchedFolders`. A stray template may lie in a home folder, so a guessed root is not watched far. */
export function isWorthWatching({ root, model }: Project, folder: string): boolean {
  const isOutput =
    folder === model.folders.output && ![root, ...sourceFoldersOf(model)].some((source) => isInside(folder, source));
  if (isOutput) return false;
  if (model.evidence.knowsFolder || !isInside(root, folder)) return true;
  const steps = relative(root, folder).split('/');
  return steps.length <= DEEPEST_GUESSED_FOLDER && !steps.some((step) => step.startsWith('.'));
}
