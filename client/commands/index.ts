import type * as vscode from 'vscode';
import type { LanguageServer } from '../server.ts';
import { addTemplate, newContent } from './new-file.ts';
import { newTheme, resumeNewTheme } from './new-theme.ts';
import { extract, overrideBlock } from './refactor.ts';
import { registerCommand } from './support.ts';

/** Each command takes one optional object that answers its questions in advance. */
export function registerCommands(context: vscode.ExtensionContext, server: LanguageServer): void {
  registerCommand(context, 'preen.newTheme', (given) => newTheme(context, server, given));
  registerCommand(context, 'preen.addTemplate', (given) => addTemplate(server, given));
  registerCommand(context, 'preen.newArticle', (given) => newContent(server, 'article', given));
  registerCommand(context, 'preen.newPage', (given) => newContent(server, 'page', given));
  registerCommand(context, 'preen.overrideBlock', (given) => overrideBlock(server, given));
  registerCommand(context, 'preen.extractPartial', (given) => extract(server, 'extractPartial', given));
  registerCommand(context, 'preen.extractMacro', (given) => extract(server, 'extractMacro', given));
  registerCommand(context, 'preen.restartServer', () => server.restart());
  resumeNewTheme(context);
}
