// Needs real Pelican: Debian's `pelican`, or the command in PREEN_PELICAN.
import { join } from 'pathe';
import { describe, expect, test } from 'vitest';
import { buildWithPreen, type Job, Pelican } from '../../scripts/compare/builds.ts';
import { compareDocuments, documentsJob } from '../../scripts/compare/documents.ts';
import { judgeBuilds } from '../../scripts/compare/themes.ts';
import { assetPath, packageRoot } from '../../server/src/core/assets.ts';
import { preen, preenScript, temporaryFolder } from '../support/cli.ts';

const pelican = new Pelican((process.env.PREEN_PELICAN ?? 'pelican').split(' '));
const simpleTheme = pelican.simpleTheme();
const fixture = (path: string) => join(packageRoot, 'test/fixtures/sites', path);
const HARBOUR_SETTINGS = ['pelicanconf.py', 'relative.py', 'localised.py'];

function bothBuilds(job: Job) {
  return [pelican.build(job), buildWithPreen(preenScript, job, simpleTheme)] as const;
}

function verdictOn(theme: string, settings = 'pelicanconf.py') {
  return judgeBuilds(...bothBuilds({ settingsFile: fixture(`harbour/${settings}`), theme, extraSettings: [] }));
}

function scaffolded(kind: string) {
  const folder = temporaryFolder();
  expect(preen(folder, 'new', 'theme', '--kind', kind).status).toBe(0);
  return join(folder, 'theme');
}

const IDENTICAL = { outcome: 'identical', differences: [] };

describe('every file is the same as from Pelican', () => {
  test.each(HARBOUR_SETTINGS)('the theme that shows every variable, with %s', (settings) => {
    expect(verdictOn(fixture('dump-theme'), settings)).toMatchObject(IDENTICAL);
  });

  test.each(['full', 'minimal'])('the %s starter theme', (kind) => {
    const theme = scaffolded(kind);
    for (const settings of HARBOUR_SETTINGS) expect(verdictOn(theme, settings)).toMatchObject(IDENTICAL);
  });

  test('the fallback theme', () => {
    expect(verdictOn(assetPath('fallback/pelican'))).toMatchObject(IDENTICAL);
  });
});

test.each(['sample', 'stress'])("the %s site has Pelican's documents", (name) => {
  const report = compareDocuments(...bothBuilds(documentsJob(assetPath('sites', name, 'pelicanconf.py'), [])));
  expect(report).toMatchObject({ modelDifferences: [], bodyDifferences: [] });
  expect(report.documents).toBeGreaterThan(10);
});

describe('the comparison', () => {
  const themeWith = (line: string) => temporaryFolder({ 'templates/page.html': `<p>\n${line}\n` });

  test.each(['{{ pages|sort }}', '{{ CATEGORY_URL|format(1) }}', '{{ page|unheard_of }}'])(
    'sees both fail at the line of %s',
    (line) => {
      expect(verdictOn(themeWith(line))).toMatchObject({
        outcome: 'same failure',
        summary: expect.stringContaining('page.html:2'),
      });
    },
  );

  test('sees a page that differs', () => {
    // Python prints an object's address.
    expect(verdictOn(themeWith('{{ pages }}')).differences[0]).toContain('object at 0x');
  });
});
