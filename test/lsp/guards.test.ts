import { readdirSync } from 'node:fs';
import { relative, resolve } from 'pathe';
import { expect, test } from 'vitest';
import { ARTICLE, eventually, SITE, startServer } from './client.ts';

test('a new theme needs an absolute folder and a known kind', async () => {
  const { root, send } = await startServer();
  const before = readdirSync(root);
  for (const params of [
    { folder: relative(resolve(), `${root}/new`), kind: 'minimal' },
    { folder: `${root}/new`, kind: 'constructor' },
    { folder: `${root}/new`, kind: '../fallback/pelican' },
  ]) {
    await expect(send('preen/scaffold/theme', params), params.kind).rejects.toThrow('Give an absolute folder');
  }
  expect(readdirSync(root)).toEqual(before);
});

test('a client that cannot move or create files gets no edit that depends on it', async () => {
  const { type, send } = await startServer();
  const at = await type(ARTICLE, 'Some text {% include "ba‸se.html" %}');
  await expect(send('textDocument/rename', { ...at, newName: 'frame.html' })).rejects.toThrow('cannot rename files');
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 4 } };
  const context = { diagnostics: [], only: ['refactor.extract'] };
  const actions = await send('textDocument/codeAction', { textDocument: at.textDocument, range, context });
  expect(actions.map(({ title }) => title)).toEqual(['Extract to a macro']);
});

test("a render's error is not shown again on the text that replaced it", async () => {
  const { type, problems, sent, uri } = await startServer();
  await type(ARTICLE, '{{ 1 / 0 }}');
  await eventually(() => expect(problems(ARTICLE)).toEqual([expect.stringContaining('ZeroDivisionError')]));
  await type(ARTICLE, '{{ 1 / 1 }}');
  await eventually(() => expect(problems(ARTICLE)).toEqual([]));
  const published = sent('textDocument/publishDiagnostics').filter((params) => params.uri === uri(ARTICLE));
  expect(published.find(({ version }) => version === 2).diagnostics).toEqual([]);
});

test('a file gets at most 1,000 diagnostics', async () => {
  const links = Array.from({ length: 1100 }, (_, number) => `[a]({filename}missing${number}.md)\n`);
  const name = 'content/wren.md';
  const { type, problems } = await startServer({ ...SITE, [name]: SITE[name] + links.join('\n') });
  await type(name, undefined, 'markdown');
  await eventually(() => expect(problems(name)?.length).toBeGreaterThan(0));
  expect(problems(name)).toHaveLength(1000);
});

test.each([
  [undefined, 'unset'],
  ['true', 'unset'],
  [true, 'kestrel'],
])('with trusted: %j, the settings find an environment variable %s', async (trusted, expected) => {
  const files = { ...SITE, 'pelicanconf.py': `${SITE['pelicanconf.py']}import os\nBIRD = os.getenv('BIRD', 'unset')` };
  const { type, send } = await startServer(files, () => ({ initializationOptions: { trusted } }));
  const at = await type(ARTICLE, '{{ BI‸RD }}');
  await eventually(async () => expect((await send('textDocument/hover', at)).contents.value).toContain(expected));
});
