// The worker thread: all that reads content or renders happens here, so that the main thread always answers.
import { parentPort, workerData } from 'node:worker_threads';
import {
  type CancellationToken,
  createMessageConnection,
  PortMessageReader,
  PortMessageWriter,
  type RequestType,
} from 'vscode-languageserver/node';
import { describeFault } from '../../core/notice.ts';
import type { Project } from '../../project/index.ts';
import { type Locator, Sources } from '../sources.ts';
import { checkInSteps, factsOf } from './checking.ts';
import { registerPreview } from './preview.ts';
import {
  CHECK_PROGRESS,
  CHECK_REQUEST,
  FACTS_REQUEST,
  LOAD_REQUEST,
  LOG_NOTIFICATION,
  ROOTS_NOTIFICATION,
  SAMPLE_REQUEST,
  UPDATE_NOTIFICATION,
  type WorkerStart,
} from './protocol.ts';
import { sampleValue } from './sample-value.ts';

if (!parentPort) throw new Error('This file is the language server’s worker. Run `preen lsp --stdio`.');

const { options, buffers } = workerData as WorkerStart;
const log = (message: string): void => void connection.sendNotification(LOG_NOTIFICATION, { message });
const logger = { error: log, warn: log, info: log, log };
const connection = createMessageConnection(
  new PortMessageReader(parentPort),
  new PortMessageWriter(parentPort),
  logger,
);
const sources = new Sources(options, log);
for (const buffer of buffers) sources.apply(buffer);

/** Answers with null where the request is stale, its file has no project, or it fails. */
function onProject<Params extends { file: Locator }, Result>(
  { method }: RequestType<Params, Result | null, void>,
  handle: (project: Project, params: Params, token: CancellationToken) => Result | null | Promise<Result | null>,
): void {
  connection.onRequest<unknown, void>(method, async (params: Params, token: CancellationToken) => {
    try {
      const project = token.isCancellationRequested ? undefined : sources.projectOf(params.file);
      return project ? await handle(project, params, token) : null;
    } catch (error) {
      log(describeFault(`The worker’s ${method}`, error));
      return null;
    }
  });
}

connection.onNotification(UPDATE_NOTIFICATION, (update) => sources.apply(update));
connection.onNotification(ROOTS_NOTIFICATION, ({ roots }) => sources.setRoots(roots));
onProject(LOAD_REQUEST, async ({ model }) => {
  await model.pages().all();
  return null;
});
onProject(FACTS_REQUEST, (project, { knownDigest }) => factsOf(project, knownDigest));
onProject(CHECK_REQUEST, (project, { openPaths, progress }, token) =>
  checkInSteps(project, openPaths, token, (found) => connection.sendProgress(CHECK_PROGRESS, progress, found)),
);
onProject(SAMPLE_REQUEST, (project, { file, span }) => sampleValue(project, file.path, span));
registerPreview(connection, sources.workspace);
connection.listen();
