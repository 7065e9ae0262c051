import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  type OpenedPreview,
  type OpenPreviewParams,
  type OpenPreviewResult,
  previewMethods,
} from '../../server/src/lsp/preview-protocol.ts';
import { pathOf } from '../../server/src/lsp/uri.ts';
import { cursorOf } from './cursor.ts';
import { readSavedPanel } from './guards.ts';
import { PreviewPanel, VIEW_TYPE } from './panel.ts';

const NOTHING_TO_PREVIEW = 'There is nothing to preview. Open a Pelican site, a theme or a Jinja template first.';

function targetOf(uri: vscode.Uri | undefined): OpenPreviewParams {
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri?.toString());
  return { uri: uri?.toString(), isJinja: document?.languageId.startsWith('jinja') };
}

/** Holds one panel for each project that is previewed. */
export class Previews implements vscode.Disposable {
  private readonly panels = new Map<string, PreviewPanel>();
  private readonly subscriptions: vscode.Disposable[] = [];
  private observed?: LanguageClient;

  constructor(private readonly getClient: () => Promise<LanguageClient>) {}

  /** Resolves to the address of the preview's server, for other extensions and for tests. */
  async open(uri: vscode.Uri | undefined): Promise<string | undefined> {
    const [target, preview] = (await this.choose(targetOf(uri))) ?? [];
    if (!target || !preview) return undefined;
    const file = target.uri && pathOf(target.uri);
    const existing = this.panels.get(preview.id);
    if (existing) existing.reveal(file);
    else {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      const webview = vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', beside, { retainContextWhenHidden: true });
      await this.adopt(new PreviewPanel(webview, { target, view: {} }, () => this.client(), file), preview);
    }
    return preview.url;
  }

  async restore(webview: vscode.WebviewPanel, state: unknown): Promise<void> {
    const saved = readSavedPanel(state);
    const result = saved && (await this.request(saved.target));
    if (!saved || !result || !('preview' in result) || this.panels.has(result.preview.id)) webview.dispose();
    else await this.adopt(new PreviewPanel(webview, saved, () => this.client()), result.preview);
  }

  /** Every panel hears of the file, and each one's server knows whether it is theirs. */
  follow(editor: vscode.TextEditor): void {
    for (const panel of this.panels.values()) panel.tell({ type: 'follow', file: cursorOf(editor).file });
    this.moveCursor(editor, false);
  }

  moveCursor(editor: vscode.TextEditor, reveal: boolean): void {
    if (editor !== vscode.window.activeTextEditor) return;
    for (const panel of this.panels.values()) panel.tell({ type: 'cursor', cursor: cursorOf(editor, reveal) });
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** The target's preview; or, when it has none, that of a project in the workspace. */
  private async choose(target: OpenPreviewParams): Promise<[OpenPreviewParams, OpenedPreview] | undefined> {
    const result = await this.request(target);
    if ('preview' in result) return [target, result.preview];
    const items = result.projects
      .filter(({ uri }) => uri !== target.uri)
      .map(({ name, kind, uri }) => ({ label: name, description: `${kind} in ${vscode.Uri.parse(uri).fsPath}`, uri }));
    if (items.length === 0) vscode.window.showInformationMessage(NOTHING_TO_PREVIEW);
    const picked = items.length > 1 ? await vscode.window.showQuickPick(items, { title: 'Preview which?' }) : items[0];
    return picked && this.choose({ uri: picked.uri });
  }

  private async request(target: OpenPreviewParams): Promise<OpenPreviewResult> {
    return (await this.client()).sendRequest<OpenPreviewResult>(previewMethods.open, target);
  }

  private async adopt(panel: PreviewPanel, preview: OpenedPreview): Promise<void> {
    this.panels.set(preview.id, panel);
    panel.onClosed(() => this.panels.delete(preview.id));
    await panel.show(preview);
  }

  /** Previews live in the language server, so they are opened again whenever it, or its worker, starts anew. */
  private async client(): Promise<LanguageClient> {
    const client = await this.getClient();
    if (client === this.observed) return client;
    this.observed = client;
    const reconnect = (): void => {
      for (const panel of this.panels.values()) panel.reconnect();
    };
    this.subscriptions.push(
      client.onNotification(previewMethods.lost, reconnect),
      client.onDidChangeState(() => client.isRunning() && reconnect()),
    );
    return client;
  }
}
