import type { Span } from '../../../core/lines.ts';
import type { Environment } from '../../../jinja/index.ts';
import type { Reader } from '../../../markup/reader.ts';
import type { ReaderRecipe } from '../../../markup/recipe.ts';
import type { Value } from '../../../python/index.ts';
import type { Settings } from '../settings/settings.ts';

export interface ContentFormat {
  /** What `article.reader` says. */
  readonly name: string;
  /** File endings, without the dot. */
  readonly endings: readonly string[];
  readonly read: Reader;
  /** Given where a body costs enough to be rendered in another thread. */
  readonly recipe?: ReaderRecipe;
}

/** All that differs between Pelican and its forks. The rest of the site model is shared. */
export interface Flavour {
  readonly name: 'pelican' | 'gemican';
  /** The first is also the ending of generated pages. */
  readonly templateExtensions: readonly string[];
  defaults(): Map<string, Value>;
  /** Reports what it cannot honour to `settings`. */
  formats(settings: Settings): ContentFormat[];
  /** The places in rendered content that hold an address which `isInternal` accepts, in order. */
  findLinks(markup: string, isInternal: (address: string) => boolean): Span[];
  /** The summary of content that has none of its own. */
  summarize(markup: string, settings: Settings): string;
  setUp?(environment: Environment, settings: Settings): void;
}
