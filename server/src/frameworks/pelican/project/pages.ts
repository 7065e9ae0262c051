import { extname, join } from 'pathe';
import type { Notice } from '../../../core/notice.ts';
import type { Variables } from '../../../jinja/index.ts';
import { mediaTypeOf } from '../../../preview/http/reply.ts';
import type { PageContent, PageFormat, Pages, Rendering, RenderRequest, SimilarPages } from '../../../project/index.ts';
import { renderWithEngine } from '../../../project/index.ts';
import { asString, truthy } from '../../../python/index.ts';
import type { PageKind, PageRoute, Route } from '../description/routes.ts';
import type { Site } from '../site/site.ts';
import { printedFileFinder } from './printed-files.ts';
import { similarPagesOf } from './similar-pages.ts';
import { standInsFor } from './stand-ins.ts';

/** In the order of the picker. */
const GROUP_LABELS: Record<PageKind | 'draft' | 'hidden', string> = {
  index: 'Home',
  article: 'Articles',
  page: 'Pages',
  draft: 'Drafts',
  hidden: 'Hidden',
  archives: 'Lists',
  categories: 'Lists',
  tags: 'Lists',
  authors: 'Lists',
  direct: 'Lists',
  category: 'Categories',
  tag: 'Tags',
  author: 'Authors',
  period_archives: 'Period archives',
  template_page: 'Templates',
};

/** The output files that may answer to a path, as on Pelican's own server: a folder's index, a missing ending. */
function outputPathsFor(path: string, ending: string): string[] {
  if (path === '') return [`index${ending}`];
  if (path.endsWith('/')) return [`${path}index${ending}`, path.slice(0, -1) + ending];
  return [path, path + ending, `${path}/index${ending}`];
}

function contentOf(site: Site): PageContent {
  const { contentRoot, plugins } = site.setup;
  // With the plugin off, only our stand-in for its tag has run.
  const isReal = ({ code }: Notice): boolean => code !== 'missing-assets-filter' || plugins.includes('webassets');
  return {
    facts: async () => site.contentFacts(),
    files: async () => site.contentFacts().documents.map((path) => join(contentRoot, path)),
    check: async (file) => site.checkContent(file),
    notices: async () => site.notices().filter(isReal),
    printedFileFinder: async (page: PageRoute) => printedFileFinder(page.variables()),
  };
}

/** The pages of Preen's own model of Pelican. */
export class SitePages implements Pages {
  readonly groups = [...new Set(Object.values(GROUP_LABELS))];
  readonly content: PageContent;

  constructor(
    private readonly site: Site,
    readonly basis: Pages['basis'],
  ) {
    this.content = contentOf(site);
  }

  get siteUrl(): string {
    return asString(this.site.setup.settings.get('SITEURL') ?? '') ?? '';
  }

  get hasRelativeUrls(): boolean {
    return truthy(this.site.setup.settings.get('RELATIVE_URLS') ?? false);
  }

  async all(): Promise<PageRoute[]> {
    return [...this.site.routes().values()].filter((route) => route.type === 'page');
  }

  async find(path: string): Promise<Route | undefined> {
    // A site that is published in a folder has links that start with that folder.
    const folder = this.siteUrl.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, '').slice(1);
    const isInFolder = folder !== '' && `${path}/`.startsWith(`${folder}/`);
    return this.findExactly(path) ?? (isInFolder ? this.findExactly(path.slice(folder.length + 1)) : undefined);
  }

  async pageFrom(file: string): Promise<PageRoute | undefined> {
    return (await this.all()).find(({ sourcePath }) => sourcePath === file);
  }

  async similarPages(): Promise<SimilarPages[]> {
    return similarPagesOf(this.site.routes());
  }

  /** A language without a sub-site is shown on the main site. */
  async inLanguage(page: PageRoute, chosen: string): Promise<PageRoute | undefined> {
    const { setup } = this.site;
    const language = setup.subsites.some((subsite) => subsite.language === chosen) ? chosen : setup.language;
    return page.language === language ? undefined : this.site.inLanguage(page, language);
  }

  async render(page: PageRoute, request: RenderRequest): Promise<Rendering> {
    const { setup } = this.site;
    const engine = { environment: setup.environment, standIns: standInsFor(setup) };
    return renderWithEngine(engine, page, request, (options) => this.site.render(page, options));
  }

  async variablesOf(page: PageRoute): Promise<Variables> {
    return page.variables();
  }

  formatOf({ outputPath, kind }: PageRoute): PageFormat {
    const ending = extname(outputPath).toLowerCase();
    if (ending === '.gmi' || ending === '.gemini') return 'gemtext';
    const type = mediaTypeOf(outputPath);
    if (type.startsWith('text/html')) return 'html';
    // A post saved as `about` or `release-1.2` is a page all the same.
    const isUnnamed = ending === '' || type === 'application/octet-stream' || kind === 'article' || kind === 'page';
    if (!isUnnamed || kind === 'template_page') return 'file';
    return this.isGemini ? 'gemtext' : 'html';
  }

  groupOf({ kind, status = 'published' }: PageRoute): string {
    return GROUP_LABELS[status === 'published' ? kind : status];
  }

  effectOf({ code }: Notice): 'drops-page' | 'lacks-feature' | undefined {
    if (/^(missing|invalid)-(title|date|status)$/.test(code)) return 'drops-page';
    return /^missing-(plugin|format|.*-extension)$/.test(code) ? 'lacks-feature' : undefined;
  }

  private get isGemini(): boolean {
    return this.site.setup.flavour.name === 'gemican';
  }

  private findExactly(path: string): Route | undefined {
    for (const outputPath of outputPathsFor(path, this.isGemini ? '.gmi' : '.html')) {
      const route = this.site.route(outputPath);
      if (route) return route;
    }
    return undefined;
  }
}
