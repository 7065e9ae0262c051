// What VS Code's language features say about the active editor.
import { readFileSync } from 'node:fs';
import type * as VSCode from 'vscode';
import type { Editor } from './editor.ts';

export function completions(editor: Editor) {
  return editor.run(async (vscode) => {
    const { document, selection } = vscode.window.activeTextEditor!;
    const list: VSCode.CompletionList = await vscode.commands.executeCommand(
      'vscode.executeCompletionItemProvider',
      document.uri,
      selection.active,
    );
    return list.items.map(({ label }) => (typeof label === 'string' ? label : label.label));
  });
}

/** From every extension, as `line: message`. Hints are left out. */
export function problems(editor: Editor) {
  return editor.run((vscode) =>
    vscode.languages
      .getDiagnostics(vscode.window.activeTextEditor!.document.uri)
      .filter(({ severity }) => severity !== vscode.DiagnosticSeverity.Hint)
      .map(({ range, message }) => `${range.start.line + 1}: ${message}`),
  );
}

/** The language servers that this editor's extension host has started, found through Linux's /proc. */
export async function serverProcesses(editor: Editor) {
  const host = await editor.run(() => process.pid);
  const children = readFileSync(`/proc/${host}/task/${host}/children`, 'utf8').split(' ').filter(Boolean);
  return children.filter((id) => readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('preen.js')).map(Number);
}
