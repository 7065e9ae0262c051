import { basename } from 'pathe';
import { defineFunction, PyFunction, PyObject, str, toInt, truthy, type Value } from '../../../python/index.ts';
import { fillPattern, withoutEnding } from '../settings/address.ts';
import { itemsOf, type Settings } from '../settings/settings.ts';

/** The unpaginated page that a paginator splits up. */
interface Listing {
  readonly saveAs: string;
  readonly url: Value;
  /** Zero puts everything on one page. */
  readonly perPage: number;
  readonly settings: Settings;
}

const PAGINATOR_ATTRIBUTES = new Map(
  Object.entries<(paginator: Paginator) => Value>({
    name: ({ listing }) => listing.saveAs,
    url: ({ listing }) => listing.url,
    settings: ({ listing }) => listing.settings.asDict(),
    object_list: ({ items }) => items,
    count: ({ items }) => items.length,
    per_page: ({ perPage }) => perPage,
    orphans: ({ orphans }) => orphans,
    num_pages: ({ pageCount }) => pageCount,
    page_range: ({ pageCount }) => Array.from({ length: pageCount }, (_, index) => index + 1),
    page: (paginator) => defineFunction('page', 'number', (number: Value) => paginator.page(Number(toInt(number)))),
  }),
);

export class Paginator extends PyObject {
  readonly typeName = 'Paginator';
  readonly perPage: number;
  readonly orphans: number;
  readonly pageCount: number;

  constructor(
    readonly listing: Listing,
    readonly items: Value[],
  ) {
    super();
    this.perPage = listing.perPage || items.length;
    this.orphans = listing.perPage ? (listing.settings.integer('DEFAULT_ORPHANS') ?? 0) : 0;
    this.pageCount = Math.ceil(Math.max(1, items.length - this.orphans) / (this.perPage || 1));
  }

  page(number: number): ListingPage {
    return new ListingPage(this, number);
  }

  override getAttribute(name: string): Value | undefined {
    return PAGINATOR_ATTRIBUTES.get(name)?.(this);
  }

  override attributeNames(): string[] {
    return [...PAGINATOR_ATTRIBUTES.keys()];
  }

  override repr(): string {
    return '<pelican.paginator.Paginator object>';
  }
}

const PATTERN_FIELDS = new Map(
  Object.entries<(listing: Listing) => Value>({
    save_as: ({ saveAs }) => saveAs,
    url: ({ url }) => url,
    name: ({ saveAs }) => withoutEnding(saveAs),
    extension: ({ saveAs }) => saveAs.slice(withoutEnding(saveAs).length),
    base_name: ({ saveAs }) =>
      /^index\.html?$/.test(basename(saveAs)) ? saveAs.replace(/\/?[^/]*$/, '') : withoutEnding(saveAs),
  }),
);

const PAGE_METHODS = new Map(
  Object.entries<(number: number, paginator: Paginator) => Value>({
    has_next: (number, { pageCount }) => number < pageCount,
    has_previous: (number) => number > 1,
    has_other_pages: (number, { pageCount }) => number > 1 || number < pageCount,
    next_page_number: (number) => number + 1,
    previous_page_number: (number) => number - 1,
    start_index: (number, { items, perPage }) => (items.length === 0 ? 0 : perPage * (number - 1) + 1),
    end_index: (number, { items, perPage, pageCount }) => (number === pageCount ? items.length : number * perPage),
  }),
);

const patternField = (name: string) => (page: ListingPage) => page.patternField(name) ?? null;

const PAGE_ATTRIBUTES = new Map(
  Object.entries<(page: ListingPage) => Value>({
    number: ({ number }) => number,
    paginator: ({ paginator }) => paginator,
    settings: ({ paginator }) => paginator.listing.settings.asDict(),
    object_list: (page) => page.items,
    url: (page) => page.address('url'),
    save_as: (page) => page.address('save_as'),
    name: patternField('name'),
    extension: patternField('extension'),
    base_name: patternField('base_name'),
    full_name: patternField('save_as'),
    base_url: patternField('url'),
  }),
);

/** One page of a paginated list. */
class ListingPage extends PyObject {
  readonly typeName = 'Page';
  private shown?: Value[];

  constructor(
    readonly paginator: Paginator,
    readonly number: number,
  ) {
    super();
  }

  get items(): Value[] {
    const { items, perPage, orphans } = this.paginator;
    const end = this.number * perPage;
    this.shown ??= items.slice(end - perPage, end + orphans >= items.length ? items.length : end);
    return this.shown;
  }

  patternField(name: string): Value | undefined {
    return name === 'number' ? this.number : PATTERN_FIELDS.get(name)?.(this.paginator.listing);
  }

  /** By the last of PAGINATION_PATTERNS that starts at or before this page; `-1` names the last page. */
  address(kind: 'url' | 'save_as'): Value {
    const { listing, pageCount } = this.paginator;
    const rules = listing.settings.list('PAGINATION_PATTERNS').map((rule) => itemsOf(rule) ?? []);
    const lastPageRule = this.number >= pageCount ? rules.find(([from]) => from === -1) : undefined;
    const rule = lastPageRule ?? rules.findLast(([from]) => from !== -1 && Number(from) <= this.number);
    const pattern = rule?.[kind === 'url' ? 1 : 2] ?? '';
    if (!truthy(pattern)) return pattern;
    return fillPattern('PAGINATION_PATTERNS', str(pattern), (name) => this.patternField(name)).replace(/^\//, '');
  }

  override getAttribute(name: string): Value | undefined {
    const method = PAGE_METHODS.get(name);
    return method ? new PyFunction(name, () => method(this.number, this.paginator)) : PAGE_ATTRIBUTES.get(name)?.(this);
  }

  override attributeNames(): string[] {
    return [...PAGE_ATTRIBUTES.keys(), ...PAGE_METHODS.keys()];
  }

  override repr(): string {
    return `<Page ${this.number} of ${this.paginator.pageCount}>`;
  }
}

/** `articles_page` and its companions, for the list that is called `name`. */
export function paginationVariables(name: string, paginator: Paginator, number: number): [string, Value][] {
  return [
    [`${name}_paginator`, paginator],
    [`${name}_page`, paginator.page(number)],
    [`${name}_previous_page`, number > 1 ? paginator.page(number - 1) : null],
    [`${name}_next_page`, number < paginator.pageCount ? paginator.page(number + 1) : null],
  ];
}
