import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { extname } from 'pathe';

export const HTML = 'text/html; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';
const UNLISTED_TYPES = new Map([
  ['.ico', 'image/x-icon'],
  ['.eot', 'application/vnd.ms-fontobject'],
  ['.gmi', 'text/plain'],
  ['.gemini', 'text/plain'],
  ['', 'text/plain'],
]);

export interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string | Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

export function textReply(status: number, body: string): Reply {
  return { status, type: TEXT, body };
}

/** The location is relative, as a proxy may or may not add its prefix to any other. */
export function redirect(location: string): Reply {
  return { ...textReply(302, ''), headers: { Location: location } };
}

export function mediaTypeOf(path: string): string {
  const ending = extname(path).toLowerCase();
  const listed: unknown = UNLISTED_TYPES.get(ending) ?? lookup(ending);
  const type = typeof listed === 'string' ? listed : 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

export function digestOf(body: string | Uint8Array): string {
  return createHash('sha1').update(body).digest('base64url');
}

/** Audio and video cannot seek, or in Safari play, without ranges. */
function partOf(reply: Reply, range = ''): Reply {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? [];
  if (from === undefined || reply.status !== 200 || typeof reply.body === 'string') return reply;
  const body = reply.body.subarray(Number(from), to ? Number(to) + 1 : undefined);
  if (body.length === 0) return reply;
  const contentRange = `bytes ${from}-${Number(from) + body.length - 1}/${reply.body.length}`;
  return { ...reply, status: 206, body, headers: { ...reply.headers, 'Content-Range': contentRange } };
}

export function send(request: IncomingMessage, response: ServerResponse, reply: Reply): void {
  const { status, type, body, headers } = partOf(reply, request.headers.range);
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': Buffer.byteLength(body),
    'Cache-Control': 'no-store, no-transform',
    ...headers,
  });
  response.end(body);
}
