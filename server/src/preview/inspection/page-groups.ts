import type { Page, Pages } from '../../project/index.ts';
import type { PageGroup } from '../messages.ts';
import { addressOf } from '../pages/address.ts';

/** A search finds the rest. */
const MOST_IN_GROUP = 50;

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The pages that have every word of the search in their title, path, template or group. */
export async function pageGroups(pages: Pages, search: string): Promise<PageGroup[]> {
  const all = await pages.all();
  const words = folded(search).split(/\s+/).filter(Boolean);
  const matches = (page: Page): boolean => {
    const text = folded(`${page.title} /${page.outputPath} ${page.template} ${pages.groupOf(page)}`);
    return words.every((word) => text.includes(word));
  };
  const found = words.length > 0 ? all.filter(matches) : all;
  return pages.groups.flatMap((label) => {
    const members = found.filter((page) => pages.groupOf(page) === label);
    const shown = members.slice(0, MOST_IN_GROUP);
    const entries = shown.map((page) => ({ title: page.title, path: page.outputPath, address: addressOf(page) }));
    return members.length > 0 ? [{ label, count: members.length, pages: entries }] : [];
  });
}
