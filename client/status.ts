import { basename } from 'pathe';
import * as vscode from 'vscode';
import type { ProjectInfo } from '../server/src/lsp/protocol.ts';
import type { LanguageServer } from './server.ts';

export function projectLabel({ kind, root, theme, leftAloneAs }: ProjectInfo): string {
  const name = basename(root);
  if (kind === 'site') return theme ? `${name} · ${basename(theme)}` : name;
  return kind === 'theme' ? `sample site · ${name}` : `${leftAloneAs ?? 'Jinja'} · ${name}`;
}

function tooltipOf({ kind, root, theme, settingsFile, leftAloneAs }: ProjectInfo): string {
  if (leftAloneAs) return `Preen leaves ${leftAloneAs}'s templates alone: they are not Jinja.`;
  const places = {
    site: [`Site: ${settingsFile ?? root}`, `Theme: ${theme}`],
    theme: [`Theme: ${root}`, 'No site uses it, so it runs on the sample site.'],
    plain: [`Jinja templates: ${root}`],
  };
  return [...places[kind], 'Click to open the preview.'].join('\n');
}

/** Names the site and theme in the status bar, and tells the manifest's `when` clauses which commands apply. */
export function registerStatus({ subscriptions }: vscode.ExtensionContext, server: LanguageServer): void {
  const item = vscode.window.createStatusBarItem('preen.project', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Preen Site and Theme';
  item.command = 'preen.openPreview';
  let latest = 0;

  function show(projects: readonly ProjectInfo[], active: ProjectInfo | undefined): void {
    const known = active ? [active, ...projects] : projects;
    const keys = {
      isStarted: true,
      hasProject: known.length > 0,
      hasSite: known.some(({ kind }) => kind === 'site'),
      hasTheme: known.some(({ kind }) => kind !== 'plain'),
      isTemplate: active?.isTemplate ?? false,
      isProjectFile: active !== undefined,
      projectFolders: known
        .flatMap(({ root, theme }) => [root, theme ?? root])
        .map((path) => vscode.Uri.file(path).fsPath),
    };
    for (const [key, value] of Object.entries(keys))
      vscode.commands.executeCommand('setContext', `preen.${key}`, value);
    if (known.length === 0) {
      item.hide();
      return;
    }
    // A folder's name must not turn into an icon.
    item.text = `$(open-preview) ${projectLabel(known[0]).replaceAll('$(', '\\$(')}`;
    item.tooltip = tooltipOf(known[0]);
    item.show();
  }

  async function update(): Promise<void> {
    if (!server.isStarted) return;
    const turn = ++latest;
    const uri = vscode.window.activeTextEditor?.document.uri;
    const answers = await Promise.all([server.projects(), uri && server.projectOf(uri)]).catch(() => undefined);
    if (answers && turn === latest) show(...answers);
  }

  subscriptions.push(
    item,
    server.onDidStart(update),
    server.onDidChangeProjects(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(
      (document) => document === vscode.window.activeTextEditor?.document && update(),
    ),
    vscode.workspace.onDidChangeWorkspaceFolders(update),
  );
}
