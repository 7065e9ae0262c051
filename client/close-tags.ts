import * as vscode from 'vscode';
import { CLOSE_TAG_REQUEST } from '../server/src/lsp/protocol.ts';
import type { LanguageServer } from './server.ts';

/** Just after the `>` or `/` that this change typed. */
function typedEnd({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): vscode.Position | undefined {
  const [change, ...others] = contentChanges;
  if (document.languageId !== 'jinja-html' || reason !== undefined || others.length > 0) return undefined;
  return change?.text === '>' || change?.text === '/' ? change.range.start.translate(0, 1) : undefined;
}

/** Better Jinja has VS Code's HTML extension do it, and both at once would close an element twice. */
function isClosedByAnother(): boolean {
  const participants: { languageId?: string; autoInsert?: boolean }[] = vscode.extensions.all.flatMap(
    ({ packageJSON }) => packageJSON.contributes?.htmlLanguageParticipants ?? [],
  );
  return participants.some(({ languageId, autoInsert }) => languageId === 'jinja-html' && autoInsert !== false);
}

/** VS Code closes tags only in its own HTML language. This follows the same setting. */
export function registerTagClosing({ subscriptions }: vscode.ExtensionContext, server: LanguageServer): void {
  async function closeTag(event: vscode.TextDocumentChangeEvent): Promise<void> {
    const { document } = event;
    const { version, uri } = document;
    const end = typedEnd(event);
    if (
      !end ||
      isClosedByAnother() ||
      !vscode.workspace.getConfiguration('html', document).get('autoClosingTags', true)
    )
      return;
    const params = { textDocument: { uri: uri.toString() }, position: { line: end.line, character: end.character } };
    const snippet = await server.request<string | null>(CLOSE_TAG_REQUEST, params).catch(() => null);
    const editor = vscode.window.activeTextEditor;
    if (!snippet || editor?.document !== document || document.version !== version) return;
    await editor.insertSnippet(new vscode.SnippetString(snippet), end);
  }

  subscriptions.push(vscode.workspace.onDidChangeTextDocument(closeTag));
}
