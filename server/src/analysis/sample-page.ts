import type { Page, Pages, Project, SimilarPages } from '../project/index.ts';
import { analysisOf } from './analysis-of.ts';

const TRIED_OF_EACH_KIND = 4;

/** At most `count` pages, spread over the list with its first and last among them. */
export function spreadOver(pages: readonly Page[], count: number): Page[] {
  if (pages.length <= count) return [...pages];
  return Array.from({ length: count }, (_, index) => pages[Math.round((index * (pages.length - 1)) / (count - 1))]);
}

/** A page that shows this template, partial or content file. */
export async function samplePageFor(project: Project, pages: Pages, path: string): Promise<Page | undefined> {
  const own = await pages.pageFrom(path);
  if (own || project.templates.nameOf(path) === undefined) return own;

  const { graph } = analysisOf(project).snapshot;
  const groups = (await pages.similarPages?.()) ?? [];
  const templateOf = (group: SimilarPages): string => graph.resolve(group.pages[0].template) ?? '';
  const direct = groups.find((group) => templateOf(group) === path);
  if (direct) return direct.typical();

  // A partial may be behind a condition or a computed name, so only rendering shows which page has it.
  const reaching = graph.reaching(path);
  const likely = groups.filter((group) => reaching.has(templateOf(group)));
  for (const group of likely.length > 0 ? likely : groups) {
    for (const page of [group.typical(), ...spreadOver(group.pages, TRIED_OF_EACH_KIND)]) {
      const { trace } = await pages.render(page, { carriesOn: true });
      if (trace.templates.some((template) => template.path === path)) return page;
    }
  }
  return likely[0]?.pages[0];
}
