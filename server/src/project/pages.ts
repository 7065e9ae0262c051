import type { Notice } from '../core/notice.ts';
import type { Variables } from '../jinja/index.ts';
import type { ContentFacts } from './entry-point.ts';
import type { Rendering, RenderRequest } from './rendering.ts';

/** The kind of a page that is a template shown by itself, and whose `sourcePath` is that template. */
export const TEMPLATE_PAGE = 'template_page';

export interface Page {
  readonly type: 'page';
  /** Relative to the site's root, with forward slashes. */
  readonly outputPath: string;
  readonly kind: string;
  /** The name that the loader knows. */
  readonly template: string;
  /** For pickers. */
  readonly title: string;
  /** The file that it is made from, where there is one. */
  readonly sourcePath?: string;
}

/** A file that is served as it is. */
export interface FileRoute {
  readonly type: 'file';
  readonly outputPath: string;
  readonly sourcePath: string;
}

/** Text that no template writes, such as a feed. */
export interface GeneratedFile {
  readonly type: 'generated';
  readonly outputPath: string;
  generate(): string | Promise<string>;
}

export type Resource = Page | FileRoute | GeneratedFile;

/** `file` is a page that has a type of its own, such as `sitemap.xml`. */
export type PageFormat = 'html' | 'gemtext' | 'text' | 'file';

/** Pages so alike that a few can stand for all. */
export interface SimilarPages {
  readonly pages: readonly Page[];
  typical(): Page;
}

/** Gives the content file that `code` printed as `output`, if it printed one. It is asked in the page's order. */
export type PrintedFileFinder = (code: string, output: string) => string | undefined;

/** The articles and other files that pages are made from. */
export interface PageContent {
  facts(): Promise<ContentFacts>;
  files(): Promise<string[]>;
  /** All problems of one file, which is read whole for it. */
  check(file: string): Promise<Notice[]>;
  /** The problems of all that has been read so far. */
  notices(): Promise<Notice[]>;
  printedFileFinder(page: Page): Promise<PrintedFileFinder>;
}

/** A project's pages. Whatever reads or renders is asynchronous, so that it can happen in another process. */
export interface Pages {
  /** What fills them. Sample content is whole, but sample data may lack what the real program passes. */
  readonly basis: 'own-content' | 'sample-content' | 'sample-data';
  /** The address of the published site, where it has one. */
  readonly siteUrl: string;
  /** Whether a folder's index must be seen under a closing slash for its links to work. */
  readonly hasRelativeUrls: boolean;
  /** The headings of the page picker, in order. */
  readonly groups: readonly string[];
  readonly content?: PageContent;

  all(): Promise<Page[]>;
  /** Takes a decoded path without a leading slash. */
  find(path: string): Promise<Resource | undefined>;
  /** The page that is made from this file. */
  pageFrom(file: string): Promise<Page | undefined>;
  /** The most telling first. Absent where each page has a template of its own. */
  similarPages?(): Promise<SimilarPages[]>;
  /** The page to go to when this language has been chosen, unless it is the same one. */
  inLanguage?(page: Page, language: string): Promise<Page | undefined>;
  /** Rejects only for a fault of ours. */
  render(page: Page, request: RenderRequest): Promise<Rendering>;
  variablesOf(page: Page): Promise<Variables>;

  formatOf(page: Page): PageFormat;
  groupOf(page: Page): string;
  /** What a problem means for the preview, where that is more than its severity says. */
  effectOf?(notice: Notice): 'drops-page' | 'lacks-feature' | undefined;
}
