import { extname } from 'pathe';
import * as vscode from 'vscode';
import type { LanguageServer } from './server.ts';

/** The documents whose language the user has changed away from Jinja, by URI. */
const KEPT_KEY = 'keptLanguages';

/** By VS Code's own choice for a file. Any other language is another extension's doing, or the user's. */
const JINJA_VERSIONS = new Map([
  ['html', 'jinja-html'],
  ['xml', 'jinja-html'],
  ['css', 'jinja-css'],
  ['javascript', 'jinja-js'],
  ['json', 'jinja'],
  ['plaintext', 'jinja'],
]);

/** The language that this document should have if it is a template. */
function templateLanguage(document: vscode.TextDocument): string | undefined {
  const { languageId, uri } = document;
  if (/\.(gmi|gemini)$/i.test(uri.path)) return 'jinja-gemtext';
  if (languageId === 'html') return 'jinja-html';
  if (languageId !== 'jinja') return /\{[{%#]/.test(document.getText()) ? JINJA_VERSIONS.get(languageId) : undefined;
  // `page.j2` does not say what it makes, as `page.html.j2` and `nginx.conf.j2` do.
  const hasOneEnding = extname(uri.path.slice(0, -extname(uri.path).length)) === '';
  return hasOneEnding && /<(\/[a-z]|!doctype)/i.test(document.getText()) ? 'jinja-html' : undefined;
}

function isAssociated(document: vscode.TextDocument): boolean {
  const patterns = Object.keys(vscode.workspace.getConfiguration('files', document).get('associations', {}));
  return patterns.some((glob) =>
    vscode.languages.match({ pattern: glob.includes('/') ? glob : `**/${glob}` }, document),
  );
}

/** Gives the templates of a theme a Jinja language, unless the user has chosen another. */
export function registerLanguageDetection(
  { subscriptions, workspaceState }: vscode.ExtensionContext,
  server: LanguageServer,
): void {
  // A change of language closes and opens the same document object.
  const languages = new WeakMap<vscode.TextDocument, string>();
  const kept = new Set(workspaceState.get<string[]>(KEPT_KEY));

  const mayChange = (document: vscode.TextDocument): boolean =>
    !document.isClosed &&
    document.uri.scheme === 'file' &&
    vscode.workspace.getConfiguration('preen', document).get('detectTemplates', true) &&
    !kept.has(document.uri.toString()) &&
    !isAssociated(document);

  async function detect(document: vscode.TextDocument): Promise<void> {
    const language = server.isStarted && mayChange(document) ? templateLanguage(document) : undefined;
    if (!language || language === document.languageId) return;
    const project = await server.projectOf(document.uri).catch(() => undefined);
    if (!project?.isTemplate || !mayChange(document)) return;
    languages.set(document, language);
    await vscode.languages.setTextDocumentLanguage(document, language);
  }

  async function opened(document: vscode.TextDocument): Promise<void> {
    const [before, uri] = [languages.get(document), document.uri.toString()];
    languages.set(document, document.languageId);
    if (before === undefined) return detect(document);
    if (before === document.languageId || document.uri.scheme !== 'file') return;
    if (document.languageId.startsWith('jinja-')) kept.delete(uri);
    else if (before.startsWith('jinja')) kept.add(uri);
    await workspaceState.update(KEPT_KEY, [...kept]);
  }

  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(opened),
    // A new file is empty when it opens, and its folder may become a theme only later.
    vscode.workspace.onDidSaveTextDocument(detect),
    server.onDidStart(() => Promise.all(vscode.workspace.textDocuments.map(detect))),
  );
  for (const document of vscode.workspace.textDocuments) languages.set(document, document.languageId);
}
