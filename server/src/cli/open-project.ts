import { dirname, resolve } from 'pathe';
import { diskFiles } from '../core/disk.ts';
import { folderOf, isDirectory } from '../core/files.ts';
import { frameworks } from '../frameworks/index.ts';
import { enclosingSite } from '../frameworks/pelican/project/locate.ts';
import type { Host } from '../project/host.ts';
import type { ProjectRequest } from '../project/index.ts';
import { parseJson, type Value } from '../python/index.ts';
import { existingPath } from './existing-path.ts';

/** The flags that the commands share with Pelican. */
export interface SiteFlags {
  readonly settings?: string;
  readonly themePath?: string;
  readonly extraSettings?: readonly string[];
}

/** On the command line, the workspace is the current folder, the paths given and the sites around them. */
function commandLineHost(paths: readonly string[]): Host {
  const environment = new Map(Object.entries(process.env).map(([name, value]) => [name, value ?? '']));
  const host: Host = {
    files: diskFiles,
    frameworks,
    environment,
    trusted: true,
    workspaceRoots: [],
    workingDirectory: resolve(),
  };
  const folders = paths.map((path) => folderOf(diskFiles, path));
  const sites = folders.flatMap((folder) => enclosingSite(host, folder) ?? []).map(dirname);
  return { ...host, workspaceRoots: [...new Set([host.workingDirectory, ...sites, ...folders])] };
}

function overridesOf(pairs: readonly string[]): Map<string, Value> {
  return new Map(pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), parseJson(pair.slice(pair.indexOf('=') + 1))]));
}

export function requestFromFlags(flags: SiteFlags): Pick<ProjectRequest, 'settingsFile' | 'theme' | 'overrides'> {
  const { settings, themePath, extraSettings = [] } = flags;
  const isFolder = themePath !== undefined && (isDirectory(diskFiles, resolve(themePath)) || /[\\/]/.test(themePath));
  return {
    settingsFile: settings === undefined ? undefined : existingPath(settings),
    theme: isFolder ? resolve(themePath) : themePath,
    overrides: overridesOf(extraSettings),
  };
}

export function hostFor(request: Pick<ProjectRequest, 'path' | 'settingsFile'>): Host {
  return commandLineHost([request.path, ...(request.settingsFile ? [request.settingsFile] : [])]);
}
