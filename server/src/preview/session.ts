import { type FileChange, isInside, isReallyInside } from '../core/files.ts';
import { describeFault } from '../core/notice.ts';
import { RenderTrace } from '../jinja/index.ts';
import type { PageRoute } from '../frameworks/pelican/site/index.ts';
import type { Project } from '../project/index.ts';
import { NO_CHOICES, Offer, projectWith } from './choices.ts';
import { Confinement } from './confinement.ts';
import type { Choices } from './messages.ts';
import { isUsersError } from './pages/error-page.ts';
import type { Pages } from '../project/pages.ts';
import { PlainPages } from '../frameworks/plain/pages.ts';
import { SitePages } from '../frameworks/pelican/project/pages.ts';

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

export interface Rendering {
  readonly route: PageRoute;
  readonly trace: RenderTrace;
  readonly milliseconds: number;
  /** Absent when the page failed. */
  readonly output?: string;
  readonly error?: unknown;
}

/** The project on show. One rendering of a page serves its HTML, its inspector and its source map. */
export class Session {
  project: Project;
  choices = NO_CHOICES;
  /** Whether the last choice changed the language. */
  hasNewLanguage = false;
  readonly confinement: Confinement;
  readonly offer: Offer;
  readonly shownFiles = new Set<string>();
  private readonly renderings = new Map<string, Rendering>();
  private readonly sources = new Map<string, string>();
  private currentPages?: Pages;

  /** `base` is the project without any choice or confinement. */
  constructor(readonly base: Project) {
    this.offer = new Offer(base);
    this.confinement = new Confinement(base);
    this.project = this.confinement.project;
  }

  get pages(): Pages {
    const { project } = this;
    this.currentPages ??= project.site
      ? new SitePages(project, project.site)
      : new PlainPages(project, this.shownFiles);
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
    this.offer.fileChanged(change);
    this.confinement.refused.delete(change.path);
    // A page may read any file of its site, such as one that a post includes.
    const concernsUs = this.project.fileChanged(change) || isInside(this.project.root, change.path);
    if (concernsUs) this.forget();
    return concernsUs;
  }

  /** Refuses a file that a link, or a setting, has brought in from elsewhere. */
  mayServe(file: string): boolean {
    return this.pages.servedFolders().some((folder) => isReallyInside(this.project.host.files, folder, file));
  }

  rendering(route: PageRoute): Rendering {
    const rendering = this.renderings.get(route.outputPath) ?? this.render(route);
    setRecent(this.renderings, route.outputPath, rendering, KEPT_RENDERINGS);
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

  private render(route: PageRoute): Rendering {
    const trace = new RenderTrace({ origins: true });
    const start = performance.now();
    try {
      const output = this.pages.render(route, { trace });
      return { route, trace, output, milliseconds: performance.now() - start };
    } catch (error) {
      this.report(error);
      return { route, trace, error, milliseconds: performance.now() - start };
    }
  }

  private forget(): void {
    this.renderings.clear();
    this.currentPages = undefined;
  }
}
