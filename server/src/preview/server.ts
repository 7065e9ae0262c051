import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { assetPath } from '../core/assets.ts';
import { type FileChange, isInside } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import type { Project } from '../project/index.ts';
import { send } from './http/reply.ts';
import { type RouterContext, route } from './http/router.ts';
import { ServerAddress } from './http/server-address.ts';
import { LiveUpdates } from './live/updates.ts';
import { RESERVED_FOLDER } from './messages.ts';
import { Session } from './session.ts';

const LOOPBACK = '127.0.0.1';
const LISTEN_PROBLEMS = new Map([
  ['EADDRINUSE', 'is in use by another program'],
  ['EACCES', 'needs a permission that you do not have'],
]);

export interface PreviewOptions {
  /** 0 picks a free one. */
  readonly port: number;
  /** Whether to watch the disk, everywhere or in the folders named; other changes come through `fileChanged`. */
  readonly watch: boolean | ((folder: string) => boolean);
  /** The plain template to show as the home page. */
  readonly file?: string;
}

export interface PreviewServer {
  /** The site's own pages, at their own paths. */
  readonly url: string;
  /** The toolbar around them. */
  readonly toolbarUrl: string;
  fileChanged(change: FileChange): void;
  /** Makes a page of one more file of a plain project, whatever it is called. */
  show(file: string): void;
  /** Names the address under which an editor forwards `url`. */
  forwardAs(address: string): void;
  close(): Promise<void>;
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const problem = LISTEN_PROBLEMS.get((error as NodeJS.ErrnoException).code ?? '');
    if (!problem) throw error;
    throw new InputError(`Port ${port} ${problem}. Name another with -p, or let -p 0 pick a free one.`);
  }
  return (server.address() as AddressInfo).port;
}

function serve(server: Server, session: Session, serverAddress: ServerAddress, updates: LiveUpdates): void {
  const context: RouterContext = {
    session,
    serverAddress,
    served: (path) => updates.served(path),
    replaced: () => updates.replaced(),
  };
  server.on('request', async (request, response) => send(request, response, await route(context, request)));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const { url, headers } = request;
    if (
      url === `/${RESERVED_FOLDER}/live` &&
      serverAddress.acceptsHost(headers) &&
      serverAddress.acceptsOrigin(headers)
    ) {
      updates.channel.accept(request, socket, head).catch((error) => session.report(error));
    } else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });
}

/** Serves a project on the loopback interface. Nothing is read or rendered until a page is asked for. */
export async function startPreview(project: Project, { port, watch, file }: PreviewOptions): Promise<PreviewServer> {
  if (project.framework.isLeftAlone) throw new InputError(project.model.notices[0].message, project.root);
  const server = createServer();
  const serverAddress = new ServerAddress();
  serverAddress.port = await listen(server, port);
  const session = new Session(project);
  if (file) session.shownFiles.add(file);
  const watches = (folder: string): boolean => (typeof watch === 'boolean' ? watch : watch(folder));
  const updates = new LiveUpdates(session, (folder) => watches(folder) && !isInside(assetPath('fallback'), folder));
  serve(server, session, serverAddress, updates);
  const url = `http://${LOOPBACK}:${serverAddress.port}/`;
  return {
    url,
    toolbarUrl: `${url}${RESERVED_FOLDER}/`,
    fileChanged: (change) => updates.fileChanged(change),
    show: (path) => session.shownFiles.add(path),
    forwardAs: (address) => serverAddress.forwardAs(address),
    async close(): Promise<void> {
      updates.close();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
