import { join, normalize, resolve } from 'pathe';
import { type FileSystem, isDirectory, isFile } from '../../../core/files.ts';
import type { Host } from '../../../project/host.ts';
import { isVirtualEnvironment } from '../../../project/index.ts';

type Generator = 'pelican' | 'gemican';

/** Package folders below a Python prefix: POSIX, Debian, then Windows. A `*` ends a folder's name. */
const PACKAGE_FOLDERS = ['lib/python3*/site-packages', 'lib/python3*/dist-packages', 'Lib/site-packages'];
const HOME_PREFIXES = [
  '.local/share/pipx/venvs/NAME',
  '.local/pipx/venvs/NAME',
  '.local/share/uv/tools/NAME',
  '.local',
];
const SYSTEM_PREFIXES = ['/usr/local', '/opt/homebrew', '/usr'];

function expand(files: FileSystem, folder: string, pattern: string): string[] {
  return pattern.split('/').reduce(
    (parents, segment) =>
      parents.flatMap((parent) => {
        if (!segment.endsWith('*')) return [join(parent, segment)];
        const matching = files.list(parent).filter(({ name }) => name.startsWith(segment.slice(0, -1)));
        return matching.map(({ name }) => join(parent, name));
      }),
    [folder],
  );
}

function virtualEnvironments({ files, environment, workspaceRoots }: Host, near: string): string[] {
  const active = ['VIRTUAL_ENV', 'CONDA_PREFIX'].flatMap((name) => environment.get(name) || []).map(normalize);
  const local = [...new Set([near, ...workspaceRoots])].flatMap((folder) =>
    files
      .list(folder)
      .filter(({ name, kind }) => kind === 'directory' && isVirtualEnvironment(files, join(folder, name)))
      .map(({ name }) => join(folder, name)),
  );
  return [...active, ...local];
}

function packageFolders(host: Host, near: string, generator: Generator): string[] {
  const below = (variable: string, pattern: string): string[] => {
    const folder = host.environment.get(variable);
    return folder ? expand(host.files, normalize(folder), pattern) : [];
  };
  const prefixes = [
    ...virtualEnvironments(host, near),
    ...HOME_PREFIXES.flatMap((prefix) => below('HOME', prefix.replace('NAME', generator))),
    ...below('LOCALAPPDATA', 'Programs/Python/Python3*'),
    ...SYSTEM_PREFIXES,
  ];
  return [
    ...prefixes.flatMap((prefix) => PACKAGE_FOLDERS.flatMap((pattern) => expand(host.files, prefix, pattern))),
    ...below('APPDATA', 'Python/Python3*/site-packages'),
    ...below('HOME', 'Library/Python/3*/lib/python/site-packages'),
  ];
}

/** The themes that THEME can name without a path, from the nearest Python environment outwards. */
export function installedThemes(host: Host, near: string, generator: Generator = 'pelican'): Map<string, string> {
  const themes = new Map<string, string>();
  for (const packages of packageFolders(host, near, generator)) {
    const folder = join(packages, generator, 'themes');
    for (const { name } of host.files.list(folder)) {
      if (!themes.has(name) && isDirectory(host.files, join(folder, name, 'templates'))) {
        themes.set(name, join(folder, name));
      }
    }
  }
  return themes;
}

/** The folder that the user named as the `simple` theme, whether or not it is one. */
export function configuredSimpleTheme(host: Host): string | undefined {
  const folder = host.environment.get('PREEN_SIMPLE_THEME') || host.simpleTheme;
  return folder ? resolve(host.workingDirectory, folder) : undefined;
}

/** The real `simple` theme, when the user has one. */
export function findSimpleTheme(host: Host, near: string, generator: Generator = 'pelican'): string | undefined {
  const configured = configuredSimpleTheme(host);
  const baseTemplate = generator === 'pelican' ? 'templates/base.html' : 'templates/base.gmi';
  if (configured && isFile(host.files, join(configured, baseTemplate))) return configured;
  return installedThemes(host, near, generator).get('simple');
}
