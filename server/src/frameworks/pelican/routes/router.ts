import { relative, resolve } from 'pathe';
import { isInside } from '../../../core/files.ts';
import { str, truthy, type Value } from '../../../python/index.ts';
import type { Group, Labelled } from '../content/collection.ts';
import type { Content } from '../content/content.ts';
import type { PageKind, Status } from '../description/routes.ts';
import type { SiteModel } from '../model/model.ts';
import { withoutEnding } from '../settings/address.ts';
import type { Settings } from '../settings/settings.ts';
import { type PagePlan, PlannedPage } from './page.ts';
import { Paginator, paginationVariables } from './paginator.ts';
import { GRANULARITIES, type Granularity, periodsOf } from './periods.ts';
import type { Claim, RouteTable } from './route-table.ts';

const STANDARD_DIRECT_KINDS: readonly PageKind[] = ['index', 'archives', 'categories', 'tags', 'authors'];

/** A page that lists articles, and is split into several when PAGINATED_TEMPLATES names its template. */
interface ListPlan extends Omit<PagePlan, 'own'> {
  /** The setting that gives `saveAs`. */
  readonly setting: string;
  readonly saveAs: Value;
  readonly url: Value;
  readonly articles: Content[];
  dates(): Content[];
  readonly variables: Readonly<Record<string, Value>>;
}

/** Adds the routes of all pages that templates write, each with the variables that Pelican gives it. */
export class PageRouter {
  private readonly settings: Settings;
  private readonly allArticles: Content[];
  private dateRanks?: Map<Content, number>;

  constructor(
    private readonly model: SiteModel,
    private readonly table: RouteTable,
  ) {
    this.settings = model.setup.settings;
    this.allArticles = model.articles.published.originals;
  }

  steps(): (() => void)[] {
    const { articles, pages, tags, categories, authors } = this.model;
    const addGroups = (...groups: Group[]): void => {
      for (const { originals, translations } of groups) {
        for (const content of [...translations, ...originals]) this.addDocument(content);
      }
    };
    return [
      () => addGroups(articles.published, articles.hidden),
      ...GRANULARITIES.map((granularity) => () => this.addPeriods(granularity)),
      ...this.settings.texts('DIRECT_TEMPLATES').map((name) => () => this.addDirect(name)),
      () => this.addLabels('tag', tags),
      () => this.addLabels('category', categories),
      () => this.addLabels('author', authors),
      () => addGroups(articles.draft, pages.published, pages.hidden, pages.draft),
      () => this.addTemplatePages(),
    ];
  }

  private add(saveAs: Value, claim: Claim, plan: PagePlan): void {
    this.table.add(truthy(saveAs) ? str(saveAs) : '', claim, (path) => new PlannedPage(path, plan, this.model));
  }

  private settingClaim(setting: string, by: string, rank: Claim['rank']): Claim {
    const definition = this.settings.definitions.get(setting);
    return { by, rank, file: definition?.file, line: definition?.line };
  }

  private addDocument(content: Content): void {
    const { relativePath, sourcePath, title } = content;
    const kind = content.typeName === 'Article' ? 'article' : 'page';
    const line = this.model.documents.get(relativePath)?.addressLine;
    const rank = content.fields.has('override_save_as') ? 'chosen' : 'derived';
    this.add(
      content.address('save_as'),
      { by: relativePath, file: sourcePath, line, rank },
      {
        kind,
        templates: [content.text('template') ?? kind],
        title,
        sourcePath,
        status: content.getAttribute('status') as Status,
        own: () => Object.entries(kind === 'page' ? { page: content } : this.articleVariables(content)),
      },
    );
  }

  private articleVariables(article: Content): Record<string, Value> {
    const variables = { article, category: article.field('category') ?? null, blog: true };
    return article.status === 'draft' ? { ...variables, all_articles: this.allArticles } : variables;
  }

  private addPeriods(granularity: Granularity): void {
    for (const { articles, dates, save_as, url, period, period_num } of periodsOf(this.model, granularity)) {
      this.addList({
        kind: 'period_archives',
        templates: ['period_archives', 'archives'],
        title: period.items.map(str).reverse().join(' '),
        setting: `${granularity.toUpperCase()}_ARCHIVE_SAVE_AS`,
        saveAs: save_as,
        url,
        articles,
        dates: () => dates,
        variables: { period, period_num, all_articles: this.allArticles },
      });
    }
  }

  private addDirect(name: string): void {
    const prefix = name.toUpperCase();
    const standard = name + this.model.setup.flavour.templateExtensions[0];
    const addressIn = (setting: string): Value => (this.settings.has(setting) ? this.settings.text(setting) : standard);
    const saveAs = addressIn(`${prefix}_SAVE_AS`);
    this.addList({
      kind: STANDARD_DIRECT_KINDS.find((kind) => kind === name) ?? 'direct',
      templates: [name],
      title: name,
      setting: `${prefix}_SAVE_AS`,
      saveAs,
      url: addressIn(`${prefix}_URL`),
      articles: this.allArticles,
      dates: () => this.model.dates,
      variables: { page_name: withoutEnding(str(saveAs)) },
    });
  }

  private addLabels(kind: 'tag' | 'category' | 'author', groups: readonly Labelled[]): void {
    for (const { label, articles } of groups) {
      let dates: Content[] | undefined;
      this.addList({
        kind,
        templates: [kind],
        title: label.name,
        setting: `${kind.toUpperCase()}_SAVE_AS`,
        saveAs: label.address('SAVE_AS'),
        url: label.address('URL'),
        articles,
        dates: () => (dates ??= this.inDateOrder(articles)),
        variables: { [kind]: label, page_name: label.pageName(), all_articles: this.allArticles },
      });
    }
  }

  private inDateOrder(articles: readonly Content[]): Content[] {
    this.dateRanks ??= new Map(this.model.dates.map((article, rank) => [article, rank]));
    const ranks = this.dateRanks;
    return [...new Set(articles)].sort((left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0));
  }

  private addList(list: ListPlan): void {
    const { kind, templates, title, articles, saveAs, url } = list;
    if (!truthy(saveAs)) return;
    const claim = this.settingClaim(list.setting, `${list.setting} for ${title}`, 'derived');
    const own = (): [string, Value][] =>
      Object.entries({ ...list.variables, articles, dates: list.dates(), blog: true });
    const size = this.settings.dict('PAGINATED_TEMPLATES').get(templates[0]);
    if (size === undefined) {
      this.add(saveAs, claim, { kind, templates, title, own });
      return;
    }
    const perPage =
      (typeof size === 'number' && Math.max(size, 0)) || (this.settings.integer('DEFAULT_PAGINATION') ?? 0);
    const listing = { saveAs: str(saveAs), url, perPage, settings: this.settings };
    const paginator = new Paginator(listing, articles);
    for (let number = 1; number <= paginator.pageCount; number++) {
      this.add(paginator.page(number).address('save_as'), claim, {
        kind,
        templates,
        title: number === 1 ? title : `${title}, page ${number}`,
        own: () => [
          ...own(),
          ...paginationVariables('articles', paginator, number),
          ...paginationVariables('dates', new Paginator(listing, list.dates()), number),
        ],
      });
    }
  }

  private addTemplatePages(): void {
    const { contentRoot, outputRoot } = this.model.setup;
    for (const [source, destination] of this.settings.named('TEMPLATE_PAGES')) {
      const path = str(destination);
      const saveAs = isInside(outputRoot, path) ? relative(outputRoot, path) : destination;
      this.add(saveAs, this.settingClaim('TEMPLATE_PAGES', source, 'chosen'), {
        kind: 'template_page',
        templates: [source],
        title: source,
        sourcePath: resolve(contentRoot, source),
        own: () => [],
      });
    }
  }
}
