import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { type OpenedPreview, type OpenPreviewResult, previewMethods } from '../../server/src/lsp/preview-protocol.ts';
import { type EditorToShell, RESERVED_FOLDER } from '../../server/src/preview/messages.ts';
import { cursorOf } from './cursor.ts';
import { isSafeLink, readShellMessage, type SavedPanel } from './guards.ts';
import { openSource } from './open-source.ts';
import { webviewHtml } from './webview.ts';

export const VIEW_TYPE = 'preen.preview';

/** A webview around one preview's shell. All that comes out of it may be a theme's doing, and is checked. */
export class PreviewPanel {
  private preview?: OpenedPreview;
  /** The preview's root as the window reaches it, which differs in a remote window. */
  private root = '';
  private isReconnecting = false;
  private isClosed = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private saved: SavedPanel,
    private readonly client: () => Promise<LanguageClient>,
    private readonly firstFile?: string,
  ) {
    panel.webview.options = { enableScripts: true, enableForms: true, localResourceRoots: [] };
    panel.webview.onDidReceiveMessage((message) => this.receive(message));
    panel.onDidDispose(() => this.close());
  }

  onClosed(listener: () => void): void {
    this.panel.onDidDispose(listener);
  }

  async show(preview: OpenedPreview): Promise<void> {
    this.preview = preview;
    const external = await vscode.env.asExternalUri(vscode.Uri.parse(preview.url));
    this.root = external.with({ query: '', fragment: '' }).toString(true).replace(/\/?$/, '/');
    await (await this.client()).sendRequest(previewMethods.forward, { id: preview.id, address: this.root });
    if (this.isClosed) return;
    this.panel.title = `Preview: ${preview.name}`;
    this.panel.webview.html = webviewHtml(this.root, this.saved);
  }

  reveal(file: string | undefined): void {
    this.panel.reveal(undefined, true);
    if (file) this.tell({ type: 'follow', file });
  }

  tell(message: EditorToShell | { type: 'save'; saved: SavedPanel }): void {
    if (!this.isClosed) this.panel.webview.postMessage(message);
  }

  async reconnect(): Promise<void> {
    if (this.isReconnecting || this.isClosed) return;
    this.isReconnecting = true;
    try {
      const result = await (await this.client()).sendRequest<OpenPreviewResult>(previewMethods.open, this.saved.target);
      if ('preview' in result && result.preview.url !== this.preview?.url) await this.show(result.preview);
    } catch {
      // The server is still away. The shell says so, and asks again until it is back.
    } finally {
      this.isReconnecting = false;
    }
  }

  private async receive(data: unknown): Promise<void> {
    const message = readShellMessage(data);
    if (message?.type === 'ready') this.start();
    else if (message?.type === 'disconnected') await this.reconnect();
    else if (message?.type === 'open') await openSource(message.place, this.panel.viewColumn);
    else if (message?.type === 'external' && isSafeLink(message.url, this.root)) await this.openOutside(message.url);
    else if (message?.type === 'browser') await this.openOutside(`${this.root}${RESERVED_FOLDER}/#/${message.address}`);
    else if (message?.type === 'state') {
      this.saved = { ...this.saved, view: message.state };
      this.tell({ type: 'save', saved: this.saved });
    }
  }

  private start(): void {
    this.tell({ type: 'start', state: this.saved.view, file: this.firstFile });
    const editor = vscode.window.activeTextEditor;
    if (editor) this.tell({ type: 'cursor', cursor: cursorOf(editor) });
  }

  private async openOutside(url: string): Promise<void> {
    await vscode.env.openExternal(vscode.Uri.parse(url, true));
  }

  private async close(): Promise<void> {
    this.isClosed = true;
    // A server that has gone has no preview left to stop.
    const stopping = this.client().then((client) =>
      client.sendNotification(previewMethods.close, { id: this.preview?.id }),
    );
    await stopping.catch(() => undefined);
  }
}
