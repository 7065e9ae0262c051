import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, SITE, startServer } from '../lsp/client.ts';
import { preen, temporaryFolder } from '../support/cli.ts';
import { entry, FRENCH, I18N_SETTINGS, po } from './support.ts';

const BASE = { 'theme/templates/base.html': '{{ _("Home") }}' };

test('one catalog that cannot be read stops an update before anything is written', () => {
  const german = 'theme/translations/de/LC_MESSAGES/messages.po';
  const folder = temporaryFolder({ ...BASE, [german]: po(''), [`theme/${FRENCH}`]: po('msgid "Home') });
  const { status, stderr } = preen(folder, 'i18n', 'update', '-t', 'theme');
  expect([status, stderr]).toEqual([1, `theme/${FRENCH}:6:7: error: This string has no closing quote.\n`]);
  expect(readFileSync(`${folder}/${german}`, 'utf8')).toBe(po(''));
  expect(existsSync(`${folder}/theme/translations/messages.pot`)).toBe(false);
});

test("in a site, the commands work on the site's theme, and never on one that it did not name", () => {
  const named = temporaryFolder({ ...BASE, 'pelicanconf.py': "THEME = 'theme'" });
  expect(preen(named, 'i18n', 'init', 'fr').stdout).toContain(`Wrote theme/${FRENCH} (0 of 1 translated)`);
  const unnamed = temporaryFolder({ 'pelicanconf.py': '' });
  expect(preen(unnamed, 'i18n', 'extract')).toMatchObject({ status: 1, stderr: expect.stringContaining('no theme') });
});

test('compiling through the language server ends the report of a stale .mo file', async () => {
  const catalog = `theme/${FRENCH}`;
  const server = await startServer({
    ...SITE,
    'pelicanconf.py': SITE['pelicanconf.py'] + I18N_SETTINGS,
    [catalog]: po(entry('Home', 'Accueil')),
    [catalog.replace(/po$/, 'mo')]: 'damaged',
  });
  const run = (name: string, language?: string) =>
    server.send('workspace/executeCommand', {
      command: `preen.server.i18n.${name}`,
      arguments: [{ uri: server.uri(catalog), language }],
    });
  await server.type(catalog, undefined, 'po');
  await eventually(() => expect(server.problems(catalog)).toEqual([expect.stringContaining('is damaged')]));
  expect((await run('compile')).files).toMatchObject([{ isChanged: true, summary: '1 of 1 translated' }]);
  await eventually(() => expect(server.problems(catalog)).toEqual([]));
  await expect(run('init', 'fr')).rejects.toThrow('This catalog exists');
});
