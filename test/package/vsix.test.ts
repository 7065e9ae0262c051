import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { readZip } from '@vscode/vsce/out/zip.js';
import { join } from 'pathe';
import { afterAll, expect, test } from 'vitest';
import { manifest, packageExtension } from '../../scripts/package/vsix.ts';

const folder = mkdtempSync(join(tmpdir(), 'preen-'));
afterAll(() => rmSync(folder, { recursive: true }));
await packageExtension(join(folder, 'preen.vsix'));
/** By name in lower case. */
const files: Map<string, Buffer> = await readZip(join(folder, 'preen.vsix'), () => true);
const names = [...files.keys()]
  .filter((name) => name.startsWith('extension/'))
  .map((name) => name.slice('extension/'.length));

test('it holds only what runs', () => {
  const allowed =
    /^((dist\/)?package\.json|readme\.md|license\.txt|dist\/.*\.(c?js|txt)|(server\/assets|schemas|syntaxes|snippets|media)\/.*)$/;
  expect(names.filter((name) => !allowed.test(name))).toEqual([]);
});

test('it holds every file that the manifest names', () => {
  const { main, icon, contributes } = manifest;
  const named = JSON.stringify([main, icon, contributes]).match(/(?<=")(\.\/|media\/)[\w./-]+(?=")/g)!;
  expect(named).toContain('./syntaxes/jinja.tmLanguage.json');
  expect(named.filter((path) => !names.includes(join(path).toLowerCase()))).toEqual([]);
});

test('it holds the licences of what is bundled', () => {
  const licences = String(files.get('extension/dist/third-party-licenses.txt'));
  for (const name of ['vscode-languageclient', 'markdown-it', 'idiomorph'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(licences).toMatch(/^unidecode .*Artistic License.*Redistribution and use/ms);
  expect(licences).not.toMatch(/^vitest /m);
});
