import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ARTICLE, BASE, eventually, labelsOf, SITE, startServer } from './client.ts';

const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

test('problems come and go with the unsaved text, from rules and from rendering', async () => {
  const server = await startServer();
  await server.type(ARTICLE, '{{ 1|nope }}\n{% include "gone.html" %}\n{% if');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/^1: .*nope/, /^2: .*gone/, /^3: /)));
  await server.type(ARTICLE, '\n{{ 1 // (article.wingspan|int - 15) }}');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/^2: .*by zero/)));
  await server.type(ARTICLE, '{{ article.title }}');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual([]));
  expect(server.sent('window/logMessage')).toEqual([]);
});

test('an edit reaches closed dependents, and closing the last document clears all', async () => {
  const server = await startServer();
  const { textDocument } = await server.type(BASE, '{% block main %}{% endblock %}');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/content/)));
  await server.notify('textDocument/didClose', { textDocument });
  await eventually(() => expect(server.problems(ARTICLE)).toEqual([]));
});

test('settings, content and preen.json get their problems', async () => {
  const server = await startServer({ ...SITE, 'preen.json': '{\n"rules": 3}' });
  await server.type('content/wren.md', `${SITE['content/wren.md']}\n[a]({filename}gone.md)\n`, 'markdown');
  await server.type('pelicanconf.py', `${SITE['pelicanconf.py']}BROKEN = = 1\n`, 'python');
  await eventually(() => {
    expect(server.problems('content/wren.md')).toEqual(like(/^7: .*gone\.md/));
    expect(server.problems('pelicanconf.py')).toEqual(like(/^5: /));
    expect(server.problems('preen.json')).toEqual(like(/^2: .*rules/));
  });
});

test('changes on disk are noticed when the client never agrees to watch', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const server = await startServer(SITE, () => ({ capabilities }));
  await server.type(ARTICLE, '{% include "parts/new.html" %}');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/new\.html/)));
  expect(server.sent('client/registerCapability')).toHaveLength(1);
  mkdirSync(`${server.root}/theme/templates/parts`);
  writeFileSync(`${server.root}/theme/templates/parts/new.html`, '');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual([]));
});

test('a change that the client reports counts at once', async () => {
  const server = await startServer();
  const at = await server.type(ARTICLE, '{% extends "base.html" %}{% block ‸');
  expect(labelsOf(await server.send('textDocument/completion', at))).toEqual(['content']);
  rmSync(`${server.root}/${BASE}`);
  await server.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: server.uri(BASE), type: 3 }] });
  expect(labelsOf(await server.send('textDocument/completion', at))).toContain('footer');
});

test('completion and hover answer while a runaway template renders, and it ends in a located error', async () => {
  const server = await startServer();
  const runaway = '\n{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}';
  const at = await server.type(ARTICLE, `{{ article.ti‸tle }}${runaway}`);
  expect(await server.hoverText(at)).toMatch(/^title: str.*'Wren'$/s);
  expect(labelsOf(await server.send('textDocument/completion', at))).toContain('title');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/^2: .*(steps|limit|long)/i)));
});

test('a check that the worker’s death cut short is made again, with the unsaved text', async () => {
  const dieOnce = `const { existsSync, writeFileSync } = require('node:fs');
if (!require('node:worker_threads').isMainThread && !existsSync(__filename + '.died')) {
  writeFileSync(__filename + '.died', '');
  throw new Error('out of luck');
}`;
  const server = await startServer({ ...SITE, 'preload.cjs': dieOnce });
  await server.type(ARTICLE, '{{ 1 // (article.wingspan|int - 15) }}');
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/by zero/)));
  expect(server.sent('window/logMessage')[0].message).toContain('out of luck');
});

test('other projects’ documents get nothing, and a Jinja file anywhere is a plain template', async () => {
  const files = {
    'app.py': '',
    'templates/index.html': '{% if',
    'notes.md': '',
    'mail.json': '{"user": {"name": "Ann"}}',
  };
  const server = await startServer(files, () => ({ rootUri: null }));
  expect(await server.send('textDocument/completion', await server.type('templates/index.html', '{{ ‸'))).toBeNull();
  expect(
    await server.send('textDocument/completion', await server.type('notes.md', '[a]({filename}‸', 'markdown')),
  ).toBeNull();
  const at = await server.type('mail.j2', '{{ user.na‸me }}', 'plaintext');
  expect(labelsOf(await server.send('textDocument/completion', at))).toContain('name');
  expect(await server.hoverText(at)).toContain("'Ann'");
  await server.type('untitled:Untitled-1', '\n{{ a + }}', 'jinja');
  await server.type('page.html', '{% if', 'jinja-html');
  await eventually(() => {
    expect(server.problems('untitled:Untitled-1')).toEqual(like(/^2: /));
    expect(server.problems('page.html')).toHaveLength(1);
  });
  expect([server.problems('templates/index.html'), server.problems('notes.md')]).toEqual([undefined, undefined]);
  expect(server.sent('window/logMessage')).toEqual([]);
});

test('Jinja in styles and scripts is no error', async () => {
  const server = await startServer();
  const text = `<style>{% if SITENAME %}a { top: {{ 1 }}px }{% endif %}</style><script>let a = {{ [1]|tojson }};</script>
<p style="{% if SITENAME %}top: 0{% endif %}">{{ 1|nope }}`;
  await server.type(ARTICLE, text);
  await eventually(() => expect(server.problems(ARTICLE)).toEqual(like(/nope/)));
});
