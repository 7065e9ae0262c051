import type { Table } from '../../../types/notation.ts';

export interface ObjectDescription {
  readonly help: string;
  readonly attributes: Table;
  /** Whether users add attributes of their own, so that an unlisted one is no mistake. */
  readonly open?: boolean;
}

const content: Table = {
  title: ['str', 'The title, which may hold HTML.'],
  content: ['str', 'The body as HTML, with internal links resolved.'],
  summary: ['str', 'The `Summary` field, or else the start of the body.'],
  url: ['str', 'The address relative to `SITEURL`, without a leading slash.'],
  save_as: ['str', 'The path of the file in the output folder.'],
  slug: ['str', 'The name used in addresses, made from the title unless the header gives one.'],
  status: ['str', 'One of `published`, `draft` and `hidden`.'],
  lang: ['str', 'The language code, `DEFAULT_LANG` unless the header gives one.'],
  in_default_lang: ['bool', 'Whether the language is `DEFAULT_LANG`.'],
  author: ['Author | Undefined', 'The first author; missing when neither the header nor `AUTHOR` names one.'],
  authors: ['list[Author] | Undefined', 'All authors; missing when neither the header nor `AUTHOR` names one.'],
  tags: ['list[Tag] | Undefined', 'The tags; missing when the header has none.'],
  modified: ['datetime | Undefined', 'The `Modified` field; missing when the header has none.'],
  locale_modified: ['str | Undefined', '`modified`, written in `date_format`.'],
  date_format: ['str', 'The format for dates in this language, from `DATE_FORMATS` or `DEFAULT_DATE_FORMAT`.'],
  timezone: ['timezone', 'The time zone that `TIMEZONE` names.'],
  metadata: ['dict[str, unknown]', 'Every header field, by its name in lower case.'],
  template: ['str', 'The name of the template that shows it, without the file ending.'],
  reader: ['str', 'The format that it was read from, such as `markdown`.'],
  source_path: ['str', 'The absolute path of the source file.'],
  relative_source_path: ['str', 'The path of the source file inside the content folder.'],
  relative_dir: ['str', 'The folder of the source file inside the content folder.'],
  url_format: ['dict[str, unknown]', 'The values that fill the placeholders of address patterns.'],
  settings: ['dict[str, unknown]', 'All settings of the site, by name.'],
  default_status: ['str', 'The status that applies when the header gives none.'],
  default_template: ['str', 'The template that applies when the header names none.'],
  allowed_statuses: ['list[str]', 'The values that `Status` may have.'],
  mandatory_properties: ['list[str]', 'The fields without which Pelican skips the file.'],
  get_content: ['(siteurl) -> str', 'The body, with internal links starting at the given address.'],
  get_summary: ['(siteurl) -> str', 'The summary, with internal links starting at the given address.'],
  get_siteurl: ['() -> str', 'The site address as seen from the page being written.'],
  get_url_setting: ['(key) -> str', 'Fills in the pattern for `url` or `save_as`.'],
  get_relative_source_path: ['(source_path=None) -> str', 'A path, made relative to the content folder.'],
  get_static_links: ['() -> set[str]', 'The files that the body links to with `{static}` or `{attach}`.'],
  is_valid: ['() -> bool', 'Whether the mandatory fields, the status and the output path are in order.'],
};

function grouping(noun: string): ObjectDescription {
  return {
    help: `One ${noun}. It prints as its name, and compares and sorts by its slug.`,
    attributes: {
      name: ['str', `The ${noun} as it was written.`],
      slug: ['str', 'The form of the name that is used in addresses.'],
      url: ['str', `The address of the ${noun}'s page, relative to \`SITEURL\`.`],
      save_as: ['str', `The path of the ${noun}'s page in the output folder.`],
      page_name: ['str', 'The address without its file ending.'],
      settings: content.settings,
      as_dict: ['() -> dict[str, unknown]', 'The name and slug as a dict.'],
    },
  };
}

/** The objects that Pelican hands to templates. */
export const siteObjects: Readonly<Record<string, ObjectDescription>> = {
  Article: {
    help: 'A dated post. Each further header field is an attribute too, in lower case.',
    open: true,
    attributes: {
      ...content,
      date: ['datetime', 'The date of publication, in the time zone of the site.'],
      locale_date: ['str', '`date`, written in `date_format`.'],
      category: ['Category', 'The category, from the header, the folder or `DEFAULT_CATEGORY`.'],
      translations: ['list[Article]', 'The same article in other languages.'],
    },
  },
  Page: {
    help: 'A page outside the blog, such as About. Each further header field is an attribute too, in lower case.',
    open: true,
    attributes: {
      ...content,
      date: ['datetime | Undefined', 'The `Date` field; missing when the page has none.'],
      locale_date: ['str | Undefined', '`date`, written in `date_format`.'],
      category: ['Category | Undefined', 'The category, from the header, the folder or `DEFAULT_CATEGORY`.'],
      translations: ['list[Page]', 'The same page in other languages.'],
    },
  },
  Category: grouping('category'),
  Tag: grouping('tag'),
  Author: grouping('author'),
  Paginator: {
    help: 'A list of articles, cut into pages.',
    attributes: {
      count: ['int', 'The number of articles on all pages together.'],
      num_pages: ['int', 'The number of pages.'],
      page_range: ['list[int]', 'The page numbers, from 1.'],
      per_page: ['int', 'The number of articles on a full page.'],
      orphans: ['int', 'A last page with no more articles than this joins the one before.'],
      object_list: ['list[Article]', 'The articles of all pages.'],
      name: ['str', 'The output path of the first page.'],
      url: ['str', 'The address of the first page.'],
      settings: content.settings,
      page: ['(number) -> PaginatorPage', 'The page with that number, from 1.'],
    },
  },
  PaginatorPage: {
    help: 'One page of a paginated list.',
    attributes: {
      object_list: ['list[Article]', 'The articles on this page.'],
      number: ['int', 'The number of this page, from 1.'],
      url: ['str', 'The address of this page, relative to `SITEURL`.'],
      save_as: ['str', 'The path of this page in the output folder.'],
      paginator: ['Paginator', 'The whole list that this page is part of.'],
      name: ['str', 'The output path of the first page, without its file ending.'],
      full_name: ['str', 'The output path of the first page.'],
      extension: ['str', 'The file ending, with its dot.'],
      base_name: ['str', '`name` without a final `/index`.'],
      base_url: ['str', 'The address of the first page.'],
      settings: content.settings,
      has_next: ['() -> bool', 'Whether a page follows this one.'],
      has_previous: ['() -> bool', 'Whether a page comes before this one.'],
      has_other_pages: ['() -> bool', 'Whether the list has more than one page.'],
      next_page_number: ['() -> int', 'The number of this page plus one.'],
      previous_page_number: ['() -> int', 'The number of this page minus one.'],
      start_index: ['() -> int', "The position of this page's first article in the whole list, from 1."],
      end_index: ['() -> int', "The position of this page's last article in the whole list, from 1."],
    },
  },
  Period: {
    help: 'A year, month or day that has an archive page, as a dict.',
    attributes: {
      period: ['list[int | str]', 'The year, then the name of the month and the day where they apply.'],
      period_num: ['list[int]', 'The year, then the month and the day where they apply, as numbers.'],
      url: ['str', 'The address of the archive page, relative to `SITEURL`.'],
      save_as: ['str', 'The path of the archive page in the output folder.'],
      articles: ['list[Article]', 'The articles of the period, in the order of `ARTICLE_ORDER_BY`.'],
      dates: ['list[Article]', 'The articles of the period, by date.'],
    },
    open: true,
  },
};

/** The objects that Jinja itself makes. */
export const engineObjects: Readonly<Record<string, ObjectDescription>> = {
  Loop: {
    help: 'The state of the innermost `for` loop.',
    attributes: {
      index: ['int', 'The number of this turn, from 1.'],
      index0: ['int', 'The number of this turn, from 0.'],
      revindex: ['int', 'The number of turns left, this one included.'],
      revindex0: ['int', 'The number of turns after this one.'],
      first: ['bool', 'Whether this is the first turn.'],
      last: ['bool', 'Whether this is the last turn.'],
      length: ['int', 'The number of items.'],
      depth: ['int', 'How deep a recursive loop is, from 1.'],
      depth0: ['int', 'How deep a recursive loop is, from 0.'],
      previtem: ['unknown', 'The item of the turn before; undefined in the first.'],
      nextitem: ['unknown', 'The item of the next turn; undefined in the last.'],
      cycle: ['(*values) -> unknown', 'Takes the next of the values at each turn.'],
      changed: ['(*values) -> bool', 'Whether the values differ from those of the last call.'],
    },
  },
  Cycler: {
    help: 'Goes round a list of values.',
    attributes: {
      current: ['unknown', 'The value that `next()` will give.'],
      items: ['list[unknown]', 'All the values.'],
      pos: ['int', 'The position of the current value, from 0.'],
      next: ['() -> unknown', 'Gives the current value and moves on.'],
      reset: ['() -> None', 'Goes back to the first value.'],
    },
  },
  Namespace: { help: 'Holds attributes that `set` can change from inside a loop.', attributes: {}, open: true },
};

/** The functions that Jinja and its extensions put in every template. */
export const engineGlobals: Table = {
  range: ['(start, stop=None, step=1) -> list[int]', 'Whole numbers up to, but without, the stop.'],
  dict: ['(**items) -> dict[str, unknown]', 'A dict of the keyword arguments.'],
  namespace: ['(**attributes) -> Namespace', 'An object whose attributes `set` can change from inside a loop.'],
  cycler: ['(*items) -> Cycler', 'An object that goes round the values, also across loops.'],
  joiner: ["(sep=', ') -> unknown", 'A function that gives nothing at first and the separator afterwards.'],
  lipsum: ['(n=5, html=True, min=20, max=100) -> str', 'Paragraphs of placeholder text.'],
  _: ['(message, **values) -> str', 'Translates a message; short for `gettext`.'],
  gettext: ['(message, **values) -> str', 'Translates a message.'],
  ngettext: ['(singular, plural, count, **values) -> str', 'Translates a message in the form that suits the count.'],
  pgettext: ['(context, message, **values) -> str', 'Translates a message as it is meant in a context.'],
  npgettext: ['(context, singular, plural, count, **values) -> str', 'Translates by context and count.'],
  raise: ['(message) -> None', 'Stops the build with the message.'],
};
