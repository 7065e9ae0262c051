import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { preen, temporaryFolder } from '../support/cli.ts';

const STANDARD = [
  'archives',
  'article',
  'author',
  'authors',
  'categories',
  'category',
  'index',
  'page',
  'period_archives',
  'tag',
  'tags',
];

function scaffold(...flags: string[]) {
  const folder = temporaryFolder();
  expect(preen(folder, 'new', 'theme', ...flags).status).toBe(0);
  return `${folder}/theme`;
}

describe.each(['full', 'minimal', 'gemini'])('the %s starter', (kind) => {
  it.each([[[]], [['--i18n']]])('has nothing to report with flags %j', (flags) => {
    expect(preen(scaffold('--kind', kind, ...flags), 'check')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('makes the same English pages with and without gettext', () => {
    const [plain, translatable] = [[], ['--i18n']].map((flags) => {
      const theme = scaffold('--kind', kind, ...flags);
      expect(
        preen(
          theme,
          'build',
          '-e',
          'PLUGINS=[]',
          ...flags.flatMap(() => ['PLUGINS=["i18n_subsites"]', 'I18N_SUBSITES={}']),
        ).status,
      ).toBe(0);
      const pages = readdirSync(`${theme}/output`).filter((name) => /\.(html|gmi)$/.test(name));
      return pages.map((name) =>
        readFileSync(`${theme}/output/${name}`, 'utf8')
          .replace(/<nav aria-label="Languages">.*?<\/nav>\n/s, '')
          // The plugin spells the address of a translation with a needless step.
          .replaceAll('/./', '/'),
      );
    });
    expect(plain.length).toBeGreaterThan(15);
    expect(translatable).toEqual(plain);
  });
});

it('writes all eleven standard templates by default', () => {
  expect(readdirSync(`${scaffold()}/templates`)).toEqual(
    expect.arrayContaining(STANDARD.map((name) => `${name}.html`)),
  );
});

it('refuses a folder that holds files', () => {
  const folder = temporaryFolder({ 'theme/.keep': '' });
  expect(preen(folder, 'new', 'theme').status).toBe(1);
  expect(readdirSync(`${folder}/theme`)).toEqual(['.keep']);
});
