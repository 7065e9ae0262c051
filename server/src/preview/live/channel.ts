import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { WebSocketServer } from 'ws';
import type { LiveEvent } from '../messages.ts';

/**
 * Tells open pages about changes. WebSockets, because a browser allows an origin only six event streams,
 * and behind a proxy every panel shares the editor's origin.
 */
export class LiveChannel {
  private sockets?: WebSocketServer;
  private isClosed = false;

  get hasListeners(): boolean {
    return (this.sockets?.clients.size ?? 0) > 0;
  }

  async accept(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { WebSocketServer } = await import('ws');
    if (this.isClosed) return void socket.destroy();
    // Pages only listen, so whatever one sends is dropped unread.
    this.sockets ??= new WebSocketServer({ noServer: true, maxPayload: 1024 });
    this.sockets.handleUpgrade(request, socket, head, (client) => client.on('error', () => client.terminate()));
  }

  send(event: LiveEvent): void {
    for (const client of this.sockets?.clients ?? []) client.send(JSON.stringify(event));
  }

  close(): void {
    this.isClosed = true;
    for (const client of this.sockets?.clients ?? []) client.terminate();
    this.sockets?.close();
  }
}
