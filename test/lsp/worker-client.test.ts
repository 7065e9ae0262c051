import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { WorkerClient } from '../../server/src/lsp/worker-client.ts';
import { temporaryFolder } from '../support/cli.ts';

const SCRIPT = `import { parentPort, workerData } from 'node:worker_threads';
parentPort.on('message', ({ id, method }) => {
  if (method === 'die') throw new Error('out of luck');
  parentPort.postMessage({ jsonrpc: '2.0', id, result: workerData.buffers });
});`;

test('a dead worker fails its requests, is logged, and is replaced by one that has the current buffers', async () => {
  const script = pathToFileURL(`${temporaryFolder({ 'worker.mjs': SCRIPT })}/worker.mjs`);
  const events: string[] = [];
  let text = 'old';
  const state = () => ({ options: { trusted: false, roots: [] }, buffers: [{ path: '/a', text }] });
  const worker = new WorkerClient(script, (message) => events.push(message), state);
  worker.onDeath(() => events.push('death'));

  await expect(worker.connect().sendRequest('die')).rejects.toThrow();
  text = 'new';
  expect(await worker.connect().sendRequest('buffers')).toEqual([{ path: '/a', text: 'new' }]);
  await worker.stop();
  expect(events).toEqual([expect.stringContaining('out of luck'), 'death']);
  expect(() => worker.connect()).toThrow(/shutting down/);
});
