import { samplePageFor } from '../analysis/sample-page.ts';
import { assetPath } from '../core/assets.ts';
import { type FileChange, isInside, isReallyInside } from '../core/files.ts';
import { describeFault } from '../core/notice.ts';
import { RenderTrace } from '../jinja/index.ts';
import type { Page, Project, Rendering } from '../project/index.ts';
import { sourceFoldersOf } from '../project/index.ts';
import type { Pages } from '../project/pages.ts';
import { ChoiceOptions, NO_CHOICES, projectWith } from './choices.ts';
import { Confinement } from './confinement.ts';
import type { Choices } from './messages.ts';
import { isUsersError } from './pages/error-page.ts';

/** Enough for every panel and tab that is open at once. */
const KEPT_RENDERINGS = 8;
const KEPT_SOURCES = 64;

/** Keeps the `most` entries that were set last. */
function setRecent<Item>(map: Map<string, Item>, key: string, item: Item, most: number): void {
  map.delete(key);
  map.set(key, item);
  const [oldest] = map.keys();
  if (map.size > most) map.delete(oldest);
}

export interface TimedRendering extends Omit<Rendering, 'errors'> {
  readonly milliseconds: number;
  /** Why there is no output. It may be a fault of ours. */
  readonly error?: unknown;
}

/** The project on show. One rendering of a page serves its HTML, its inspector and its source map. */
export class Session {
  project: Project;
  choices = NO_CHOICES;
  /** Whether the last choice changed the language. */
  hasNewLanguage = false;
  readonly confinement: Confinement;
  readonly choiceOptions: ChoiceOptions;
  readonly shownFiles = new Set<string>();
  private readonly renderings = new Map<string, Promise<TimedRendering>>();
  private readonly sources = new Map<string, string>();
  private currentPages?: Pages;

  /** `base` is the project without any choice or confinement. */
  constructor(readonly base: Project) {
    this.choiceOptions = new ChoiceOptions(base);
    this.confinement = new Confinement(base);
    this.project = this.confinement.project;
  }

  get pages(): Pages {
    this.currentPages ??= this.project.model.pages(this.shownFiles);
    return this.currentPages;
  }

  /** Reads the project afresh, also when the choices are the same. */
  choose(choices: Choices): void {
    this.hasNewLanguage = choices.language !== this.choices.language;
    this.choices = choices;
    this.confinement.chosenTheme = choices.theme;
    this.project = projectWith(this.confinement.project, choices);
    this.forget();
  }

  fileChanged(change: FileChange): boolean {
    this.base.fileChanged(change);
    this.choiceOptions.fileChanged(change);
    this.confinement.refused.delete(change.path);
    // A page may read any file of its site, such as one that a post includes.
    const concernsUs = this.project.fileChanged(change) || isInside(this.project.root, change.path);
    if (concernsUs) this.forget();
    return concernsUs;
  }

  /** Refuses a file that a link, or a setting, has brought in from elsewhere. */
  mayServe(file: string): boolean {
    const { root, model, host } = this.project;
    return [root, ...sourceFoldersOf(model), assetPath()].some((folder) => isReallyInside(host.files, folder, file));
  }

  /** A page that shows this template or content file. */
  pageUsing(file: string): Promise<Page | undefined> {
    return samplePageFor(this.project, this.pages, file);
  }

  rendering(page: Page): Promise<TimedRendering> {
    const rendering = this.renderings.get(page.outputPath) ?? this.render(page);
    setRecent(this.renderings, page.outputPath, rendering, KEPT_RENDERINGS);
    return rendering;
  }

  rememberSource(path: string, file: string): void {
    setRecent(this.sources, path, file, KEPT_SOURCES);
  }

  /** The file that was last shown at this path. */
  formerSource(path: string): string | undefined {
    return this.sources.get(path);
  }

  /** Logs a fault of ours; a fault of the user's is shown in the page instead. */
  report(error: unknown): void {
    if (!isUsersError(error)) this.base.host.log?.(describeFault('The preview', error));
  }

  private async render(page: Page): Promise<TimedRendering> {
    const start = performance.now();
    try {
      const { errors, ...rendering } = await this.pages.render(page, { origins: true });
      return { ...rendering, error: errors.at(0), milliseconds: performance.now() - start };
    } catch (error) {
      this.report(error);
      return { page, trace: new RenderTrace(), error, milliseconds: performance.now() - start };
    }
  }

  private forget(): void {
    this.renderings.clear();
    this.currentPages = undefined;
  }
}
