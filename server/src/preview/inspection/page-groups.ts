import type { PageKind, PageRoute } from '../../frameworks/pelican/site/index.ts';
import type { PageGroup } from '../messages.ts';
import { addressOf } from '../pages/address.ts';

/** A search finds the rest. */
const MOST_IN_GROUP = 50;

/** In the order of the picker. */
const GROUP_LABELS: Record<PageKind | 'draft' | 'hidden', string> = {
  index: 'Home',
  article: 'Articles',
  page: 'Pages',
  draft: 'Drafts',
  hidden: 'Hidden',
  archives: 'Lists',
  categories: 'Lists',
  tags: 'Lists',
  authors: 'Lists',
  direct: 'Lists',
  category: 'Categories',
  tag: 'Tags',
  author: 'Authors',
  period_archives: 'Period archives',
  template_page: 'Templates',
};

function groupOf({ kind, status = 'published' }: PageRoute): string {
  return GROUP_LABELS[status === 'published' ? kind : status];
}

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The pages that have every word of the search in their title, path, template or group. */
export function pageGroups(pages: readonly PageRoute[], search: string): PageGroup[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  const matches = (page: PageRoute): boolean => {
    const text = folded(`${page.title} /${page.outputPath} ${page.template} ${groupOf(page)}`);
    return words.every((word) => text.includes(word));
  };
  const found = words.length > 0 ? pages.filter(matches) : pages;
  return [...new Set(Object.values(GROUP_LABELS))].flatMap((label) => {
    const members = found.filter((page) => groupOf(page) === label);
    const shown = members.slice(0, MOST_IN_GROUP);
    const entries = shown.map((page) => ({ title: page.title, path: page.outputPath, address: addressOf(page) }));
    return members.length > 0 ? [{ label, count: members.length, pages: entries }] : [];
  });
}
