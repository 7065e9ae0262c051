import { dirname, join } from 'pathe';
import { isDirectory } from '../../core/files.ts';
import type { Framework, Host } from '../../project/index.ts';
import { enclosingTemplatesFolder, hasJinjaEnding, readConfig } from '../../project/index.ts';
import { plainModel } from '../plain/model.ts';
import { djangoEvidence } from './evidence.ts';

const NOTE =
  "This is a Django project. Django's templates are not Jinja, so Preen does not check, format, fix or preview them. " +
  'If some are Jinja, name their folder under "templateRoots" in preen.json.';

function evidenceAmong(folders: readonly string[], { files }: Host): string[] {
  const withTemplates = folders.filter((folder) => isDirectory(files, join(folder, 'templates')));
  return withTemplates.flatMap((folder) => djangoEvidence(files, folder) ?? []);
}

/** Recognised only so that it is left alone. A project is opened at the file that gave it away, where its note goes. */
export const django: Framework = {
  name: 'Django',
  isLeftAlone: true,
  markerFiles: ['manage.py'],

  locate({ files }, { path, framework }) {
    const file = framework === this.name ? path : djangoEvidence(files, path);
    return file === undefined ? undefined : { kind: 'plain', root: dirname(file), settingsFile: file };
  },

  ownerOf(path, isJinja, workspace) {
    const mayBeTemplate = !hasJinjaEnding(path) && (isJinja || enclosingTemplatesFolder(path) !== undefined);
    const file = mayBeTemplate ? djangoEvidence(workspace.host.files, path) : undefined;
    return file === undefined ? undefined : workspace.open({ path: file, framework: this.name });
  },

  findUnlistedProjects(workspace) {
    return workspace.search(evidenceAmong).map((path) => workspace.open({ path, framework: this.name }));
  },

  load(host, request, { root, settingsFile }) {
    const config = readConfig(host.files, [root]);
    const evidence = { knowsFolder: false, knowsTemplateRoots: false, isJinja: () => false };
    const model = plainModel(host, request, { root, config, evidence, templateRoots: [] });
    return {
      ...model,
      notices: [{ code: 'django-project', severity: 'info', message: NOTE, file: settingsFile, line: 1 }],
    };
  },
};
