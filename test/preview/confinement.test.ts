import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';

const SECRET = 'the-secret-words';

function siteIn(files: Record<string, string>, others: Record<string, string>, options = {}) {
  const site = Object.entries({ ...smallSite, ...files }).map(([name, text]) => [`site/${name}`, text]);
  return previewOf({ ...Object.fromEntries(site), ...others }, { path: 'site', workspace: 'site', ...options });
}

test('a file of the workspace is not served through a link that leaves the site', async () => {
  const preview = await siteIn({}, { 'keys.txt': SECRET }, { workspace: '' });
  symlinkSync(`${preview.folder}/keys.txt`, `${preview.folder}/site/theme/static/keys.txt`);
  expect(await preview.get('/theme/keys.txt')).toMatchObject({
    status: 403,
    text: expect.not.stringContaining(SECRET),
  });
});

test('a post that was read, and then becomes a link out of the workspace, is not read again', async () => {
  const preview = await siteIn({}, { 'private/secret.md': post('Ebb', SECRET) });
  expect((await preview.get('/')).text).toContain('The water leaves');
  const path = `${preview.folder}/site/content/ebb.md`;
  rmSync(path);
  symlinkSync(`${preview.folder}/private/secret.md`, path);
  preview.server().fileChanged({ path, kind: 'changed' });
  expect(await preview.get('/')).toMatchObject({ status: 200, text: expect.not.stringContaining(SECRET) });
});

test('an untrusted workspace cannot pass a link off as an installed theme', async () => {
  const files = { 'pelicanconf.py': `${SETTINGS}THEME = 'posing'`, 'venv/pyvenv.cfg': '' };
  const preview = await siteIn(files, { 'private/templates/index.html': SECRET }, { trusted: false });
  const themes = `${preview.folder}/site/venv/lib/python3.12/site-packages/pelican/themes`;
  mkdirSync(themes, { recursive: true });
  symlinkSync(`${preview.folder}/private`, `${themes}/posing`);
  await preview.choose({});
  expect((await preview.get('/')).text).not.toContain(SECRET);
});

test('a template page that lies beside the content folder follows an edit', async () => {
  const settings = `${SETTINGS}TEMPLATE_PAGES = {'../extra.html': 'extra.html'}`;
  const preview = await previewOf({ ...smallSite, 'pelicanconf.py': settings, 'extra.html': 'Before' });
  expect((await preview.get('/extra.html')).text).toContain('Before');
  preview.type('extra.html', 'After');
  expect((await preview.get('/extra.html')).text).toContain('After');
});
