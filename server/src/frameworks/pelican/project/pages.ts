import { extname } from 'pathe';
// Not through the index, which would set up every rule.
import { samplePageFor } from '../../../analysis/sample-page.ts';
import { assetPath } from '../../../core/assets.ts';
import type { RenderOptions } from '../../../jinja/index.ts';
import { asString, truthy } from '../../../python/index.ts';
import type { PageRoute, Route, Site } from '../site/index.ts';
import type { Project } from '../../../project/index.ts';
import { mediaTypeOf } from '../../../preview/http/reply.ts';
import { outputPathsFor } from '../../../preview/pages/address.ts';
import type { PageFormat, Pages } from '../../../project/pages.ts';

export class SitePages implements Pages {
  constructor(
    private readonly project: Project,
    private readonly site: Site,
  ) {}

  get siteUrl(): string {
    return asString(this.site.setup.settings.get('SITEURL') ?? '') ?? '';
  }

  get hasRelativeUrls(): boolean {
    return truthy(this.site.setup.settings.get('RELATIVE_URLS') ?? false);
  }

  all(): PageRoute[] {
    return [...this.site.routes().values()].filter((route) => route.type === 'page');
  }

  find(path: string): Route | undefined {
    // A site that is published in a folder has links that start with that folder.
    const folder = this.siteUrl.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, '').slice(1);
    const isInFolder = folder !== '' && `${path}/`.startsWith(`${folder}/`);
    return this.findExactly(path) ?? (isInFolder ? this.findExactly(path.slice(folder.length + 1)) : undefined);
  }

  pageUsing(file: string): PageRoute | undefined {
    const isTemplate = this.project.templates.nameOf(file) !== undefined;
    const own = this.all().find(({ sourcePath }) => sourcePath === file);
    return own ?? (isTemplate ? samplePageFor(this.project, file) : undefined);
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

  render(route: PageRoute, options: RenderOptions): string {
    return this.site.render(route, options);
  }

  servedFolders(): string[] {
    const { contentRoot, themeRoot } = this.site.setup;
    return [this.project.root, contentRoot, themeRoot, assetPath()];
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
