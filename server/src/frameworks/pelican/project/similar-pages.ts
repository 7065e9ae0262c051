import { groupBy, remember } from '../../../core/maps.ts';
import type { SimilarPages } from '../../../project/index.ts';
import { getAttribute } from '../../../python/index.ts';
import { pageKinds } from '../description/pages.ts';
import type { PageRoute, Route } from '../description/routes.ts';

const KIND_ORDER = Object.keys(pageKinds);
const cache = new WeakMap<ReadonlyMap<string, Route>, SimilarPages[]>();

function rank([{ kind, status = 'published' }]: readonly PageRoute[]): number {
  return KIND_ORDER.indexOf(kind) + (status === 'published' ? 0 : KIND_ORDER.length);
}

function isInDefaultLanguage(route: PageRoute): boolean {
  const content = route.status && route.variables().get(route.kind);
  return !content || getAttribute(content, 'in_default_lang') === true;
}

/** A site's pages, grouped by kind, status and template. */
export function similarPagesOf(routes: ReadonlyMap<string, Route>): SimilarPages[] {
  return remember(cache, routes, () => {
    const all = [...routes.values()].filter((route) => route.type === 'page');
    return [...groupBy(all, ({ kind, status, template }) => `${kind} ${status} ${template}`).values()]
      .sort((left, right) => rank(left) - rank(right))
      .map((pages) => ({ pages, typical: () => pages.find(isInDefaultLanguage) ?? pages[0] }));
  });
}
