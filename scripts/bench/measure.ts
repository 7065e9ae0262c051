import { type ChildProcess, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { join } from 'pathe';
import { packageRoot } from '../../server/src/core/assets.ts';

export const preenScript = join(packageRoot, 'dist/preen.js');
const GIVE_UP_MILLISECONDS = 60_000;
const agent = new Agent({ keepAlive: true });

export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((left, right) => left - right)[Math.floor((samples.length - 1) * share)];
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianOf(runs: number, sample: (run: number) => Promise<number>): Promise<number> {
  const [median] = await mediansInTurn(runs, [sample]);
  return median;
}

/** The median of each kind of sample. They take turns, so that a machine whose speed drifts treats them alike. */
export async function mediansInTurn(
  runs: number,
  kinds: readonly ((run: number) => Promise<number>)[],
): Promise<number[]> {
  const samples = kinds.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, sample] of kinds.entries()) samples[index].push(await sample(run));
  }
  return samples.map((each) => percentile(each, 0.5));
}

export function residentMegabytes({ pid }: ChildProcess): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;
}

export async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

/** Asks for a page until it holds the marker. */
export async function pageShows(url: string, marker: string): Promise<void> {
  const deadline = performance.now() + GIVE_UP_MILLISECONDS;
  while (performance.now() < deadline) {
    const [response] = await once(get(url, { agent }), 'response');
    if ((await text(response)).includes(marker)) return;
  }
  throw new Error(`${url} never showed ${marker}.`);
}

/** The base template with a mark that shows on every page. */
export function marked(template: string, marker: string): string {
  return template.replace('</main>', `${marker}</main>`);
}
