import { chai, expect, test } from 'vitest';
import { Analysis, checkProject, type Diagnostic } from '../../server/src/analysis/index.ts';
import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { applyEdits } from '../../server/src/core/edits.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { Project } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';
import { siteIn } from '../support/pelican.ts';

// Failures then show whole texts.
chai.config.truncateThreshold = 600;

export const SITE = '/virtual/site';
export const TEMPLATES = `${SITE}/theme/templates`;

/**
 * A key with a dot is a template, or a path from the site's root when it starts with a slash.
 * «…» marks the ranges to be reported.
 */
export interface Case {
  [file: `${string}.${string}`]: string | Uint8Array;
  /** The text of pelicanconf.py, after THEME. */
  settings?: string;
  kind?: 'theme' | 'plain';
  config?: object;
  /** The first marked file after its fixes. */
  fixed?: string;
  safe?: boolean;
  severity?: string;
  message?: string;
}

const pathOf = (key: string) => (key.startsWith('/') ? SITE + key : `${TEMPLATES}/${key}`);
const filesOf = (given: Case) => Object.entries(given).filter(([key]) => key.includes('.'));

export function openCase(given: Case) {
  const files = new OverlayFiles(diskFiles);
  if (!given.kind) {
    files.set(
      `${SITE}/pelicanconf.py`,
      `THEME = 'theme'\nPATH = 'content'\nAUTHOR = 'Ann'\nTIMEZONE = 'UTC'\n${given.settings ?? ''}`,
    );
    files.set(`${SITE}/content/first.md`, 'Title: First\nDate: 2020-01-02\nTags: birds\n\nText.');
  }
  if (given.config) files.set(`${SITE}/theme/preen.json`, JSON.stringify(given.config));
  for (const [key, text] of filesOf(given))
    files.set(pathOf(key), typeof text === 'string' ? text.replace(/[«»]/g, '') : text);
  const logged: string[] = [];
  const host = hostAt(SITE, files, {
    simpleTheme: given['/simple/templates/base.html'] ? `${SITE}/simple` : assetPath('fallback', 'pelican'),
    log: (line: string) => logged.push(line),
  });
  const path = given.kind ? `${SITE}/theme` : SITE;
  const project = new Project(host, {
    path,
    theme: given.kind === 'theme' ? path : undefined,
    framework: given.kind === 'plain' ? 'Jinja' : undefined,
    mode: 'strict',
  });
  const edit = (file: string, text: string) => {
    files.set(file, text);
    project.fileChanged({ path: file, kind: 'changed' });
  };
  return { project, analysis: new Analysis(project), edit, logged };
}

function expectMarks(given: Case, found: Diagnostic[]) {
  for (const [key, text] of filesOf(given)) {
    if (typeof text !== 'string') continue;
    const marks = found
      .filter(({ file }) => file === pathOf(key))
      .flatMap(({ span }) => [
        { start: span.start, end: span.start, text: '«' },
        { start: span.end, end: span.end, text: '»' },
      ]);
    expect(applyEdits(text.replace(/[«»]/g, ''), marks)).toBe(text);
  }
  if (given.severity) expect([...new Set(found.map(({ severity }) => severity))]).toEqual([given.severity]);
  if (given.message) expect(found[0].message).toContain(given.message);
}

const titleOf = (given: Case) => JSON.stringify(given).slice(0, 200);

/** The rule reports exactly the marked ranges, no other rule reports them again, and its fixes end the report. */
export function checkRule({ code, severity }: { code: string; severity: string }, ...cases: Case[]) {
  for (const given of cases) {
    test(`${code} ${titleOf(given)}`, () => {
      const { analysis, project, edit, logged } = openCase(given);
      if (project.location.kind === 'site') analysis.setContentFacts(siteIn(project).contentFacts());
      const all = analysis.documents().flatMap(({ path }) => analysis.diagnostics(path));
      const found = all.filter((diagnostic) => diagnostic.code === code);
      expect(logged).toEqual([]);
      expectMarks({ severity: found.length > 0 ? severity : undefined, ...given }, found);
      const repeats = all.filter(
        (other) =>
          other.code !== code &&
          other.code !== 'undeclared-setting' &&
          found.some(
            ({ file, span }) => file === other.file && span.start < other.span.end && other.span.start < span.end,
          ),
      );
      expect(repeats).toEqual([]);
      const fixes = found.flatMap((diagnostic) => diagnostic.fixes.filter(({ title }) => !title.startsWith('Ignore')));
      if (given.fixed === undefined) return expect(fixes).toEqual([]);
      const { file } = found[0];
      edit(
        file,
        applyEdits(
          analysis.document(file)!.text,
          fixes.flatMap(({ edits }) => edits),
        ),
      );
      expect(analysis.document(file)!.text).toBe(given.fixed);
      expect(fixes.every(({ safe }) => safe)).toBe(given.safe ?? false);
      expect(analysis.diagnostics(file).filter((left) => left.code === code || left.severity === 'error')).toEqual([]);
    });
  }
}

/** All that `preen check` reports above a hint lies at the marked ranges, with these `severity code` pairs. */
export function checkWhole(title: string, given: Case, ...expected: string[]) {
  test(title, async () => {
    const { project, logged } = openCase(given);
    const found = (await checkProject(project)).filter(
      ({ severity, file }) => severity !== 'hint' && !file.endsWith('.py'),
    );
    expect(found.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
    expectMarks(given, found);
    expect(logged).toEqual([]);
  });
}
