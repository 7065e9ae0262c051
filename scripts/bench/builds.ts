import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'pathe';
import { diskFiles } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';
import { outline } from '../compare/outline.ts';
import { medianOf, preenScript, timed } from './measure.ts';
import type { BenchSite } from './site.ts';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
/** Preen then sees one core, and so starts no second thread. The build fails if it does. */
const ONE_THREAD = `data:text/javascript,import os from "node:os";
os.availableParallelism = () => 1;
process.on("worker", () => { throw new Error("The build started a thread."); });`;
const CACHE_FLAGS = ['-e', 'CACHE_CONTENT=true', 'LOAD_CONTENT_CACHE=true'];

function runPelican({ root }: BenchSite, flags: string[]): void {
  execFileSync('pelican', ['-q', '-o', 'by-pelican', ...flags], { cwd: root });
}

export function pelicanBuild(site: BenchSite): Promise<number> {
  rmSync(join(site.root, 'by-pelican'), { recursive: true, force: true });
  return timed(() => runPelican(site, []));
}

export function pelicanCachedRebuild(site: BenchSite, runs: number): Promise<number> {
  runPelican(site, CACHE_FLAGS);
  return medianOf(runs, () => timed(() => runPelican(site, CACHE_FLAGS)));
}

function runPreen({ root }: BenchSite, nodeFlags: string[]): string {
  return execFileSync(process.execPath, [...nodeFlags, preenScript, 'build'], { cwd: root, encoding: 'utf8' });
}

export function preenBuild(site: BenchSite, { inOneThread = false } = {}): Promise<number> {
  rmSync(join(site.root, 'output'), { recursive: true, force: true });
  return timed(() => runPreen(site, inOneThread ? ['--import', ONE_THREAD] : []));
}

export function preenBuildMegabytes(site: BenchSite): number {
  return Number(runPreen(site, ['--import', REPORT_MEMORY]).trim().split('\n').at(-1)) / 1024;
}

/** Throws unless both builds have the same files, and pages with the same elements, links and text. Counts the pages. */
export function requireSameOutput({ root }: BenchSite): number {
  const [ours, theirs] = ['output', 'by-pelican'].map((name) => join(root, name));
  const namesIn = (folder: string): string[] => [...walkFiles(diskFiles, folder)].map((path) => relative(folder, path));
  if (namesIn(ours).join() !== namesIn(theirs).join()) throw new Error(`${ours} and ${theirs} hold different files.`);
  const pages = namesIn(ours).filter((name) => name.endsWith('.html'));
  for (const name of pages) {
    const [left, right] = [ours, theirs].map((folder) => outline(readFileSync(join(folder, name), 'utf8')));
    if (left !== right) throw new Error(`${name} differs between ${ours} and ${theirs}.`);
  }
  return pages.length;
}
