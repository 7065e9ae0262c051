import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { dirname, join } from 'pathe';
import { packageRoot } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';

/** One site with one theme, as both programs are asked to build it. */
export interface Job {
  readonly settingsFile: string;
  readonly theme: string;
  /** `KEY=JSON`, as `-e` takes them. */
  readonly extraSettings: readonly string[];
}

export interface Build {
  readonly output: string;
  readonly log: string;
  /** Absent when the build ran to its end. `place` is `path:line`, where a template is to blame. */
  readonly failure?: { readonly place?: string; readonly message: string };
}

export const workFolder = join(packageRoot, '.cache/compare');
const TIMEOUT_MILLISECONDS = 15 * 60 * 1000;

function run(command: string[], folder: string, variables: Record<string, string> = {}): { ok: boolean; log: string } {
  // A fixed hash seed makes the order of Python's sets repeat; the width keeps each path on one line.
  const env = { ...process.env, PYTHONHASHSEED: '0', PYTHONDONTWRITEBYTECODE: '1', COLUMNS: '400', ...variables };
  const options = { cwd: folder, env, encoding: 'utf8', timeout: TIMEOUT_MILLISECONDS, maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr, error } = spawnSync(command[0], command.slice(1), options);
  if (error) throw new Error(`${command[0]} could not be run: ${error.message}`);
  return { ok: status === 0, log: stripVTControlCharacters(stdout + stderr) };
}

function flagsOf({ settingsFile, theme, extraSettings }: Job, output: string): string[] {
  return ['-s', settingsFile, '-t', theme, '-o', output, ...(extraSettings.length > 0 ? ['-e', ...extraSettings] : [])];
}

function fingerprint(command: readonly string[], job: Job): string {
  const hash = createHash('sha256').update(JSON.stringify([command, job]));
  for (const folder of [dirname(job.settingsFile), job.theme]) {
    for (const path of walkFiles(diskFiles, folder, (_path, { name }) => /^(\.|node_modules$|__)/.test(name))) {
      hash.update(JSON.stringify([path, diskFiles.stat(path)]));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** Builds with real Pelican, and keeps each result until the site or the theme changes. */
export class Pelican {
  constructor(private readonly command: string[]) {}

  /** The folder of its `simple` theme, which lies beside its default theme. */
  simpleTheme(): string {
    mkdirSync(workFolder, { recursive: true });
    const theme = /^THEME: '(.*)'/m.exec(run([...this.command, '--print-settings', 'THEME'], workFolder).log)?.[1];
    if (!theme) throw new Error(`${this.command.join(' ')} did not say where its themes are.`);
    return join(dirname(theme), 'simple');
  }

  build(job: Job): Build {
    const folder = join(workFolder, fingerprint(this.command, job));
    const record = join(folder, 'build.json');
    if (existsSync(record)) return JSON.parse(readFileSync(record, 'utf8'));
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const output = join(folder, 'output');
    const command = [...this.command, ...flagsOf(job, output)];
    const site = dirname(job.settingsFile);
    const { ok, log } = run(command, site, { PYTHONPATH: site });
    const build: Build = ok ? { output, log } : { output, log, failure: this.explain(command, site, log) };
    writeFileSync(record, JSON.stringify(build));
    return build;
  }

  /** Only the debug traceback names the template. */
  private explain(command: string[], site: string, log: string): Build['failure'] {
    const traceback = run([...command, '--debug'], site, { PYTHONPATH: site }).log;
    const places = [...traceback.matchAll(/(\/\S+(?<!\.py):\d+) in /g)];
    const message = /CRITICAL\s+(.*?)(?:\s{2,}|$)/m.exec(log)?.[1] ?? log.trim().split('\n').at(-1) ?? '';
    return { place: places.at(-1)?.[1], message };
  }
}

export function buildWithPreen(program: string, job: Job, simpleTheme: string): Build {
  const output = join(workFolder, `preen-${process.pid}`);
  const site = dirname(job.settingsFile);
  rmSync(output, { recursive: true, force: true });
  const command = [process.execPath, program, 'build', ...flagsOf(job, output)];
  const { log } = run(command, site, { PREEN_SIMPLE_THEME: simpleTheme });
  // The exit status does not tell: it is also 1 when a file was past one of our limits.
  if (/^Wrote /m.test(log)) return { output, log };
  const [, file, line, message] = /^(.+?):(\d+):\d+: (\w+(?:Error|NotFound): .*)/m.exec(log) ?? [];
  const place = file && `${file.startsWith('/') ? file : join(site, file)}:${line}`;
  return { output, log, failure: { place, message: message ?? log.trim() } };
}

/** The files of a build, relative to its output folder. */
export function filesOf({ output }: Build): string[] {
  return [...walkFiles(diskFiles, output)].map((path) => path.slice(output.length + 1));
}
