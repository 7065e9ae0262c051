import { resolve } from 'pathe';
import { assetPath } from '../../../core/assets.ts';
import { isInside } from '../../../core/files.ts';
import { type PreenConfig, readConfig } from '../../../project/config.ts';
import type { Host } from '../../../project/host.ts';
import type { ProjectLocation, ProjectRequest } from '../../../project/index.ts';
import type { Value } from '../../../python/index.ts';
import { isGeminiTheme } from '../description/evidence.ts';
import { PLUGINS } from '../plugins/index.ts';
import { SiteSetup } from '../setup/setup.ts';
import { configuredCatalogFolder } from '../setup/translations.ts';
import { inLanguage } from './languages.ts';

/** Settings that a theme needs in order to render at all, so they follow it to the bundled sites. */
const THEME_SETTING = /^(JINJA_|THEME_STATIC_|I18N_GETTEXT_|THEME_TEMPLATES_OVERRIDES$|TEMPLATE_EXTENSIONS$|PLUGINS$)/;

export interface LoadedSite {
  readonly config: PreenConfig;
  readonly setup: SiteSetup;
  /** The setup before a language was chosen for it. */
  readonly inOwnLanguage: SiteSetup;
  readonly dependencies: readonly string[];
}

/** What the theme is given on a bundled site: the samples of `preen.json`, then what it needs from the user's site. */
function themeSettings(config: PreenConfig, own: SiteSetup | undefined, themeRoot: string): Map<string, Value> {
  const settings = new Map<string, Value>();
  for (const [name, { sample }] of config.settings) if (sample !== undefined) settings.set(name, sample);
  for (const [name, value] of own?.settings ?? []) {
    if (own?.definitions.has(name) && (THEME_SETTING.test(name) || config.settings.has(name)))
      settings.set(name, value);
  }
  // A relative path would start from the bundled site.
  const catalogs = (own && configuredCatalogFolder(own)) ?? settings.get('I18N_GETTEXT_LOCALEDIR');
  if (typeof catalogs === 'string') settings.set('I18N_GETTEXT_LOCALEDIR', resolve(themeRoot, catalogs));
  return settings;
}

/** The user's site, or a bundled one with the user's theme, in the language that was asked for. */
export function loadSite(host: Host, request: ProjectRequest, location: ProjectLocation): LoadedSite {
  const { contentPath, outputPath, overrides, mode, language, content = 'own' } = request;
  const { kind, root, settingsFile, theme } = location;
  const shared = { host, plugins: PLUGINS, themePath: theme, outputPath, overrides, mode };
  const own = kind === 'site' ? new SiteSetup({ ...shared, settingsFile, contentPath }) : undefined;
  const themeRoot = own?.themeRoot ?? root;
  const workspaceRoots = host.workspaceRoots.filter((folder) => isInside(folder, root));
  const config = readConfig(host.files, [...workspaceRoots, themeRoot, root]);
  const isGemini = own ? own.flavour.name === 'gemican' : isGeminiTheme(host.files, themeRoot);
  const inOwnLanguage =
    own && content === 'own'
      ? own
      : new SiteSetup({
          ...shared,
          settingsFile: assetPath(
            'sites',
            content === 'own' ? 'sample' : content,
            isGemini ? 'gemicanconf.py' : 'pelicanconf.py',
          ),
          themePath: own?.themeRoot ?? theme,
          defaults: themeSettings(config, own, themeRoot),
        });
  const setup = language ? inLanguage(inOwnLanguage, language) : inOwnLanguage;
  const settingsFiles = [settingsFile ?? [], own?.settingsFiles ?? []].flat();
  return { config, setup, inOwnLanguage, dependencies: [...config.filesRead, ...settingsFiles] };
}
