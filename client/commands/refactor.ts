import * as vscode from 'vscode';
import type { WorkspaceEdit } from 'vscode-languageclient';
import {
  EDIT_COMMANDS,
  type EditArguments,
  OVERRIDABLE_BLOCKS_REQUEST,
  type OverridableBlock,
} from '../../server/src/lsp/protocol.ts';
import type { LanguageServer } from '../server.ts';
import { type Answers, applyEdit } from './support.ts';

const NAME_QUESTIONS = {
  extractPartial: { title: 'Name of the new template', value: 'partials/', valueSelection: [9, 9] },
  extractMacro: { title: 'Name of the new macro' },
} satisfies Record<string, vscode.InputBoxOptions>;

function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Error('Open a template first.');
  return editor;
}

function requestEdit(server: LanguageServer, command: string, argument: EditArguments): Promise<WorkspaceEdit> {
  return server.request('workspace/executeCommand', { command, arguments: [argument] });
}

async function askForBlock(server: LanguageServer, uri: string): Promise<string | undefined> {
  const blocks = await server.request<OverridableBlock[]>(OVERRIDABLE_BLOCKS_REQUEST, { uri });
  if (blocks.length === 0) {
    vscode.window.showInformationMessage('This template has no parent with a block left to override.');
    return undefined;
  }
  const items = blocks.map(({ name, template }) => ({ label: name, description: template }));
  return (await vscode.window.showQuickPick(items, { title: 'Override which block?' }))?.label;
}

export async function overrideBlock(server: LanguageServer, given: Answers): Promise<void> {
  const editor = activeEditor();
  const uri = editor.document.uri.toString();
  const name = given.name ?? (await askForBlock(server, uri));
  if (name === undefined) return;
  const edit = await requestEdit(server, EDIT_COMMANDS.overrideBlock, { uri, name });
  await applyEdit(server, edit);
  const [added] = Object.values(edit.changes ?? {}).flat();
  if (!added) return;
  const linesDown = added.newText.trimEnd().split('\n').length - 1;
  const line = editor.document.lineAt(added.range.start.line + linesDown);
  const beforeEndTag = line.range.start.translate(0, Math.max(line.text.lastIndexOf('{%'), 0));
  editor.selection = new vscode.Selection(beforeEndTag, beforeEndTag);
  editor.revealRange(line.range);
}

export async function extract(
  server: LanguageServer,
  what: keyof typeof NAME_QUESTIONS,
  given: Answers,
): Promise<void> {
  const { document, selection } = activeEditor();
  const range = (await server.client()).code2ProtocolConverter.asRange(selection);
  const target = { uri: document.uri.toString(), range };
  // A selection that cannot be extracted is refused before the user has thought of a name.
  await requestEdit(server, EDIT_COMMANDS[what], target);
  const name = given.name ?? (await vscode.window.showInputBox(NAME_QUESTIONS[what]));
  if (name !== undefined) await applyEdit(server, await requestEdit(server, EDIT_COMMANDS[what], { ...target, name }));
}
