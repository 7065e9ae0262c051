import { setTimeout } from 'node:timers/promises';
import { CancellationTokenSource } from 'vscode-languageserver';
import { walkFiles } from '../core/files.ts';
import type { Span } from '../core/lines.ts';
import type { Project } from '../site/project/index.ts';
import type { Diagnostics } from './diagnostics/index.ts';
import type { Session } from './session.ts';
import { FACTS_REQUEST, SAMPLE_REQUEST, type SampleValue } from './worker/protocol.ts';

/** In milliseconds: how long a hover may take as a rule, and waits for a small site to load and first render. */
const PATIENCE = { usual: 14, loading: 3000, firstRender: 1000 };
const MOST_FILES_OF_SMALL_SITE = 200;

/** Gets hover its values from the worker, which may be busy for seconds. */
export class Samples {
  private readonly waitedFor = new WeakSet<Project>();
  private unanswered = 0;
  private last?: {
    key: string;
    project: Project;
    request: CancellationTokenSource;
    answer: Promise<SampleValue | null>;
  };

  constructor(
    private readonly session: Session,
    private readonly diagnostics: Diagnostics,
  ) {}

  async valueOf(project: Project, path: string, span: Span, askedAt: number): Promise<SampleValue | null> {
    const isCold = !this.diagnostics.checkerOf(project)?.isWarm && !this.waitedFor.has(project);
    this.waitedFor.add(project);
    if (!isCold || !isSmall(project)) {
      // A worker that has not yet answered the last hover is busy, and will not answer this one in time.
      const patience = this.unanswered > 0 ? 0 : askedAt + PATIENCE.usual - performance.now();
      return within(Math.max(patience, 1), this.ask(project, path, span));
    }
    const loading = this.session.worker.connect().sendRequest(FACTS_REQUEST, { file: this.session.locate(path) });
    const answer = this.ask(project, path, span);
    await within(PATIENCE.loading, loading);
    return within(PATIENCE.firstRender, answer);
  }

  /** An answer that comes too late is kept for the next hover on the same expression. */
  private ask(project: Project, path: string, span: Span): Promise<SampleValue | null> {
    const key = `${project.version} ${span.start} ${span.end} ${path}`;
    if (this.last?.key === key && this.last.project === project) return this.last.answer;
    this.last?.request.cancel();
    const request = new CancellationTokenSource();
    const { session } = this;
    const answer = session.worker
      .connect()
      .sendRequest(SAMPLE_REQUEST, { file: session.locate(path), span }, request.token)
      .catch((error) => {
        session.logFailure('Finding a sample value', error);
        return null;
      })
      .finally(() => this.unanswered--);
    this.unanswered++;
    this.last = { key, project, request, answer };
    return answer;
  }
}

function within<Result>(milliseconds: number, answer: Promise<Result>): Promise<Result | null> {
  return Promise.race([answer.catch(() => null), setTimeout(milliseconds, null, { ref: false })]);
}

function isSmall({ host, setup }: Project): boolean {
  let count = 0;
  for (const _ of setup ? walkFiles(host.files, setup.contentRoot) : []) {
    if (++count > MOST_FILES_OF_SMALL_SITE) return false;
  }
  return true;
}
