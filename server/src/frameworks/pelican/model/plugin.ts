import type { Value } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import type { PluginSetup } from '../setup/plugins.ts';
import type { SiteModel } from './model.ts';
import { oncePerModel } from './model.ts';

/** `undefined` means that this article or page lacks the attribute. */
export type PluginAttribute = (content: Content, model: SiteModel) => Value | undefined;

/** A built-in stand-in for a Pelican plugin. All but `setUp` and `arrange` runs only when a page asks for its result. */
export interface Plugin extends PluginSetup {
  /** Attributes of articles and pages. They win over metadata of the same name. */
  readonly attributes?: Readonly<Record<string, PluginAttribute>>;
  /** Variables of every page, worked out once for each model. */
  readonly variables?: Readonly<Record<string, (model: SiteModel) => Value>>;
  /** Changes a body before links are resolved and a summary is cut. `Body.original` keeps the reader's result. */
  transformBody?(markup: string, content: Content): string;
  /** Changes a new model's lists. */
  arrange?(model: SiteModel): void;
}

const listed = oncePerModel(
  ({ articles, pages }) => new Set([...articles.published.originals, ...pages.published.originals]),
);

/** Whether it is in `articles` or `pages`, which is all that many plugins visit. */
export function isListed(content: Content, model: SiteModel): boolean {
  return listed(model).has(content);
}

export function isListedInAnyLanguage(content: Content, model: SiteModel): boolean {
  return content.versions.some((version) => isListed(version, model));
}
