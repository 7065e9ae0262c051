import { type FileChange, isReallyInside } from '../core/files.ts';
import type { Notice } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import type { CompiledTemplate, RenderOptions } from '../jinja/index.ts';
import { str, withLocale } from '../python/index.ts';
import type { Entry } from './content/entry.ts';
import { Library } from './content/library.ts';
import { type ContentFacts, factsOf } from './facts.ts';
import { brokenLinks } from './links/resolve.ts';
import type { PageRoute, Route } from './route.ts';
import type { SiteSetup } from './setup.ts';

/** A site as a table of routes. Headers are read at first use, a body when a page shows it. */
export class Site {
  private readonly library: Library;

  constructor(readonly setup: SiteSetup) {
    this.library = new Library(setup);
  }

  /** By output path. The same object until a change alters the table. */
  routes(): ReadonlyMap<string, Route> {
    return this.library.model.table.routes;
  }

  route(outputPath: string): Route | undefined {
    return this.routes().get(outputPath);
  }

  /** Throws a `TemplateError`. */
  render(route: PageRoute, options?: RenderOptions): string {
    const { library, setup } = this;
    const template = this.templateOf(route);
    const variables = route.variables();
    const outerSiteUrl = library.siteUrl;
    library.siteUrl = str(variables.get('localsiteurl') ?? '');
    try {
      return withLocale(setup.ambientLocale, () => template.render(variables, options));
    } finally {
      library.siteUrl = outerSiteUrl;
    }
  }

  /** The problems of all headers, and of the bodies that have been read. */
  notices(): Notice[] {
    const { notices, table, documents } = this.library.model;
    return [...notices, ...[...documents.values()].flatMap((entry) => this.noticesOf(entry)), ...table.notices];
  }

  /** All problems of one article or page, for which its body is read. */
  checkContent(path: string): Notice[] {
    const { model, bodies } = this.library;
    const entry = model.documents.get(this.setup.relativeToContent(path));
    if (entry?.content) bodies.of(entry.content);
    const others = [...model.notices, ...model.table.notices].filter(({ file }) => file === path);
    return [...(entry ? this.noticesOf(entry) : []), ...others];
  }

  contentFacts(): ContentFacts {
    return factsOf(this.library.model);
  }

  /** For content and static files. The environment has its own `invalidate` for templates. */
  fileChanged(change: FileChange): void {
    this.library.fileChanged(change);
  }

  private noticesOf({ path, content, notices }: Entry): readonly Notice[] {
    const { problems = [], links = [] } = this.library.bodies.findings(path);
    return content ? [...notices, ...problems, ...brokenLinks(links, content, this.library.model)] : notices;
  }

  private templateOf({ kind, template, sourcePath = '' }: PageRoute): CompiledTemplate {
    const { environment, options, root, contentRoot, themeRoot } = this.setup;
    const { files } = options.host;
    const isOwnFile =
      kind === 'template_page' &&
      [root, contentRoot, themeRoot].some((folder) => isReallyInside(files, folder, sourcePath));
    const text = isOwnFile ? readText(files, sourcePath)?.text : undefined;
    return text === undefined ? environment.getTemplate(template) : environment.fromString(text, template, sourcePath);
  }
}
