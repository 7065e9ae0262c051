import { expect, test } from 'vitest';
import { ARTICLE, BASE, eventually, SITE, startServer } from './client.ts';

const MARK = '\ufeff';
const TEXT = '{% set bird = 1 %}{{ bird|uper }}\n{{ bird }}';
const range = (line: number, start: number, length: number) => ({
  start: { line, character: start },
  end: { line, character: start + length },
});

test.each([
  ['sends the mark', MARK],
  ['drops the mark', ''],
])('ranges and fixes are right for a client that %s', async (_name, mark) => {
  const server = await startServer({ ...SITE, [ARTICLE]: MARK + TEXT });
  const at = await server.type(ARTICLE, mark + TEXT.replace('bird|', 'bird‸|'));
  const names = [range(0, mark.length + 7, 4), range(0, mark.length + 21, 4), range(1, 3, 4)];
  const slip = range(0, mark.length + 26, 4);

  expect(await server.send('textDocument/documentHighlight', at)).toEqual(names.map((range) => ({ range })));
  const { changes } = await server.send('textDocument/rename', { ...at, newName: 'wren' });
  expect(changes[at.textDocument.uri]).toEqual(names.map((range) => ({ range, newText: 'wren' })));
  await eventually(() =>
    expect(server.sent('textDocument/publishDiagnostics').flatMap(({ diagnostics }) => diagnostics)).toContainEqual(
      expect.objectContaining({ code: 'unknown-filter', range: slip }),
    ),
  );
  const [fix] = await server.send('textDocument/codeAction', { ...at, range: slip, context: { diagnostics: [] } });
  expect(fix.edit.changes[at.textDocument.uri]).toEqual([{ range: slip, newText: 'upper' }]);
});

test('a closed template has the ranges that an editor will show', async () => {
  const server = await startServer({ ...SITE, [BASE]: `${MARK}{% block content %}{% endblock %}{{ 1 // 0 }}` });
  const at = await server.type(ARTICLE, '{% extends "base.html" %}{% block con‸tent %}{% endblock %}');
  const { changes } = await server.send('textDocument/rename', { ...at, newName: 'main' });
  expect(changes[server.uri(BASE)]).toEqual([{ range: range(0, 9, 7), newText: 'main' }]);
  await eventually(() => {
    const published = server.sent('textDocument/publishDiagnostics').findLast(({ uri }) => uri === server.uri(BASE));
    expect(published.diagnostics).toMatchObject([{ range: range(0, 36, 6) }]);
  });
});

test('the first line of a post completes after a mark', async () => {
  const server = await startServer();
  const at = await server.type('content/new.md', `${MARK}[a]({filename}‸)`, 'markdown');
  const { items } = await server.send('textDocument/completion', at);
  expect(items).toContainEqual(expect.objectContaining({ textEdit: { range: range(0, 15, 0), newText: '/wren.md' } }));
});
