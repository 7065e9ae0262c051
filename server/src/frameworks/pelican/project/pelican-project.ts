import { join } from 'pathe';
import type { FileChange } from '../../../core/files.ts';
import { isDirectory, isInside } from '../../../core/files.ts';
import type { Notice } from '../../../core/notice.ts';
import type { Environment } from '../../../jinja/index.ts';
import type {
  EntryPoint,
  Evidence,
  Host,
  Pages,
  PreenConfig,
  Project,
  ProjectFolders,
  ProjectLocation,
  ProjectModel,
  ProjectRequest,
  ProjectTranslations,
  TemplateSet,
  Variant,
} from '../../../project/index.ts';
import { configuredSimpleTheme, installedThemes } from '../setup/python-environment.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { catalogEdited, catalogsOf, isNewStyle, replacesCatalogs, templatesLanguage } from '../setup/translations.ts';
import type { SiteFacts } from '../site/facts.ts';
import { Site } from '../site/site.ts';
import { siteEntryPoints } from './entry-points.ts';
import { loadSite } from './load-site.ts';
import { SitePages } from './pages.ts';
import { addPelicanStandIns, standInsFor } from './stand-ins.ts';
import { SiteSuppliers } from './suppliers.ts';
import { contentVariants, languageVariants, themeVariants } from './variants.ts';
import { SiteVocabulary } from './vocabulary.ts';

function simpleThemeNotices(host: Host): Notice[] {
  const folder = configuredSimpleTheme(host);
  if (!folder || isDirectory(host.files, join(folder, 'templates'))) return [];
  const message = `The simple theme is set to ${folder}, which holds no templates/ folder, so that setting is ignored.`;
  return [{ code: 'config', severity: 'warning', message }];
}

/** A site, or a theme on the sample site, as the rest of Preen sees it. */
export class PelicanProject implements ProjectModel {
  readonly evidence: Evidence = { knowsFolder: true, knowsTemplateRoots: true, isJinja: () => true };
  readonly setup: SiteSetup;
  readonly config: PreenConfig;
  readonly dependencies: readonly string[];
  readonly settingsFiles: readonly string[];
  readonly templates: TemplateSet;
  readonly environment: Environment;
  readonly furtherEnvironments: readonly SiteSetup[];
  readonly folders: ProjectFolders;
  readonly suppliers: SiteSuppliers;
  /** A theme with no site around it. */
  readonly isLoneTheme: boolean;
  private readonly inOwnLanguage: SiteSetup;
  private loadedSite?: Site;
  private loadedVocabulary?: SiteVocabulary;

  constructor(
    private readonly host: Host,
    request: ProjectRequest,
    private readonly location: ProjectLocation,
  ) {
    const { setup, config, dependencies, inOwnLanguage } = loadSite(host, request, location);
    this.setup = setup;
    this.config = config;
    this.dependencies = dependencies;
    this.inOwnLanguage = inOwnLanguage;
    this.isLoneTheme = location.kind === 'theme';
    this.settingsFiles = setup.settingsFiles;
    this.templates = setup.templates;
    this.environment = setup.environment;
    this.furtherEnvironments = setup.subsites;
    this.suppliers = new SiteSuppliers(setup, this.isLoneTheme);
    this.folders = {
      theme: setup.themeRoot,
      content: setup.contentRoot,
      output: setup.outputRoot,
      watched: () => [...this.sourceFolders(), catalogsOf(setup).layout.folder],
      installed: () => [configuredSimpleTheme(host) ?? [], this.installedThemes()].flat(),
    };
    if (request.mode === 'forgiving')
      for (const each of [setup, ...setup.subsites]) {
        addPelicanStandIns(each.environment, standInsFor(each));
      }
  }

  get site(): Site {
    this.loadedSite ??= new Site(this.setup);
    return this.loadedSite;
  }

  get notices(): Notice[] {
    return [...this.setup.notices, ...simpleThemeNotices(this.host)];
  }

  get vocabulary(): SiteVocabulary {
    this.loadedVocabulary ??= new SiteVocabulary(this.setup, this.config, this.isLoneTheme);
    return this.loadedVocabulary;
  }

  get translations(): ProjectTranslations {
    const { setup } = this;
    return { catalogs: catalogsOf(setup), sourceLanguage: templatesLanguage(setup), isNewStyle: isNewStyle(setup) };
  }

  entryPoints(resolve: (name: string) => string | undefined, facts: SiteFacts | undefined): EntryPoint[] {
    return siteEntryPoints(this.setup, this.vocabulary, resolve, facts);
  }

  entryPointFor(path: string): EntryPoint {
    return { path, variables: this.vocabulary.onEveryPage, reach: 'never' };
  }

  pages(): Pages {
    return new SitePages(this.site, this.isLoneTheme ? 'sample-content' : 'own-content');
  }

  variants(choice: 'content' | 'theme' | 'language'): Variant[] {
    if (choice === 'content') return contentVariants(!this.isLoneTheme);
    return choice === 'theme'
      ? themeVariants(this.setup, this.installedThemes())
      : languageVariants(this.inOwnLanguage);
  }

  isOutdatedBy(change: FileChange): boolean {
    return replacesCatalogs(this.setup, change);
  }

  fileChanged(change: FileChange, isTemplate: boolean): boolean {
    if (catalogEdited(this.setup, change.path)) return true;
    const isSource = this.sourceFolders().some((folder) => isInside(folder, change.path));
    const concernsPages = isTemplate || isSource || (this.loadedSite?.isIncluded(change.path) ?? false);
    if (concernsPages) this.loadedSite?.fileChanged(change);
    return concernsPages;
  }

  private sourceFolders(): string[] {
    return [this.setup, ...this.setup.subsites].flatMap(({ sourceFolders }) => sourceFolders);
  }

  private installedThemes(): string[] {
    return [...installedThemes(this.host, this.location.root, this.setup.flavour.name).values()];
  }
}

/** Undefined for another framework's project. */
export function asPelican({ model }: Project): PelicanProject | undefined {
  return model instanceof PelicanProject ? model : undefined;
}
