import { diskFiles } from '../../core/disk.ts';
import { isFile } from '../../core/files.ts';
import { InputError } from '../../core/notice.ts';
import { plainJinja } from '../../frameworks/plain/index.ts';
import { startPreview } from '../../preview/index.ts';
import { Project, Workspace } from '../../project/index.ts';
import { existingPath } from '../existing-path.ts';
import { hostFor, requestFromFlags, type SiteFlags } from '../open-project.ts';
import { printNotice } from '../terminal.ts';

interface PreviewFlags extends SiteFlags {
  readonly port: number;
}

function openProject(path: string, flags: SiteFlags): Project {
  const request = { ...requestFromFlags(flags), path, mode: 'forgiving' } as const;
  const host = hostFor(request);
  if (!isFile(diskFiles, path)) return new Project(host, request);
  const workspace = new Workspace(host);
  const owner = workspace.projectFor(path) ?? workspace.projectForJinja(path);
  return owner.variant({ ...request, path: owner.request.path });
}

export async function run(given: string | undefined, flags: PreviewFlags): Promise<void> {
  const path = existingPath(given ?? '.');
  const project = openProject(path, flags);
  const file = isFile(diskFiles, path) ? path : undefined;
  if (project.framework === plainJinja && !file && project.ownTemplatePaths().length === 0) {
    throw new InputError(
      'This is no site (pelicanconf.py) and no theme (templates/). `preen new DIR` makes a theme.',
      path,
    );
  }
  const server = await startPreview(project, { port: flags.port, watch: true, file });
  process.stdout.write(`Previewing at ${server.url}\nWith the toolbar: ${server.toolbarUrl}\n`);
  for (const notice of project.notices) printNotice(notice);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());
}
