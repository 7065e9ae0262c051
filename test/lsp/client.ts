// The built server over stdio, driven as an editor would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { onTestFinished, vi } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { assetPath } from '../../server/src/core/assets.ts';
import { uriOf } from '../../server/src/lsp/uri.ts';
import { preenScript, temporaryFolder } from '../support/cli.ts';

export const SITE = {
  'pelicanconf.py': "SITENAME = 'Birds'\nTHEME = 'theme'\nPATH = 'content'\nTIMEZONE = 'UTC'\n",
  'content/wren.md': 'Title: Wren\nDate: 2024-03-01\nWingspan: 15\n\nA wren.\n',
  'theme/templates/base.html': '{% block content %}{% endblock %}',
  'theme/templates/article.html': '{% extends "base.html" %}{% block content %}{{ article.title }}{% endblock %}',
};
export const ARTICLE = 'theme/templates/article.html';
export const BASE = 'theme/templates/base.html';

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 25 });

/**
 * By default the client has no capabilities and only a `rootUri`. It never answers a request of the server.
 * A file `preload.cjs` runs first in each of the server's threads.
 */
export async function startServer(
  files: Record<string, string> = SITE,
  params: (rootUri: string) => object = () => ({}),
) {
  const root = temporaryFolder(files);
  const env = { ...process.env, PREEN_SIMPLE_THEME: assetPath('fallback/pelican'), BIRD: 'kestrel' };
  const preload = 'preload.cjs' in files ? ['--require', join(root, 'preload.cjs')] : [];
  const child = spawn(process.execPath, [...preload, preenScript, 'lsp', '--stdio'], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const received: { method: string; params: any }[] = [];
  connection.onNotification((method, params) => void received.push({ method, params }));
  connection.onRequest((method, params) => {
    received.push({ method, params });
    return new Promise(() => {});
  });
  connection.listen();
  onTestFinished(async () => {
    connection.dispose();
    child.kill();
    await exited;
  });

  const uri = (name: string) => (/^\w+:/.test(name) ? name : uriOf(join(root, name)));
  const send = (method: string, params?: object): Promise<any> =>
    params ? connection.sendRequest(method, params) : connection.sendRequest(method);
  const notify = (method: string, params: object = {}) => connection.sendNotification(method, params);
  const rootUri = uriOf(root);
  const { capabilities } = await send('initialize', { processId: null, rootUri, capabilities: {}, ...params(rootUri) });
  await notify('initialized');

  const versions = new Map<string, number>();
  const sent = (method: string) => received.filter((message) => message.method === method).map(({ params }) => params);
  return {
    root,
    uri,
    send,
    notify,
    sent,
    capabilities,
    connection,
    received,
    exited,

    /** Opens the file or replaces its text, and returns the parameters for a request at its ‸. */
    async type(name: string, marked = readFileSync(join(root, name), 'utf8'), languageId = 'html') {
      const text = marked.replace('‸', '');
      const version = (versions.get(name) ?? 0) + 1;
      versions.set(name, version);
      const textDocument = { uri: uri(name), version };
      if (version > 1) await notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else await notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } });
      const lines = marked.split('‸')[0].split('\n');
      return { textDocument, position: { line: lines.length - 1, character: lines.at(-1)!.length } };
    },

    hoverText: async (at: object): Promise<string> => (await send('textDocument/hover', at)).contents.value,

    /** The file's latest errors and warnings as `line: message`; undefined before any were published. */
    problems(name: string): string[] | undefined {
      const last = sent('textDocument/publishDiagnostics').findLast((params) => params.uri === uri(name));
      return last?.diagnostics
        .filter(({ severity }: any) => severity <= 2)
        .map(({ range, message }: any) => `${range.start.line + 1}: ${message}`);
    },
  };
}

export const labelsOf = (list: any): string[] => list?.items.map(({ label }: any) => label) ?? [];
