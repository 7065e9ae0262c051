// The worker thread: all that reads content or renders happens here, so that the main thread always answers.
import { parentPort, workerData } from 'node:worker_threads';
import { createMessageConnection, PortMessageReader, PortMessageWriter } from 'vscode-languageserver/node';
import { Sources } from '../sources.ts';
import { checkInSteps, factsOf } from './checking.ts';
import { registerPreview } from './preview.ts';
import {
  CHECK_PROGRESS,
  CHECK_REQUEST,
  FACTS_REQUEST,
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

connection.onNotification(UPDATE_NOTIFICATION, (update) => sources.apply(update));
connection.onNotification(ROOTS_NOTIFICATION, ({ roots }) => sources.setRoots(roots));
connection.onRequest(FACTS_REQUEST, ({ file, knownDigest }, token) => {
  const project = token.isCancellationRequested ? undefined : sources.projectOf(file);
  return project ? factsOf(project, knownDigest) : null;
});
connection.onRequest(CHECK_REQUEST, ({ file, openPaths, progress }, token) => {
  const project = sources.projectOf(file);
  if (!project) return [];
  return checkInSteps(project, openPaths, token, (found) => connection.sendProgress(CHECK_PROGRESS, progress, found));
});
connection.onRequest(SAMPLE_REQUEST, ({ file, span }, token) => {
  const project = token.isCancellationRequested ? undefined : sources.projectOf(file);
  return (project && sampleValue(project, file.path, span)) ?? null;
});
registerPreview(connection, sources.workspace);
connection.listen();
