// The panel and its webview's script, against stand-ins for VS Code and the browser.
import { runInNewContext } from 'node:vm';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { isWorkspaceFile } from '../../client/preview/guards.ts';
import { PreviewPanel } from '../../client/preview/panel.ts';
import { webviewHtml } from '../../client/preview/webview.ts';
import { uriOf } from '../../server/src/lsp/uri.ts';
import { temporaryFolder } from '../support/cli.ts';

const vscode = vi.hoisted(() => ({
  env: { openExternal: vi.fn(), asExternalUri: (url) => ({ with: () => ({ toString: () => url }) }) },
  window: { visibleTextEditors: [], showTextDocument: vi.fn(), setStatusBarMessage: vi.fn() },
  workspace: { workspaceFolders: [] as object[] },
  Uri: { parse: String, file: String },
  ViewColumn: { One: 1, Two: 2 },
  Range: class {},
}));
vi.mock('vscode', () => vscode);
beforeEach(() => void vi.clearAllMocks());

const ROOT = 'http://127.0.0.1:1/';
const SAVED = { target: { uri: 'file:///site' }, view: {} };

describe('the panel', () => {
  async function openPanel() {
    const folder = temporaryFolder({ 'site/a.html': '', 'private.txt': '' });
    vscode.workspace.workspaceFolders = [{ uri: uriOf(`${folder}/site`) }];
    const webview = { options: {}, onDidReceiveMessage: vi.fn(), postMessage: vi.fn() };
    const panel = new PreviewPanel({ webview, onDidDispose() {} }, SAVED, async () => ({ sendRequest() {} }));
    await panel.show({ id: 'site', name: 'site', url: ROOT });
    const [receive] = webview.onDidReceiveMessage.mock.calls[0];
    const open = (name: string, line = 1) =>
      receive({ type: 'open', place: { file: `${folder}/${name}`, line, column: 1 } });
    return { webview, receive, open };
  }

  test.each([
    ['https://example.org/', 1],
    ['command:workbench.action.terminal.new', 0],
    ['http://localhost/', 0],
  ])('opens the link %s %i times', async (url, times) => {
    await (await openPanel()).receive({ type: 'external', url });
    expect(vscode.env.openExternal).toHaveBeenCalledTimes(times);
  });

  test.each([
    ['site/a.html', 1, 1],
    ['site/a.html', -1, 0],
    ['site/a.html', 2 ** 31, 0],
    ['private.txt', 1, 0],
    ['site/../private.txt', 1, 0],
  ])('opens %s at line %i %i times', async (name, line, times) => {
    await (await openPanel()).open(name, line);
    expect(vscode.window.showTextDocument).toHaveBeenCalledTimes(times);
  });

  test('names a refused file without its markup', async () => {
    await (await openPanel()).open('$(alert) [a](command:b).txt');
    expect(vscode.window.setStatusBarMessage.mock.calls[0][0]).toMatch(/^Preen: alertacommandb\.txt lies outside/);
  });

  test('gives its webview no local files', async () => {
    expect((await openPanel()).webview.options).toMatchObject({ localResourceRoots: [] });
  });
});

test('a path that is spelt as outside the workspace is not even looked at', () => {
  const files = { stat: vi.fn(), realPath: vi.fn() };
  expect(isWorkspaceFile(files, ['/site'], '//host/share/a.html')).toBe(false);
  expect([files.stat.mock.calls, files.realPath.mock.calls]).toEqual([[], []]);
});

describe('the webview', () => {
  const html = webviewHtml(ROOT, SAVED);
  const ORIGINS = { shell: new URL(ROOT).origin, editor: 'vscode-webview://panel', sandbox: 'null' };

  /** Who gets a message that comes from this window and origin. */
  function receiversOf(type: string, from: string, origin: string, isActive: boolean) {
    const receivers: string[] = [];
    const shell = { postMessage: () => receivers.push('shell') };
    const addEventListener = vi.fn();
    runInNewContext(/<script[^>]*>(.*)<\/script>/s.exec(html)![1], {
      URL,
      addEventListener,
      acquireVsCodeApi: () => ({ postMessage: () => receivers.push('editor'), setState() {} }),
      document: { querySelector: () => ({ src: ROOT, contentWindow: shell, dataset: { saved: '{}' } }) },
      navigator: { userActivation: { isActive } },
      window: { origin: ORIGINS.editor },
      MutationObserver: class {
        observe() {}
      },
    });
    addEventListener.mock.calls[0][1]({
      source: from === 'frame' ? shell : {},
      origin: ORIGINS[origin],
      data: { type },
    });
    return receivers;
  }

  test.each([
    ['open', 'frame', 'shell', true, ['editor']],
    ['open', 'frame', 'shell', false, []],
    ['external', 'frame', 'shell', false, []],
    ['browser', 'frame', 'shell', false, []],
    ['state', 'frame', 'shell', false, ['editor']],
    ['open', 'frame', 'sandbox', true, []],
    ['open', 'page', 'shell', true, []],
    ['follow', 'page', 'sandbox', true, []],
    ['follow', 'host', 'editor', false, ['shell']],
  ])(
    'passes %s from the %s with the origin of the %s, after a click: %s, to %j',
    (type, from, origin, isActive, to) => {
      expect(receiversOf(type, from, origin, isActive)).toEqual(to);
    },
  );

  test('lets its frame open no window and steer no other', () => {
    expect(/<iframe[^>]* sandbox="([^"]*)"/.exec(html)?.[1]).toBe(
      'allow-scripts allow-same-origin allow-forms allow-modals',
    );
  });
});
