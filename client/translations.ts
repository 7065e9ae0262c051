import * as vscode from 'vscode';
import {
  CATALOG_COMMANDS,
  type CatalogArguments,
  type CatalogResult,
  type ProjectInfo,
} from '../server/src/lsp/protocol.ts';
import { type Answers, chooseProject, registerCommand, withoutLinks, withProgress } from './commands/support.ts';
import type { LanguageServer } from './server.ts';

type CatalogCommand = keyof typeof CATALOG_COMMANDS;

const COMMANDS: Record<string, CatalogCommand> = {
  'preen.extractMessages': 'extract',
  'preen.addLanguage': 'init',
  'preen.updateCatalogs': 'update',
  'preen.compileCatalogs': 'compile',
};

/** The server works on the saved files, and an unsaved catalog would come into conflict with what it writes. */
async function saveSources(server: LanguageServer, { root }: ProjectInfo): Promise<void> {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty, isUntitled }) => isDirty && !isUntitled)) {
    const owner = await server.projectOf(document.uri);
    const isSource = owner?.root === root && (owner.isTemplate || /\.(pot?|cfg)$/.test(document.uri.path));
    if (isSource && !(await document.save())) throw new Error(`Save ${document.fileName} first.`);
  }
}

function askForLanguage(): Thenable<string | undefined> {
  return vscode.window.showInputBox({ title: 'Translate into which language?', placeHolder: 'de, pt_BR, …' });
}

function report({ files, warnings }: CatalogResult): void {
  const changed = files.filter(({ isChanged }) => isChanged);
  const names = changed.map(
    ({ uri, summary }) => `${vscode.workspace.asRelativePath(vscode.Uri.parse(uri))} (${summary})`,
  );
  const written = names.length > 3 ? `${names.length} files` : names.join(', ');
  vscode.window.showInformationMessage(withoutLinks(written ? `Wrote ${written}.` : 'All is up to date.'));
  const others = warnings.length > 1 ? ` There are ${warnings.length - 1} more warnings.` : '';
  if (warnings.length > 0) vscode.window.showWarningMessage(withoutLinks(warnings[0] + others));
}

async function run(
  server: LanguageServer,
  command: CatalogCommand,
  given: Answers,
): Promise<CatalogResult | undefined> {
  const project = await chooseProject(server, ({ kind }) => kind !== 'plain', 'Open a theme or a site first.');
  const language = project && command === 'init' ? (given.name ?? (await askForLanguage())) : '';
  if (!project || language === undefined) return undefined;
  await saveSources(server, project);
  const argument: CatalogArguments = { uri: project.uri.toString(), language: language.trim() };
  const params = { command: CATALOG_COMMANDS[command], arguments: [argument] };
  const result = await withProgress('Working on the catalogs', () =>
    server.request<CatalogResult>('workspace/executeCommand', params),
  );
  report(result);
  const started = command === 'init' && result.files.find(({ uri }) => uri.endsWith('.po'));
  if (started) await vscode.window.showTextDocument(vscode.Uri.parse(started.uri));
  return result;
}

/** "Add Language" takes `{ name: 'de' }` in place of its question. */
export function registerTranslations(context: vscode.ExtensionContext, server: LanguageServer): void {
  for (const [id, command] of Object.entries(COMMANDS))
    registerCommand(context, id, (given) => run(server, command, given));
}
