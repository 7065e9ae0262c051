import { remember } from '../../../core/maps.ts';
import type { PageRoute, Route, Site } from '../site/index.ts';

const groups = new WeakMap<ReadonlyMap<string, Route>, PageRoute[][]>();

/** A site's pages, grouped by kind, template and status. */
export function pageGroupsOf(site: Site): PageRoute[][] {
  const routes = site.routes();
  return remember(groups, routes, () => {
    const byKey = new Map<string, PageRoute[]>();
    for (const route of routes.values()) {
      if (route.type !== 'page') continue;
      remember(byKey, `${route.kind} ${route.status} ${route.template}`, (): PageRoute[] => []).push(route);
    }
    return [...byKey.values()];
  });
}

/** At most `count` pages, spread over the group with its first and last among them. */
export function spreadOver(group: readonly PageRoute[], count: number): PageRoute[] {
  if (group.length <= count) return [...group];
  return Array.from({ length: count }, (_, index) => group[Math.round((index * (group.length - 1)) / (count - 1))]);
}
