import * as vscode from 'vscode';
import type { WorkspaceEdit } from 'vscode-languageclient';
import type { ProjectInfo } from '../../server/src/lsp/protocol.ts';
import type { LanguageServer } from '../server.ts';
import { projectLabel } from '../status.ts';

/** What a key binding, a test or another extension passed. Menus pass a URI instead, which answers nothing. */
export interface Answers {
  readonly name?: string;
  readonly title?: string;
  readonly kind?: string;
  readonly parent?: string;
  readonly translatable?: boolean;
  readonly setTheme?: boolean;
}

/** Notifications turn `[text](command:…)` into a link, and messages quote names that users and themes chose. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

export function showFailure(error: unknown): void {
  vscode.window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
}

/** What the command throws is shown as its reason for doing nothing. */
export function registerCommand(
  { subscriptions }: vscode.ExtensionContext,
  id: string,
  run: (given: Answers) => Promise<unknown>,
): void {
  subscriptions.push(vscode.commands.registerCommand(id, (given?: Answers) => run(given ?? {}).catch(showFailure)));
}

export async function withProgress<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
  return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, work);
}

/** The active file's project when it fits, the only one that does, or the one that the user picks. */
export async function chooseProject(
  server: LanguageServer,
  fits: (project: ProjectInfo) => boolean,
  whenNone?: string,
): Promise<(ProjectInfo & { readonly uri: vscode.Uri }) | undefined> {
  const uri = vscode.window.activeTextEditor?.document.uri;
  const active = uri && (await server.projectOf(uri));
  if (uri && active && fits(active)) return { ...active, uri };
  const items = (await server.projects())
    .filter(fits)
    .map((project) => ({ label: projectLabel(project), description: project.root, project }));
  if (items.length === 0 && whenNone) throw new Error(whenNone);
  const picked = items.length > 1 ? await vscode.window.showQuickPick(items, { title: 'In which project?' }) : items[0];
  return picked && { ...picked.project, uri: vscode.Uri.file(picked.project.root) };
}

export async function applyEdit(server: LanguageServer, edit: WorkspaceEdit): Promise<void> {
  const converted = await (await server.client()).protocol2CodeConverter.asWorkspaceEdit(edit);
  if (!(await vscode.workspace.applyEdit(converted, { isRefactoring: true }))) {
    throw new Error('The files changed meanwhile, so the edit was not made. Try again.');
  }
}
