import { basename } from 'pathe';
import * as vscode from 'vscode';
import { diskFiles } from '../../server/src/core/disk.ts';
import { pathOf } from '../../server/src/lsp/uri.ts';
import type { Place } from '../../server/src/preview/messages.ts';
import { isWorkspaceFile } from './guards.ts';

const MESSAGE_TIME = 6000;

/** Opens a place that the preview named, beside the panel: in the workspace, or in a file that is open already. */
export async function openSource(
  { file, line, column }: Place,
  panelColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const roots = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => pathOf(uri.toString()));
  const { visibleTextEditors } = vscode.window;
  const visible = visibleTextEditors.find(({ document }) => pathOf(document.uri.toString()) === file);
  if (!visible && !isWorkspaceFile(diskFiles, roots, file)) {
    // Not a notification: those turn text into links, and the name may be a script's invention.
    const name = basename(file).replace(/[^\p{L}\p{N}._-]/gu, '');
    vscode.window.setStatusBarMessage(`Preen: ${name} lies outside the workspace, so it stays closed.`, MESSAGE_TIME);
    return;
  }
  const beside = visibleTextEditors.find(({ viewColumn }) => viewColumn && viewColumn !== panelColumn)?.viewColumn;
  const fallback = panelColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  await vscode.window.showTextDocument(visible?.document.uri ?? vscode.Uri.file(file), {
    viewColumn: visible?.viewColumn ?? beside ?? fallback,
    selection: new vscode.Range(line - 1, column - 1, line - 1, column - 1),
  });
}
