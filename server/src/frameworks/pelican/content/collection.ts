import { basename } from 'pathe';
import { groupBy } from '../../../core/maps.ts';
import type { Notice } from '../../../core/notice.ts';
import {
  call,
  getAttribute,
  isCallable,
  PyError,
  sorted,
  str,
  type Value,
  withOwnBudget,
} from '../../../python/index.ts';
import type { Status } from '../description/routes.ts';
import type { Settings } from '../settings/settings.ts';
import type { Content } from './content.ts';
import type { Label } from './label.ts';

export interface Group {
  /** In the order of `ARTICLE_ORDER_BY` or `PAGE_ORDER_BY`. */
  readonly originals: Content[];
  readonly translations: Content[];
}

export type Collection = Readonly<Record<Status, Group>>;

export interface Labelled {
  readonly label: Label;
  readonly articles: Content[];
}

/** Articles of one moment keep their order either way, as in Python. */
export function byDate(contents: readonly Content[], newestFirst: boolean): Content[] {
  return contents.toSorted((left, right) => (newestFirst ? right.time - left.time : left.time - right.time));
}

function sortKey(content: Content, name: string): Value {
  if (name === 'basename') return basename(content.sourcePath);
  return name.split('.').reduce<Value>((owner, attribute) => {
    const value = getAttribute(owner, attribute);
    if (value === undefined) throw new PyError('AttributeError', `${content.relativePath} has no ${name}`);
    return value;
  }, content);
}

function sortBy(contents: Content[], order: Value): Content[] {
  if (isCallable(order)) return sorted(contents, (content) => call(order, [content])) as Content[];
  if (typeof order !== 'string' || order === '') return contents;
  const name = order.replace(/^reversed-/, '');
  if (name === 'date' && contents.every(({ date }) => date)) return byDate(contents, name !== order);
  return sorted(contents, (content) => sortKey(content as Content, name), name !== order) as Content[];
}

/** Sorts articles or pages into statuses, originals and translations. */
export class Arranger {
  private hasFailed = false;

  constructor(
    private readonly settings: Settings,
    private readonly prefix: 'ARTICLE' | 'PAGE',
    private readonly notices: Notice[],
  ) {}

  collect(contents: readonly Content[]): Collection {
    const groupOf = (status: Status): Group => this.group(contents.filter((content) => content.status === status));
    return { published: groupOf('published'), hidden: groupOf('hidden'), draft: groupOf('draft') };
  }

  /** Leaves the list as it is when it cannot be sorted. */
  inOrder(contents: Content[]): Content[] {
    const setting = `${this.prefix}_ORDER_BY`;
    try {
      return withOwnBudget(() => sortBy(contents, this.settings.get(setting) ?? null));
    } catch (error) {
      if (!(error instanceof PyError)) throw error;
      const message = `${setting} cannot be applied: ${error.message}.`;
      if (!this.hasFailed) this.notices.push(this.settings.noticeAt(setting, 'warning', 'invalid-setting', message));
      this.hasFailed = true;
      return contents;
    }
  }

  private group(contents: readonly Content[]): Group {
    const originals: Content[] = [];
    const translations: Content[] = [];
    for (const versions of this.versionsOf(contents)) {
      const untranslated = versions.filter((each) => (each.text('translation') ?? 'false').toLowerCase() === 'false');
      const candidates = untranslated.length > 0 ? untranslated : versions;
      const native = candidates.filter(({ isInDefaultLanguage }) => isInDefaultLanguage);
      const chosen = new Set(native.length > 0 ? native : candidates);
      for (const version of versions) {
        (chosen.has(version) ? originals : translations).push(version);
        version.versions = versions;
      }
    }
    return { originals: this.inOrder(originals), translations };
  }

  /** Sorted by identifier, which is what orders articles of the same date. */
  private versionsOf(contents: readonly Content[]): Content[][] {
    const setting = `${this.prefix}_TRANSLATION_ID`;
    if (!this.settings.flag(setting)) return contents.map((content) => [content]);
    const isSingle = typeof this.settings.get(setting) === 'string';
    const names = isSingle ? [this.settings.text(setting)] : this.settings.texts(setting);
    const identify = (content: Content): string =>
      names.map((name) => str(content.getAttribute(name) ?? content.relativePath)).join('\0');
    return [...groupBy(contents, identify)]
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([, group]) => group);
  }
}

/** In order of first use. Labels with one slug are one label, under the name that came first. */
export function byLabel(articles: readonly Content[], field: 'category' | 'tags' | 'authors'): Labelled[] {
  const groups = new Map<string, Labelled>();
  for (const article of articles) {
    for (const label of article.labels(field)) {
      const group = groups.get(label.slug);
      if (group) group.articles.push(article);
      else groups.set(label.slug, { label, articles: [article] });
    }
  }
  return [...groups.values()];
}

export function bySlug(groups: readonly Labelled[]): Labelled[] {
  return groups.toSorted((left, right) => (left.label.slug < right.label.slug ? -1 : 1));
}
