import { type FileChange, isReallyInside } from '../../../core/files.ts';
import { uniqueBy } from '../../../core/maps.ts';
import type { Notice } from '../../../core/notice.ts';
import { noticeKey } from '../../../core/notice.ts';
import { readText } from '../../../core/text.ts';
import type { CompiledTemplate, RenderOptions } from '../../../jinja/index.ts';
import { str, withLocale } from '../../../python/index.ts';
import type { BodyHelper } from '../content/bodies.ts';
import type { ContentFile } from '../content/content-file.ts';
import type { GeneratedRoute, PageRoute, Route } from '../description/routes.ts';
import { Family } from '../model/family.ts';
import type { Library } from '../model/library.ts';
import { brokenLinks } from '../model/resolve-links.ts';
import { PLUGINS } from '../plugins/index.ts';
import { routeTableOf } from '../routes/routing.ts';
import { counterpartPath, joinRoutes, SubsitePage } from '../routes/subsites.ts';
import { endingOf } from '../settings/address.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { factsOf, type SiteFacts } from './facts.ts';

/** A site and its sub-sites as one table of routes. Headers are read at first use, a body when a page shows it. */
export class Site {
  private readonly family: Family;
  private readonly library: Library;
  private joined?: { readonly tables: readonly unknown[]; readonly routes: ReadonlyMap<string, Route> };

  constructor(readonly setup: SiteSetup) {
    this.family = new Family(setup, PLUGINS);
    [this.library] = this.family.libraries;
  }

  /** By output path. The same object until a change alters the table. */
  routes(): ReadonlyMap<string, Route> {
    const { libraries } = this.family;
    const tables = libraries.map(({ model }) => routeTableOf(model).routes);
    if (tables.length === 1) return tables[0];
    if (!this.joined?.tables.every((table, index) => table === tables[index])) {
      this.joined = { tables, routes: joinRoutes(libraries) };
    }
    return this.joined.routes;
  }

  /** The further files that the pages rendered so far have asked for. A static file at the same path wins. */
  requestedRoutes(): GeneratedRoute[] {
    return [...this.setup.requested.routes.values()].filter(({ outputPath }) => !this.routes().has(outputPath));
  }

  route(outputPath: string): Route | undefined {
    return this.routes().get(outputPath) ?? this.requestedRoutes().findLast((route) => route.outputPath === outputPath);
  }

  /** The same page on the site of another language, or that site's index when it has none. */
  inLanguage(page: PageRoute, language: string): PageRoute | undefined {
    const library = this.family.libraryOf(language);
    const path = library && counterpartPath(page, this.libraryOf(page), library);
    const route = path === undefined ? undefined : this.route(path);
    return route?.type === 'page' ? route : undefined;
  }

  /** Throws a `TemplateError`. */
  render(route: PageRoute, options?: RenderOptions): string {
    const library = this.libraryOf(route);
    const { setup } = library;
    // Callers know only the main environment, and switch its stand-ins on and off.
    setup.environment.fallbacks = this.setup.environment.fallbacks;
    const template = templateOf(route, setup);
    const variables = route.variables();
    const outerSiteUrl = library.siteUrl;
    library.siteUrl = str(variables.get('localsiteurl') ?? '');
    try {
      return withLocale(setup.ambientLocale, () => template.render(variables, options));
    } finally {
      library.siteUrl = outerSiteUrl;
    }
  }

  /** The problems of all headers, and of the bodies and bundles that have been read. */
  notices(): Notice[] {
    const ofContent = this.family.libraries.flatMap((library) => {
      const { notices, documents } = library.model;
      return [
        ...notices,
        ...[...documents.values()].flatMap((entry) => noticesOf(entry, library)),
        ...routeTableOf(library.model).notices,
      ];
    });
    return distinct([...ofContent, ...this.setup.requested.notices]);
  }

  /** All problems of one article or page, for which its body is read. */
  checkContent(path: string): Notice[] {
    const { model, bodies } = this.library;
    const entry = model.documents.get(this.setup.relativeToContent(path));
    if (entry?.content) bodies.of(entry.content);
    const others = this.family.libraries.flatMap(({ model }) => [...model.notices, ...routeTableOf(model).notices]);
    return distinct([...(entry ? noticesOf(entry, this.library) : []), ...others.filter(({ file }) => file === path)]);
  }

  /** How many articles and pages there are, as far as the names of the files tell. */
  countDocuments(): number {
    const paths = [...this.library.listing('Article'), ...this.library.listing('Page')];
    return paths.filter((path) => this.setup.formats.has(endingOf(path))).length;
  }

  /** Call before the routes are first asked for. Sub-sites render their own bodies. */
  renderBodiesWith(helper: BodyHelper): void {
    this.library.bodies.helper = helper;
  }

  contentFacts(): SiteFacts {
    return factsOf(this.library.model);
  }

  /** Whether an article or page has included this file, which may lie outside the content folder. */
  isIncluded(path: string): boolean {
    return this.family.libraries.some(({ bodies }) => bodies.includersOf(path).length > 0);
  }

  /** For content and static files. Each environment has its own `invalidate` for templates. */
  fileChanged(change: FileChange): void {
    this.setup.requested.outdate();
    for (const library of this.family.libraries) library.fileChanged(change);
  }

  private libraryOf(page: PageRoute): Library {
    return page instanceof SubsitePage ? page.library : this.library;
  }
}

/** Not kept with the entry, because templates come and go while it stays. */
function missingTemplate({ path, content, templateLine }: ContentFile, { setup, model }: Library): Notice[] {
  const route = content?.fields.has('template')
    ? routeTableOf(model).routes.get(content.address('save_as'))
    : undefined;
  if (route?.type !== 'page' || setup.templates.resolve(route.template)) return [];
  const message = `The theme has no template ${route.template}, which stops Pelican's build.`;
  return [{ code: 'missing-template', severity: 'error', message, file: path, line: templateLine }];
}

function noticesOf(entry: ContentFile, library: Library): readonly Notice[] {
  const { path, content, notices } = entry;
  const { bodies, model } = library;
  const { problems = [], links = [] } = bodies.findings(path);
  return content
    ? [...notices, ...problems, ...brokenLinks(links, content, model), ...missingTemplate(entry, library)]
    : notices;
}

function templateOf({ kind, template, sourcePath = '' }: PageRoute, setup: SiteSetup): CompiledTemplate {
  const { environment, options, root, contentRoot, themeRoot } = setup;
  const { files } = options.host;
  const isOwnFile =
    kind === 'template_page' &&
    [root, contentRoot, themeRoot].some((folder) => isReallyInside(files, folder, sourcePath));
  const text = isOwnFile ? readText(files, sourcePath)?.text : undefined;
  return text === undefined ? environment.getTemplate(template) : environment.fromString(text, template, sourcePath);
}

/** Every sub-site finds the same faults in the content. */
function distinct(notices: readonly Notice[]): Notice[] {
  return uniqueBy(notices, noticeKey);
}
