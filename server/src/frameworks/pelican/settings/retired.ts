import { PyDict, PyTuple, str, truthy, type Value } from '../../../python/index.ts';
import { itemsOf, type Settings } from './settings.ts';

const asList = (value: Value): Value => [...(itemsOf(value) ?? [value])];

/** Old settings that Pelican still reads as their successors. */
const SUCCESSORS: readonly [old: string, successor: string, convert: (value: Value) => Value][] = [
  ['ARTICLE_DIR', 'ARTICLE_PATHS', asList],
  ['PAGE_DIR', 'PAGE_PATHS', asList],
  ['PLUGIN_PATH', 'PLUGIN_PATHS', asList],
  ['EXTRA_TEMPLATES_PATHS', 'THEME_TEMPLATES_OVERRIDES', asList],
  ['PAGINATED_DIRECT_TEMPLATES', 'PAGINATED_TEMPLATES', paginatedTemplates],
  ['CLEAN_URLS', 'ARTICLE_URL', () => '{slug}/'],
  ['CLEAN_URLS', 'ARTICLE_LANG_URL', () => '{slug}-{lang}/'],
  ['CLEAN_URLS', 'PAGE_URL', () => 'pages/{slug}/'],
  ['CLEAN_URLS', 'PAGE_LANG_URL', () => 'pages/{slug}-{lang}/'],
  ['FEED', 'FEED_ATOM', (value) => value],
  ['TAG_FEED', 'TAG_FEED_ATOM', (value) => value],
  ['CATEGORY_FEED', 'CATEGORY_FEED_ATOM', (value) => value],
];

/** Old settings that Pelican ignores or fails on, with what took their place. */
const IGNORED = new Map([
  ['MD_EXTENSIONS', 'MARKDOWN'],
  ['JINJA_EXTENSIONS', "JINJA_ENVIRONMENT['extensions']"],
  ['ARTICLE_PERMALINK_STRUCTURE', 'ARTICLE_URL and ARTICLE_SAVE_AS'],
  ['FILES_TO_COPY', 'STATIC_PATHS and EXTRA_PATH_METADATA'],
]);

function paginatedTemplates(direct: Value): Value {
  return new PyDict(['tag', 'category', 'author', ...(itemsOf(direct) ?? [])].map((name) => [name, null]));
}

function reportRetired(settings: Settings, old: string, advice: string): void {
  settings.report(old, 'warning', 'retired-setting', `${old} ${advice}.`);
}

function upgradeFeedPatterns(settings: Settings): void {
  for (const [name, value] of settings) {
    const owner = /^(CATEGORY|AUTHOR|TAG|TRANSLATION)_FEED_(ATOM|RSS)(_URL)?$/.exec(name)?.[1];
    if (!owner || typeof value !== 'string' || !value.includes('%s')) continue;
    const field = owner === 'TRANSLATION' ? '{lang}' : '{slug}';
    settings.set(name, value.replace('%s', field));
    reportRetired(settings, name, `uses the retired %s. Write ${field}`);
  }
}

/** A true third item in any substitution keeps punctuation and spaces in slugs. */
function upgradeSubstitutions(settings: Settings, standard: readonly Value[]): void {
  const rowsOf = (owner: string): (readonly Value[])[] =>
    settings.list(`${owner}_SUBSTITUTIONS`).map((row) => itemsOf(row) ?? []);
  for (const owner of ['SLUG', 'CATEGORY', 'TAG', 'AUTHOR']) {
    if (!settings.has(`${owner}_SUBSTITUTIONS`)) continue;
    const rows = [...(owner === 'CATEGORY' || owner === 'TAG' ? rowsOf('SLUG') : []), ...rowsOf(owner)];
    const keepsPunctuation = rows.some((row) => truthy(row[2] ?? false));
    settings.set(`${owner}_REGEX_SUBSTITUTIONS`, [
      ...rows.map(([from = '', to = '']) => new PyTuple([str(from).replace(/[-()[\]{}?*+|^$\\.&~#\s]/g, '\\$&'), to])),
      ...(keepsPunctuation ? standard.slice(1, 3) : standard),
    ]);
    reportRetired(settings, `${owner}_SUBSTITUTIONS`, `is retired. Use ${owner}_REGEX_SUBSTITUTIONS`);
  }
}

/** Rewrites the user's retired settings as their successors. */
export function upgradeRetiredSettings(settings: Settings, defaults: ReadonlyMap<string, Value>): void {
  for (const [old, successor, convert] of SUCCESSORS) {
    const value = settings.known(old);
    if (value === undefined || !truthy(value)) continue;
    settings.set(successor, convert(value));
    reportRetired(settings, old, `is retired. Use ${successor}`);
  }
  for (const [old, successor] of IGNORED) {
    if (settings.flag(old)) reportRetired(settings, old, `is no longer read. Use ${successor}`);
  }
  upgradeFeedPatterns(settings);
  upgradeSubstitutions(settings, itemsOf(defaults.get('SLUG_REGEX_SUBSTITUTIONS')) ?? []);
}
