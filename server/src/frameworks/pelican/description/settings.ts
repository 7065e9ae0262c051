import type { Table, TableRow } from '../../../types/notation.ts';

const SUBSTITUTIONS = 'list[tuple[str, str]]';

/** The `_URL` and `_SAVE_AS` pair of each prefix. */
function addresses(subjects: Record<string, string>): Table {
  return Object.fromEntries(
    Object.entries(subjects).flatMap(([prefix, subject]): [string, TableRow][] => [
      [`${prefix}_URL`, ['str', `The address of ${subject}.`]],
      [`${prefix}_SAVE_AS`, ['str', `The output path of ${subject}; when it is empty, none is written.`]],
    ]),
  );
}

/** The Atom and RSS settings of each feed; `*` in a name stands for the format. */
function feeds(subjects: Record<string, string>): Table {
  return Object.fromEntries(
    Object.entries(subjects).flatMap(([pattern, subject]) =>
      ['Atom', 'RSS'].flatMap((format): [string, TableRow][] => {
        const name = pattern.replace('*', format.toUpperCase());
        return [
          [name, ['str | None', `The output path of the ${format} feed of ${subject}.`]],
          [`${name}_URL`, ['str | None', `The address of that feed, where it differs from \`${name}\`.`]],
        ];
      }),
    ),
  );
}

const site: Table = {
  SITENAME: ['str', 'The name of the site.'],
  SITEURL: ['str', 'The address of the site without a final slash; relative to the page with `RELATIVE_URLS`.'],
  AUTHOR: ['str', 'The author of content whose header names none.'],
  DEFAULT_LANG: ['str', 'The language of content whose header names none.'],
  TIMEZONE: ['str', 'The time zone of dates that have none, such as `Europe/Paris`.'],
  LOCALE: ['list[str]', 'The locales to try for the names of months and days.'],
  DEFAULT_DATE_FORMAT: ['str', 'The `strftime` format of `locale_date`.'],
  DATE_FORMATS: ['dict[str, unknown]', 'A date format, or a locale and a format, for each language.'],
  RELATIVE_URLS: ['bool', 'Whether `SITEURL` becomes a path relative to each page.'],
  PLUGINS: ['list[str] | None', 'The plugins to load; None loads every installed namespace plugin.'],
  PLUGIN_PATHS: ['list[str]', 'The folders in which plugins are looked for.'],
};

const theme: Table = {
  THEME: ['str', 'The folder of the theme, or the name of an installed one.'],
  THEME_STATIC_DIR: ['str', "The output folder that receives the theme's static files."],
  THEME_STATIC_PATHS: ['list[str]', 'The folders of the theme that are copied to `THEME_STATIC_DIR`.'],
  THEME_TEMPLATES_OVERRIDES: ['list[str]', "Folders whose templates win over the theme's."],
  TEMPLATE_EXTENSIONS: ['list[str]', 'The file endings that are tried for a template name.'],
  TEMPLATE_PAGES: ['dict[str, str]', 'Further templates to render, each with its output path.'],
  DIRECT_TEMPLATES: ['list[str]', 'The templates that are rendered once, with all articles.'],
  JINJA_ENVIRONMENT: ['dict[str, unknown]', "Jinja's options and extensions."],
  JINJA_FILTERS: ['dict[str, unknown]', 'Further filters, by name.'],
  JINJA_GLOBALS: ['dict[str, unknown]', 'Further values and functions for every template, by name.'],
  JINJA_TESTS: ['dict[str, unknown]', 'Further tests, by name.'],
  CSS_FILE: ['str', 'The name of the style sheet, for themes that offer several.'],
  DISPLAY_PAGES_ON_MENU: ['bool', 'Whether the menu should list the pages.'],
  DISPLAY_CATEGORIES_ON_MENU: ['bool', 'Whether the menu should list the categories.'],
};

/** Pelican does nothing with these, but its documentation suggests them to themes. */
export const conventionalSettings: Table = {
  SITESUBTITLE: ['str', 'A line to show below the name of the site.'],
  MENUITEMS: ['list[tuple[str, str]]', 'Further menu entries, as pairs of title and address.'],
  LINKS: ['list[tuple[str, str]]', 'Links to other sites, as pairs of title and address.'],
  SOCIAL: ['list[tuple[str, str]]', 'Links to profiles elsewhere, as pairs of title and address.'],
  LINKS_WIDGET_NAME: ['str', 'The heading above `LINKS`.'],
  SOCIAL_WIDGET_NAME: ['str', 'The heading above `SOCIAL`.'],
  STYLESHEET_URL: ['str', 'The address of a style sheet to load.'],
  ANALYTICS: ['str', 'HTML that loads a visitor counter.'],
  DISQUS_SITENAME: ['str', 'The short name of the site at Disqus.'],
  GITHUB_URL: ['str', 'The address of a GitHub profile or repository.'],
  TWITTER_USERNAME: ['str', 'The account to mention when an article is shared.'],
};

const content: Table = {
  PATH: ['str', 'The content folder.'],
  ARTICLE_PATHS: ['list[str]', 'The folders and files that hold articles.'],
  ARTICLE_EXCLUDES: ['list[str]', 'The folders that are skipped when looking for articles.'],
  PAGE_PATHS: ['list[str]', 'The folders and files that hold pages.'],
  PAGE_EXCLUDES: ['list[str]', 'The folders that are skipped when looking for pages.'],
  STATIC_PATHS: ['list[str]', 'The folders and files that are copied as they are.'],
  STATIC_EXCLUDES: ['list[str]', 'The folders that are skipped when looking for static files.'],
  STATIC_EXCLUDE_SOURCES: ['bool', 'Whether articles and pages are left out of the static files.'],
  IGNORE_FILES: ['list[str]', 'Patterns of files that are never read.'],
  READERS: ['dict[str, unknown]', 'The reader of each file ending; None turns a format off.'],
  MARKDOWN: ['dict[str, unknown]', 'The extensions and options of Markdown.'],
  DOCUTILS_SETTINGS: ['dict[str, unknown]', 'The options of reStructuredText.'],
  PYGMENTS_RST_OPTIONS: ['dict[str, unknown]', 'The default options of reStructuredText code blocks.'],
  FORMATTED_FIELDS: ['list[str]', 'The header fields that are converted to HTML like the body.'],
  DEFAULT_METADATA: ['dict[str, unknown]', 'Header fields for content that lacks them.'],
  DEFAULT_CATEGORY: ['str', 'The category of articles that have no other.'],
  DEFAULT_DATE: ['unknown', "The date of content that has none; `fs` takes the file's."],
  USE_FOLDER_AS_CATEGORY: ['bool', "Whether an article's folder names its category."],
  FILENAME_METADATA: ['str', 'A regular expression whose named groups take fields from the file name.'],
  PATH_METADATA: ['str', 'A regular expression whose named groups take fields from the path.'],
  EXTRA_PATH_METADATA: ['dict[str, dict[str, unknown]]', 'Further fields for single files or folders.'],
  WITH_FUTURE_DATES: ['bool', 'Whether articles dated in the future are published rather than drafts.'],
  INTRASITE_LINK_REGEX: ['str', 'The regular expression that finds markers such as `{filename}`.'],
  SUMMARY_MAX_LENGTH: ['int | None', 'The number of words in a summary made from the body.'],
  SUMMARY_MAX_PARAGRAPHS: ['int | None', 'The number of paragraphs in a summary made from the body.'],
  SUMMARY_END_SUFFIX: ['str', 'The text that ends a shortened summary.'],
  TYPOGRIFY: ['bool', 'Whether quotes, dashes and spaces in content are made typographic.'],
  TYPOGRIFY_DASHES: ['str', 'Which runs of hyphens become which dashes.'],
  TYPOGRIFY_IGNORE_TAGS: ['list[str]', 'Further elements that Typogrify leaves alone.'],
  TYPOGRIFY_OMIT_FILTERS: ['list[str]', 'The steps of Typogrify that are skipped.'],
  ARTICLE_TRANSLATION_ID: ['unknown', 'The fields whose equal values make articles translations of each other.'],
  PAGE_TRANSLATION_ID: ['unknown', 'The fields whose equal values make pages translations of each other.'],
};

const lists: Table = {
  ARTICLE_ORDER_BY: [
    'unknown',
    'The field or function that orders `articles`; `reversed-` before a field turns it round.',
  ],
  PAGE_ORDER_BY: ['unknown', 'The field or function that orders `pages`.'],
  NEWEST_FIRST_ARCHIVES: ['bool', 'Whether `dates` starts with the newest article.'],
  REVERSE_CATEGORY_ORDER: ['bool', 'Whether `categories` runs from Z to A.'],
  DEFAULT_PAGINATION: ['int | bool', 'The number of articles on a page; False puts all on one.'],
  DEFAULT_ORPHANS: ['int', 'A last page with no more articles than this joins the one before.'],
  PAGINATED_TEMPLATES: ['dict[str, int | None]', 'The templates that are paginated, each with its own page size.'],
  PAGINATION_PATTERNS: ['list[unknown]', 'The address and output path of list pages, from a page number on.'],
};

const slugs: Table = {
  SLUGIFY_SOURCE: ['str', 'What a slug is made from: `title` or `basename`.'],
  SLUGIFY_USE_UNICODE: ['bool', 'Whether slugs keep letters outside ASCII.'],
  SLUGIFY_PRESERVE_CASE: ['bool', 'Whether slugs keep capital letters.'],
  SLUG_REGEX_SUBSTITUTIONS: [SUBSTITUTIONS, 'The replacements that turn a name into a slug.'],
  AUTHOR_REGEX_SUBSTITUTIONS: [SUBSTITUTIONS, 'The replacements for the slugs of authors.'],
  CATEGORY_REGEX_SUBSTITUTIONS: [SUBSTITUTIONS, 'The replacements for the slugs of categories.'],
  TAG_REGEX_SUBSTITUTIONS: [SUBSTITUTIONS, 'The replacements for the slugs of tags.'],
  ARTICLE_PERMALINK_STRUCTURE: ['str', 'An old prefix for article addresses; `ARTICLE_URL` replaces it.'],
  ...addresses({
    ARTICLE: 'an article',
    ARTICLE_LANG: 'an article in another language',
    DRAFT: 'a draft article',
    DRAFT_LANG: 'a draft article in another language',
    PAGE: 'a page',
    PAGE_LANG: 'a page in another language',
    DRAFT_PAGE: 'a draft page',
    DRAFT_PAGE_LANG: 'a draft page in another language',
    STATIC: 'a static file',
    CATEGORY: "a category's page",
    TAG: "a tag's page",
    AUTHOR: "an author's page",
    YEAR_ARCHIVE: "a year's archive",
    MONTH_ARCHIVE: "a month's archive",
    DAY_ARCHIVE: "a day's archive",
    INDEX: 'the front page',
    ARCHIVES: 'the list of all articles',
    CATEGORIES: 'the list of categories',
    TAGS: 'the list of tags',
    AUTHORS: 'the list of authors',
  }),
};

const feedSettings: Table = {
  FEED_DOMAIN: ['str', 'The address that feed links start with; `SITEURL` by default.'],
  FEED_MAX_ITEMS: ['int | None', 'The most entries that a feed holds.'],
  FEED_APPEND_REF: ['bool', 'Whether links in feeds end in `?ref=feed`.'],
  RSS_FEED_SUMMARY_ONLY: ['bool', 'Whether RSS entries hold the summary rather than the body.'],
  ...feeds({
    'FEED_*': 'the articles in the default language',
    'FEED_ALL_*': 'the articles in all languages',
    'CATEGORY_FEED_*': 'a category, with `{slug}` for its slug',
    'TAG_FEED_*': 'a tag, with `{slug}` for its slug',
    'AUTHOR_FEED_*': 'an author, with `{slug}` for their slug',
    'TRANSLATION_FEED_*': 'a language, with `{lang}` for its code',
  }),
};

const building: Table = {
  OUTPUT_PATH: ['str', 'The folder that the site is written to.'],
  DELETE_OUTPUT_DIRECTORY: ['bool', 'Whether the output folder is emptied before a build.'],
  OUTPUT_RETENTION: ['list[str]', 'The names that survive when the output folder is emptied.'],
  OUTPUT_SOURCES: ['bool', 'Whether source files are copied beside their pages.'],
  OUTPUT_SOURCES_EXTENSION: ['str', 'The file ending of those copies.'],
  STATIC_CREATE_LINKS: ['bool', 'Whether static files are linked rather than copied.'],
  STATIC_CHECK_IF_MODIFIED: ['bool', 'Whether only changed static files are copied.'],
  CACHE_CONTENT: ['bool', 'Whether Pelican saves what it has read.'],
  LOAD_CONTENT_CACHE: ['bool', 'Whether Pelican uses what an earlier build saved.'],
  CONTENT_CACHING_LAYER: ['str', 'What is saved: the results of the `reader` or of the `generator`.'],
  CACHE_PATH: ['str', 'The folder of the cache.'],
  GZIP_CACHE: ['bool', 'Whether the cache is compressed.'],
  CHECK_MODIFIED_METHOD: ['str', 'How a changed file is recognised: `mtime` or the name of a hash.'],
  LOG_FILTER: ['list[unknown]', 'The log messages to hide, as pairs of level and text.'],
  PELICAN_CLASS: ['str', 'The Python class that runs the build.'],
  DEBUG: ['bool', 'Whether Pelican was started with `--debug`.'],
  BIND: ['str', "The address that Pelican's own server listens on."],
  PORT: ['int', "The port that Pelican's own server listens on."],
};

/** Pelican's settings, by topic. */
export const settingGroups: Readonly<Record<string, Table>> = {
  Site: site,
  Theme: theme,
  'Suggested to themes': conventionalSettings,
  Content: content,
  Lists: lists,
  Addresses: slugs,
  Feeds: feedSettings,
  Building: building,
};
