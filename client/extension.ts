import type * as vscode from 'vscode';
import { registerTagClosing } from './close-tags.ts';
import { registerCommands } from './commands/index.ts';
import { registerLanguageDetection } from './languages.ts';
import { registerPreview } from './preview/index.ts';
import { LanguageServer } from './server.ts';
import { registerStatus } from './status.ts';
import { registerTranslations } from './translations.ts';

let server: LanguageServer | undefined;

/** Runs for any HTML file, so it only registers things. The language server starts when one of them needs it. */
export function activate(context: vscode.ExtensionContext): void {
  server = new LanguageServer(context);
  registerPreview(context, server.client);
  registerCommands(context, server);
  registerTranslations(context, server);
  registerLanguageDetection(context, server);
  registerTagClosing(context, server);
  registerStatus(context, server);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
