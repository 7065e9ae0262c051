import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

interface Answer {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

/** Our end of the extension in ../bridge. Every new extension host connects again, so it outlives a reload. */
export class Bridge {
  private readonly server = createServer((socket) => this.adopt(socket));
  private readonly waiting = new Map<number, { socket: Socket; settle(answer: Answer): void }>();
  private socket?: Socket;
  private calls = 0;
  /** How many extension hosts have connected. */
  connections = 0;

  async listen(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return (this.server.address() as AddressInfo).port;
  }

  async call(source: string, argument: unknown): Promise<unknown> {
    const { socket } = this;
    if (!socket?.writable) throw new Error('No extension host is connected.');
    const id = ++this.calls;
    socket.write(`${JSON.stringify({ id, source, argument })}\n`);
    const { result, error } = await new Promise<Answer>((settle) => this.waiting.set(id, { socket, settle }));
    this.waiting.delete(id);
    if (error) throw new Error(error);
    return result;
  }

  close(): void {
    this.socket?.destroy();
    this.server.close();
  }

  private adopt(socket: Socket): void {
    this.socket = socket;
    this.connections++;
    createInterface({ input: socket })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        const answer: Answer = JSON.parse(line);
        this.waiting.get(answer.id)?.settle(answer);
      });
    socket.on('close', () => {
      for (const [id, call] of this.waiting)
        if (call.socket === socket) call.settle({ id, error: 'The extension host ended.' });
    });
  }
}
