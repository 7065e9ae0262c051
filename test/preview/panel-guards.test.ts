import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isSafeLink, isWorkspaceFile, readSavedPanel, readShellMessage } from '../../client/preview/guards.ts';
import { webviewHtml } from '../../client/preview/webview.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { temporaryFolder } from '../support/cli.ts';

test.each([
  null,
  'open',
  { type: 'command', command: 'workbench.action.terminal.new' },
  { type: 'constructor' },
  { type: 'open' },
  { type: 'open', place: { file: 'relative.html', line: 1, column: 1 } },
  { type: 'open', place: { file: ['/a'], line: 1, column: 1 } },
  { type: 'open', place: { file: '/a', line: 0, column: 1 } },
  { type: 'open', place: { file: '/a', line: 1.5, column: 1 } },
  { type: 'external', url: { toString: 1 } },
  { type: 'browser', address: 'x'.repeat(5000) },
])('the message %#, which is none of ours, is dropped', (message) => {
  expect(readShellMessage(message)).toBeUndefined();
});

test('a message keeps only its own fields', () => {
  const place = { file: '/site/theme/../../etc/x', line: 2, column: 3, label: 'x' };
  expect(readShellMessage({ type: 'open', place, more: 1 })).toEqual({
    type: 'open',
    place: { file: '/etc/x', line: 2, column: 3 },
  });
  const state = readShellMessage({
    type: 'state',
    state: { address: 'a.html', width: '9', target: { uri: 'file:///' } },
  });
  expect(state).toEqual({
    type: 'state',
    state: { address: 'a.html', pinned: false, inspector: false, choices: { content: '', theme: '', language: '' } },
  });
  expect(readSavedPanel({ view: {} })).toBeUndefined();
});

test.each([
  ['https://getpelican.com/', true],
  ['mailto:warden@example.org', true],
  ['command:workbench.action.terminal.new', false],
  ['vscode://file/etc/hosts', false],
  ['file:///etc/hosts', false],
  ['javascript:alert(1)', false],
  ['https://editor.example/?folder=/', false],
  ['http://localhost:8080/?folder=/', false],
  ['http://app.localhost/', false],
  ['http://0x7f.1/', false],
  ['http://[::1]/', false],
  ['no link', false],
])('%s may be opened outside: %s', (link, expected) => {
  expect(isSafeLink(link, 'https://editor.example/proxy/1/')).toBe(expected);
});

test.each([
  ['site/a.html', true],
  ['site/missing.html', false],
  ['site', false],
  ['site-private/b.txt', false],
  ['site/link.txt', false],
])('%s may be opened in the editor: %s', (name, expected) => {
  const folder = temporaryFolder({ 'site/a.html': '', 'site-private/b.txt': '' });
  symlinkSync(`${folder}/site-private/b.txt`, `${folder}/site/link.txt`);
  expect(isWorkspaceFile(diskFiles, [`${folder}/site`], `${folder}/${name}`)).toBe(expected);
});

test("the webview's policy admits its own script and the preview's frame alone, and saved state stays text", () => {
  const html = webviewHtml('http://127.0.0.1:1/proxy/2/', {
    target: { uri: 'file:///a' },
    view: { address: '"><script>' },
  });
  const policy = /content="(default-src[^"]*)"/.exec(html)![1].replaceAll('&#39;', "'");
  expect(policy.replace(/nonce-[^']+/g, 'nonce')).toBe(
    "default-src 'none'; frame-src http://127.0.0.1:1/proxy/2/; script-src 'nonce'; style-src 'nonce'",
  );
  expect(html.match(/<script/g)).toHaveLength(1);
});
