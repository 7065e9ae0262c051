// A large build's second thread. It renders bodies before the pages need them, and writes the finished pages.
import { writeFileSync } from 'node:fs';
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Request, ThreadStart } from './protocol.ts';
import { TextQueue } from './queue.ts';

/** The main thread waits for bodies and not for files, so writing comes first only past this many characters. */
const WRITES_CAN_WAIT = 12_000_000;

const { results, unwritten } = workerData as ThreadStart;
const requests = parentPort as MessagePort;
const texts = new TextQueue((rendered) => results.postMessage(rendered));
const files: { path: string; text: string }[] = [];
let isFinishing = false;

function accept(request: Request): void {
  if (request.type === 'texts') texts.add(request);
  else if (request.type === 'order') texts.putFirst(request.paths);
  else if (request.type === 'write') files.push(request);
  else isFinishing = true;
}

function writeNext(): boolean {
  const file = files.pop();
  if (!file) return false;
  writeFileSync(file.path, file.text);
  Atomics.sub(unwritten, 0, file.text.length);
  return true;
}

function step(): boolean {
  for (let next = receiveMessageOnPort(requests); next; next = receiveMessageOnPort(requests)) accept(next.message);
  const rendersFirst = !isFinishing && Atomics.load(unwritten, 0) < WRITES_CAN_WAIT;
  return (rendersFirst && texts.renderNext()) || writeNext();
}

requests.on('message', (request: Request) => {
  accept(request);
  while (step());
  if (isFinishing) requests.close();
});
