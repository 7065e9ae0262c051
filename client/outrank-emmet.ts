import * as vscode from 'vscode';

type Completions = vscode.CompletionItem[] | vscode.CompletionList | null | undefined;

const LOOK_BACK = 2000;
/** The word at the end and the character before it. Bounded, as VS Code matches no more than 128 characters. */
const LEAD = /\S? ?\S{0,60}$/;

function isInsideJinja(document: vscode.TextDocument, position: vscode.Position): boolean {
  const start = document.positionAt(document.offsetAt(position) - LOOK_BACK);
  const delimiters = document.getText(new vscode.Range(start, position)).match(/\{[{%]|[%}]\}/g);
  return delimiters?.at(-1)?.startsWith('{') ?? false;
}

function widen(item: vscode.CompletionItem, document: vscode.TextDocument): void {
  const { range, insertText } = item;
  if (!(range instanceof vscode.Range) || insertText === undefined) return;
  const [lead = ''] = LEAD.exec(document.lineAt(range.start).text.slice(0, range.start.character).slice(-64)) ?? [];
  item.range = range.with({ start: range.start.translate(0, -lead.length) });
  item.filterText = lead + (item.filterText ?? (typeof item.label === 'string' ? item.label : item.label.label));
  item.insertText =
    typeof insertText === 'string'
      ? lead + insertText
      : new vscode.SnippetString(new vscode.SnippetString().appendText(lead).value + insertText.value);
}

/**
 * Emmet reads `{{ article.ti` as `<article class="ti">` and cannot be switched off in part of a file. VS Code ranks
 * by the length of the match, so our items match a little more text than Emmet's does, and write it back unchanged.
 */
export function outrankEmmet(
  completions: Completions,
  document: vscode.TextDocument,
  position: vscode.Position,
): Completions {
  if (completions && document.languageId === 'jinja-html' && isInsideJinja(document, position)) {
    for (const item of Array.isArray(completions) ? completions : completions.items) widen(item, document);
  }
  return completions;
}
