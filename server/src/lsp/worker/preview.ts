import { basename } from 'pathe';
import type { MessageConnection } from 'vscode-languageserver/node';
import { isFile, isInside } from '../../core/files.ts';
import { type PreviewServer, startPreview } from '../../preview/index.ts';
import type { Project, Workspace } from '../../project/index.ts';
import {
  type ClosePreviewParams,
  type ForwardPreviewParams,
  type OpenPreviewParams,
  type OpenPreviewResult,
  previewMethods,
} from '../preview-protocol.ts';
import { pathOf, uriOf } from '../uri.ts';

function nameOf({ request }: Project): string {
  return basename(request.path);
}

/** Runs one preview server for each project that the editor shows. */
class Previews {
  private readonly servers = new Map<string, Promise<PreviewServer>>();
  /** A change must reach a server before the next request does, so it cannot wait for a promise. */
  private readonly running = new Set<PreviewServer>();

  constructor(private readonly workspace: Workspace) {
    workspace.onChange((change) => {
      for (const server of this.running) server.fileChanged(change);
    });
  }

  async open({ uri, isJinja }: OpenPreviewParams): Promise<OpenPreviewResult> {
    const { workspace } = this;
    const path = uri && pathOf(uri);
    const project = path && (workspace.projectFor(path) ?? (isJinja && workspace.projectForJinja(path)));
    if (!project) {
      const found = workspace.projects();
      return {
        projects: found.map((each) => ({
          name: nameOf(each),
          kind: each.location.kind,
          uri: uriOf(each.request.path),
        })),
      };
    }
    const id = `${project.location.kind}:${project.request.path}`;
    if (!this.servers.has(id)) this.servers.set(id, this.start(id, project));
    const server = await (this.servers.get(id) as Promise<PreviewServer>);
    if (isJinja && isFile(workspace.host.files, path)) server.show(path);
    return { preview: { id, name: nameOf(project), url: server.url } };
  }

  async forward({ id, address }: ForwardPreviewParams): Promise<null> {
    (await this.servers.get(id))?.forwardAs(address);
    return null;
  }

  async close({ id }: ClosePreviewParams): Promise<void> {
    const started = this.servers.get(id);
    this.servers.delete(id);
    const server = await started;
    if (server && this.running.delete(server)) await server.close();
  }

  private async start(id: string, project: Project): Promise<PreviewServer> {
    // The editor reports changes in the workspace, and knows nothing of a theme that lies outside it.
    const watch = (folder: string): boolean =>
      !this.workspace.host.workspaceRoots.some((root) => isInside(root, folder));
    try {
      const server = await startPreview(project.variant({ mode: 'forgiving' }), { port: 0, watch });
      this.running.add(server);
      return server;
    } catch (error) {
      this.servers.delete(id);
      throw error;
    }
  }
}

export function registerPreview(connection: MessageConnection, workspace: Workspace): void {
  const previews = new Previews(workspace);
  connection.onRequest<OpenPreviewResult, void>(previewMethods.open, (params: OpenPreviewParams) =>
    previews.open(params),
  );
  connection.onRequest(previewMethods.forward, (params: ForwardPreviewParams) => previews.forward(params));
  connection.onNotification(previewMethods.close, (params: ClosePreviewParams) => previews.close(params));
}
