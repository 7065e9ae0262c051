import type * as vscode from 'vscode';
import { pathOf } from '../../server/src/lsp/uri.ts';
import type { Cursor } from '../../server/src/preview/messages.ts';

export function cursorOf({ document, selection }: vscode.TextEditor, reveal = false): Cursor {
  return { file: pathOf(document.uri.toString()), line: selection.active.line + 1, reveal };
}
