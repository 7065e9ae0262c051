import { dirname, join } from 'pathe';
import { isDirectory, isInside } from '../../../core/files.ts';
import { selfAndAncestors } from '../../../core/paths.ts';
import type { Host, Project, Workspace } from '../../../project/index.ts';
import { enclosingSite, isCertainTheme, siteSettingsIn } from './locate.ts';

function searchFolders(folders: readonly string[], host: Host): { sites: string[]; themes: string[] } {
  const sites = folders.filter((folder) => siteSettingsIn(host, folder));
  return { sites, themes: folders.filter((folder) => !sites.includes(folder) && isCertainTheme(host, folder)) };
}

function sitesIn(workspace: Workspace): Project[] {
  return workspace.search(searchFolders).sites.map((path) => workspace.open({ path }));
}

function siteAround(workspace: Workspace, path: string): Project | undefined {
  const settingsFile = enclosingSite(workspace.host, path);
  return settingsFile === undefined ? undefined : workspace.open({ path: dirname(settingsFile) });
}

/** The site that uses a theme; else the theme on the site around it, or on the sample site. */
function projectOfTheme(workspace: Workspace, theme: string): Project {
  const usesTheme = ({ model: { folders } }: Project): boolean =>
    folders.theme === theme && isDirectory(workspace.host.files, folders.content ?? '');
  const sites = [siteAround(workspace, theme) ?? [], sitesIn(workspace)].flat();
  return sites.find(usesTheme) ?? workspace.open({ path: theme });
}

function isThemeHolding(host: Host, folder: string, path: string): boolean {
  const isPart = ['templates', 'static', 'translations'].some((part) => isInside(join(folder, part), path));
  const isCatalog = path.endsWith('.po');
  return (isPart || isCatalog || folder === path || folder === dirname(path)) && isCertainTheme(host, folder);
}

export function findSitesAndThemes(workspace: Workspace): Project[] {
  const { themes } = workspace.search(searchFolders);
  return [...sitesIn(workspace), ...themes.map((theme) => projectOfTheme(workspace, theme))];
}

export function findOwner(path: string, workspace: Workspace): Project | undefined {
  const site = siteAround(workspace, path);
  if (site?.isTemplate(path) || site?.root === path) return site;

  const theme = [...selfAndAncestors(path)].find((folder) => isThemeHolding(workspace.host, folder, path));
  if (theme && theme !== site?.root) return projectOfTheme(workspace, theme);

  const sites = sitesIn(workspace);
  const hasAsContent = ({ model: { folders } }: Project): boolean =>
    !!folders.content && isInside(folders.content, path);
  return sites.find((other) => other.isTemplate(path)) ?? site ?? sites.find(hasAsContent);
}
