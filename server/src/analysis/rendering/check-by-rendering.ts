import { overlaps } from '../../core/lines.ts';
import { groupBy } from '../../core/maps.ts';
import { InputError } from '../../core/notice.ts';
import type { SourcePlace, Variables } from '../../jinja/index.ts';
import { type RenderTrace, TemplateError } from '../../jinja/index.ts';
import type { Page, PageContent, Pages, Rendering } from '../../project/index.ts';
import { type Project, TEMPLATE_PAGE } from '../../project/index.ts';
import { analysisOf } from '../analysis-of.ts';
import type { Diagnostic } from '../model.ts';
import { catalogNotices } from '../rules/catalog-files.ts';
import { spreadOver } from '../sample-page.ts';
import type { Snapshot } from '../snapshot.ts';
import { locateFailure } from './failure.ts';
import { noticeDiagnostics } from './notices.ts';
import { Reporter } from './reporter.ts';

const SAMPLED_OF_EACH_KIND = 12;
/** A site with no more pages than this is rendered whole in the editor too. */
const SMALL_SITE = 300;
const MOST_RUNAWAYS = 2;

/** Sample data is written for whole pages, so a template that another one loads is checked only through that. */
async function pagesToCheck(pages: Pages, { graph }: Snapshot): Promise<Page[]> {
  const all = await pages.all();
  if (pages.basis !== 'sample-data') return all;
  return all.filter(({ sourcePath = '' }) => graph.loadersOf(sourcePath).length === 0);
}

/** Where sample data lacks a name, the real program may not. Only a tag that reads nothing but the data proves a fault. */
function failsOnData(error: TemplateError, data: Variables, trace: RenderTrace, snapshot: Snapshot): boolean {
  const failure = error.className === 'UndefinedError' ? undefined : locateFailure(error, snapshot);
  if (!failure || [...data.keys()].length === 0) return false;
  const isInFailure = ({ source, span }: SourcePlace): boolean =>
    source.path === failure.document.path && overlaps(span, failure.tag);
  return (
    failure.reads.every((name) => data.get(name) !== undefined) &&
    !trace.undefinedNames.some(({ place }) => isInFailure(place))
  );
}

/** The errors that are news, and that the real program would meet too. */
async function errorsToReport(
  pages: Pages,
  { page, errors, trace }: Rendering,
  snapshot: Snapshot,
): Promise<Rendering['errors']> {
  const keep = (isKept: (error: TemplateError) => boolean): Rendering['errors'] =>
    errors.filter((error) => error instanceof InputError || isKept(error));
  if (pages.basis === 'sample-data' && trace.undefinedNames.length > 0) {
    const data = await pages.variablesOf(page);
    return keep((error) => failsOnData(error, data, trace, snapshot));
  }
  // The content has a notice of its own for a file whose template does not exist.
  const isOfContent = page.sourcePath !== undefined && page.kind !== TEMPLATE_PAGE;
  return keep(({ place, className }) => place !== undefined || !isOfContent || className !== 'TemplateNotFound');
}

function ranAway(error: TemplateError | InputError): boolean {
  return error instanceof TemplateError && error.isLimit && error.className !== 'RecursionError';
}

async function* checkPages(pages: Pages, chosen: readonly Page[], snapshot: Snapshot): AsyncGenerator<Diagnostic[]> {
  const reporter = new Reporter(snapshot);
  // A runaway template costs a whole budget on every page, so once is enough.
  const runaways = new Set<string>();
  for (const page of chosen) {
    if (runaways.has(page.template) || runaways.size >= MOST_RUNAWAYS) continue;
    const rendering = await pages.render(page, { carriesOn: true });
    if (rendering.errors.some(ranAway)) runaways.add(page.template);
    yield reporter.report(await errorsToReport(pages, rendering, snapshot), page);
  }
}

async function* checkContent(project: Project, content: PageContent, readsAll: boolean): AsyncGenerator<Diagnostic[]> {
  for (const file of readsAll ? await content.files() : []) {
    await content.check(file);
    yield [];
  }
  // Placing a notice reads its file, and every post may have one.
  const byFile = groupBy(await content.notices(), ({ file }) => file);
  for (const notices of byFile.values()) yield noticeDiagnostics(project, notices);
}

/**
 * Renders each kind of page, carrying on past failures, and adds the notices about settings and content.
 * It yields after every page, so that a host can pause or drop it.
 */
export async function* checkByRendering(project: Project, { everyPage = false } = {}): AsyncGenerator<Diagnostic[]> {
  yield noticeDiagnostics(project, [...project.notices, ...catalogNotices(project)]);
  const { environment } = project;
  const { snapshot } = analysisOf(project);
  const pages = project.model.pages();
  // Here templates compile that a build would refuse, so the two must not share a cache.
  environment.invalidate();
  try {
    const all = await pagesToCheck(pages, snapshot);
    const groups = everyPage || all.length <= SMALL_SITE ? undefined : await pages.similarPages?.();
    const sampled = groups?.flatMap((group) => spreadOver(group.pages, SAMPLED_OF_EACH_KIND));
    yield* checkPages(pages, sampled ?? all, snapshot);
    if (pages.content && pages.basis === 'own-content') yield* checkContent(project, pages.content, !sampled);
  } finally {
    environment.invalidate();
  }
}
