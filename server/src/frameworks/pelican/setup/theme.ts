import { join, relative, resolve } from 'pathe';
import { assetPath } from '../../../core/assets.ts';
import { isDirectory, isInside } from '../../../core/files.ts';
import type { TemplateRoot } from '../../../project/template-set.ts';
import { findSimpleTheme, installedThemes } from './python-environment.ts';
import type { SiteSetup } from './setup.ts';

type Surroundings = Pick<SiteSetup, 'options' | 'settings' | 'flavour' | 'root' | 'contentRoot' | 'outputRoot'>;

/** Themes that come with the generator, so that a site names them without having them. */
const BUNDLED_THEMES = ['notmyidea', 'simple'];

function missingThemeMessage(name: string, folder: string, { options, root }: Surroundings): string {
  const { files } = options.host;
  const shown = relative(root, folder) || '.';
  if (!isDirectory(files, folder)) {
    const remedy = "Point THEME at the theme's folder, or install it in the site's Python environment.";
    return `The theme ${name} was not found: there is no folder ${shown} and no installed theme of that name. ${remedy}`;
  }
  return `The theme folder ${shown} has no templates/ folder. Point THEME at the folder that holds templates/.`;
}

/** Git leaves an empty folder for a submodule that is not checked out; the theme is that folder or lies in it. */
function emptySubmodule(folder: string, { options, root }: Surroundings): string | undefined {
  const { files } = options.host;
  let existing = folder;
  while (!isDirectory(files, existing) && existing !== resolve(existing, '..')) existing = resolve(existing, '..');
  if (files.list(existing).some(({ name }) => name !== '.git')) return undefined;
  const shown = relative(root, existing);
  return `The theme folder ${shown} is empty: it looks like a git submodule that is not checked out. Run: git submodule update --init --recursive`;
}

/** A theme from PyPI is named by code such as `attila.get_path()`, whose package tells which theme it is. */
function importedTheme(importedAs: string, { options, settings, flavour, root }: Surroundings): string | undefined {
  const installed = installedThemes(options.host, root, flavour.name);
  const name = importedAs.split('.').find((part) => installed.has(part));
  if (name) return installed.get(name);
  const message = `THEME comes from Python code that Preen cannot run, so a plain theme is used. Install the theme in the site's Python environment, or set THEME to its folder.`;
  settings.report('THEME', 'warning', 'missing-theme', message);
  return undefined;
}

/** The theme's folder. When there is none, the notice says why and the fallback theme stands in. */
function findTheme(surroundings: Surroundings, fallback: string): string {
  const { options, settings, flavour, root } = surroundings;
  const { host } = options;
  const unknown = options.themePath === undefined ? settings.unknown.get('THEME') : undefined;
  if (unknown) return importedTheme(unknown.qualifiedName ?? '', surroundings) ?? fallback;
  const name = options.themePath ?? settings.text('THEME');
  const folder = resolve(options.themePath === undefined ? root : host.workingDirectory, name);
  const exists = isDirectory(host.files, folder);
  // A theme with static files alone takes all its templates from `simple`.
  if (['templates', 'static'].some((part) => isDirectory(host.files, join(folder, part)))) return folder;
  const installed = exists ? undefined : installedThemes(host, root, flavour.name).get(name);
  if (installed) return installed;
  if (!exists && BUNDLED_THEMES.includes(name)) {
    const message = `The theme ${name} comes with Pelican and is not installed here, so a plain theme is used. Set THEME to your theme's folder.`;
    if (name !== 'simple') settings.report('THEME', 'warning', 'missing-theme', message);
    return fallback;
  }
  const message = emptySubmodule(folder, surroundings) ?? missingThemeMessage(name, folder, surroundings);
  settings.report(options.themePath === undefined ? 'THEME' : '', 'error', 'missing-theme', message);
  return folder;
}

/** An override folder that encloses the content holds more than templates. */
function overrideRoot(folder: string, { contentRoot, outputRoot }: Surroundings): TemplateRoot {
  const holds = (path: string): boolean => /\.(html|gmi)$/.test(path) && !isInside(outputRoot, path);
  return { folder, label: 'override', holds: isInside(folder, contentRoot) ? holds : undefined };
}

/** Where the theme is, and the folders that templates load from, in search order. */
export function locateTheme(surroundings: Surroundings): { themeRoot: string; roots: TemplateRoot[] } {
  const { options, settings, flavour, root } = surroundings;
  const fallback = findSimpleTheme(options.host, root, flavour.name) ?? assetPath('fallback', flavour.name);
  const themeRoot = findTheme(surroundings, fallback);
  const overrides = settings.texts('THEME_TEMPLATES_OVERRIDES').map((folder) => resolve(root, folder));
  return {
    themeRoot,
    roots: [
      ...overrides.map((folder) => overrideRoot(folder, surroundings)),
      {
        folder: join(themeRoot, 'templates'),
        label: 'this theme',
        prefix: '!theme/',
        isBorrowed: isInside(assetPath('fallback'), themeRoot),
        // A template may be a link to another of the theme's files, such as a stylesheet that it inlines.
        linkBound: themeRoot,
      },
      {
        folder: join(fallback, 'templates'),
        label: 'the simple theme',
        prefix: '!simple/',
        isBorrowed: true,
        latestRelease: assetPath('fallback', flavour.name, 'templates'),
      },
    ],
  };
}
