import { remember } from '../../../core/maps.ts';
import type { Notice } from '../../../core/notice.ts';
import { Arranger, byDate, byLabel, bySlug, type Collection, type Labelled } from '../content/collection.ts';
import type { Content } from '../content/content.ts';
import type { ContentFile } from '../content/content-file.ts';
import type { Link } from '../content/find-links.ts';
import { endingOf } from '../settings/address.ts';
import { unreadFileNotices } from '../setup/formats.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { LanguageSelection } from './language-selection.ts';
import type { Library } from './library.ts';
import { StaticFiles } from './static-files.ts';

/** The site as its headers stand: lists and labels. Making one reads no file that was read before. */
export class SiteModel {
  readonly setup: SiteSetup;
  readonly notices: Notice[] = [];
  /** Every article and page file, also those that are skipped, by path relative to the content folder. */
  readonly documents = new Map<string, ContentFile>();
  /** Present when the content is divided among sub-sites. */
  readonly selection?: LanguageSelection;
  readonly articleArranger: Arranger;
  readonly articles: Collection;
  readonly pages: Collection;
  /** Published articles, in the order of archives. */
  readonly dates: Content[];
  readonly categories: Labelled[];
  readonly tags: Labelled[];
  readonly authors: Labelled[];
  readonly staticFiles = new StaticFiles(this);
  /** Where each link leads, since one summary is shown on many pages. */
  readonly linkAddresses = new WeakMap<Link, string | undefined>();

  constructor(readonly library: Library) {
    this.setup = library.setup;
    const { settings } = this.setup;
    this.articleArranger = new Arranger(settings, 'ARTICLE', this.notices);
    const articles = this.articleArranger.collect(this.readAll('Article'));
    const pages = new Arranger(settings, 'PAGE', this.notices).collect(this.readAll('Page'));
    this.selection = this.setup.plugins.includes('i18n_subsites')
      ? new LanguageSelection(library, this.notices)
      : undefined;
    this.articles = this.selection?.articlesOf(articles) ?? articles;
    this.pages = this.selection?.pagesOf(pages) ?? pages;
    this.notices.push(...unreadFileNotices(this.setup, [...library.listing('Article'), ...library.listing('Page')]));

    const published = this.articles.published.originals;
    this.dates = byDate(published, settings.flag('NEWEST_FIRST_ARCHIVES'));
    this.categories = bySlug(byLabel(published, 'category'));
    if (settings.flag('REVERSE_CATEGORY_ORDER')) this.categories.reverse();
    this.tags = byLabel(published, 'tags');
    this.authors = bySlug(byLabel(published, 'authors'));

    for (const plugin of library.plugins) plugin.arrange?.(this);
  }

  /** Articles before pages, the published first. */
  allDocuments(): Content[] {
    return [this.articles, this.pages]
      .flatMap(({ published, hidden, draft }) => [published, hidden, draft])
      .flatMap(({ originals, translations }) => [...originals, ...translations]);
  }

  private readAll(kind: 'Article' | 'Page'): Content[] {
    const contents: Content[] = [];
    for (const path of this.library.listing(kind)) {
      if (!this.setup.formats.has(endingOf(path))) continue;
      const entry = this.library.entry(kind, path);
      this.documents.set(path, entry);
      if (entry.content) contents.push(entry.content);
    }
    return contents;
  }
}

/** Remembers site-wide work until a header changes, which makes a new model. */
export function oncePerModel<T extends object>(compute: (model: SiteModel) => T): (model: SiteModel) => T {
  const results = new WeakMap<SiteModel, T>();
  return (model) => remember(results, model, () => compute(model));
}
