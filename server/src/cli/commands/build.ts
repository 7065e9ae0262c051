import { availableParallelism } from 'node:os';
import { resolve } from 'pathe';
import { diskFiles } from '../../core/disk.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { countOf } from '../../core/wording.ts';
import { settingsFileIn } from '../../frameworks/pelican/description/evidence.ts';
import type { Route } from '../../frameworks/pelican/description/routes.ts';
import { asPelican } from '../../frameworks/pelican/project/pelican-project.ts';
import type { Site } from '../../frameworks/pelican/site/site.ts';
import { Project } from '../../project/index.ts';
import { BuildThread } from '../build-thread/client.ts';
import { encodingNotices } from '../encodings.ts';
import { existingPath } from '../existing-path.ts';
import { hostFor, requestFromFlags, type SiteFlags } from '../open-project.ts';
import { OutputFolder } from '../output-folder.ts';
import { displayPath, printNotice } from '../terminal.ts';

interface BuildFlags extends SiteFlags {
  readonly output?: string;
}

/** For fewer articles and pages, a second thread costs more than it saves. */
const DOCUMENTS_WORTH_A_THREAD = 700;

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
  return project.location.kind === 'theme'
    ? project.variant({ outputPath: request.outputPath ?? resolve('output') })
    : project;
}

function startThread(site: Site): BuildThread | undefined {
  if (site.countDocuments() < DOCUMENTS_WORTH_A_THREAD || availableParallelism() < 2) return undefined;
  const thread = new BuildThread(new URL('./build-thread.js', import.meta.url));
  site.renderBodiesWith(thread);
  return thread;
}

/** Feeds are finished last, since they need most bodies at once, while pages can take each as it is rendered. */
function writeRoutes(site: Site, routes: readonly Route[], output: OutputFolder): void {
  output.refuseUnsafe(routes);
  const generators = new Map<string, () => string>();
  for (const route of routes) {
    if (route.type === 'file') output.copy(route.outputPath, route.sourcePath);
    else if (route.type === 'page') output.write(route.outputPath, site.render(route));
    else generators.set(route.outputPath, route.prepare?.() ?? route.generate);
  }
  for (const [outputPath, generate] of generators) output.write(outputPath, generate());
}

async function writeSite(site: Site): Promise<Route[]> {
  const thread = startThread(site);
  try {
    const routes = [...site.routes().values()];
    thread?.expect(routes.flatMap((route) => (route.type === 'page' && route.sourcePath) || []));
    const output = new OutputFolder(site.setup, thread?.write.bind(thread));
    writeRoutes(site, routes, output);
    const requested = site.requestedRoutes();
    writeRoutes(site, requested, output);
    return [...routes, ...requested];
  } finally {
    await thread?.finish();
  }
}

/** Prints the notices and says whether any is an error. */
function report(notices: readonly Notice[]): boolean {
  for (const notice of notices) if (notice.severity !== 'hint') printNotice(notice);
  return notices.some(({ severity }) => severity === 'error');
}

export async function run(content: string | undefined, flags: BuildFlags): Promise<void> {
  const project = openProject(content, flags);
  const site = asPelican(project)?.site;
  if (!site)
    throw new InputError('There is no pelicanconf.py and no theme here. Name a content folder, or use -s FILE.');
  if (report(project.notices)) {
    process.exitCode = 1;
    return;
  }
  let routes: Route[];
  try {
    routes = await writeSite(site);
  } finally {
    const loaded = [site.setup, ...site.setup.subsites].flatMap(({ templates }) => [...templates.loadedPaths]);
    const misread = encodingNotices(loaded, 'error', "which stops Pelican's build");
    if (report([...site.notices(), ...misread])) process.exitCode = 1;
  }
  const pages = routes.filter(({ type }) => type === 'page').length;
  const written = `${countOf(pages, 'page')} and ${countOf(routes.length - pages, 'other file')}`;
  process.stdout.write(`Wrote ${written} to ${displayPath(site.setup.outputRoot)}\n`);
}
