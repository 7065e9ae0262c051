import type { Variables } from '../../../jinja/index.ts';
import { PyDict, PySet, PyTuple, type Value } from '../../../python/index.ts';
import type { Labelled } from '../content/collection.ts';
import type { SiteModel } from '../model/model.ts';
import { oncePerModel } from '../model/model.ts';
import { PeriodArchives } from './periods.ts';

type Provider = (model: SiteModel) => Value;

const pairs = (groups: readonly Labelled[]): Value =>
  groups.map(({ label, articles }) => new PyTuple([label, articles]));

const SITE_VARIABLES: Readonly<Record<string, Provider>> = {
  articles: ({ articles }) => articles.published.originals,
  hidden_articles: ({ articles }) => articles.hidden.originals,
  drafts: ({ articles }) => articles.draft.originals,
  dates: ({ dates }) => dates,
  tags: ({ tags }) => pairs(tags.filter(({ articles }) => articles.length > 0)),
  categories: ({ categories }) => pairs(categories),
  authors: ({ authors }) => pairs(authors),
  period_archives: (model) => new PeriodArchives(model),
  related_posts: () => [],
  pages: ({ pages }) => pages.published.originals,
  hidden_pages: ({ pages }) => pages.hidden.originals,
  draft_pages: ({ pages }) => pages.draft.originals,
  localsiteurl: ({ setup }) => setup.settings.text('SITEURL'),
  generated_content: ({ documents }) =>
    new PyDict([...documents].map(([path, { content }]) => [path, content ?? null])),
  static_content: ({ staticFiles }) => new PyDict(staticFiles.all.map((file) => [file.relativePath, file])),
  static_links: ({ staticFiles }) => new PySet(staticFiles.linkedPaths),
  staticfiles: ({ staticFiles }) => staticFiles.all,
};

/** A page's own variables over the site's, so that no page copies the site's. */
export function layered(own: ReadonlyMap<string, Value>, below: Variables): Variables {
  return {
    get(name) {
      const value = own.get(name);
      return value === undefined ? below.get(name) : value;
    },
    keys: () => new Set([...below.keys(), ...own.keys()]),
  };
}

/** The settings and the site's lists, each list made when a template first reads it. */
export const siteVariables = oncePerModel((model): Variables => {
  const { settings } = model.setup;
  const tables = [SITE_VARIABLES, ...model.library.plugins.map(({ variables = {} }) => variables)];
  const providers = new Map(tables.flatMap((table) => Object.entries(table)));
  const made = new Map<string, Value>();
  return {
    get(name) {
      const provide = providers.get(name);
      if (!provide) return settings.get(name);
      if (!made.has(name)) made.set(name, provide(model));
      return made.get(name);
    },
    keys: () => [...settings.keys(), ...providers.keys()],
  };
});
