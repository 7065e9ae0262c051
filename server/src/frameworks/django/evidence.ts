import { basename, dirname, join } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import { folderOf, isDirectory, isFile, isInside } from '../../core/files.ts';
import {
  configuredFolder,
  DJANGO_CODE,
  enclosingTemplatesFolder,
  filesIn,
  foldersUpToRepository,
  hasJinjaEnding,
  loadTagsThroughout,
  nearbyFolders,
  peekText,
  readConfig,
  rendererNear,
  sampleTemplates,
} from '../../project/index.ts';

const PROJECT_FILES = ['manage.py', 'settings.py', 'settings/base.py', 'settings/__init__.py'];

function firstDjangoFile(files: FileSystem, paths: readonly string[]): string | undefined {
  return paths.find((path) => DJANGO_CODE.test(peekText(files, path)));
}

/** Django loads Jinja templates from `jinja2/`, and a `preen.json` can declare any others. */
function isSetAsideForJinja(files: FileSystem, path: string, folder: string): boolean {
  const folders = [...foldersUpToRepository(files, folder)];
  if (folders.some((current) => basename(current) === 'jinja2')) return true;
  const configured = configuredFolder(files, folder);
  if (configured === undefined) return false;
  const { declaresPlainJinja, templateRoots } = readConfig(files, [configured]);
  if (path === configured || templateRoots.length === 0) return declaresPlainJinja;
  return templateRoots.some((root) => isInside(root, path) || root === join(path, 'templates'));
}

/** Settings often lie in a package beside the templates. */
function projectFilesFor(files: FileSystem, outermostFirst: readonly string[], templates: string): string[] {
  const application = dirname(templates);
  const beside = isDirectory(files, templates)
    ? files.list(application).filter(({ kind }) => kind === 'directory')
    : [];
  return [
    ...outermostFirst.flatMap((folder) => PROJECT_FILES.map((name) => join(folder, name))),
    ...beside.map(({ name }) => join(application, name, 'settings.py')),
  ];
}

/** The file that shows a folder, or a template, to be part of a Django project: the outermost, so that all agree. */
export function djangoEvidence(files: FileSystem, path: string): string | undefined {
  const folder = folderOf(files, path);
  if (isSetAsideForJinja(files, path, folder)) return undefined;
  const templates = enclosingTemplatesFolder(folder) ?? join(folder, 'templates');
  const application = dirname(templates);
  const renderer = rendererNear(files, application);
  // Flask has had a manage.py too, and its authors bring `{% load %}` along.
  if (renderer === 'web') return undefined;

  const outermostFirst = [...foldersUpToRepository(files, folder)].reverse();
  const projectFile = firstDjangoFile(files, projectFilesFor(files, outermostFirst, templates));
  if (projectFile) return projectFile;

  if (renderer === 'jinja') return undefined;
  if (renderer === 'django') {
    const nearby = nearbyFolders(files, application)
      .reverse()
      .flatMap((each) => filesIn(files, each));
    return firstDjangoFile(
      files,
      nearby.filter((file) => file.endsWith('.py')),
    );
  }

  // A manage.py that only calls the project's own code is still Django's, unless the code beside it uses Jinja.
  const managed = outermostFirst.find((each) => isFile(files, join(each, 'manage.py')) && !rendererNear(files, each));
  if (managed) return join(managed, 'manage.py');

  const samples = sampleTemplates(files, templates).filter((sample) => !hasJinjaEnding(sample.path));
  return loadTagsThroughout(samples.length > 0 || path === folder ? samples : [{ path, text: peekText(files, path) }]);
}
