import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type CancellationToken, CancellationTokenSource } from 'vscode-languageserver';
import { type Diagnostic, mergeDiagnostics } from '../../analysis/index.ts';
import type { Project } from '../../project/index.ts';
import type { Session } from '../session.ts';
import type { Locator, Update } from '../sources.ts';
import { CHECK_PROGRESS, CHECK_REQUEST, FACTS_REQUEST } from '../worker/protocol.ts';
import { Publisher } from './publisher.ts';

/** The pause in typing after which the site is rendered. */
const RENDER_DELAY = 200;
/** One wrong setting can give every post of a large site the same problem. */
const MOST_CLOSED_FILES = 300;

/** Keeps the diagnostics of one project with open documents up to date. */
export class ProjectChecker {
  private readonly publisher: Publisher;
  private rendered = new Map<string, Diagnostic[]>();
  private run?: CancellationTokenSource;
  private checked?: { version: number; open: string };
  private factsDigest?: string;

  constructor(
    private readonly session: Session,
    private readonly project: Project,
  ) {
    this.publisher = new Publisher(session);
  }

  /** Static rules, and what the last render found while the file was as it is now. */
  diagnosticsOf(path: string): Diagnostic[] {
    const { session, project } = this;
    const isTemplate = session.isTemplate(path) && session.projectOf(path) === project;
    const analysed = isTemplate ? session.analysisOf(project).diagnostics(path) : [];
    return mergeDiagnostics(project, analysed, this.rendered.get(path) ?? []);
  }

  /** Drops what the update outdates, also the work under way. */
  noteUpdate({ path, text, kind }: Update): void {
    if (kind) this.rendered.delete(path);
    // Some clients forget a closed document's diagnostics, so they are sent anew.
    const wasShown = text === null && this.publisher.clear(path);
    if (wasShown || this.checked?.version !== this.project.version) this.cancel();
  }

  /** Starts over, unless this very state is checked already. `openPaths` come with the one edited last first. */
  check(openPaths: string[]): void {
    const state = { version: this.project.version, open: openPaths.toSorted().join('\0') };
    if (isDeepStrictEqual(state, this.checked)) return;
    const isFirst = this.run === undefined;
    this.cancel();
    this.checked = state;
    this.run = new CancellationTokenSource();
    const { token } = this.run;
    this.checkAll(openPaths, isFirst ? 0 : RENDER_DELAY, token).catch((error) => {
      if (!token.isCancellationRequested) this.session.logFailure(`Checking ${this.project.root}`, error);
    });
  }

  cancel(): void {
    this.run?.cancel();
    this.checked = undefined;
  }

  close(): void {
    this.cancel();
    for (const path of this.publisher.paths()) this.publisher.clear(path);
  }

  private async checkAll(openPaths: string[], delay: number, token: CancellationToken): Promise<void> {
    const { session } = this;
    const file = session.locate(openPaths[0]);
    const openTemplates = openPaths.filter((path) => session.isTemplate(path));
    // The worker starts up while this thread analyses.
    if (delay === 0) session.worker.connect();
    await session.clientActivity.waitUntilQuiet();
    await this.publishEach(openTemplates, token);
    await setTimeout(delay);
    if (!token.isCancellationRequested) await this.loadFacts(file, token);
    if (token.isCancellationRequested) return;
    const templates = [...openTemplates, ...this.closedTemplates()];
    const [found] = await Promise.all([this.render(file, openPaths, token), this.publishEach(templates, token)]);
    if (!found || token.isCancellationRequested) return;
    this.rendered = this.byFile(found);
    await this.publishEach([...openPaths, ...this.rendered.keys(), ...this.publisher.paths()], token);
  }

  private async loadFacts(file: Locator, token: CancellationToken): Promise<void> {
    const { session, project } = this;
    const loading = session.loadedSites.load(project, file);
    if (this.factsDigest === undefined && project.location.kind === 'site') void this.showProgress(loading);
    await loading;
    if (token.isCancellationRequested) return;
    const params = { file, knownDigest: this.factsDigest };
    const loaded = await session.worker.connect().sendRequest(FACTS_REQUEST, params, token);
    if (!loaded) return;
    this.factsDigest = loaded.digest;
    session.analysisOf(project).setContentFacts(loaded.facts);
  }

  /** Nothing waits for this, since a client may never answer; one that cannot show progress is not asked. */
  private async showProgress(loading: Promise<unknown>): Promise<void> {
    const settled = loading.catch(() => undefined);
    const progress = await this.session.connection.window.createWorkDoneProgress().catch(() => undefined);
    progress?.begin('Preen', undefined, 'Reading the site');
    await settled;
    progress?.done();
  }

  private render(file: Locator, openPaths: string[], token: CancellationToken): Promise<Diagnostic[] | null> {
    const worker = this.session.worker.connect();
    const progress = randomUUID();
    const listener = worker.onProgress(CHECK_PROGRESS, progress, (foundSoFar) => {
      if (token.isCancellationRequested) return;
      const files = this.byFile(foundSoFar);
      this.rendered = new Map([...this.rendered, ...files]);
      void this.publishEach([...files.keys()], token);
    });
    return worker.sendRequest(CHECK_REQUEST, { file, openPaths, progress }, token).finally(() => listener.dispose());
  }

  /** A plain template's folder is a project only by guess, unless `preen.json` says so. */
  private closedTemplates(): string[] {
    const { project } = this;
    return project.model.evidence.knowsFolder ? project.ownTemplatePaths() : [];
  }

  private byFile(found: readonly Diagnostic[]): Map<string, Diagnostic[]> {
    const files = new Map<string, Diagnostic[]>();
    for (const diagnostic of found) {
      const { file } = diagnostic;
      if (
        !files.has(file) &&
        (files.size < MOST_CLOSED_FILES || this.session.documents.get(file) || this.project.isTemplate(file))
      ) {
        files.set(file, []);
      }
      files.get(file)?.push(diagnostic);
    }
    return files;
  }

  private async inferInSteps(path: string, token: CancellationToken): Promise<void> {
    if (!this.project.isTemplate(path)) return;
    const steps = this.session.analysisOf(this.project).snapshot.inference.prepare(path);
    while (!token.isCancellationRequested && !steps.next().done) await this.session.clientActivity.waitUntilQuiet();
  }

  /** One file at a time, so that requests are answered in between. */
  private async publishEach(paths: readonly string[], token: CancellationToken): Promise<void> {
    for (const path of new Set(paths)) {
      if (token.isCancellationRequested) return;
      try {
        await this.inferInSteps(path, token);
        if (!token.isCancellationRequested) this.publisher.publish(path, this.diagnosticsOf(path));
      } catch (error) {
        this.session.logFailure(`Checking ${path}`, error);
      }
      await this.session.clientActivity.waitUntilQuiet();
    }
  }
}
