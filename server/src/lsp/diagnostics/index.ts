import { basename } from 'pathe';
import { isInside } from '../../core/files.ts';
import { remember } from '../../core/maps.ts';
import { CONFIG_FILE_NAME, type Project } from '../../project/index.ts';
import type { Session } from '../session.ts';
import type { Watching } from '../watching.ts';
import { ProjectChecker } from './project-checker.ts';

/** Long enough for the completion request that follows a keystroke to go first. */
const DELAY = 15;
/** A site that kills the worker would do so again and again; after this many tries it waits for an edit. */
const MOST_RETRIES = 2;

/** Checks each project for as long as one of its documents is open. */
export class Diagnostics {
  private readonly checkers = new Map<Project, ProjectChecker>();
  private timer?: NodeJS.Timeout;
  private retries = 0;

  constructor(
    private readonly session: Session,
    private readonly watching: Watching,
  ) {
    session.onUpdate((update) => {
      this.retries = 0;
      if (update) for (const checker of this.checkers.values()) checker.noteUpdate(update);
      this.schedule();
    });
    session.worker.onDeath(() => {
      for (const checker of this.checkers.values()) checker.cancel();
      if (this.retries++ < MOST_RETRIES) this.schedule();
    });
  }

  checkerOf(project: Project): ProjectChecker | undefined {
    return this.checkers.get(project);
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const checker of this.checkers.values()) checker.cancel();
  }

  private schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      try {
        if (!this.session.isShutDown) this.refresh();
      } catch (error) {
        this.session.logFailure('Finding the open projects', error);
      }
    }, DELAY);
  }

  private refresh(): void {
    const open = this.openPathsByProject();
    for (const [project, checker] of this.checkers) {
      if (open.has(project)) continue;
      checker.close();
      this.checkers.delete(project);
    }
    for (const [project, paths] of open) {
      const checker = remember(this.checkers, project, () => new ProjectChecker(this.session, project));
      this.watching.follow(project);
      checker.check(paths);
    }
  }

  private openPathsByProject(): Map<Project, string[]> {
    const open = new Map<Project, string[]>();
    for (const { path } of this.session.documents.all().reverse()) {
      const project = this.session.projectOf(path);
      if (project && this.isChecked(project, path)) open.set(project, [...(open.get(project) ?? []), path]);
    }
    return open;
  }

  /** A site's README or Makefile is no reason to load the site. */
  private isChecked({ model }: Project, path: string): boolean {
    if (this.session.isTemplate(path) || basename(path) === CONFIG_FILE_NAME) return true;
    const { content } = model.folders;
    if (content !== undefined && isInside(content, path)) return true;
    return model.settingsFiles.includes(path) || (path.endsWith('.po') && model.translations !== undefined);
  }
}
