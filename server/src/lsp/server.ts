import {
  type Connection,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  ResponseError,
} from 'vscode-languageserver/node';
import { describeFault } from '../core/notice.ts';
import { serverCapabilities } from './capabilities.ts';
import { readClient } from './client.ts';
import { Diagnostics } from './diagnostics/index.ts';
import { relayPreview } from './preview-relay.ts';
import type { InitializationOptions } from './protocol.ts';
import { registerCommands } from './requests/commands.ts';
import { registerCompletion } from './requests/completion.ts';
import { registerActions, registerFormatting, registerRenaming } from './requests/editing.ts';
import { registerHelp } from './requests/help.ts';
import { registerNavigation } from './requests/navigation.ts';
import { registerProjects } from './requests/projects.ts';
import { Router } from './requests/router.ts';
import { registerScaffolding } from './requests/scaffolding.ts';
import { registerStructure } from './requests/structure.ts';
import { Session } from './session.ts';
import { pathOf, uriOf } from './uri.ts';
import { Watching } from './watching.ts';

/** Serves the Language Server Protocol on standard input and output until the client leaves. */
export function startLanguageServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const survive = (error: unknown): void => connection.console.error(describeFault('Background work', error));
  process.on('uncaughtException', survive).on('unhandledRejection', survive);
  connection.onRequest(() => new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.'));
  connection.onInitialize((params) => initialize(connection, params));
  connection.listen();
}

function initialize(connection: Connection, params: InitializeParams): InitializeResult {
  const options: InitializationOptions = params.initializationOptions ?? {};
  const session = new Session(connection, readClient(params.capabilities, options), {
    trusted: options.trusted === true,
    simpleTheme: (typeof options.simpleTheme === 'string' && options.simpleTheme) || undefined,
    roots: rootUris(params).map(pathOf),
  });
  process.stdin.on('data', () => session.clientActivity.noteMessage());
  const watching = new Watching(session);
  const diagnostics = new Diagnostics(session, watching);
  registerRequests(session, diagnostics);
  registerChanges(session, watching);
  connection.onInitialized(() => {
    watching.askClient().catch((error) => session.logFailure('Registering file watchers', error));
  });
  connection.onShutdown(() => {
    session.isShutDown = true;
    diagnostics.stop();
    watching.close();
    return session.worker.stop();
  });
  return { capabilities: serverCapabilities(session.client), serverInfo: { name: 'preen' } };
}

function rootUris({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  return [rootUri || (rootPath && uriOf(rootPath)) || []].flat();
}

function registerRequests(session: Session, diagnostics: Diagnostics): void {
  const router = new Router(session);
  registerCompletion(router);
  registerHelp(router);
  registerNavigation(router);
  registerStructure(router);
  registerFormatting(router);
  registerRenaming(router);
  registerActions(router, diagnostics);
  registerCommands(router);
  registerProjects(router);
  registerScaffolding(router);
  relayPreview(session);
}

function registerChanges(session: Session, watching: Watching): void {
  const { connection, documents } = session;
  connection.onDidOpenTextDocument(({ textDocument }) => documents.opened(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    documents.changed(uri, version, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => documents.closed(textDocument.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => watching.clientReported(changes));
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    const gone = removed.map(({ uri }) => pathOf(uri));
    const kept = session.sources.options.roots.filter((root) => !gone.includes(root));
    session.setRoots([...new Set([...kept, ...added.map(({ uri }) => pathOf(uri))])]);
  });
}
