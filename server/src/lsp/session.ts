import { type Connection, Emitter, type MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { Analysis } from '../analysis/index.ts';
import { diskFiles } from '../core/disk.ts';
import { remember } from '../core/maps.ts';
import { describeFault } from '../core/notice.ts';
import type { Subject } from '../features/index.ts';
import type { Project } from '../project/index.ts';
import type { Client } from './client.ts';
import { ClientActivity } from './client-activity.ts';
import { OpenDocuments } from './documents.ts';
import { LoadedSites } from './loaded-sites.ts';
import { type Locator, type SourceOptions, Sources, type Update } from './sources.ts';
import { ROOTS_NOTIFICATION, UPDATE_NOTIFICATION } from './worker/protocol.ts';
import { WorkerClient } from './worker-client.ts';

/** All that the main thread knows between `initialize` and `exit`. */
export class Session {
  readonly sources: Sources;
  readonly documents = new OpenDocuments(diskFiles, (update) => this.update(update));
  readonly worker: WorkerClient;
  readonly loadedSites: LoadedSites;
  readonly clientActivity = new ClientActivity();
  private readonly updates = new Emitter<Update | undefined>();
  private readonly analyses = new WeakMap<Project, Analysis>();
  /** Fires after a file changed, or without an update after the workspace's folders did. */
  readonly onUpdate = this.updates.event;
  isShutDown = false;

  constructor(
    readonly connection: Connection,
    readonly client: Client,
    options: SourceOptions,
  ) {
    const log = (message: string): void => this.log(message);
    this.sources = new Sources(options, log);
    this.worker = new WorkerClient(new URL('./worker.js', import.meta.url), log, () => ({
      options: this.sources.options,
      buffers: this.documents.all().map(({ path, buffer }) => ({ path, text: buffer.getText() })),
    }));
    this.loadedSites = new LoadedSites(this.worker);
  }

  log(message: string): void {
    this.connection.console.error(message);
  }

  /** Shows the user a message, without asking for an answer. */
  tell(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  /** Work that a shutdown cuts short has not failed. */
  logFailure(during: string, error: unknown): void {
    if (!this.isShutDown) this.log(describeFault(during, error));
  }

  update(update: Update): void {
    this.worker.notifyIfRunning(UPDATE_NOTIFICATION, update);
    this.sources.apply(update);
    this.updates.fire(update);
  }

  setRoots(roots: readonly string[]): void {
    this.worker.notifyIfRunning(ROOTS_NOTIFICATION, { roots });
    this.sources.setRoots(roots);
    this.updates.fire(undefined);
  }

  locate(path: string): Locator {
    return { path, isJinja: this.documents.get(path)?.isJinja ?? false };
  }

  projectOf(path: string): Project | undefined {
    return this.sources.projectOf(this.locate(path));
  }

  /** The sites and themes in the workspace's folders, and the projects of open documents. */
  projects(): Project[] {
    const open = this.documents.all().flatMap(({ path }) => this.projectOf(path) ?? []);
    return [...new Set([...open, ...this.sources.workspace.projects()])];
  }

  isTemplate(path: string): boolean {
    return this.locate(path).isJinja || this.sources.workspace.isTemplate(path);
  }

  analysisOf(project: Project): Analysis {
    return remember(this.analyses, project, () => new Analysis(project));
  }

  /** The template behind a URI; undefined for any other document. */
  subjectOf(uri: string): Subject | undefined {
    const path = this.documents.pathOf(uri);
    const project = this.isTemplate(path) ? this.projectOf(path) : undefined;
    const analysis = project && this.analysisOf(project);
    const document = analysis?.document(path);
    return analysis && document && { analysis, document };
  }
}
