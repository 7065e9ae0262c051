import { expect, test } from 'vitest';
import { eventually, startServer } from './client.ts';

const PAGE = '{% with total=frogs|length %}{{ ‸total }}{% endwith %}{% for a in b %}{% empty %}{% endfor %}';
const WHOLE_LINE = { start: { line: 0, character: 0 }, end: { line: 0, character: PAGE.length - 1 } };

async function openBeside(files: Record<string, string>) {
  const server = await startServer({ ...files, 'templates/sum.html': '' }, () => ({
    capabilities: { textDocument: { codeAction: { codeActionLiteralSupport: {} } } },
  }));
  const at = await server.type('templates/sum.html', PAGE, 'jinja-html');
  const { textDocument } = at;
  await eventually(() => expect(server.problems('templates/sum.html')).toBeDefined());
  const extraction = {
    command: 'preen.server.extractMacro',
    arguments: [{ uri: textDocument.uri, range: WHOLE_LINE }],
  };
  const refusal = (request: Promise<unknown>) => request.then(() => '', String);
  return {
    server,
    problems: server.problems('templates/sum.html'),
    edits: await server.send('textDocument/formatting', { textDocument, options: {} }),
    actions: await server.send('textDocument/codeAction', {
      textDocument,
      range: WHOLE_LINE,
      context: { diagnostics: [] },
    }),
    rename: await refusal(server.send('textDocument/rename', { ...at, newName: 'sum' })),
    extract: await refusal(server.send('workspace/executeCommand', extraction)),
  };
}

test('a Django template with a Jinja language gets no diagnostics and no edits, and the project one note', async () => {
  const { server, ...answers } = await openBeside({ 'manage.py': 'import django' });
  const refused = expect.stringContaining('does not edit it');
  expect(answers).toEqual({ problems: [], edits: [], actions: [], rename: refused, extract: refused });
  const published = () =>
    server.sent('textDocument/publishDiagnostics').filter(({ diagnostics }) => diagnostics.length);
  await eventually(() =>
    expect(published()).toMatchObject([
      { uri: server.uri('manage.py'), diagnostics: [{ code: 'django-project', severity: 3 }] },
    ]),
  );
  expect(await server.send('preen/project', { uri: server.uri('templates/sum.html') })).toMatchObject({
    leftAloneAs: 'Django',
  });
});

test('the same template in a Flask application gets them', async () => {
  const { problems, edits, actions, rename } = await openBeside({ 'app.py': 'import flask' });
  expect(problems).toEqual([expect.stringContaining('Django syntax')]);
  expect(edits).toHaveLength(2);
  expect(actions.map(({ title }) => title)).toContain('Rewrite as Jinja');
  expect(rename).toBe('');
});

test.each([
  ['Django', { 'manage.py': 'import django' }, false],
  ['Flask', { 'app.py': 'import flask' }, true],
])('whether a template that is valid Jinja gets refactorings in a %s project', async (_name, files, expected) => {
  const server = await startServer({ ...files, 'templates/sum.html': '' });
  const { textDocument } = await server.type('templates/sum.html', '<b>{{ frog }}</b>‸', 'jinja-html');
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 17 } };
  const actions = await server.send('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
  expect(actions.length > 0).toBe(expected);
});
