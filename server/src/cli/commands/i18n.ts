import { join, resolve } from 'pathe';
import { diskFiles } from '../../core/disk.ts';
import { isDirectory } from '../../core/files.ts';
import { plainJinja } from '../../frameworks/plain/index.ts';
import { Project } from '../../project/index.ts';
import { type CatalogCommand, runCatalogCommand } from '../../scaffold/catalog-commands.ts';
import { hostFor, requestFromFlags, type SiteFlags } from '../open-project.ts';
import { displayPath, printLine, printNotice } from '../terminal.ts';

/** Here any folder with Jinja templates counts as a theme, whatever else it holds. */
function themeProject(flags: SiteFlags): Project {
  const request = { ...requestFromFlags(flags), path: resolve(), mode: 'strict' } as const;
  const project = new Project(hostFor(request), request);
  const holdsTemplates = project.framework === plainJinja && isDirectory(diskFiles, join(request.path, 'templates'));
  return holdsTemplates ? project.variant({ theme: request.path }) : project;
}

export function run(command: CatalogCommand, flags: SiteFlags, language?: string): void {
  const { files, warnings } = runCatalogCommand(themeProject(flags), command, language);
  for (const { path, content, summary } of files)
    printLine(`${content ? 'Wrote' : 'Up to date:'} ${displayPath(path)} (${summary})`);
  for (const warning of warnings) printNotice(warning);
}
