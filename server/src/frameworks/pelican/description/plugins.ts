import type { ObjectDescription } from '../../../types/index.ts';
import type { Table } from '../../../types/notation.ts';

/** What a plugin adds to templates. */
export interface PluginDescription {
  /** The short names that it goes by in `PLUGINS`, the usual one first. */
  readonly names: readonly string[];
  readonly article?: Table;
  readonly page?: Table;
  readonly variables?: Table;
  readonly settings?: Table;
  /** Each tag, with the variables of its body. */
  readonly tags?: Readonly<Record<string, Table>>;
  readonly objects?: Readonly<Record<string, ObjectDescription>>;
}

const readtime: Table = {
  readtime: ['unknown', 'The time that reading takes, in minutes.'],
  readtime_string: ['str | Undefined', 'The time that reading takes, in words.'],
  readtime_with_seconds: ['tuple[int, int] | Undefined', 'The time that reading takes, as minutes and seconds.'],
  readtime_string_with_seconds: ['str | Undefined', 'The minutes and seconds that reading takes, in words.'],
};
const statistics: Table = { stats: ['Statistics', 'Word count, reading time and readability.'] };
const publishedStatistics: Table = {
  statistics: ['Statistics | Undefined', 'Word count, reading time and readability, of published content.'],
  stats: ['Statistics | Undefined', 'The same as `statistics`.'],
};
const sharing: Table = {
  share_post: ['dict[str, str] | Undefined', 'Addresses that share it, by the name of the service.'],
};
const contents: Table = { toc: ['str | Undefined', 'The table of contents as HTML, taken out of the body.'] };
const series: Table = { series: ['Series | Undefined', 'Its place in the series that the `Series` field names.'] };

export const pluginDescriptions: readonly PluginDescription[] = [
  {
    names: ['neighbors'],
    article: {
      next_article: ['Article | None | Undefined', 'The next newer article.'],
      prev_article: ['Article | None | Undefined', 'The next older article.'],
      next_article_in_category: ['Article | None | Undefined', 'The next newer article of the same category.'],
      prev_article_in_category: ['Article | None | Undefined', 'The next older article of the same category.'],
    },
  },
  {
    names: ['series'],
    article: series,
    page: series,
    variables: {
      article_series: ['dict[str, list[Article]]', 'The articles of each series, by its name.'],
      page_series: ['dict[str, list[Page]]', 'The pages of each series, by its name.'],
      series: ['dict[str, list[Page]]', 'The same as `page_series`.'],
    },
    objects: {
      Series: {
        help: 'The place of an article in its series, as a dict.',
        open: true,
        attributes: {
          name: ['str', 'The name of the series.'],
          index: ['int', 'The position in the series, from 1.'],
          all: ['list[Article]', 'Every part of the series.'],
          all_previous: ['list[Article]', 'The parts before this one.'],
          all_next: ['list[Article]', 'The parts after this one.'],
          previous: ['Article | None', 'The part just before this one.'],
          next: ['Article | None', 'The part just after this one.'],
        },
      },
    },
  },
  {
    names: ['related_posts'],
    article: { related_posts: ['list[Article] | Undefined', 'The articles that share the most tags with this one.'] },
    settings: {
      RELATED_POSTS_MAX: ['int', 'The most related articles to list.'],
      RELATED_POSTS_SKIP_SAME_CATEGORY: ['bool', 'Whether articles of the same category are left out.'],
    },
  },
  {
    names: ['tag_cloud'],
    variables: {
      tag_cloud: [
        'list[tuple[Tag, int] | tuple[Tag, int, int]]',
        'Each tag with its size step, 1 for the commonest, and its count if badges are on.',
      ],
    },
    settings: {
      TAG_CLOUD_STEPS: ['int', 'The number of sizes in the cloud.'],
      TAG_CLOUD_MAX_ITEMS: ['int', 'The most tags in the cloud.'],
      TAG_CLOUD_SORTING: ['str', 'The order of the cloud, such as `alphabetically` or `size`.'],
      TAG_CLOUD_BADGE: ['bool', 'Whether each entry of the cloud also holds its number of articles.'],
    },
  },
  {
    names: ['readtime'],
    article: readtime,
    page: readtime,
    settings: {
      READTIME_WPM: ['unknown', 'The reading speed in words a minute.'],
      READTIME_CONTENT_SUPPORT: ['list[str]', 'The kinds of content that get a reading time.'],
    },
  },
  {
    names: ['post_stats'],
    article: statistics,
    page: statistics,
    objects: {
      Statistics: {
        help: 'Figures about the text of an article or page, as a dict.',
        open: true,
        attributes: {
          wc: ['int', 'The number of words.'],
          read_mins: ['int', 'The minutes that reading takes.'],
          word_counts: ['dict[str, int]', 'How often each word occurs.'],
          fi: ['str', 'The Flesch reading ease.'],
          fk: ['str', 'The Flesch-Kincaid grade level.'],
        },
      },
    },
  },
  { names: ['statistics'], article: publishedStatistics, page: publishedStatistics },
  { names: ['share_post'], article: sharing, page: sharing },
  { names: ['extract_toc'], article: contents, page: contents },
  {
    names: ['webassets', 'assets'],
    tags: {
      assets: {
        ASSET_URL: ['str', 'Inside `assets`: the address of the bundle, relative to `SITEURL`.'],
        ASSET_SRI: ['str | None', "Inside `assets`: the hash for the bundle's `integrity` attribute."],
        EXTRA: ['dict[str, unknown]', 'Inside `assets`: the `extra` values of the bundle.'],
      },
    },
    settings: {
      ASSET_BUNDLES: ['list[unknown]', 'The older name of `WEBASSETS_BUNDLES`.'],
      ASSET_CONFIG: ['list[unknown]', 'The older name of `WEBASSETS_CONFIG`.'],
      ASSET_DEBUG: ['bool', 'The older name of `WEBASSETS_DEBUG`.'],
      ASSET_SOURCE_PATHS: ['list[str]', 'The older name of `WEBASSETS_SOURCE_PATHS`.'],
      WEBASSETS_BUNDLES: ['list[unknown]', 'Named bundles for the `assets` tag.'],
      WEBASSETS_CONFIG: ['list[unknown]', 'Options of webassets, as pairs of name and value.'],
      WEBASSETS_SOURCE_PATHS: ['list[str]', 'Further folders of the theme that hold assets.'],
      WEBASSETS_DEBUG: ['bool', 'Whether the files of a bundle are kept apart.'],
    },
  },
  {
    names: ['i18n_subsites'],
    variables: {
      main_lang: ['str', 'The language of the main site.'],
      main_siteurl: ['str', 'The address of the main site.'],
      lang_siteurls: ['dict[str, str]', 'The address of the site of each language.'],
      extra_siteurls: ['dict[str, str]', 'The address of the site of each language but this one.'],
      relpath_to_site: ['(lang, target_lang) -> str', 'The relative path from the site of one language to another.'],
    },
    settings: {
      I18N_SUBSITES: ['dict[str, dict[str, unknown]]', 'The settings that differ, for each further language.'],
      I18N_UNTRANSLATED_ARTICLES: [
        'str',
        'What a sub-site does with untranslated articles: `hide`, `remove` or `keep`.',
      ],
      I18N_UNTRANSLATED_PAGES: ['str', 'What a sub-site does with untranslated pages: `hide`, `remove` or `keep`.'],
      HIDE_UNTRANSLATED_CONTENT: ['bool', 'The older switch for hiding untranslated content.'],
      I18N_TEMPLATES_LANG: ['str', 'The language that the templates are written in.'],
      I18N_GETTEXT_LOCALEDIR: ['str', "The folder of the catalogs; the theme's `translations` by default."],
      I18N_GETTEXT_DOMAIN: ['str', 'The name of the catalog files; `messages` by default.'],
      I18N_GETTEXT_NEWSTYLE: ['bool', 'Whether `gettext` fills placeholders from its keyword arguments.'],
    },
  },
];

/** Variables of plugins that Preen does not run, each with its plugin. */
export const foreignPluginVariables: ReadonlyMap<string, string> = new Map([
  ['github_activity', 'github_activity'],
  ['goodreads_activity', 'goodreads_activity'],
  ['github_projects', 'pelican-githubprojects'],
  ['subcategories', 'subcategory'],
  ['subcategory', 'subcategory'],
  ['events_list', 'events'],
]);
