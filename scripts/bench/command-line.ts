import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { marked, medianOf, pageShows, preenScript, stop, timed } from './measure.ts';
import type { BenchSite } from './site.ts';

const EDITS = 31;
/** Between edits, so that no edit waits for the tail of the one before. */
export const PAUSE_MILLISECONDS = 100;

async function startPreview({ root }: BenchSite): Promise<{ child: ChildProcess; url: string }> {
  const child = spawn(process.execPath, [preenScript, 'preview', '-p', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = /http:\S+/.exec(String(await once(child.stdout, 'data')))?.[0] ?? '';
  return { child, url };
}

/** From starting `preen preview` to holding the front page. */
export async function coldStart(site: BenchSite): Promise<number> {
  const start = performance.now();
  const { child, url } = await startPreview(site);
  try {
    await pageShows(url, '</main>');
    return performance.now() - start;
  } finally {
    await stop(child);
  }
}

/** From writing the base template to holding an article page that shows the change. */
export async function savedEdit(site: BenchSite): Promise<number> {
  const template = readFileSync(site.baseTemplate, 'utf8');
  const { child, url } = await startPreview(site);
  try {
    await pageShows(url + site.articlePage, '</main>');
    return await medianOf(EDITS, async (edit) => {
      await pause(PAUSE_MILLISECONDS);
      return timed(() => {
        writeFileSync(site.baseTemplate, marked(template, `[saved ${edit}]`));
        return pageShows(url + site.articlePage, `[saved ${edit}]`);
      });
    });
  } finally {
    await stop(child);
    writeFileSync(site.baseTemplate, template);
  }
}
