import { basename, join } from 'pathe';
import { isFile } from '../../core/files.ts';
import type { RenderOptions } from '../../jinja/index.ts';
import type { PageRoute, Route } from '../pelican/site/index.ts';
import { dataFileBeside, type Project } from '../../project/index.ts';
import { mediaTypeOf } from '../../preview/http/reply.ts';
import type { PageFormat, Pages } from '../../project/pages.ts';

/** A plain project has no list of static files, so only what a page can embed is served from it. */
const EMBEDDABLE_TYPE = /^(image|font|audio|video)\/|^text\/(css|javascript)/;
const JINJA_ENDING = /\.(jinja2?|j2)(?=\.\w+$|$)/i;

/** Each template of a plain Jinja project is a page, under the name that loads it. */
export class PlainPages implements Pages {
  readonly siteUrl = '';
  readonly hasRelativeUrls = false;

  /** `shownFiles` are those that the user asked for, whatever they are called; the first is the home page. */
  constructor(
    private readonly project: Project,
    private readonly shownFiles: ReadonlySet<string>,
  ) {}

  all(): PageRoute[] {
    const paths = new Set([...this.shownFiles, ...this.project.ownTemplatePaths()]);
    return [...paths].flatMap((path) => this.pageOf(path) ?? []);
  }

  find(path: string): Route | undefined {
    if (path === '') return this.homePage();
    if (path.split('/').some((segment) => segment.startsWith('.')) && !this.isShown(path)) return undefined;
    const template = this.project.templates.resolve(path);
    return (template === undefined ? undefined : this.pageOf(template)) ?? this.staticFile(path);
  }

  pageUsing(file: string): PageRoute | undefined {
    const { files } = this.project.host;
    return this.pageOf(file) ?? this.all().find(({ sourcePath = '' }) => dataFileBeside(files, sourcePath) === file);
  }

  formatOf({ template }: PageRoute): PageFormat {
    const name = basename(template).replace(JINJA_ENDING, '');
    if (/\.(gmi|gemini)$/i.test(name)) return 'gemtext';
    if (name.includes('.')) return /\.x?html?$/i.test(name) ? 'html' : 'text';
    const text = this.project.templates.load(template)?.text ?? '';
    return /<!doctype html|<\/(html|body|div|p|ul|table|h1)>|extends\s+["'][\w/.-]+\.html/i.test(text)
      ? 'html'
      : 'text';
  }

  render(route: PageRoute, options: RenderOptions): string {
    return this.project.environment.getTemplate(route.template).render(route.variables(), options);
  }

  servedFolders(): string[] {
    return [this.project.root];
  }

  private isShown(name: string): boolean {
    return this.shownFiles.has(this.project.templates.resolve(name) ?? '');
  }

  private homePage(): PageRoute | undefined {
    const [first] = this.shownFiles;
    if (first !== undefined) return this.pageOf(first);
    const pages = this.all();
    return pages.find(({ template }) => template.startsWith('index.')) ?? pages[0];
  }

  private pageOf(path: string): PageRoute | undefined {
    const { project } = this;
    const isPage = (this.shownFiles.has(path) || project.isTemplate(path)) && isFile(project.host.files, path);
    const name = isPage ? project.templates.nameOf(path) : undefined;
    if (name === undefined) return undefined;
    const names = { outputPath: name, template: name, title: name };
    return {
      type: 'page',
      kind: 'template_page',
      ...names,
      sourcePath: path,
      variables: () => project.sampleVariables(path),
    };
  }

  private staticFile(outputPath: string): Route | undefined {
    const { root, templates, host } = this.project;
    if (!EMBEDDABLE_TYPE.test(mediaTypeOf(outputPath))) return undefined;
    const sourcePath = [...templates.roots.map(({ folder }) => folder), root]
      .map((folder) => join(folder, outputPath))
      .find((path) => isFile(host.files, path));
    return sourcePath === undefined ? undefined : { type: 'file', outputPath, sourcePath };
  }
}
