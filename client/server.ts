import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { PROJECT_REQUEST, type ProjectInfo } from '../server/src/lsp/protocol.ts';
import { scaffoldMethods } from '../server/src/lsp/scaffold-protocol.ts';
import { pathOf } from '../server/src/lsp/uri.ts';
import { holdsProject, mayBelongToProject } from './detect.ts';

function needsServer({ uri, languageId }: vscode.TextDocument): boolean {
  return languageId.startsWith('jinja') || (uri.scheme === 'file' && mayBelongToProject(pathOf(uri.toString())));
}

/** Starts the language server at first need, and again when what it was started with changes. */
export class LanguageServer {
  private created?: Promise<LanguageClient>;
  private stopping?: Promise<void>;
  private readonly starts = new vscode.EventEmitter<void>();
  private readonly projectChanges = new vscode.EventEmitter<void>();
  readonly onDidStart = this.starts.event;
  /** Fires when a site or theme may have appeared or gone, or a site may have changed its theme. */
  readonly onDidChangeProjects = this.projectChanges.event;

  constructor(private readonly context: vscode.ExtensionContext) {
    const { workspace } = vscode;
    const restartIfStarted = (): unknown => this.created && this.restart();
    context.subscriptions.push(
      this.starts,
      this.projectChanges,
      workspace.onDidOpenTextDocument((document) => this.startFor([], [document])),
      workspace.onDidChangeWorkspaceFolders(({ added }) => this.startFor(added, [])),
      workspace.onDidGrantWorkspaceTrust(restartIfStarted),
      workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('preen.simpleTheme') && restartIfStarted(),
      ),
    );
    this.startFor(workspace.workspaceFolders ?? [], workspace.textDocuments);
  }

  get isStarted(): boolean {
    return this.created !== undefined;
  }

  /** The running client. It stays the same object when the server restarts. */
  readonly client = async (): Promise<LanguageClient> => {
    this.created ??= this.create();
    const client = await this.created;
    await this.stopping;
    await client.start();
    return client;
  };

  async request<Result>(method: string, params: object = {}): Promise<Result> {
    return (await this.client()).sendRequest<Result>(method, params);
  }

  async projectOf(uri: vscode.Uri): Promise<ProjectInfo | undefined> {
    return (await this.request<ProjectInfo | null>(PROJECT_REQUEST, { uri: uri.toString() })) ?? undefined;
  }

  projects(): Promise<ProjectInfo[]> {
    return this.request(scaffoldMethods.projects);
  }

  async restart(): Promise<void> {
    this.stopping = Promise.resolve(this.stopping).then(() => this.stop());
    await this.client();
  }

  async stop(): Promise<void> {
    const client = await this.created;
    if (!client?.needsStop()) return;
    try {
      // A client that is still starting refuses to stop.
      await client.start();
      await client.stop();
    } catch {
      // A server that does not answer is killed, which is all that stopping needs.
    }
  }

  private async create(): Promise<LanguageClient> {
    const { createClient } = await import('./language-client.ts');
    const client = createClient(this.context);
    this.context.subscriptions.push(
      client.onDidChangeState(() => client.isRunning() && this.starts.fire()),
      client.onNotification(scaffoldMethods.projectsChanged, () => this.projectChanges.fire()),
    );
    return client;
  }

  private startFor(folders: readonly vscode.WorkspaceFolder[], documents: readonly vscode.TextDocument[]): void {
    if (this.isStarted) return;
    const isNeeded = folders.some(({ uri }) => holdsProject(pathOf(uri.toString()))) || documents.some(needsServer);
    // The client itself reports a server that fails to start.
    if (isNeeded) this.client().catch(() => undefined);
  }
}
