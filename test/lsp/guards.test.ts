import { readdirSync } from 'node:fs';
import { relative, resolve } from 'pathe';
import { expect, test } from 'vitest';
import { ARTICLE, startServer } from './client.ts';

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
