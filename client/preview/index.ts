import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { VIEW_TYPE } from './panel.ts';
import { Previews } from './previews.ts';

/** Registers "Preen: Open Preview", and brings its panels back after a window reload. */
export function registerPreview(context: vscode.ExtensionContext, getClient: () => Promise<LanguageClient>): void {
  const previews = new Previews(getClient);
  context.subscriptions.push(
    previews,
    vscode.commands.registerCommand('preen.openPreview', (target?: unknown) =>
      previews.open(target instanceof vscode.Uri ? target : vscode.window.activeTextEditor?.document.uri),
    ),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, state) => previews.restore(panel, state),
    }),
    vscode.window.onDidChangeActiveTextEditor((editor) => editor && previews.follow(editor)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) =>
      previews.moveCursor(textEditor, kind === vscode.TextEditorSelectionChangeKind.Mouse),
    ),
  );
}
