import * as vscode from 'vscode';
import type { WorkspaceEdit } from 'vscode-languageclient';
import type { ProjectInfo } from '../../server/src/lsp/protocol.ts';
import { scaffoldMethods } from '../../server/src/lsp/scaffold-protocol.ts';
import { pathOf } from '../../server/src/lsp/uri.ts';
import type { LanguageServer } from '../server.ts';
import { type Answers, applyEdit, chooseProject, showFailure, withProgress } from './support.ts';
import { planTheme } from './theme-questions.ts';

/** Opening a folder restarts the extension, so the template to show there is remembered under this key. */
const PENDING_KEY = 'pendingTheme';

async function showTheme(template: vscode.Uri): Promise<unknown> {
  await vscode.window.showTextDocument(template, { viewColumn: vscode.ViewColumn.One, preview: false });
  return vscode.commands.executeCommand('preen.openPreview', template);
}

/** Resolves to the preview's address when the theme opens in this window. */
export async function newTheme(
  { globalState }: vscode.ExtensionContext,
  server: LanguageServer,
  given: Answers,
): Promise<unknown> {
  const site = await chooseProject(server, ({ kind }) => kind === 'site');
  const plan = await planTheme(given, site);
  if (!plan) return undefined;
  return withProgress('Creating the theme', async () => {
    const template = vscode.Uri.file(await server.request<string>(scaffoldMethods.newTheme, plan));
    if (site && plan.setTheme) await useTheme(server, site, plan.folder).catch(showFailure);
    if (site || vscode.workspace.getWorkspaceFolder(template)) return showTheme(template);
    await globalState.update(PENDING_KEY, template.toString());
    const isWindowInUse = vscode.workspace.workspaceFolders !== undefined;
    return vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(plan.folder), {
      forceNewWindow: isWindowInUse,
      forceReuseWindow: !isWindowInUse,
    });
  });
}

async function useTheme(server: LanguageServer, { root, settingsFile }: ProjectInfo, theme: string): Promise<void> {
  const isUnsaved = vscode.workspace.textDocuments.some(
    ({ uri, isDirty }) => isDirty && pathOf(uri.toString()) === settingsFile,
  );
  const edit = await server.request<WorkspaceEdit | null>(scaffoldMethods.useTheme, { path: root, theme, isUnsaved });
  if (edit) await applyEdit(server, edit);
}

/** Shows the new theme in the window that was opened for it. */
export function resumeNewTheme({ globalState }: vscode.ExtensionContext): void {
  const pending = globalState.get<string>(PENDING_KEY);
  const template = pending === undefined ? undefined : vscode.Uri.parse(pending);
  if (!template || !vscode.workspace.getWorkspaceFolder(template)) return;
  globalState.update(PENDING_KEY, undefined);
  showTheme(template).catch(showFailure);
}
