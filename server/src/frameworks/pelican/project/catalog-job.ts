import { join } from 'pathe';
import { type Job, type Mapping, readBabelConfig } from '../../../catalogs/index.ts';
import { assetPath } from '../../../core/assets.ts';
import { isDirectory, isInside, walkFiles } from '../../../core/files.ts';
import { InputError } from '../../../core/notice.ts';
import { isIgnoredFolder } from '../../../project/ignored.ts';
import type { Project } from '../../../project/project.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { catalogsOf, isNewStyle } from '../setup/translations.ts';
import { asPelican } from './pelican-project.ts';

/** The files of the theme's folder that a babel.cfg can name. */
function themeFiles({ host }: Project, { themeRoot, outputRoot }: SiteSetup): string[] {
  const paths = walkFiles(host.files, themeRoot, (path, { name, kind }) =>
    kind === 'directory' ? name.startsWith('.') || path === outputRoot || isIgnoredFolder(host, path) : false,
  );
  return [...paths];
}

/** Without a babel.cfg, the site's own templates are read as the site reads them. */
function siteMapping(setup: SiteSetup): Mapping {
  const hasUnknownExtensions = setup.notices.some(({ code }) => code === 'missing-jinja-extension');
  const { options } = setup.environment;
  return { method: 'jinja', takes: () => true, options, newstyle: isNewStyle(setup), hasUnknownExtensions };
}

/** A site that names no theme runs on one of Pelican's or of ours, which is not the place for its catalogs. */
function hasOwnTheme({ host, request, location }: Project, { themeRoot, definitions }: SiteSetup): boolean {
  const isChosen =
    location.kind === 'theme' || request.theme !== undefined || definitions.has('THEME') || themeRoot === request.path;
  return isChosen && isDirectory(host.files, join(themeRoot, 'templates')) && !isInside(assetPath(), themeRoot);
}

/** What the catalog commands work on. Throws an `InputError` for a project without a theme of its own. */
export function catalogJob(project: Project, now = new Date()): Job {
  const { host, config, environment } = project;
  const setup = asPelican(project)?.setup;
  const { files } = host;
  const broken = project.notices.find(({ code }) => code === 'settings-syntax');
  if (broken) throw new InputError(broken.message, broken.file, broken.line, broken.column);
  if (!setup || !hasOwnTheme(project, setup)) {
    const message = 'There is no theme here. Run this in a folder that holds templates/, or name one with -t.';
    throw new InputError(message, project.request.theme ?? project.root);
  }
  const { layout } = catalogsOf(setup);
  const { configPath, themeRoot } = layout;
  const sources = {
    files,
    root: themeRoot,
    paths: configPath ? themeFiles(project, setup) : project.ownTemplatePaths(),
    mappings: configPath ? readBabelConfig(files, configPath) : [siteMapping(setup)],
    suppliedTags: [...environment.tags.keys(), ...config.tags.keys()],
  };
  return { layout, sources, newstyle: isNewStyle(setup), now };
}
