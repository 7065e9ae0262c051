import type { CancellationToken } from 'vscode-languageserver';
import { walkFiles } from '../core/files.ts';
import type { Span } from '../core/lines.ts';
import type { Project } from '../project/index.ts';
import type { Session } from './session.ts';
import { SAMPLE_REQUEST, type SampleValue } from './worker/protocol.ts';

/** Such a site loads soon enough for a hover to wait. */
const MOST_FILES_OF_SMALL_SITE = 200;

/** Waits for the worker to find an expression's value, unless it has yet to read a large site. */
export async function askForSample(
  session: Session,
  project: Project,
  { path, span }: { path: string; span: Span },
  token: CancellationToken,
): Promise<SampleValue | null> {
  const { loadedSites, worker } = session;
  const file = session.locate(path);
  const logFailure = (error: unknown): null => {
    session.logFailure('Finding a sample value', error);
    return null;
  };
  if (!loadedSites.has(project) && !isSmall(project)) {
    loadedSites.load(project, file).catch(logFailure);
    return null;
  }
  return worker.connect().sendRequest(SAMPLE_REQUEST, { file, span }, token).catch(logFailure);
}

function isSmall({ host, model }: Project): boolean {
  const { content } = model.folders;
  let count = 0;
  for (const _ of content ? walkFiles(host.files, content) : []) {
    if (++count > MOST_FILES_OF_SMALL_SITE) return false;
  }
  return true;
}
