import { Bundles } from './bundles.ts';
import type { jobs } from './jobs.ts';

/** The bundler fills this in. */
declare const BUILD_ID: string;

/** A server has by then run most of what it needs in order to start. */
const SETTLED_MILLISECONDS = 5000;

export const bundles = new Bundles(__dirname, BUILD_ID);

export function start(job: keyof typeof jobs): void {
  void (bundles.load('./main.js') as { jobs: typeof jobs }).jobs[job]();
}

export function saveBytecodeOnceSettled(): void {
  setTimeout(() => bundles.saveBytecode(), SETTLED_MILLISECONDS).unref();
}
