import { resolve } from 'pathe';
import { diskFiles } from '../../core/disk.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { countOf } from '../../core/wording.ts';
import type { Route, Site } from '../../site/index.ts';
import { Project, settingsFileIn } from '../../site/project/index.ts';
import { encodingNotices } from '../encodings.ts';
import { existingPath } from '../existing-path.ts';
import { hostFor, requestFromFlags, type SiteFlags } from '../open-project.ts';
import { OutputFolder } from '../output-folder.ts';
import { displayPath, printNotice } from '../terminal.ts';

interface BuildFlags extends SiteFlags {
  readonly output?: string;
}

function openProject(content: string | undefined, flags: BuildFlags): Project {
  const given = content === undefined ? undefined : existingPath(content);
  // A site's folder in place of its content folder can only mean that site.
  const isSite = given !== undefined && flags.settings === undefined && settingsFileIn(diskFiles, given) !== undefined;
  const request = {
    ...requestFromFlags(flags),
    path: isSite ? given : resolve(),
    contentPath: isSite ? undefined : given,
    outputPath: flags.output === undefined ? undefined : resolve(flags.output),
    mode: 'strict',
  } as const;
  const project = new Project(hostFor(request), request);
  // The sample site's own OUTPUT_PATH lies inside Preen.
  return project.kind === 'theme' ? project.variant({ outputPath: request.outputPath ?? resolve('output') }) : project;
}

function writeRoute(site: Site, route: Route, output: OutputFolder): void {
  if (route.type === 'file') output.copy(route.outputPath, route.sourcePath);
  else output.write(route.outputPath, route.type === 'page' ? site.render(route) : route.generate());
}

/** Prints the notices and says whether any is an error. */
function report(notices: readonly Notice[]): boolean {
  for (const notice of notices) if (notice.severity !== 'hint') printNotice(notice);
  return notices.some(({ severity }) => severity === 'error');
}

export function run(content: string | undefined, flags: BuildFlags): void {
  const project = openProject(content, flags);
  const { site } = project;
  if (!site)
    throw new InputError('There is no pelicanconf.py and no theme here. Name a content folder, or use -s FILE.');
  if (report(project.notices)) {
    process.exitCode = 1;
    return;
  }
  const routes = [...site.routes().values()];
  const output = new OutputFolder(site.setup);
  try {
    output.refuseUnsafe(routes);
    for (const route of routes) writeRoute(site, route, output);
    const requested = site.requestedRoutes();
    output.refuseUnsafe(requested);
    for (const route of requested) writeRoute(site, route, output);
    routes.push(...requested);
  } finally {
    const misread = encodingNotices(site.setup.templates.loadedPaths, 'error', "which stops Pelican's build");
    if (report([...site.notices(), ...misread])) process.exitCode = 1;
  }
  const pages = routes.filter(({ type }) => type === 'page').length;
  const written = `${countOf(pages, 'page')} and ${countOf(routes.length - pages, 'other file')}`;
  process.stdout.write(`Wrote ${written} to ${displayPath(site.setup.outputRoot)}\n`);
}
