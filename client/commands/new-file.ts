import * as vscode from 'vscode';
import { type NewContentParams, type NewFile, scaffoldMethods } from '../../server/src/lsp/scaffold-protocol.ts';
import { pathOf } from '../../server/src/lsp/uri.ts';
import type { MissingTemplate } from '../../server/src/scaffold/template.ts';
import type { LanguageServer } from '../server.ts';
import { type Answers, applyEdit, chooseProject } from './support.ts';

/** Opens the new file with the cursor at its end. */
async function create(server: LanguageServer, method: string, params: object): Promise<vscode.Uri> {
  const { path, edit } = await server.request<NewFile>(method, params);
  await applyEdit(server, edit);
  const document = await vscode.workspace.openTextDocument(vscode.Uri.file(path));
  await document.save();
  const end = document.lineAt(document.lineCount - 1).range;
  await vscode.window.showTextDocument(document, { selection: end, preview: false });
  return document.uri;
}

async function askForTemplate(server: LanguageServer, path: string): Promise<string | undefined> {
  const missing = await server.request<MissingTemplate[]>(scaffoldMethods.missingTemplates, { path });
  if (missing.length === 0) {
    vscode.window.showInformationMessage('This theme has all the standard templates.');
    return undefined;
  }
  const items = missing.map(({ name, help }) => ({ label: name, description: help }));
  return (await vscode.window.showQuickPick(items, { title: 'Add which template?' }))?.label;
}

export async function addTemplate(server: LanguageServer, given: Answers): Promise<vscode.Uri | undefined> {
  const project = await chooseProject(server, ({ kind }) => kind !== 'plain', 'Open a theme or a site first.');
  if (!project) return undefined;
  const path = pathOf(project.uri.toString());
  const name = given.name ?? (await askForTemplate(server, path));
  return name === undefined ? undefined : create(server, scaffoldMethods.newTemplate, { path, name });
}

export async function newContent(
  server: LanguageServer,
  kind: NewContentParams['kind'],
  given: Answers,
): Promise<vscode.Uri | undefined> {
  const site = await chooseProject(
    server,
    (project) => project.kind === 'site',
    'Open a site first: a folder with pelicanconf.py.',
  );
  if (!site) return undefined;
  const validateInput = (text: string): string | undefined => (text.trim() ? undefined : 'Type a title.');
  const title = given.title ?? (await vscode.window.showInputBox({ title: `Title of the new ${kind}`, validateInput }));
  return title === undefined ? undefined : create(server, scaffoldMethods.newContent, { path: site.root, kind, title });
}
