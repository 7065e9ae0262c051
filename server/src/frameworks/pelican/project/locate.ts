import { dirname } from 'pathe';
import { folderOf, isDirectory, isInside } from '../../../core/files.ts';
import { selfAndAncestors } from '../../../core/paths.ts';
import type { Host, ProjectLocation, ProjectRequest } from '../../../project/index.ts';
import { isLeftAlone, readConfig } from '../../../project/index.ts';
import { settingsFileIn, themeEvidence } from '../description/evidence.ts';
import { PLUGINS } from '../plugins/index.ts';
import { SiteSetup } from '../setup/setup.ts';

function likelihoodOf(host: Host, folder: string): 'certain' | 'possible' | 'none' {
  const isOpened = host.workspaceRoots.some((root) => isInside(folder, root));
  const evidence = themeEvidence(host.files, folder, isOpened);
  if (evidence === 'words') return 'certain';
  if (evidence === 'none' || isLeftAlone(host, folder)) return 'none';
  return evidence === 'file-names' ? 'certain' : 'possible';
}

function isDeclaredPlain({ files }: Host, folder: string): boolean {
  return readConfig(files, [folder]).declaresPlainJinja;
}

export function isCertainTheme(host: Host, folder: string): boolean {
  return likelihoodOf(host, folder) === 'certain' && !isDeclaredPlain(host, folder);
}

/** The settings file of the site in this folder. Many themes ship one as an example, with no content to go with it. */
export function siteSettingsIn(host: Host, folder: string): string | undefined {
  const settingsFile = settingsFileIn(host.files, folder);
  if (!settingsFile || likelihoodOf(host, folder) !== 'certain') return settingsFile;
  const { contentRoot, themeRoot, settings } = new SiteSetup({ host, plugins: PLUGINS, settingsFile, mode: 'strict' });
  const hasContent = contentRoot !== folder && isDirectory(host.files, contentRoot);
  const usesFolder = themeRoot === folder || settings.texts('THEME_TEMPLATES_OVERRIDES').length > 0;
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

export function locateProject(host: Host, request: ProjectRequest): ProjectLocation | undefined {
  const { files } = host;
  const path = folderOf(files, request.path);
  const isOwnSite = request.settingsFile === undefined && siteSettingsIn(host, path) !== undefined;
  const isTheme = !isOwnSite && likelihoodOf(host, path) !== 'none' && !isDeclaredPlain(host, path);
  const isSettingsFolder = request.settingsFile !== undefined && settingsFileIn(files, path) !== undefined;
  const theme = request.theme ?? (isTheme && !isSettingsFolder ? path : undefined);
  const settingsFile = request.settingsFile ?? (isOwnSite || isTheme ? enclosingSite(host, path) : undefined);

  if (settingsFile) return { kind: 'site', root: dirname(settingsFile), settingsFile, theme };
  if (request.contentPath) return { kind: 'site', root: path, theme };
  return theme ? { kind: 'theme', root: isDirectory(files, theme) ? theme : path, theme } : undefined;
}
