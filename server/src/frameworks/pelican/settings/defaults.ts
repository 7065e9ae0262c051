import { PyDict, PyTuple, type Value } from '../../../python/index.ts';

const dict = (entries: Record<string, Value> = {}): PyDict => new PyDict(Object.entries(entries));
const tuples = (...rows: Value[][]): Value[] => rows.map((row) => new PyTuple(row));

/** A pattern that serves as both `NAME_URL` and `NAME_SAVE_AS`. */
function addresses(patterns: Record<string, string>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(patterns).flatMap(([name, pattern]) => [
      [`${name}_URL`, pattern],
      [`${name}_SAVE_AS`, pattern],
    ]),
  );
}

/** Pelican 4.11's defaults, made anew each time because templates can change lists and dicts. */
export function defaultSettings(pageEnding = '.html'): Map<string, Value> {
  return new Map(
    Object.entries<Value>({
      SITENAME: 'A Pelican Blog',
      SITEURL: '',
      RELATIVE_URLS: false,

      PATH: '.',
      ARTICLE_PATHS: [''],
      ARTICLE_EXCLUDES: [],
      PAGE_PATHS: ['pages'],
      PAGE_EXCLUDES: [],
      STATIC_PATHS: ['images'],
      STATIC_EXCLUDES: [],
      STATIC_EXCLUDE_SOURCES: true,
      IGNORE_FILES: ['**/.*'],
      READERS: dict(),

      THEME: 'notmyidea',
      THEME_STATIC_DIR: 'theme',
      THEME_STATIC_PATHS: ['static'],
      THEME_TEMPLATES_OVERRIDES: [],
      TEMPLATE_EXTENSIONS: [pageEnding],
      TEMPLATE_PAGES: dict(),
      DIRECT_TEMPLATES: ['index', 'tags', 'categories', 'authors', 'archives'],
      CSS_FILE: 'main.css',
      DISPLAY_PAGES_ON_MENU: true,
      DISPLAY_CATEGORIES_ON_MENU: true,
      JINJA_ENVIRONMENT: dict({ trim_blocks: true, lstrip_blocks: true, extensions: [] }),
      JINJA_FILTERS: dict(),
      JINJA_GLOBALS: dict(),
      JINJA_TESTS: dict(),

      INDEX_SAVE_AS: `index${pageEnding}`,
      ARTICLE_PERMALINK_STRUCTURE: '',
      ...addresses({
        ARTICLE: `{slug}${pageEnding}`,
        ARTICLE_LANG: `{slug}-{lang}${pageEnding}`,
        DRAFT: `drafts/{slug}${pageEnding}`,
        DRAFT_LANG: `drafts/{slug}-{lang}${pageEnding}`,
        PAGE: `pages/{slug}${pageEnding}`,
        PAGE_LANG: `pages/{slug}-{lang}${pageEnding}`,
        DRAFT_PAGE: `drafts/pages/{slug}${pageEnding}`,
        DRAFT_PAGE_LANG: `drafts/pages/{slug}-{lang}${pageEnding}`,
        CATEGORY: `category/{slug}${pageEnding}`,
        TAG: `tag/{slug}${pageEnding}`,
        AUTHOR: `author/{slug}${pageEnding}`,
        STATIC: '{path}',
        YEAR_ARCHIVE: '',
        MONTH_ARCHIVE: '',
        DAY_ARCHIVE: '',
      }),

      ARTICLE_ORDER_BY: 'reversed-date',
      PAGE_ORDER_BY: 'basename',
      NEWEST_FIRST_ARCHIVES: true,
      REVERSE_CATEGORY_ORDER: false,
      DEFAULT_PAGINATION: false,
      DEFAULT_ORPHANS: 0,
      PAGINATED_TEMPLATES: dict({ index: null, tag: null, category: null, author: null }),
      PAGINATION_PATTERNS: tuples(
        [1, '{name}{extension}', '{name}{extension}'],
        [2, '{name}{number}{extension}', '{name}{number}{extension}'],
      ),

      DEFAULT_LANG: 'en',
      ARTICLE_TRANSLATION_ID: 'slug',
      PAGE_TRANSLATION_ID: 'slug',
      LOCALE: [''],
      DEFAULT_DATE_FORMAT: '%a %d %B %Y',
      DATE_FORMATS: dict(),
      WITH_FUTURE_DATES: true,

      DEFAULT_CATEGORY: 'misc',
      USE_FOLDER_AS_CATEGORY: true,
      DEFAULT_METADATA: dict(),
      FILENAME_METADATA: '(?P<date>\\d{4}-\\d{2}-\\d{2}).*',
      PATH_METADATA: '',
      EXTRA_PATH_METADATA: dict(),
      FORMATTED_FIELDS: ['summary'],
      SLUGIFY_SOURCE: 'title',
      SLUGIFY_USE_UNICODE: false,
      SLUGIFY_PRESERVE_CASE: false,
      SLUG_REGEX_SUBSTITUTIONS: tuples(['[^\\w\\s-]', ''], ['(?u)\\A\\s*', ''], ['(?u)\\s*\\Z', ''], ['[-\\s]+', '-']),
      INTRASITE_LINK_REGEX: DEFAULT_LINK_MARKER,
      SUMMARY_MAX_LENGTH: 50,
      SUMMARY_END_SUFFIX: '…',

      MARKDOWN: dict({
        extension_configs: dict({
          'markdown.extensions.codehilite': dict({ css_class: 'highlight' }),
          'markdown.extensions.extra': dict(),
          'markdown.extensions.meta': dict(),
        }),
        output_format: 'html5',
      }),
      DOCUTILS_SETTINGS: dict(),
      PYGMENTS_RST_OPTIONS: dict(),
      TYPOGRIFY: false,
      TYPOGRIFY_DASHES: 'default',
      TYPOGRIFY_IGNORE_TAGS: [],
      TYPOGRIFY_OMIT_FILTERS: [],

      FEED_ALL_ATOM: 'feeds/all.atom.xml',
      CATEGORY_FEED_ATOM: 'feeds/{slug}.atom.xml',
      AUTHOR_FEED_ATOM: 'feeds/{slug}.atom.xml',
      AUTHOR_FEED_RSS: 'feeds/{slug}.rss.xml',
      TRANSLATION_FEED_ATOM: 'feeds/all-{lang}.atom.xml',
      FEED_MAX_ITEMS: 100,
      FEED_APPEND_REF: false,
      RSS_FEED_SUMMARY_ONLY: true,

      OUTPUT_PATH: 'output',
      OUTPUT_SOURCES: false,
      OUTPUT_SOURCES_EXTENSION: '.text',
      PLUGINS: [],
      PLUGIN_PATHS: [],

      // These change no page, but templates can read them.
      BIND: '127.0.0.1',
      PORT: 8000,
      DEBUG: false,
      LOG_FILTER: [],
      PELICAN_CLASS: 'pelican.Pelican',
      DELETE_OUTPUT_DIRECTORY: false,
      OUTPUT_RETENTION: [],
      STATIC_CREATE_LINKS: false,
      STATIC_CHECK_IF_MODIFIED: false,
      CACHE_CONTENT: false,
      CACHE_PATH: 'cache',
      CONTENT_CACHING_LAYER: 'reader',
      CHECK_MODIFIED_METHOD: 'mtime',
      GZIP_CACHE: true,
      LOAD_CONTENT_CACHE: false,
    }),
  );
}

export const DEFAULT_LINK_MARKER = '[{|](?P<what>.*?)[|}]';
