import { basename, join } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import { isFile } from '../../core/files.ts';
import type { Variables } from '../../jinja/index.ts';
import { mediaTypeOf } from '../../preview/http/reply.ts';
import type {
  FileRoute,
  Page,
  PageFormat,
  Pages,
  PreenConfig,
  Rendering,
  RenderRequest,
  Resource,
  StandInOptions,
  TemplateEnvironment,
} from '../../project/index.ts';
import { renderWithEngine, TEMPLATE_PAGE } from '../../project/index.ts';
import { dataFileBeside, sampleVariables } from './sample-data.ts';

/** A plain project has no list of static files, so only what a page can embed is served from it. */
const EMBEDDABLE_TYPE = /^(image|font|audio|video)\/|^text\/(css|javascript)/;
const JINJA_ENDING = /\.(jinja2?|j2)(?=\.\w+$|$)/i;
const GROUP = 'Templates';

interface PageSources extends TemplateEnvironment {
  readonly files: FileSystem;
  readonly root: string;
  readonly config: PreenConfig;
  readonly standIns: StandInOptions;
}

/** Each template of a plain Jinja project is a page, under the name that loads it. */
export class PlainPages implements Pages {
  readonly basis = 'sample-data';
  readonly siteUrl = '';
  readonly hasRelativeUrls = false;
  readonly groups = [GROUP];

  /** The first of `shownFiles` is the home page. */
  constructor(
    private readonly sources: PageSources,
    private readonly shownFiles: ReadonlySet<string>,
  ) {}

  async all(): Promise<Page[]> {
    const paths = new Set([...this.shownFiles, ...this.sources.templates.ownPaths()]);
    return [...paths].flatMap((path) => this.pageOf(path) ?? []);
  }

  async find(path: string): Promise<Resource | undefined> {
    if (path === '') return this.homePage();
    const template = this.sources.templates.resolve(path) ?? '';
    const isHidden = path.split('/').some((segment) => segment.startsWith('.'));
    if (isHidden && !this.shownFiles.has(template)) return undefined;
    return this.pageOf(template) ?? this.staticFile(path);
  }

  async pageFrom(file: string): Promise<Page | undefined> {
    const takesData = ({ sourcePath = '' }: Page): boolean => dataFileBeside(this.sources.files, sourcePath) === file;
    return this.pageOf(file) ?? (await this.all()).find(takesData);
  }

  async render(page: Page, request: RenderRequest): Promise<Rendering> {
    const { files, config, environment } = this.sources;
    const { template, sourcePath = '' } = page;
    const rendering = renderWithEngine(this.sources, page, request, (options) =>
      environment.getTemplate(template).render(sampleVariables(files, config, sourcePath), options),
    );
    const hasData = config.data.size > 0 || dataFileBeside(files, sourcePath) !== undefined;
    if (hasData || rendering.trace.undefinedNames.length === 0) return rendering;
    const [stem] = basename(sourcePath).split(/(?<=.)\./);
    const warning = `This template has no data. Put its variables in ${stem}.json or ${stem}.yml beside it.`;
    return { ...rendering, warnings: [warning] };
  }

  async variablesOf({ sourcePath = '' }: Page): Promise<Variables> {
    return sampleVariables(this.sources.files, this.sources.config, sourcePath);
  }

  formatOf({ template }: Page): PageFormat {
    const name = basename(template).replace(JINJA_ENDING, '');
    if (/\.(gmi|gemini)$/i.test(name)) return 'gemtext';
    if (name.includes('.')) return /\.x?html?$/i.test(name) ? 'html' : 'text';
    const text = this.sources.templates.load(template)?.text ?? '';
    return /<!doctype html|<\/(html|body|div|p|ul|table|h1)>|extends\s+["'][\w/.-]+\.html/i.test(text)
      ? 'html'
      : 'text';
  }

  groupOf(): string {
    return GROUP;
  }

  private async homePage(): Promise<Page | undefined> {
    const [first] = this.shownFiles;
    if (first !== undefined) return this.pageOf(first);
    const pages = await this.all();
    return pages.find(({ template }) => template.startsWith('index.')) ?? pages[0];
  }

  private pageOf(path: string): Page | undefined {
    const { templates, files } = this.sources;
    const isPage = (this.shownFiles.has(path) || templates.isOwn(path)) && isFile(files, path);
    const name = isPage ? templates.nameOf(path) : undefined;
    if (name === undefined) return undefined;
    return { type: 'page', kind: TEMPLATE_PAGE, outputPath: name, template: name, title: name, sourcePath: path };
  }

  private staticFile(outputPath: string): FileRoute | undefined {
    const { root, templates, files } = this.sources;
    if (!EMBEDDABLE_TYPE.test(mediaTypeOf(outputPath))) return undefined;
    const sourcePath = [...templates.roots.map(({ folder }) => folder), root]
      .map((folder) => join(folder, outputPath))
      .find((path) => isFile(files, path));
    return sourcePath === undefined ? undefined : { type: 'file', outputPath, sourcePath };
  }
}
