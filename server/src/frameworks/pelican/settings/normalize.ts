import {
  compileRegex,
  PyDict,
  PyError,
  PyNamedTuple,
  str,
  timeZoneNamed,
  truthy,
  typeName,
  type Value,
} from '../../../python/index.ts';
import { itemsOf, type Settings } from './settings.ts';

const REGEX_SETTINGS = ['FILENAME_METADATA', 'PATH_METADATA', 'INTRASITE_LINK_REGEX'];

function shapeOf(value: Value): 'list' | 'dict' | undefined {
  if (value instanceof PyDict) return 'dict';
  return itemsOf(value) && 'list';
}

function regexProblem(pattern: string): string | undefined {
  try {
    compileRegex(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof PyError) return `holds a pattern that cannot be used (${error.message})`;
    throw error;
  }
}

function rowsProblem(settings: Settings, name: string, width: number): string | undefined {
  const fits = settings.list(name).every((row) => itemsOf(row)?.length === width);
  return fits ? undefined : `must hold tuples of ${width} items`;
}

/** Why the model cannot use a setting, if it cannot. */
function problemWith(settings: Settings, name: string, standard: Value | undefined): string | undefined {
  const value = settings.known(name) ?? null;
  const shape = shapeOf(standard ?? null);
  if (!truthy(value)) return undefined;
  if (shape && shapeOf(value) !== shape) return `must be a ${shape}, not ${typeName(value)}`;
  if (REGEX_SETTINGS.includes(name)) return regexProblem(str(value));
  if (name === 'PAGINATION_PATTERNS') return rowsProblem(settings, name, 3);
  if (name === 'TIMEZONE' && !timeZoneNamed(str(value))) return `names no time zone: ${str(value)}`;
  if (/^DEFAULT_(PAGINATION|ORPHANS)$/.test(name) && (settings.integer(name) ?? -1) < 0) return 'must be a count';
  if (!/^(SLUG|CATEGORY|TAG|AUTHOR)_REGEX_SUBSTITUTIONS$/.test(name)) return undefined;
  const patterns = settings.list(name).map((row) => str(itemsOf(row)?.[0] ?? ''));
  return rowsProblem(settings, name, 2) ?? patterns.map(regexProblem).find(Boolean);
}

function dropUnusable(settings: Settings, defaults: ReadonlyMap<string, Value>): void {
  for (const name of settings.keys()) {
    const problem = problemWith(settings, name, defaults.get(name));
    if (!problem) continue;
    settings.report(name, 'warning', 'invalid-setting', `${name} ${problem}, so its default is used.`);
    settings.delete(name);
  }
}

function excludeEachOther(settings: Settings): void {
  for (const [paths, excludes] of [
    ['PAGE_PATHS', 'ARTICLE_EXCLUDES'],
    ['ARTICLE_PATHS', 'PAGE_EXCLUDES'],
  ]) {
    settings.set(excludes, [...new Set([...settings.texts(excludes), ...settings.texts(paths)])]);
  }
}

/** Fills in the defaults and tidies values as Pelican does before any template sees them. */
export function normalizeSettings(settings: Settings, defaults: ReadonlyMap<string, Value>): void {
  if (typeof settings.get('LOCALE') === 'string') settings.set('LOCALE', [settings.text('LOCALE')]);
  dropUnusable(settings, defaults);
  for (const [name, value] of defaults) if (settings.known(name) === undefined) settings.set(name, value);

  const jinja = new PyDict(settings.dict('JINJA_ENVIRONMENT').entries());
  const standardJinja = defaults.get('JINJA_ENVIRONMENT');
  for (const [key, value] of standardJinja instanceof PyDict ? standardJinja.entries() : []) {
    if (!jinja.has(key)) jinja.set(key, value);
  }
  settings.set('JINJA_ENVIRONMENT', jinja);

  settings.set('DEFAULT_LANG', settings.text('DEFAULT_LANG').toLowerCase());
  settings.set('SITEURL', settings.text('SITEURL').replace(/\/$/, ''));
  if (settings.known('FEED_DOMAIN') === undefined) settings.set('FEED_DOMAIN', settings.text('SITEURL'));
  const rules = settings
    .list('PAGINATION_PATTERNS')
    .map((row) => new PyNamedTuple('PaginationRule', ['min_page', 'URL', 'SAVE_AS'], itemsOf(row) ?? []));
  settings.set(
    'PAGINATION_PATTERNS',
    rules.sort((left, right) => Number(left.items[0]) - Number(right.items[0])),
  );
  excludeEachOther(settings);
}
