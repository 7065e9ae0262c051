import { join } from 'pathe';
import type { Variables } from '../../../jinja/index.ts';
import type { PageKind, PageRoute, Route, Status } from '../description/routes.ts';
import type { Library } from '../model/library.ts';
import { routeTableOf } from './routing.ts';

/** A sub-site's page at its place in the main site's output folder. */
export class SubsitePage implements PageRoute {
  readonly type = 'page';
  readonly outputPath: string;
  readonly kind: PageKind;
  readonly title: string;
  readonly language?: string;
  readonly sourcePath?: string;
  readonly status?: Status;

  constructor(
    readonly library: Library,
    readonly local: PageRoute,
  ) {
    this.outputPath = join(library.setup.outputFolder, local.outputPath);
    ({ kind: this.kind, title: this.title, language: this.language } = local);
    ({ sourcePath: this.sourcePath, status: this.status } = local);
  }

  get template(): string {
    return this.local.template;
  }

  variables(): Variables {
    return this.local.variables();
  }
}

function placed(library: Library, route: Route): Route {
  if (route.type === 'page') return new SubsitePage(library, route);
  return { ...route, outputPath: join(library.setup.outputFolder, route.outputPath) };
}

/** Where two sites have one path, the main site wins, and then the later sub-site, since Pelican writes those last. */
export function joinRoutes([main, ...subsites]: readonly Library[]): Map<string, Route> {
  const own = routeTableOf(main.model).routes;
  const routes = new Map(own);
  for (const library of subsites) {
    for (const local of routeTableOf(library.model).routes.values()) {
      const route = placed(library, local);
      if (!own.has(route.outputPath)) routes.set(route.outputPath, route);
    }
  }
  return routes;
}

/** The output path of the page that stands for `page` on another site: its translation, or else the like page. */
export function counterpartPath(page: PageRoute, from: Library, to: Library): string | undefined {
  const { routes } = routeTableOf(to.model);
  const pages = [...routes.values()].filter((route) => route.type === 'page');
  const content = page.sourcePath && from.model.documents.get(from.setup.relativeToContent(page.sourcePath))?.content;
  const translated = content ? content.translations.find(({ language }) => language === to.setup.language) : undefined;
  const source = translated?.sourcePath ?? page.sourcePath;
  const localPath = page instanceof SubsitePage ? page.local.outputPath : page.outputPath;
  const like = pages.filter(({ kind, sourcePath }) => kind === page.kind && sourcePath === source);
  const found =
    like.find(({ outputPath }) => outputPath === localPath) ??
    like.find(({ title }) => title === page.title || source !== undefined) ??
    pages.find(({ kind }) => kind === 'index');
  return found && join(to.setup.outputFolder, found.outputPath);
}
