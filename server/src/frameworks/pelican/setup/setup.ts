import { dirname, relative, resolve } from 'pathe';
import { isDirectory } from '../../../core/files.ts';
import type { Notice } from '../../../core/notice.ts';
import type { Environment } from '../../../jinja/index.ts';
import type { Host } from '../../../project/host.ts';
import { TemplateSet } from '../../../project/template-set.ts';
import type { Value } from '../../../python/index.ts';
import type { ContentFormat, Flavour } from '../flavours/flavour.ts';
import { flavourOf } from '../flavours/index.ts';
import { configuredLocale, dateFormatFor } from '../settings/locales.ts';
import type { Settings } from '../settings/settings.ts';
import { createEnvironment } from './environment.ts';
import { enabledFormats } from './formats.ts';
import { loadSettings } from './load-settings.ts';
import type { PluginSetup } from './plugins.ts';
import { choosePlugins } from './plugins.ts';
import { RequestedFiles } from './requested-files.ts';
import { planSubsites, type SubsitePlan, subsiteSettings } from './subsites.ts';
import { locateTheme } from './theme.ts';

export interface SetupOptions {
  readonly host: Host;
  /** All that are built in. */
  readonly plugins: readonly PluginSetup[];
  readonly settingsFile?: string;
  readonly contentPath?: string;
  /** A folder, or the name of an installed theme. */
  readonly themePath?: string;
  readonly outputPath?: string;
  /** These win over the settings file. */
  readonly overrides?: ReadonlyMap<string, Value>;
  /** These lose to the settings file. */
  readonly defaults?: ReadonlyMap<string, Value>;
  readonly mode: 'strict' | 'forgiving';
}

/** All that is known without reading content. Cheap, and never throws: problems are notices. */
export class SiteSetup {
  readonly flavour: Flavour;
  readonly settings: Settings;
  readonly settingsFiles: string[];
  /** The folder that relative paths in the settings start from. */
  readonly root: string;
  readonly contentRoot: string;
  readonly outputRoot: string;
  readonly themeRoot: string;
  readonly themeStaticFolders: string[];
  readonly templates: TemplateSet;
  readonly environment: Environment;
  /** By file ending. */
  readonly formats: ReadonlyMap<string, ContentFormat>;
  /** From LOCALE: the `strftime` filter's. */
  readonly locale: string;
  /** For all other dates. Pelican leaves the locale that DATE_FORMATS gives the default language switched on. */
  readonly ambientLocale: string;
  private readonly enabledPlugins: readonly PluginSetup[];
  readonly missingPlugins: string[];
  /** One for a site and all its sub-sites. */
  readonly requested: RequestedFiles;
  /** One for each entry of I18N_SUBSITES, while that plugin is on. */
  readonly subsites: readonly SiteSetup[];

  /** Only a sub-site has `main` and `plan`. */
  constructor(
    readonly options: SetupOptions,
    readonly main?: SiteSetup,
    readonly plan?: SubsitePlan,
  ) {
    const { host, settingsFile } = options;
    this.flavour = flavourOf(host.files, settingsFile);
    const { settings, filesRead } =
      main && plan
        ? { settings: subsiteSettings(main, plan), filesRead: main.settingsFiles }
        : loadSettings(options, this.flavour);
    this.requested = main?.requested ?? new RequestedFiles();
    this.settings = settings;
    this.settingsFiles = filesRead;
    this.root = settingsFile === undefined ? host.workingDirectory : dirname(settingsFile);
    this.contentRoot = this.settleFolder('PATH', options.contentPath);
    this.outputRoot = this.settleFolder('OUTPUT_PATH', options.outputPath);
    if (!isDirectory(host.files, this.contentRoot)) {
      const message = `The content folder ${this.contentRoot} does not exist. Point PATH at your content.`;
      settings.report('PATH', 'error', 'missing-content', message);
    }

    const { themeRoot, roots } = locateTheme(this);
    settings.set('THEME', themeRoot);
    this.themeRoot = themeRoot;
    this.themeStaticFolders = settings.texts('THEME_STATIC_PATHS').map((folder) => resolve(themeRoot, folder));
    this.templates = new TemplateSet(host, roots);

    this.locale = configuredLocale(settings, host.environment);
    this.ambientLocale = dateFormatFor(settings, settings.text('DEFAULT_LANG')).locale ?? this.locale;
    this.formats = enabledFormats(this.flavour, settings);
    ({ enabled: this.enabledPlugins, missing: this.missingPlugins } = choosePlugins(settings, options.plugins));
    this.environment = createEnvironment(this);
    this.flavour.setUp?.(this.environment, settings);
    for (const plugin of this.enabledPlugins) plugin.setUp?.(this);
    this.subsites = !main && this.plugins.includes('i18n_subsites') ? this.setUpSubsites() : [];
  }

  get language(): string {
    return this.settings.text('DEFAULT_LANG');
  }

  /** Where a sub-site lies in the main site's output folder. Empty for the main site. */
  get outputFolder(): string {
    return this.main ? relative(this.main.outputRoot, this.outputRoot) : '';
  }

  /** The folders that content and assets come from. */
  get sourceFolders(): string[] {
    return [
      this.contentRoot,
      this.themeRoot,
      ...this.enabledPlugins.flatMap((each) => each.sourceFolders?.(this) ?? []),
    ];
  }

  get definitions(): Settings['definitions'] {
    return this.settings.definitions;
  }

  get notices(): Notice[] {
    return this.settings.notices;
  }

  /** The short names of the built-in plugins that are on. */
  get plugins(): string[] {
    return this.enabledPlugins.map(({ name }) => name);
  }

  /** How settings and links name a file. */
  relativeToContent(path: string): string {
    const { contentRoot } = this;
    return path[contentRoot.length] === '/' && path.startsWith(contentRoot)
      ? path.slice(contentRoot.length + 1)
      : relative(contentRoot, path);
  }

  private setUpSubsites(): SiteSetup[] {
    const { host, plugins, settingsFile, mode } = this.options;
    const subsites = planSubsites(this).map((plan) => new SiteSetup({ host, plugins, settingsFile, mode }, this, plan));
    const said = new Set(this.notices.map(({ message }) => message));
    for (const notice of subsites.flatMap(({ notices }) => notices)) {
      if (!said.has(notice.message)) this.notices.push(notice);
      said.add(notice.message);
    }
    return subsites;
  }

  private settleFolder(setting: string, given: string | undefined): string {
    const folder =
      given === undefined
        ? resolve(this.root, this.settings.text(setting))
        : resolve(this.options.host.workingDirectory, given);
    this.settings.set(setting, folder);
    return folder;
  }
}
