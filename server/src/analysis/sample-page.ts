import { RenderTrace, TemplateError } from '../jinja/index.ts';
import { getAttribute } from '../python/index.ts';
import { pageKinds } from '../frameworks/pelican/description/index.ts';
import type { PageRoute, Site } from '../frameworks/pelican/site/index.ts';
import type { Project } from '../project/index.ts';
import { analysisOf } from './analysis-of.ts';
import { pageGroupsOf, spreadOver } from '../frameworks/pelican/project/page-sets.ts';

const TRIED_OF_EACH_KIND = 4;
const KIND_ORDER = Object.keys(pageKinds);

function rank([{ kind, status = 'published' }]: readonly PageRoute[]): number {
  return KIND_ORDER.indexOf(kind) + (status === 'published' ? 0 : KIND_ORDER.length);
}

function isInDefaultLanguage(route: PageRoute): boolean {
  const content = route.status && route.variables().get(route.kind);
  return !content || getAttribute(content, 'in_default_lang') === true;
}

function loads(site: Site, route: PageRoute, path: string): boolean {
  const trace = new RenderTrace();
  try {
    site.render(route, { trace, onError: () => {} });
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
  }
  return trace.templates.some((template) => template.path === path);
}

/** A page that shows this template, partial, article or page. */
export function samplePageFor(project: Project, path: string): PageRoute | undefined {
  const { site } = project;
  if (!site) return undefined;
  const groups = pageGroupsOf(site).toSorted((left, right) => rank(left) - rank(right));
  const ofSource = groups.flat().find(({ sourcePath }) => sourcePath === path);
  if (ofSource || project.templates.nameOf(path) === undefined) return ofSource;
  const { graph } = analysisOf(project).snapshot;
  const direct = groups.find(([{ template }]) => graph.resolve(template) === path);
  if (direct) return direct.find(isInDefaultLanguage) ?? direct[0];
  const reaching = graph.reaching(path);
  const likely = groups.filter(([{ template }]) => reaching.has(graph.resolve(template) ?? ''));
  // A partial may be behind a condition or a computed name, so only rendering shows which page has it.
  const candidates = (likely.length > 0 ? likely : groups).flatMap((group) => [
    group.find(isInDefaultLanguage) ?? group[0],
    ...spreadOver(group, TRIED_OF_EACH_KIND),
  ]);
  return candidates.find((route) => loads(site, route, path)) ?? likely[0]?.[0];
}
