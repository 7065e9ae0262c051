// Measures Preen beside Pelican, Jinja2 and Nunjucks in one run: npm run bench [-- PART ...]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'pathe';
import { pelicanBuild, pelicanCachedRebuild, preenBuild, preenBuildMegabytes, requireSameOutput } from './builds.ts';
import { coldStart, savedEdit } from './command-line.ts';
import { EditorSession } from './editor.ts';
import { mediansInTurn, percentile } from './measure.ts';
import { portableRates, themeRates } from './rendering.ts';
import { type BenchSite, generateSite } from './site.ts';

const RUNS = 5;
const BUILD_RUNS = 9;
const EDITS_FOR_MEMORY = 5000;

// With this set, every Node process first loads the certificates, which Preen never uses.
delete process.env.NODE_EXTRA_CA_CERTS;

const folder = mkdtempSync(join(tmpdir(), 'preen-bench-'));
const [small, medium, large] = [100, 1000, 10_000].map((posts) => generateSite(folder, posts));

const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function row(measure: string, ours: string, peer = '', ratio?: number): void {
  console.log(`| ${measure} | ${ours} | ${peer} | ${ratio === undefined ? '' : `${figure(ratio)}×`} |`);
}

function sooner(measure: string, ours: number, peer: string, theirs: number): void {
  row(measure, `${figure(ours)} ms`, `${peer}: ${figure(theirs)} ms`, theirs / ours);
}

function growth(measure: string, unit: string, value: number, posts: string, base: number): void {
  row(
    `${measure}, 10,000 posts`,
    `${figure(value)} ${unit}`,
    `Preen at ${posts} posts: ${figure(base)} ${unit}`,
    value / base,
  );
}

function unsavedEdit(site: BenchSite): Promise<number> {
  return EditorSession.run(site, async (session) => {
    await session.showPreview();
    return session.unsavedEdit();
  });
}

/** Gives the times of the completions that were asked for meanwhile. */
async function load(session: EditorSession): Promise<number[]> {
  const [completions] = await Promise.all([session.completionsWhileLoading(), session.showPreview()]);
  return completions;
}

const PARTS: Record<string, () => Promise<void>> = {
  async build() {
    const kinds = [pelicanBuild, coldStart, preenBuild].map((measure) => () => measure(medium));
    const [pelican, start, build] = await mediansInTurn(BUILD_RUNS, kinds);
    sooner(`Build, 1,000 posts (${requireSameOutput(medium)} pages)`, build, "Pelican's build", pelican);
    sooner('Cold start to the first page, 1,000 posts', start, "Pelican's build", pelican);
    const variants = [() => preenBuild(large, { inOneThread: true }), () => preenBuild(large)];
    const [inOneThread, larger] = await mediansInTurn(RUNS, variants);
    sooner('Build, 10,000 posts', larger, 'Preen in one thread', inOneThread);
    growth('Build time', 'ms', larger, '1,000', build);
    growth('Build memory', 'MB', preenBuildMegabytes(large), '1,000', preenBuildMegabytes(medium));
    sooner('Build, 10,000 posts', larger, "Pelican's build", await pelicanBuild(large));
  },

  async edit() {
    const pelican = await pelicanCachedRebuild(medium, RUNS);
    for (const [name, measure] of Object.entries({ 'Unsaved edit': unsavedEdit, 'Saved edit': savedEdit })) {
      sooner(`${name}, 1,000 posts`, await measure(medium), "Pelican's cached rebuild", pelican);
      growth(name, 'ms', await measure(large), '100', await measure(small));
    }
  },

  async render() {
    const theme = themeRates(small);
    row(
      'Rendering the starter theme',
      `${figure(theme.preen)} pages/s`,
      `Jinja2: ${figure(theme.jinja)}`,
      theme.preen / theme.jinja,
    );
    const { preen, nunjucks } = portableRates();
    row('Rendering portable templates', `${figure(preen)} pages/s`, `Nunjucks: ${figure(nunjucks)}`, preen / nunjucks);
  },

  async server() {
    const loading: number[] = [];
    for (let run = 0; run < RUNS; run++) loading.push(...(await EditorSession.run(large, load)));
    row('Completion while 10,000 posts load, 95th percentile', `${figure(percentile(loading, 0.95))} ms`);
    await EditorSession.run(large, async (session) => {
      await load(session);
      const { completion, hover } = await session.latencyOnceLoaded();
      row('Completion once they are loaded, 95th percentile', `${figure(completion)} ms`);
      row('Hover with its value, likewise', `${figure(hover)} ms`);
      row('Server memory, 10,000 posts', `${figure(session.megabytes)} MB`);
    });
    await EditorSession.run(medium, async (session) => {
      await session.showPreview();
      const sizes: string[] = [];
      for (let edit = 1; edit <= EDITS_FOR_MEMORY; edit++) {
        await session.editAndShow();
        if (edit % 1000 === 0) sizes.push(figure(session.megabytes));
      }
      row('Server memory after each 1,000 of 5,000 edits, 1,000 posts', `${sizes.join(', ')} MB`);
    });
  },
};

try {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  const pelican = execFileSync('pelican', ['--version'], { encoding: 'utf8' }).trim();
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Pelican ${pelican}\n`);
  console.log('| Measure | Preen | Beside | Ratio |\n| --- | --- | --- | --- |');
  for (const name of chosen) await PARTS[name]();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
