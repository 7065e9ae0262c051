import { dirname } from 'pathe';
import {
  defineFunction,
  PyDict,
  PyFunction,
  PySet,
  PyTuple,
  raise,
  repr,
  str,
  type Value,
} from '../../../python/index.ts';
import { dateFormatFor } from '../settings/locales.ts';
import type { Content } from './content.ts';
import { FORMATTED } from './metadata.ts';

type Attribute = (content: Content) => Value | undefined;

export const STATUSES = ['published', 'hidden', 'draft', 'skip'];
const URL_FIELDS = ['path', 'slug', 'lang', 'date', 'author', 'category'];

const defaultTemplate: Attribute = ({ typeName }) => (typeName === 'Static' ? null : typeName.toLowerCase());

function bodyAt(content: Content, siteUrl = content.library.siteUrl): Value {
  return content.typeName === 'Static' ? null : content.library.resolveLinks(content.body, content, siteUrl);
}

function summaryOf(content: Content): Value | undefined {
  const { library, typeName } = content;
  if (content.fields.has('summary') || typeName === 'Static') return content.field('summary');
  return library.resolveLinks(library.bodies.summaryOf(content), content, library.siteUrl);
}

function metadataOf(content: Content): PyDict {
  const { metadata } = content;
  return new PyDict(
    [...metadata].map(([name, value]) => [name, value === FORMATTED ? (content.field(name) ?? '') : value]),
  );
}

function urlFormatOf(content: Content): PyDict {
  const names = new Set([...content.metadata.keys(), ...URL_FIELDS]);
  return new PyDict([...names].map((name) => [name, content.urlField(name) ?? null]));
}

function urlSetting(content: Content, key: string): string {
  return key === 'url' || key === 'save_as' ? content.address(key) : raise('KeyError', repr(key));
}

/** The attributes of articles, pages and static files that are worked out when a template reads them. */
export const COMPUTED_ATTRIBUTES: ReadonlyMap<string, Attribute> = new Map(
  Object.entries<Attribute>({
    url: (content) => content.library.addressOf(content, 'url'),
    save_as: (content) => content.library.addressOf(content, 'save_as'),
    content: (content) => bodyAt(content),
    _content: (content) => (content.typeName === 'Static' ? null : content.body.markup),
    summary: summaryOf,
    translations: (content) => content.translations,
    in_default_lang: (content) => content.isInDefaultLanguage,
    locale_date: (content) => content.localeDate('date'),
    locale_modified: (content) => content.localeDate('modified'),
    date_format: (content) =>
      content.field('date_format') ?? dateFormatFor(content.library.setup.settings, content.language).format,
    template: (content) => content.field('template') ?? defaultTemplate(content),
    metadata: metadataOf,
    url_format: urlFormatOf,
    settings: (content) => content.library.setup.settings.asDict(),
    source_path: (content) => content.sourcePath,
    filename: (content) => content.sourcePath,
    relative_source_path: (content) => content.relativePath,
    relative_dir: ({ relativePath }) => (relativePath.includes('/') ? dirname(relativePath) : ''),
    default_template: defaultTemplate,
    default_status: () => 'published',
    allowed_statuses: ({ typeName }) => (typeName === 'Static' ? undefined : new PyTuple(STATUSES)),
    mandatory_properties: ({ typeName }) =>
      new PyTuple(typeName === 'Article' ? ['title', 'date', 'category'] : ['title']),
    get_content: (content) => defineFunction('get_content', 'siteurl', (url: Value) => bodyAt(content, str(url))),
    get_summary: (content) => defineFunction('get_summary', 'siteurl', () => summaryOf(content) ?? null),
    get_siteurl: (content) => new PyFunction('get_siteurl', () => content.library.siteUrl),
    get_url_setting: (content) =>
      defineFunction('get_url_setting', 'key', (key: Value) => urlSetting(content, str(key))),
    get_static_links: (content) =>
      new PyFunction('get_static_links', () => new PySet(content.library.staticLinksOf(content))),
    // Content that is not valid is dropped before any template sees it.
    is_valid: () => new PyFunction('is_valid', () => true),
    get_relative_source_path: (content) => new PyFunction('get_relative_source_path', () => content.relativePath),
  }),
);
