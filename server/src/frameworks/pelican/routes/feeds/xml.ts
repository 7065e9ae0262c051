import { LRUCache } from 'lru-cache';
import { escapeElementText } from '../../../../core/html.ts';
import { type PyDateTime, strftime } from '../../../../python/index.ts';
import type { Feed, FeedEntry } from './feed.ts';

// Written by hand because feed libraries choose their own order and escapes, and these must be Pelican's bytes.
const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these.
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f]/g;

type Attributes = Readonly<Record<string, string>>;

function escapeText(text: string): string {
  return escapeElementText(text).replace(FORBIDDEN, '');
}

/** An article is in the feeds of the site, its category, its author and so on, and escaping is most of their cost. */
const escapedBodies = new LRUCache<string, string>({
  maxSize: 12_000_000,
  sizeCalculation: (escaped) => escaped.length + 1,
  memoMethod: escapeText,
});

function quoted(value: string): string {
  if (!/[^ !#-%(-;=?-~]/.test(value)) return `"${value}"`;
  const text = escapeText(value).replace(/[\n\r\t]/g, (character) => `&#${character.charCodeAt(0)};`);
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '&quot;')}"`;
}

function parent(name: string, children: readonly string[], attributes: Attributes = {}): string {
  // Joining would copy each article's text once for every element around it.
  let xml = `<${name}`;
  for (const key in attributes) xml += ` ${key}=${quoted(attributes[key])}`;
  xml += '>';
  for (const child of children) xml += child;
  return `${xml}</${name}>`;
}

function leaf(name: string, text: string, attributes?: Attributes): string {
  return parent(name, [escapeText(text)], attributes);
}

const atomDate = (date: PyDateTime): string => date.isoformat().replace(/\.\d+/, '') + (date.zone ? '' : 'Z');
const rssDate = (date: PyDateTime): string =>
  strftime(date, `%a, %d %b %Y %H:%M:%S ${date.zone ? '%z' : '-0000'}`, 'C');

function atomEntry({ title, link, id, author, published, updated, categories, texts }: FeedEntry): string {
  const { summary, content } = texts();
  return parent('entry', [
    leaf('title', title),
    leaf('link', '', { href: link, rel: 'alternate' }),
    leaf('published', atomDate(published)),
    leaf('updated', atomDate(updated)),
    parent('author', [leaf('name', author)]),
    leaf('id', id),
    summary === content ? '' : parent('summary', [escapedBodies.memo(summary)], { type: 'html' }),
    parent('content', [escapedBodies.memo(content)], { type: 'html' }),
    ...categories.map((term) => leaf('category', '', { term })),
  ]);
}

export function writeAtom({ title, subtitle, siteLink, selfLink, updated, entries }: Feed): string {
  const children = [
    leaf('title', title),
    leaf('link', '', { href: siteLink, rel: 'alternate' }),
    leaf('link', '', { href: selfLink, rel: 'self' }),
    leaf('id', siteLink),
    leaf('updated', atomDate(updated)),
    subtitle && leaf('subtitle', subtitle),
    ...entries.map(atomEntry),
  ];
  return DECLARATION + parent('feed', children, { xmlns: 'http://www.w3.org/2005/Atom' });
}

function rssItem({ title, link, id, author, published, categories, texts }: FeedEntry): string {
  return parent('item', [
    leaf('title', title),
    leaf('link', link),
    parent('description', [escapedBodies.memo(texts().summary)]),
    author && leaf('dc:creator', author, { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' }),
    leaf('pubDate', rssDate(published)),
    leaf('guid', id, { isPermaLink: 'false' }),
    ...categories.map((name) => leaf('category', name)),
  ]);
}

export function writeRss({ title, subtitle, siteLink, updated, entries }: Feed): string {
  const channel = parent('channel', [
    leaf('title', title),
    leaf('link', siteLink),
    leaf('description', subtitle),
    leaf('lastBuildDate', rssDate(updated)),
    ...entries.map(rssItem),
  ]);
  return DECLARATION + parent('rss', [channel], { version: '2.0' });
}
