import type { Variables } from '../../../jinja/index.ts';
import type { FileRoute, GeneratedFile, Page } from '../../../project/index.ts';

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

export interface PageRoute extends Page {
  readonly kind: PageKind;
  /** Of the site or sub-site that holds the page. */
  readonly language?: string;
  readonly status?: Status;
  variables(): Variables;
}

export interface GeneratedRoute extends GeneratedFile {
  generate(): string;
  /** Settles now all that a template could still change, and leaves the bodies to the function that it gives. */
  prepare?(): () => string;
}

export type Route = PageRoute | FileRoute | GeneratedRoute;
