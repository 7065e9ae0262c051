import type { Table } from '../../../types/notation.ts';
import type { PageKind } from './routes.ts';

export interface PageDescription {
  readonly help: string;
  /** The template's name without its ending, for kinds that have a fixed one. */
  readonly template?: string;
  readonly variables: Table;
}

export const commonVariables: Table = {
  articles: [
    'list[Article]',
    'The published articles, newest first; on a tag, category, author or period page, its own.',
  ],
  dates: ['list[Article]', 'The same articles as `articles`, ordered by date as `NEWEST_FIRST_ARCHIVES` says.'],
  drafts: ['list[Article]', 'The articles whose status is `draft`.'],
  hidden_articles: ['list[Article]', 'The articles whose status is `hidden`.'],
  pages: ['list[Page]', 'The published pages, in the order of `PAGE_ORDER_BY`.'],
  hidden_pages: ['list[Page]', 'The pages whose status is `hidden`.'],
  draft_pages: ['list[Page]', 'The pages whose status is `draft`.'],
  tags: ['list[tuple[Tag, list[Article]]]', 'Pairs of a tag and its articles, in no useful order.'],
  categories: ['list[tuple[Category, list[Article]]]', 'Pairs of a category and its articles, by name.'],
  authors: ['list[tuple[Author, list[Article]]]', 'Pairs of an author and their articles, by name.'],
  period_archives: ['dict[str, list[Period]]', 'The archive pages that are written, under `year`, `month` and `day`.'],
  output_file: ['str', 'The path of the page being written, inside the output folder.'],
  localsiteurl: ['str', 'The site address as seen from this page; the same as `SITEURL`.'],
  related_posts: ['list[Article]', 'Always empty; the plugin of this name fills `article.related_posts`.'],
  generated_content: ['dict[str, unknown]', 'Every article and page, by its path in the content folder.'],
  static_content: ['dict[str, unknown]', 'Every static file, by its path in the content folder.'],
  static_links: ['set[str]', 'The files that content links to with `{static}` or `{attach}`.'],
  staticfiles: ['list[unknown]', 'The static files of the content folder.'],
};

/** On the pages of the templates that `PAGINATED_TEMPLATES` names. */
export const paginationVariables: Table = {
  articles_page: ['PaginatorPage', 'The current page of `articles`.'],
  articles_paginator: ['Paginator', 'All pages of `articles`.'],
  articles_previous_page: ['PaginatorPage | None', 'The page of `articles` before this one.'],
  articles_next_page: ['PaginatorPage | None', 'The page of `articles` after this one.'],
  dates_page: ['PaginatorPage', 'The current page of `dates`.'],
  dates_paginator: ['Paginator', 'All pages of `dates`.'],
  dates_previous_page: ['PaginatorPage | None', 'The page of `dates` before this one.'],
  dates_next_page: ['PaginatorPage | None', 'The page of `dates` after this one.'],
};

const blog: Table = { blog: ['bool', 'True on the pages that are made from articles.'] };
const direct: Table = {
  ...blog,
  page_name: ['str', 'The output path without its ending, such as `index` or `tag/birds`.'],
};
const subset: Table = {
  ...blog,
  all_articles: ['list[Article]', 'All published articles, also where `articles` holds only some.'],
};

export const pageKinds: Readonly<Record<PageKind, PageDescription>> = {
  index: { help: 'The front page and its further pages.', template: 'index', variables: direct },
  article: {
    help: 'One article, also a draft, a hidden one or a translation.',
    template: 'article',
    variables: {
      article: ['Article', 'The article on this page.'],
      category: ['Category', 'The category of the article.'],
      ...blog,
    },
  },
  page: {
    help: 'One page, also a draft, a hidden one or a translation.',
    template: 'page',
    variables: { page: ['Page', 'The page being shown.'] },
  },
  category: {
    help: 'The articles of one category.',
    template: 'category',
    variables: { category: ['Category', 'The category whose articles are listed.'], ...direct, ...subset },
  },
  tag: {
    help: 'The articles with one tag.',
    template: 'tag',
    variables: { tag: ['Tag', 'The tag whose articles are listed.'], ...direct, ...subset },
  },
  author: {
    help: 'The articles of one author.',
    template: 'author',
    variables: { author: ['Author', 'The author whose articles are listed.'], ...direct, ...subset },
  },
  archives: { help: 'The list of all articles.', template: 'archives', variables: direct },
  period_archives: {
    help: 'The articles of one year, month or day.',
    template: 'period_archives',
    variables: {
      period: ['list[int | str]', 'The year, then the name of the month and the day where they apply.'],
      period_num: ['list[int]', 'The year, then the month and the day where they apply, as numbers.'],
      ...subset,
    },
  },
  categories: { help: 'The list of all categories.', template: 'categories', variables: direct },
  tags: { help: 'The list of all tags.', template: 'tags', variables: direct },
  authors: { help: 'The list of all authors.', template: 'authors', variables: direct },
  direct: { help: 'A further template that `DIRECT_TEMPLATES` names.', variables: direct },
  template_page: { help: 'A template that `TEMPLATE_PAGES` names.', variables: {} },
};
