import type { Variables } from '../../../jinja/index.ts';

export type PageKind =
  | 'index'
  | 'article'
  | 'page'
  | 'category'
  | 'tag'
  | 'author'
  | 'archives'
  | 'period_archives'
  | 'categories'
  | 'tags'
  | 'authors'
  | 'direct'
  | 'template_page';

export type Status = 'published' | 'draft' | 'hidden';

export interface PageRoute {
  readonly type: 'page';
  /** Relative to the output folder, with forward slashes. */
  readonly outputPath: string;
  readonly kind: PageKind;
  /** The name that the loader knows. A `template_page` is loaded from `sourcePath` instead. */
  readonly template: string;
  /** For pickers. */
  readonly title: string;
  /** Of the site or sub-site that holds the page. A plain template has none. */
  readonly language?: string;
  readonly sourcePath?: string;
  readonly status?: Status;
  variables(): Variables;
}

/** A file that is copied as it is. */
export interface FileRoute {
  readonly type: 'file';
  readonly outputPath: string;
  readonly sourcePath: string;
}

/** Text that no template writes, such as a feed. */
export interface GeneratedRoute {
  readonly type: 'generated';
  readonly outputPath: string;
  generate(): string;
  /** Settles now all that a template could still change, and leaves the bodies to the function that it gives. */
  prepare?(): () => string;
}

export type Route = PageRoute | FileRoute | GeneratedRoute;
