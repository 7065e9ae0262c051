import { basename, dirname, join } from 'pathe';
import { assetPath } from '../core/assets.ts';
import { type FileChange, isDirectory, isInside } from '../core/files.ts';
import type { Notice } from '../core/notice.ts';
import type { Environment } from '../jinja/index.ts';
import type { Value } from '../python/index.ts';
import type { Host } from './host.ts';
import { Site, SiteSetup } from '../frameworks/pelican/site/index.ts';
import { configuredSimpleTheme } from '../frameworks/pelican/setup/python-environment.ts';
import { addStandIns } from './stand-ins/index.ts';
import type { TemplateRoot, TemplateSet } from './template-set.ts';
import { catalogEdited, catalogsOf, replacesCatalogs } from '../frameworks/pelican/setup/translations.ts';
import { type PreenConfig, readConfig } from './config.ts';
import { hasJinjaEnding } from '../frameworks/pelican/description/evidence.ts';
import { languagesOf } from '../frameworks/pelican/project/languages.ts';
import { loadSite } from '../frameworks/pelican/project/load-site.ts';
import { locateProject, type ProjectLocation, type ProjectRequest } from '../frameworks/pelican/project/locate.ts';
import { type PlainSetup, plainVariables, setUpPlainProject } from '../frameworks/plain/model.ts';

const BINARY_FILE = /\.(png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|mo|pyc|mp[34])$|~$/i;

/** All that is worked out from settings files and `preen.json`, and dropped when one of them changes. */
interface Loaded {
  readonly config: PreenConfig;
  readonly model: SiteSetup | PlainSetup;
  readonly inOwnLanguage?: SiteSetup;
  readonly dependencies: readonly string[];
  site?: Site;
  templatePaths?: string[];
}

/** A site, a lone theme or a folder of plain Jinja templates. Nothing is read until it is asked for. */
export class Project {
  /** Grows with every change that concerns this project. */
  version = 0;
  readonly kind: ProjectLocation['kind'];
  readonly root: string;
  private readonly location: ProjectLocation;
  private cached?: Loaded;

  constructor(
    readonly host: Host,
    readonly request: ProjectRequest,
  ) {
    this.location = locateProject(host, request);
    this.kind = this.location.kind;
    this.root = this.location.root;
  }

  get config(): PreenConfig {
    return this.loaded.config;
  }

  get setup(): SiteSetup | undefined {
    const { model } = this.loaded;
    return model instanceof SiteSetup ? model : undefined;
  }

  get site(): Site | undefined {
    const { loaded, setup } = this;
    loaded.site ??= setup && new Site(setup);
    return loaded.site;
  }

  get templates(): TemplateSet {
    return this.loaded.model.templates;
  }

  get environment(): Environment {
    return this.loaded.model.environment;
  }

  get notices(): Notice[] {
    return [...this.config.notices, ...this.loaded.model.notices, ...this.simpleThemeNotices()];
  }

  ownTemplatePaths(): string[] {
    const { loaded, templates } = this;
    loaded.templatePaths ??= [...new Set(this.ownRoots().flatMap((root) => templates.pathsIn(root)))]
      .filter((path) => this.isTemplate(path))
      .sort();
    return loaded.templatePaths;
  }

  isTemplate(path: string): boolean {
    if (BINARY_FILE.test(path)) return false;
    return this.ownRoots().some((root) => isInside(root.folder, path) && this.holdsTemplate(root, path));
  }

  sampleVariables(templatePath: string): Map<string, Value> {
    return plainVariables(this.host.files, this.config, templatePath);
  }

  /** What `language` can be in a variant of this project. */
  languages(): string[] {
    const { inOwnLanguage } = this.loaded;
    return inOwnLanguage ? languagesOf(inOwnLanguage) : [];
  }

  variant(changes: Partial<ProjectRequest>): Project {
    return new Project(this.host, { ...this.request, ...changes });
  }

  watchedFolders(): string[] {
    const { setup, loaded } = this;
    const folders = [
      this.root,
      ...(setup ? [setup, ...setup.subsites].flatMap(({ sourceFolders }) => sourceFolders) : []),
      ...(setup ? [catalogsOf(setup).layout.folder] : []),
      ...this.ownRoots().map(({ folder }) => folder),
      ...loaded.dependencies.map(dirname),
    ].filter((folder) => !isInside(assetPath('sites'), folder) && isDirectory(this.host.files, folder));
    return [...new Set(folders)].filter(
      (folder) => !folders.some((other) => other !== folder && isInside(other, folder)),
    );
  }

  /** Drops what the change outdates, and says whether it concerned this project. */
  fileChanged(change: FileChange): boolean {
    const concernsUs = this.cached ? this.invalidate(this.cached, change) : isInside(this.root, change.path);
    if (concernsUs) this.version++;
    return concernsUs;
  }

  private invalidate(loaded: Loaded, change: FileChange): boolean {
    const { model, site, dependencies } = loaded;
    const { path, kind } = change;
    const subsites = model instanceof SiteSetup ? model.subsites : [];
    const folders = [model, ...subsites].flatMap(({ templates }) => templates.roots.map(({ folder }) => folder));
    const isNewModule = kind === 'created' && path.endsWith('.py') && isInside(this.root, path);
    const movesFolder = kind !== 'changed' && [...folders, ...dependencies].some((held) => isInside(path, held));
    const mayMendSetup = kind === 'created' && model.notices.some(({ severity }) => severity === 'error');
    const movesCatalog = model instanceof SiteSetup && replacesCatalogs(model, change);
    if (dependencies.includes(path) || isNewModule || movesFolder || mayMendSetup || movesCatalog) {
      this.cached = undefined;
      return true;
    }
    const isTemplate = folders.some((folder) => isInside(folder, path));
    // A new or deleted file can change which root answers to a name.
    for (const { environment } of isTemplate ? [model, ...subsites] : []) {
      environment.invalidate(kind === 'changed' ? path : undefined);
    }
    if (isTemplate && kind !== 'changed') loaded.templatePaths = undefined;
    if (!(model instanceof SiteSetup)) return isTemplate || isInside(this.root, path);
    if (catalogEdited(model, path)) return true;
    const isSource = [model, ...subsites]
      .flatMap(({ sourceFolders }) => sourceFolders)
      .some((folder) => isInside(folder, path));
    if (isSource || isTemplate) site?.fileChanged(change);
    return isSource || isTemplate;
  }

  private get loaded(): Loaded {
    this.cached ??= this.kind === 'plain' ? this.loadPlain() : this.loadSite();
    return this.cached;
  }

  private loadPlain(): Loaded {
    const config = readConfig(this.host.files, [this.root]);
    const model = setUpPlainProject(this.host.files, this.root, config);
    if (this.request.mode === 'forgiving') addStandIns(model.environment);
    return { config, model, dependencies: config.filesRead };
  }

  private loadSite(): Loaded {
    const loaded = loadSite(this.host, this.request, this.location);
    const { model } = loaded;
    if (this.request.mode === 'forgiving')
      for (const setup of [model, ...model.subsites]) addStandIns(setup.environment, setup);
    return loaded;
  }

  private ownRoots(): TemplateRoot[] {
    return this.templates.roots.filter(
      ({ role, folder }) => role !== 'fallback' && !isInside(assetPath('fallback'), folder),
    );
  }

  /** A folder meant for templates holds nothing else. One that is also a project's or the content's root does. */
  private holdsTemplate({ folder, role }: TemplateRoot, path: string): boolean {
    if (role === 'plain') {
      const isDedicated =
        basename(folder) === 'templates' || (folder !== this.root && this.config.templateRoots.includes(folder));
      if (hasJinjaEnding(path)) return true;
      if (isDedicated) return !/\.(json|ya?ml)$/.test(path);
      return this.config.templateRoots.includes(folder) && /\.html?$/.test(path);
    }
    const isShared = role === 'override' && isInside(folder, this.setup?.contentRoot ?? this.root);
    return !isShared || (/\.(html|gmi)$/.test(path) && !isInside(this.setup?.outputRoot ?? '', path));
  }

  private simpleThemeNotices(): Notice[] {
    const folder = this.kind === 'plain' ? undefined : configuredSimpleTheme(this.host);
    if (!folder || isDirectory(this.host.files, join(folder, 'templates'))) return [];
    const message = `The simple theme is set to ${folder}, which holds no templates/ folder, so that setting is ignored.`;
    return [{ code: 'config', severity: 'warning', message }];
  }
}
