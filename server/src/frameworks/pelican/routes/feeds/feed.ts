import { PyDateTime, str, stripTags, urlQuote } from '../../../../python/index.ts';
import type { Content } from '../../content/content.ts';
import { joinAddress, splitAddress } from '../../settings/address.ts';
import type { Settings } from '../../settings/settings.ts';

export type FeedFormat = 'ATOM' | 'RSS';

export interface FeedEntry {
  readonly title: string;
  readonly link: string;
  readonly id: string;
  readonly author: string;
  readonly published: PyDateTime;
  readonly updated: PyDateTime;
  readonly categories: readonly string[];
  /** The content is empty where the feed holds summaries only. */
  texts(): { readonly summary: string; readonly content: string };
}

export interface Feed {
  readonly title: string;
  readonly subtitle: string;
  readonly siteLink: string;
  readonly selfLink: string;
  readonly updated: PyDateTime;
  readonly entries: readonly FeedEntry[];
}

interface FeedRequest {
  readonly format: FeedFormat;
  readonly title?: string;
  readonly url: string;
  readonly articles: readonly Content[];
}

const asUri = (address: string): string => urlQuote(address, "/#%[]=:;$&()+,!?*@'~");

/** Python cannot join onto a `gemini:` address, so even Gemican's feeds have relative links. */
function feedAddress(base: string, address: string, settings: Settings): string {
  const relativeUrls = settings.flag('RELATIVE_URLS');
  return base.startsWith('gemini:') && !relativeUrls ? address : joinAddress(base, address, relativeUrls);
}

/** An RFC 4151 tag. Without a SITEURL there is no host, and Pelican writes `None`. */
function entryId(link: string, date: PyDateTime): string {
  const { host = 'None', path, fragment } = splitAddress(link);
  return `tag:${host},${date.isoformat().slice(0, 10)}:${path}${fragment.replace('#', '/')}`;
}

function describeEntry(article: Content, settings: Settings, format: FeedFormat): FeedEntry {
  const address = feedAddress(settings.text('SITEURL'), article.library.addressOf(article, 'url'), settings);
  const link = settings.flag('FEED_APPEND_REF') ? `${address}?ref=feed` : address;
  const published = article.date ?? PyDateTime.now();
  const modified = article.field('modified');
  const isSummaryOnly = format === 'RSS' && settings.flag('RSS_FEED_SUMMARY_ONLY');
  return {
    title: stripTags(article.title),
    link: asUri(link),
    id: entryId(link, published),
    author: article.text('author') ?? '',
    published,
    updated: modified instanceof PyDateTime ? modified : published,
    categories: [...article.labels('category'), ...article.labels('tags')].map(({ name }) => name),
    texts() {
      const content = isSummaryOnly ? '' : str(article.getAttribute('content') ?? '');
      const isWhole = format === 'RSS' && !isSummaryOnly;
      return { content, summary: isWhole ? content : str(article.getAttribute('summary') ?? '') };
    },
  };
}

/** What a feed says, in either format. */
export function describeFeed(settings: Settings, { format, title, url, articles }: FeedRequest): Feed {
  const newest = articles.slice(0, settings.integer('FEED_MAX_ITEMS'));
  const entries = newest.map((article) => describeEntry(article, settings, format));
  const dates = entries.flatMap(({ updated, published }) => [updated, published]);
  const latest = (left: PyDateTime, right: PyDateTime): PyDateTime =>
    right.timestamp() > left.timestamp() ? right : left;
  return {
    title: stripTags(settings.text('SITENAME') + (title ? ` - ${title}` : '')),
    subtitle: settings.text('SITESUBTITLE'),
    siteLink: asUri(`${settings.text('SITEURL')}/`),
    selfLink: asUri(feedAddress(settings.text('FEED_DOMAIN'), url, settings)),
    updated: dates.length > 0 ? dates.reduce(latest) : PyDateTime.now(),
    entries,
  };
}
