import { groupBy } from '../../../../core/maps.ts';
import type { Value } from '../../../../python/index.ts';
import type { Labelled } from '../../content/collection.ts';
import type { Content } from '../../content/content.ts';
import type { SiteModel } from '../../model/model.ts';
import { fillPattern } from '../../settings/address.ts';
import type { RouteTable } from '../route-table.ts';
import { describeFeed, type FeedFormat } from './feed.ts';
import { writeAtom, writeRss } from './xml.ts';

/** One list of articles, which can have a feed in each format. */
interface Subject {
  /** The settings' name before `_ATOM` or `_RSS`. */
  readonly prefix: string;
  readonly title?: string;
  readonly fields?: ReadonlyMap<string, Value>;
  articles(): readonly Content[];
}

const WRITERS = { ATOM: writeAtom, RSS: writeRss };

function labelSubjects(prefix: string, groups: readonly Labelled[]): Subject[] {
  return groups.map(({ label, articles }) => ({
    prefix,
    title: label.name,
    fields: label.fields(),
    articles: () => articles,
  }));
}

function subjectsOf(model: SiteModel): Subject[] {
  const { originals, translations } = model.articles.published;
  const inOrder = (articles: Content[]): Content[] => model.articleArranger.inOrder(articles);
  const languages = groupBy([...originals, ...translations], ({ language }) => language);
  return [
    { prefix: 'FEED', articles: () => originals },
    { prefix: 'FEED_ALL', articles: () => inOrder([...originals, ...originals.flatMap((each) => each.translations)]) },
    ...labelSubjects('CATEGORY_FEED', model.categories),
    ...labelSubjects('AUTHOR_FEED', model.authors),
    ...labelSubjects('TAG_FEED', model.tags),
    ...[...languages].map(([language, articles]) => ({
      prefix: 'TRANSLATION_FEED',
      fields: new Map([['lang', language]]),
      articles: () => inOrder(articles),
    })),
  ];
}

function addFeed({ setup }: SiteModel, table: RouteTable, subject: Subject, format: FeedFormat): void {
  const { settings } = setup;
  const { prefix, title, fields } = subject;
  const setting = `${prefix}_${format}`;
  if (!settings.flag(setting)) return;
  const fill = (name: string): string =>
    fields ? fillPattern(name, settings.text(name), (field) => fields.get(field)) : settings.text(name);
  const saveAs = fill(setting);
  const url = fill(`${setting}_URL`) || saveAs;
  const { file, line } = settings.definitions.get(setting) ?? {};
  const prepare = (): (() => string) => {
    const feed = describeFeed(settings, { format, title, url, articles: subject.articles() });
    return () => WRITERS[format](feed);
  };
  table.add(saveAs, { by: title ? `${setting} for ${title}` : setting, file, line, rank: 'derived' }, (outputPath) => ({
    type: 'generated',
    outputPath,
    prepare,
    generate: () => prepare()(),
  }));
}

export function addFeeds(model: SiteModel, table: RouteTable): void {
  for (const subject of subjectsOf(model)) {
    for (const format of ['ATOM', 'RSS'] as const) addFeed(model, table, subject, format);
  }
}
