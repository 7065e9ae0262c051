import { expect, test } from 'vitest';
import { ARTICLE, BASE, eventually, labelsOf, SITE, startServer } from './client.ts';

const RICH = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  },
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'rename'] } },
};

const range = (start: number, end: number) => ({
  start: { line: 0, character: start },
  end: { line: 0, character: end },
});

test('a client with no capabilities gets plain answers and is asked for nothing', async () => {
  const server = await startServer();
  const { uri, send, type } = server;
  const hover = await send('textDocument/hover', await type(ARTICLE, '🐦{{ article.ti‸tle }}'));
  expect(hover).toEqual({
    contents: { kind: 'plaintext', value: expect.stringMatching(/^title: str[^`]*'Wren'$/) },
    range: range(13, 18),
  });

  const tags = await send('textDocument/completion', await type(ARTICLE, '{% i‸ %}'));
  expect(tags.items.find(({ label }: any) => label === 'if').textEdit).toEqual({ range: range(3, 4), newText: 'if' });
  expect(tags.items.filter((item: any) => item.insertTextFormat || item.command)).toEqual([]);

  const at = await type(ARTICLE, '{% extends "base.html" %}{% block con‸tent %}{{1}}{% endblock %}');
  const inBase = { uri: uri(BASE), range: range(9, 16) };
  expect(await send('textDocument/definition', at)).toEqual([inBase]);
  expect(await send('textDocument/references', { ...at, context: { includeDeclaration: true } })).toContainEqual(
    inBase,
  );
  expect(await send('textDocument/documentSymbol', at)).toMatchObject([
    { name: 'content', location: { uri: uri(ARTICLE) } },
  ]);
  expect(await send('textDocument/documentLink', at)).toEqual([{ range: range(12, 21), target: uri(BASE) }]);
  expect(await send('textDocument/documentHighlight', at)).toEqual([{ range: range(34, 41) }]);
  expect(await send('textDocument/codeLens', at)).toMatchObject([{ command: { title: 'overrides base.html' } }]);
  expect(await send('textDocument/formatting', at)).toMatchObject([{ range: range(46, 46) }, { range: range(47, 47) }]);
  expect(await send('workspace/symbol', { query: 'CONT' })).toHaveLength(2);
  expect(await send('preen/project', { uri: uri(ARTICLE) })).toEqual({
    kind: 'site',
    root: server.root,
    theme: `${server.root}/theme`,
    settingsFile: `${server.root}/pelicanconf.py`,
    isTemplate: true,
  });

  const call = await send('textDocument/signatureHelp', await type(ARTICLE, '{{ tags|join(", ", ‸'));
  expect(call).toMatchObject({ activeParameter: 1, signatures: [{ parameters: [{}, { label: 'attribute=None' }] }] });
  expect(await send('preen/closeTag', await type(ARTICLE, '<p id="{{ a }}">‸'))).toBe('$0</p>');
  expect(await send('textDocument/foldingRange', await type(ARTICLE, '<p>\na\n</p>'))).toEqual([
    { startLine: 0, endLine: 1 },
  ]);
  expect(labelsOf(await send('textDocument/completion', await type(ARTICLE, '<p style="‸">')))).toContain('color');
  const post = await type('content/new.md', '[a]({filename}/‸', 'markdown');
  expect(labelsOf(await send('textDocument/completion', post))).toEqual(['/wren.md']);

  const member = await type(ARTICLE, '{{ article.‸');
  await eventually(async () => expect(labelsOf(await send('textDocument/completion', member))).toContain('wingspan'));
  expect(new Set(server.received.map(({ method }) => method))).toEqual(new Set(['textDocument/publishDiagnostics']));
});

test('a capable client gets snippets, Markdown and edits of several files', async () => {
  const { uri, send, type } = await startServer(SITE, () => ({ capabilities: RICH }));
  const hover = await send('textDocument/hover', await type(ARTICLE, '{% set a = "```" %}{{ ‸a }}'));
  expect(hover.contents.value).toContain("````python\n# On wren.html\n'```'\n````");
  const tags = await send('textDocument/completion', await type(ARTICLE, '{% i‸ %}'));
  expect(tags.items.find(({ label }: any) => label === 'if')).toMatchObject({
    insertTextFormat: 2,
    documentation: { kind: 'markdown' },
  });

  const at = await type(ARTICLE, '<p>{{ article.date.isoformat }}</p>{% include "ba‸se.html" %}');
  const actions = await send('textDocument/codeAction', { ...at, range: range(0, 35), context: { diagnostics: [] } });
  expect(actions.map(({ kind }: any) => kind)).toEqual([
    'quickfix',
    'quickfix',
    'refactor.extract',
    'refactor.extract',
    'refactor.rewrite',
  ]);
  const only = { diagnostics: [], only: ['quickfix'] };
  expect(await send('textDocument/codeAction', { ...at, range: range(0, 35), context: only })).toEqual(
    actions.slice(0, 2),
  );

  const extract = (name: string) =>
    send('workspace/executeCommand', {
      command: 'preen.server.extractPartial',
      arguments: [{ uri: uri(ARTICLE), range: range(0, 3), name }],
    });
  expect((await extract('open')).documentChanges).toMatchObject([
    { kind: 'create', uri: uri('theme/templates/open.html') },
    { edits: [{ newText: '<p>' }] },
    { textDocument: { uri: uri(ARTICLE), version: 3 }, edits: [{ newText: '{% include "open.html" %}' }] },
  ]);
  await expect(extract('base')).rejects.toThrow('A template called base.html already exists.');

  const moved = { oldUri: uri(BASE), newUri: uri('theme/templates/layout.html') };
  const edits = [{ range: range(47, 56), newText: 'layout.html' }];
  expect(await send('workspace/willRenameFiles', { files: [moved] })).toEqual({ changes: { [uri(ARTICLE)]: edits } });
  const renamed = await send('textDocument/rename', { ...at, newName: 'layout.html' });
  expect(renamed.documentChanges).toMatchObject([{ edits }, { kind: 'rename', ...moved }]);
});

test('a client that takes only commands has its actions applied', async () => {
  const server = await startServer(SITE, () => ({ capabilities: { workspace: { applyEdit: true } } }));
  const at = await server.type(ARTICLE, '{% extends "base.html" %}');
  const [action] = await server.send('textDocument/codeAction', {
    ...at,
    range: range(3, 3),
    context: { diagnostics: [] },
  });
  expect(action.title).toBe('Override block "content" of base.html');
  await server.send('workspace/executeCommand', action);
  await eventually(() => expect(JSON.stringify(server.sent('workspace/applyEdit'))).toContain('{% block content %}'));
});

test.each([
  [{ trusted: true }, true],
  [{ trusted: 'yes' }, false],
  [null, false],
])('with the options %j, settings see the environment: %s', async (initializationOptions, sees) => {
  const settings = `${SITE['pelicanconf.py']}import os\nMASCOT = os.environ.get('BIRD', 'none')\n`;
  const { type, send } = await startServer({ ...SITE, 'pelicanconf.py': settings }, () => ({
    initializationOptions,
  }));
  const { contents } = await send('textDocument/hover', await type(ARTICLE, '{{ MAS‸COT }}'));
  expect(contents.value.includes('kestrel')).toBe(sees);
});

test('a theme follows its site into and out of the workspace', async () => {
  const files = { 'site/pelicanconf.py': "THEME = '../theme'\nPATH = '.'", [ARTICLE]: '{{ SITENAME }}' };
  const { uri, send, notify } = await startServer(files, (root) => ({
    workspaceFolders: [{ uri: `${root}/theme`, name: '' }],
  }));
  const kind = async () => (await send('preen/project', { uri: uri(ARTICLE) })).kind;
  const site = [{ uri: uri('site'), name: 'site' }];
  expect(await kind()).toBe('theme');
  await notify('workspace/didChangeWorkspaceFolders', { event: { added: site, removed: [] } });
  expect(await kind()).toBe('site');
  await notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: site } });
  expect(await kind()).toBe('theme');
});

test('a failing request is logged and the next is answered; shutdown and exit end the process', async () => {
  const server = await startServer();
  const at = await server.type(ARTICLE, '{{ arti‸cle }}');
  expect(await server.send('textDocument/hover', { textDocument: at.textDocument })).toBeNull();
  await eventually(() => expect(server.sent('window/logMessage')[0].message).toContain('textDocument/hover failed'));
  await expect(server.send('preen/unknown', {})).rejects.toMatchObject({ code: -32601 });
  expect((await server.send('textDocument/hover', at)).contents.value).toContain('article: Article');
  expect(await server.send('shutdown')).toBeNull();
  await expect(server.send('textDocument/hover', at)).rejects.toMatchObject({ code: -32600 });
  await server.notify('exit');
  expect(await server.exited).toEqual([0, null]);
});

test('a client that can is given one range for all completions', async () => {
  const completion = { completionItem: { snippetSupport: true }, completionList: { itemDefaults: ['editRange'] } };
  const { send, type } = await startServer(SITE, () => ({ capabilities: { textDocument: { completion } } }));
  const { itemDefaults, items } = await send('textDocument/completion', await type(ARTICLE, '{{ article.date.ye‸ }}'));
  const insertion = (name: string) => {
    const { textEdit, textEditText } = items.find(({ label }: any) => label === name);
    return { textEdit, textEditText };
  };
  expect(itemDefaults).toEqual({ editRange: range(16, 18) });
  expect(insertion('year')).toEqual({});
  expect(insertion('strftime')).toEqual({ textEditText: 'strftime($0)' });
});

test("the HTML and CSS services load from the server's own bundles", async () => {
  const { send, type } = await startServer();
  expect(labelsOf(await send('textDocument/completion', await type(ARTICLE, '<a hr‸>')))).toContain('href');
  expect(labelsOf(await send('textDocument/completion', await type(ARTICLE, '<a style="col‸">')))).toContain('color');
});
