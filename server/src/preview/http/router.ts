import type { IncomingMessage } from 'node:http';
import { RESERVED_FOLDER } from '../messages.ts';
import { pathOfAddress } from '../pages/address.ts';
import type { Session } from '../session.ts';
import { commands, questions } from './endpoints.ts';
import { ownFileReply } from './own-files.ts';
import { type Reply, redirect, textReply } from './reply.ts';
import type { ServerAddress } from './server-address.ts';
import { failureReply, type SiteRequest, siteReply } from './site-replies.ts';

export interface RouterContext {
  readonly session: Session;
  readonly serverAddress: ServerAddress;
  /** Called with each path of the site that was asked for, found or not. */
  served(path: string): Promise<void>;
  /** Called when a command has replaced the pages on show. */
  replaced(): void;
}

function withHeaders(reply: Reply, headers: Record<string, string>): Reply {
  return { ...reply, headers: { ...reply.headers, ...headers } };
}

function commandReply(context: RouterContext, message: IncomingMessage, { path, query }: SiteRequest): Reply {
  const command = path.startsWith(`${RESERVED_FOLDER}/`) && commands.get(path.slice(RESERVED_FOLDER.length + 1));
  if (!command || message.method !== 'POST') return textReply(405, 'The preview only serves pages.');
  if (!context.serverAddress.acceptsOrigin(message.headers)) return textReply(403, 'Only the toolbar may do that.');
  command({ ...context, query });
  context.replaced();
  return textReply(200, 'Done.');
}

async function reservedReply(context: RouterContext, name: string, { query, root }: SiteRequest): Promise<Reply> {
  const question = questions.get(name);
  if (!question) return ownFileReply(name, root) ?? textReply(404, 'The preview has no such file.');
  const body = JSON.stringify((await question({ ...context, query })) ?? null);
  // An isolated page's script needs its source map, and none of the other answers.
  const isolation = name === 'source-map' ? context.serverAddress.isolationHeaders(root) : {};
  return {
    status: 200,
    type: 'application/json',
    body,
    headers: { 'X-Content-Type-Options': 'nosniff', ...isolation },
  };
}

async function dispatch(context: RouterContext, message: IncomingMessage, request: SiteRequest): Promise<Reply> {
  const { path, root } = request;
  if (message.method !== 'GET' && message.method !== 'HEAD') return commandReply(context, message, request);
  if (path === RESERVED_FOLDER) return redirect(`${RESERVED_FOLDER}/`);
  if (path.startsWith(`${RESERVED_FOLDER}/`))
    return reservedReply(context, path.slice(RESERVED_FOLDER.length + 1), request);
  await context.served(path);
  return withHeaders(await siteReply(context.session, request), context.serverAddress.isolationHeaders(root));
}

/** Answers one request, and never rejects. */
export async function route(context: RouterContext, message: IncomingMessage): Promise<Reply> {
  const { session, serverAddress } = context;
  const { headers, url = '/' } = message;
  if (!serverAddress.acceptsHost(headers)) return textReply(403, 'The preview answers only under its own address.');
  // A service worker would go on serving old pages, to this preview and to whatever uses the port next.
  if (headers['service-worker']) return textReply(403, 'The preview does not install service workers.');
  const path = url.startsWith('/') ? pathOfAddress(url) : undefined;
  if (path === undefined) return textReply(400, 'That is not a path in the site.');
  const [pathname] = url.split('?', 1);
  const root = serverAddress.rootFor(headers, pathname);
  const query = new URLSearchParams(url.slice(pathname.length));
  try {
    return await dispatch(context, message, {
      path,
      query,
      root,
      wantsHtml: headers.accept?.includes('text/html') ?? false,
    });
  } catch (error) {
    session.report(error);
    return withHeaders(failureReply(session, root, error), serverAddress.isolationHeaders(root));
  }
}
