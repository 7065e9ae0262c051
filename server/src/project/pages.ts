import type { RenderOptions } from '../jinja/index.ts';
import type { PageRoute, Route } from '../frameworks/pelican/site/index.ts';

/** `file` is a page that has a type of its own, such as `sitemap.xml`. */
export type PageFormat = 'html' | 'gemtext' | 'text' | 'file';

/** What the preview shows: a site, or a folder of plain templates. */
export interface Pages {
  /** The address of the published site, where it has one. */
  readonly siteUrl: string;
  /** Whether a folder's index must be seen under a closing slash for its links to work. */
  readonly hasRelativeUrls: boolean;
  all(): PageRoute[];
  /** Takes a decoded path without a leading slash. */
  find(path: string): Route | undefined;
  /** A page that shows this template or content file. */
  pageUsing(file: string): PageRoute | undefined;
  formatOf(route: PageRoute): PageFormat;
  render(route: PageRoute, options: RenderOptions): string;
  /** The folders that served files must really lie in. */
  servedFolders(): string[];
}
