import { Worker } from 'node:worker_threads';
import {
  createMessageConnection,
  Emitter,
  type MessageConnection,
  type NotificationType,
  PortMessageReader,
  PortMessageWriter,
} from 'vscode-languageserver/node';
import { describeFault } from '../core/notice.ts';
import { LOG_NOTIFICATION, type WorkerStart } from './worker/protocol.ts';

/** Past this the worker dies and is replaced, rather than taking the machine's memory. */
const HEAP_MEGABYTES = 1024;

/** The worker thread, started at first need and again after it died. */
export class WorkerClient {
  private running?: { thread: Worker; connection: MessageConnection };
  private isStopped = false;
  private readonly starts = new Emitter<MessageConnection>();
  private readonly deaths = new Emitter<void>();
  readonly onStart = this.starts.event;
  readonly onDeath = this.deaths.event;

  constructor(
    private readonly script: URL,
    private readonly log: (message: string) => void,
    private readonly currentState: () => WorkerStart,
  ) {}

  /** Requests that are under way when the worker dies are rejected. */
  connect(): MessageConnection {
    if (this.isStopped) throw new Error('The server is shutting down.');
    this.running ??= this.start();
    return this.running.connection;
  }

  /** A worker that starts later gets the whole state instead. */
  notifyIfRunning<Params>(type: NotificationType<Params>, params: Params): void {
    void this.running?.connection.sendNotification(type.method, params);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running?.thread.terminate();
  }

  private start(): { thread: Worker; connection: MessageConnection } {
    const thread = new Worker(this.script, {
      workerData: this.currentState(),
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
      // Standard output carries the protocol.
      stdout: true,
    });
    thread.stdout.on('data', (chunk) => process.stderr.write(chunk));
    const connection = createMessageConnection(new PortMessageReader(thread), new PortMessageWriter(thread));
    connection.onNotification(LOG_NOTIFICATION, ({ message }) => this.log(message));
    thread.on('error', (error) => this.log(describeFault('The worker', error)));
    thread.on('exit', () => {
      this.running = undefined;
      connection.dispose();
      if (!this.isStopped) this.deaths.fire();
    });
    this.starts.fire(connection);
    connection.listen();
    return { thread, connection };
  }
}
