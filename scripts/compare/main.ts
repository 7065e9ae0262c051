// Builds with real Pelican and with Preen, and reports where they differ. See docs/compatibility.md.
import { rmSync } from 'node:fs';
import { Command } from 'commander';
import { basename, dirname, join, resolve } from 'pathe';
import { packageRoot } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { isDirectory } from '../../server/src/core/files.ts';
import { type Build, buildWithPreen, type Job, Pelican } from './builds.ts';
import { compareDocuments, documentsJob } from './documents.ts';
import { judgeBuilds, themesIn, type Verdict } from './themes.ts';

interface Flags {
  readonly pelican: string;
  readonly preen: string;
  readonly extraSettings?: string[];
  readonly show: string;
}

const LOWEST_SHARE_OF_BODIES = 0.97;

/** npm runs scripts in the package's folder, and leaves the user's in INIT_CWD. */
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function settingsFileOf(site: string): string {
  return isDirectory(diskFiles, fromUser(site)) ? join(fromUser(site), 'pelicanconf.py') : fromUser(site);
}

function builder(flags: Flags): <T>(job: Job, compare: (pelican: Build, preen: Build) => T) => T {
  const pelican = new Pelican(flags.pelican.split(' '));
  const simpleTheme = pelican.simpleTheme();
  return (job, compare) => {
    const preen = buildWithPreen(fromUser(flags.preen), job, simpleTheme);
    const result = compare(pelican.build(job), preen);
    rmSync(preen.output, { recursive: true, force: true });
    return result;
  };
}

function show(differences: readonly string[], flags: Flags): void {
  for (const difference of differences.slice(0, Number(flags.show))) console.log(`  ${difference}`);
}

function compareThemes(folder: string, site: string, flags: Flags): void {
  const build = builder(flags);
  const counts: Record<Verdict['outcome'], number> = { identical: 0, 'same failure': 0, different: 0 };
  const themes = themesIn(fromUser(folder));
  for (const theme of themes) {
    const job = { settingsFile: settingsFileOf(site), theme, extraSettings: flags.extraSettings ?? [] };
    const { outcome, summary, differences } = build(job, judgeBuilds);
    counts[outcome]++;
    console.log(`${basename(theme)}: ${outcome}, ${summary}`);
    show(differences, flags);
  }
  const tally = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${themes.length} themes: ${tally.join(', ')}`);
  if (counts.different > 0 || themes.length === 0) process.exitCode = 1;
}

function compareSites(sites: string[], flags: Flags): void {
  const build = builder(flags);
  const total = { documents: 0, refused: 0, sameMetadata: 0, sameBodies: 0 };
  const tally = ({ documents, refused, sameMetadata, sameBodies }: typeof total): string =>
    `${documents} documents, ${sameMetadata} with Pelican's path and metadata, ${sameBodies} with its body` +
    (refused > 0 ? `; ${refused} more that Pelican refuses and Preen warns of` : '');
  for (const settingsFile of sites.map(settingsFileOf)) {
    const result = build(documentsJob(settingsFile, flags.extraSettings ?? []), (pelican, preen) =>
      pelican.failure || preen.failure ? judgeBuilds(pelican, preen) : compareDocuments(pelican, preen),
    );
    const isFailure = 'outcome' in result;
    console.log(`${basename(dirname(settingsFile))}: ${isFailure ? 'not built' : tally(result)}`);
    show(isFailure ? result.differences : result.modelDifferences, flags);
    if (isFailure || result.modelDifferences.length > 0) process.exitCode = 1;
    if (isFailure) continue;
    show(result.bodyDifferences, flags);
    for (const key of ['documents', 'refused', 'sameMetadata', 'sameBodies'] as const) total[key] += result[key];
  }
  const share = total.sameBodies / (total.documents || 1);
  console.log(`In all: ${tally(total)} (${(100 * share).toFixed(1)}%)`);
  if (share < LOWEST_SHARE_OF_BODIES) process.exitCode = 1;
}

const program = new Command('compare');
const subcommand = (usage: string, description: string): Command =>
  program
    .command(usage)
    .description(description)
    .option('--pelican <command>', 'the Pelican to compare with', 'pelican')
    .option('--preen <file>', 'the built command line', join(packageRoot, 'dist/preen.js'))
    .option('-e, --extra-settings <KEY=JSON...>', 'settings for both builds')
    .option('--show <count>', 'differences to print for each theme or site', '3');

subcommand('themes <folder> <site>', 'compare every file, for each theme in a folder').action(compareThemes);
subcommand('documents <sites...>', 'compare paths, metadata and bodies, with plugins off').action(compareSites);
program.parse();
