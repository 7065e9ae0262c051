import { dirname, join } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import { folderOf, isDirectory } from '../../core/files.ts';
import type { Evidence, Framework, Host } from '../../project/index.ts';
import {
  configuredFolder,
  enclosingTemplatesFolder,
  hasJinjaEnding,
  readConfig,
  rendererNear,
} from '../../project/index.ts';
import { plainModel } from './model.ts';
import { templateRootsOf } from './roots.ts';

function isRenderedByJinja(files: FileSystem, folder: string): boolean {
  const renderer = rendererNear(files, folder);
  return renderer === 'web' || renderer === 'jinja';
}

function applicationsAmong(folders: readonly string[], { files }: Host): string[] {
  return folders.filter((folder) => isDirectory(files, join(folder, 'templates')) && isRenderedByJinja(files, folder));
}

/** Jinja templates of a program that Preen does not know. It takes whatever no other framework does. */
export const plainJinja: Framework = {
  name: 'Jinja',

  locate: ({ files }, { path }) => ({ kind: 'plain', root: folderOf(files, path) }),

  ownerOf(path, isJinja, workspace) {
    const folder = dirname(path);
    const configured = configuredFolder(workspace.host.files, folder);
    if (!isJinja && !configured) return undefined;
    return workspace.open({ path: configured ?? enclosingTemplatesFolder(folder) ?? folder, framework: this.name });
  },

  findUnlistedProjects(workspace) {
    return workspace.search(applicationsAmong).map((path) => workspace.open({ path, framework: this.name }));
  },

  load(host, request, { root }) {
    const config = readConfig(host.files, [root]);
    // A request names this framework only for a file that is known to be Jinja.
    const isAllJinja =
      request.framework === this.name || config.path !== undefined || isRenderedByJinja(host.files, root);
    const evidence: Evidence = {
      knowsFolder: config.path !== undefined,
      knowsTemplateRoots: config.declaresPlainJinja,
      isJinja: (path) => isAllJinja || hasJinjaEnding(path),
    };
    return plainModel(host, request, { root, config, evidence, templateRoots: templateRootsOf(host, root, config) });
  },
};
