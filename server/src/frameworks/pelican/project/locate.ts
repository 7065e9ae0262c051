import { dirname } from 'pathe';
import { isDirectory, isFile, isInside } from '../../../core/files.ts';
import type { Value } from '../../../python/index.ts';
import type { Host } from '../../../project/host.ts';
import { SiteSetup } from '../site/index.ts';
import { readConfig } from '../../../project/config.ts';
import { selfAndAncestors, settingsFileIn, themeLikelihood } from '../description/evidence.ts';

export const BUNDLED_SITES = ['sample', 'empty', 'stress'] as const;

export interface ProjectRequest {
  /** A site, a theme or any other folder. */
  readonly path: string;
  readonly settingsFile?: string;
  /** A folder, or the name of an installed theme. */
  readonly theme?: string;
  readonly contentPath?: string;
  readonly outputPath?: string;
  readonly overrides?: ReadonlyMap<string, Value>;
  readonly content?: 'own' | (typeof BUNDLED_SITES)[number];
  readonly language?: string;
  /** Takes the folder for plain Jinja, whatever it looks like. */
  readonly plain?: boolean;
  readonly mode: 'strict' | 'forgiving';
}

export interface ProjectLocation {
  /** A `theme` has no site around it and runs on the sample site. */
  readonly kind: 'site' | 'theme' | 'plain';
  readonly root: string;
  readonly settingsFile?: string;
  readonly theme?: string;
}

/** The settings file of the site in this folder. Many themes ship one as an example, with no content to go with it. */
export function siteSettingsIn(host: Host, folder: string): string | undefined {
  const settingsFile = settingsFileIn(host.files, folder);
  if (!settingsFile || themeLikelihood(host.files, folder) !== 'certain') return settingsFile;
  const { contentRoot, themeRoot, templates } = new SiteSetup({ host, settingsFile, mode: 'strict' });
  const hasContent = contentRoot !== folder && isDirectory(host.files, contentRoot);
  const usesFolder = themeRoot === folder || templates.roots.some(({ role }) => role === 'override');
  return hasContent || (usesFolder && contentRoot === folder) ? settingsFile : undefined;
}

/** The settings file of the closest site at or above `path`, inside the workspace when `path` is. */
export function enclosingSite(host: Host, path: string): string | undefined {
  const roots = host.workspaceRoots.filter((root) => isInside(root, path));
  for (const folder of selfAndAncestors(path)) {
    if (roots.length > 0 && !roots.some((root) => isInside(root, folder))) break;
    const settingsFile = siteSettingsIn(host, folder);
    if (settingsFile) return settingsFile;
  }
  return undefined;
}

export function locateProject(host: Host, request: ProjectRequest): ProjectLocation {
  const { files } = host;
  const path = isFile(files, request.path) ? dirname(request.path) : request.path;
  if (request.plain) return { kind: 'plain', root: path };
  const isOwnSite = request.settingsFile === undefined && siteSettingsIn(host, path) !== undefined;
  const isTheme = !isOwnSite && themeLikelihood(files, path) !== 'none' && !readConfig(files, [path]).isPlain;
  const isSettingsFolder = request.settingsFile !== undefined && settingsFileIn(files, path) !== undefined;
  const theme = request.theme ?? (isTheme && !isSettingsFolder ? path : undefined);
  const settingsFile = request.settingsFile ?? (isOwnSite || isTheme ? enclosingSite(host, path) : undefined);
  if (settingsFile) return { kind: 'site', root: dirname(settingsFile), settingsFile, theme };
  if (request.contentPath) return { kind: 'site', root: path, theme };
  if (theme) return { kind: 'theme', root: isDirectory(files, theme) ? theme : path, theme };
  return { kind: 'plain', root: path };
}
