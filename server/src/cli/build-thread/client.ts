import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { BodyHelper } from '../../frameworks/pelican/content/bodies.ts';
import type { RenderedBody } from '../../markup/reader.ts';
import type { ReaderRecipe } from '../../markup/recipe.ts';
import { type Batch, type RenderedText, type Request, STATE, type ThreadStart } from './protocol.ts';

const BATCH_SIZE = 50;
/** Longer texts stay in the main thread, so that no wait for the other is long. */
const LONGEST_TEXT = 200_000;
/** After this the thread may have died, and the main thread renders the text itself. */
const LONGEST_WAIT_MILLISECONDS = 2000;
/** Past this the main thread writes too, so that a slow disk does not fill the memory. */
const MOST_UNWRITTEN = 24_000_000;

const sharedNumbers = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));

/** The main thread's side of a build's second thread. */
export class BuildThread implements BodyHelper {
  private readonly channel = new MessageChannel();
  private readonly unwritten = sharedNumbers(1);
  private readonly worker: Worker;
  private readonly ended: Promise<unknown>;
  private readonly unsent = new Map<ReaderRecipe, Batch>();
  /** A text that has been taken stays here without a place, so that it is not offered again. */
  private readonly places = new Map<string, { states: Int32Array; index: number } | undefined>();
  private readonly received = new Map<string, RenderedBody | undefined>();

  constructor(script: URL) {
    const workerData: ThreadStart = { results: this.channel.port2, unwritten: this.unwritten };
    this.worker = new Worker(script, { workerData, transferList: [this.channel.port2], trackUnmanagedFds: false });
    this.ended = once(this.worker, 'exit');
  }

  offer(path: string, recipe: ReaderRecipe, text: string): void {
    if (text.length > LONGEST_TEXT || this.places.has(path)) return;
    const batch = this.unsent.get(recipe) ?? {
      type: 'texts',
      recipe,
      paths: [],
      texts: [],
      states: sharedNumbers(BATCH_SIZE),
    };
    this.unsent.set(recipe, batch);
    this.places.set(path, { states: batch.states, index: batch.paths.length });
    batch.paths.push(path);
    if (batch.texts.push(text) === BATCH_SIZE) this.sendTexts();
  }

  /** Names the order in which the bodies will be taken. */
  expect(paths: readonly string[]): void {
    this.sendTexts();
    this.send({ type: 'order', paths });
  }

  take(path: string): RenderedBody | undefined {
    const place = this.places.get(path);
    if (!place) return undefined;
    this.places.set(path, undefined);
    const { states, index } = place;
    if (Atomics.compareExchange(states, index, STATE.waiting, STATE.takenBack) === STATE.waiting) return undefined;
    Atomics.wait(states, index, STATE.rendering, LONGEST_WAIT_MILLISECONDS);
    while (!this.received.has(path)) {
      const rendered: RenderedText | undefined = receiveMessageOnPort(this.channel.port1)?.message;
      if (!rendered) break;
      this.received.set(rendered.path, rendered.body);
    }
    const body = this.received.get(path);
    this.received.delete(path);
    return body;
  }

  write(path: string, text: string): void {
    if (Atomics.load(this.unwritten, 0) + text.length > MOST_UNWRITTEN) {
      writeFileSync(path, text);
      return;
    }
    Atomics.add(this.unwritten, 0, text.length);
    this.send({ type: 'write', path, text });
  }

  /** Waits until all is written, and throws what stopped the thread from that. */
  async finish(): Promise<void> {
    this.send({ type: 'finish' });
    await this.ended;
  }

  private sendTexts(): void {
    for (const batch of this.unsent.values()) this.send(batch);
    this.unsent.clear();
  }

  private send(request: Request): void {
    this.worker.postMessage(request);
  }
}
