import { join } from 'pathe';
import { groupBy, remember } from '../../core/maps.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { RenderTrace, type TemplateError } from '../../jinja/index.ts';
import type { Site } from '../../frameworks/pelican/site/index.ts';
import type { Project } from '../../project/index.ts';
import { analysisOf } from '../analysis-of.ts';
import type { Diagnostic } from '../model.ts';
import { configured, diagnosticAt } from '../reporting/diagnostics.ts';
import { catalogNotices } from '../rules/catalog-files.ts';
import type { Snapshot } from '../snapshot.ts';
import { renderError } from './descriptions.ts';
import { type Failure, locateFailure } from './failure.ts';
import { failuresOf } from '../../project/rendering.ts';
import { noticeDiagnostics } from './notices.ts';
import { pageGroupsOf, spreadOver } from '../../frameworks/pelican/project/page-sets.ts';
import { judge } from './verdict.ts';

const SAMPLED_OF_EACH_KIND = 12;
/** A site with no more pages than this is rendered whole in the editor too. */
const SMALL_SITE = 300;
const MOST_RUNAWAYS = 2;

/** Turns the errors of many pages into one diagnostic for each fault. */
class Reporter {
  private readonly failures = new Map<string, Failure | undefined>();
  private readonly judged = new Set<string>();

  constructor(private readonly snapshot: Snapshot) {}

  report(errors: readonly TemplateError[], page: string, sourcePath?: string): Diagnostic[] {
    // A statement that failed leaves its variables undefined, and what fails because of that is no new fault.
    const unset = new Set<string>();
    return errors.flatMap((error, index) => {
      const key = `${error.className} ${error.place ? `${error.place.span.start} ${error.place.source.path}` : error.message}`;
      const failure = remember(this.failures, key, () => locateFailure(error, this.snapshot));
      const lacksParent = index > 0 && error.message.startsWith('there is no parent block');
      const isCascade = lacksParent || failure?.reads.some((name) => unset.has(name));
      for (const name of failure?.writes ?? []) unset.add(name);
      if (isCascade || !this.isNew(key)) return [];
      return failure ? this.describe({ ...failure, error }, page) : this.describeUnplaced(error, page, sourcePath);
    });
  }

  private isNew(key: string): boolean {
    return this.judged.size < this.judged.add(key).size;
  }

  private describe(failure: Failure, page: string): Diagnostic[] {
    const { document, span } = failure;
    const verdict = judge(failure, page, this.snapshot);
    if (!verdict || (verdict.fault && !this.isNew(verdict.fault))) return [];
    const { code, severity, message } = verdict;
    return configured(
      diagnosticAt(document.path, document.lines, span, { code, severity, message }),
      this.snapshot.project,
      document,
    );
  }

  private describeUnplaced({ className, message }: TemplateError, page: string, file?: string): Diagnostic[] {
    const { code, severity } = renderError;
    return noticeDiagnostics(this.snapshot.project, [
      { code, severity, file, message: `${className}: ${message} (rendering ${page}).` },
    ]);
  }
}

function* checkSite(project: Project, site: Site, reporter: Reporter, everyPage: boolean): Generator<Diagnostic[]> {
  const groups = pageGroupsOf(site);
  const all = [...site.routes().values()].filter((route) => route.type === 'page');

  const isWhole = everyPage || all.length <= SMALL_SITE;
  // A runaway template costs a whole budget on every page, so once is enough.
  const runaways = new Set<string>();
  for (const route of isWhole ? all : groups.flatMap((group) => spreadOver(group, SAMPLED_OF_EACH_KIND))) {
    if (runaways.has(route.template) || runaways.size >= MOST_RUNAWAYS) continue;
    const errors = failuresOf(project, (options) => site.render(route, options));
    if (errors.some(({ isLimit, className }) => isLimit && className !== 'RecursionError'))
      runaways.add(route.template);
    // The site has a notice of its own for an article or page whose template does not exist.
    const news = errors.filter(({ place, className }) => place || !route.status || className !== 'TemplateNotFound');
    yield reporter.report(news, route.outputPath, route.sourcePath);
  }
  if (project.kind === 'theme') return;
  for (const document of isWhole ? site.contentFacts().documents : []) {
    site.checkContent(join(site.setup.contentRoot, document));
    yield [];
  }
  // Placing a notice reads its file, and every post may have one.
  for (const notices of groupBy(site.notices(), ({ file }) => file).values()) yield noticeDiagnostics(project, notices);
}

/** Sample data may cover a template only in part, so a render that met an undefined name proves nothing. */
function* checkPlain({ project, graph }: Snapshot, reporter: Reporter): Generator<Diagnostic[]> {
  const { environment } = project;
  const notices: Notice[] = [];
  for (const { path, name } of graph.ownDocuments().filter((document) => graph.loadersOf(document.path).length === 0)) {
    try {
      const [variables, trace] = [project.sampleVariables(path), new RenderTrace()];
      const errors = failuresOf(project, (options) =>
        environment.getTemplate(name).render(variables, { ...options, trace }),
      );
      const isSure = ({ className, message }: TemplateError): boolean =>
        variables.size > 0 && !/undefined/i.test(className + message);
      yield reporter.report(trace.undefinedNames.length === 0 ? errors : errors.filter(isSure), name, path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.push(error.toNotice('sample-data'));
    }
  }
  yield noticeDiagnostics(project, notices);
}

/**
 * Renders each kind of page, carrying on past failures, and adds the notices about settings and content.
 * It yields after every page, so that a host can pause or drop it.
 */
export function* checkByRendering(project: Project, { everyPage = false } = {}): Generator<Diagnostic[]> {
  yield noticeDiagnostics(project, [...project.notices, ...catalogNotices(project)]);
  const { site, environment } = project;
  const { snapshot } = analysisOf(project);
  const reporter = new Reporter(snapshot);
  // Here templates compile that a build would refuse, so the two must not share a cache.
  environment.invalidate();
  try {
    yield* site ? checkSite(project, site, reporter, everyPage) : checkPlain(snapshot, reporter);
  } finally {
    environment.invalidate();
  }
}
