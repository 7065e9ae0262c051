import { remember } from '../../core/maps.ts';
import { withPieceLimit } from '../../markup/pieces.ts';
import type { Reader, RenderedBody } from '../../markup/reader.ts';
import { readerFrom } from '../../markup/recipe.ts';
import { type Batch, type RenderedText, STATE } from './protocol.ts';

interface Job {
  readonly read: Reader;
  readonly text: string;
  readonly states: Int32Array;
  readonly index: number;
}

/** What fails here fails again in the main thread, which reports it. That thread alone may read other files. */
function render({ read, text }: Job): RenderedBody | undefined {
  let includesFile = false;
  const readIncluded = (): undefined => {
    includesFile = true;
  };
  try {
    const document = read(text, { readIncluded });
    const body = withPieceLimit(() => document.renderBody());
    return includesFile ? undefined : body;
  } catch {
    return undefined;
  }
}

/** The texts that the second thread has still to render. */
export class TextQueue {
  private readonly readers = new Map<string, Reader>();
  private readonly jobs = new Map<string, Job>();
  /** The next is last. */
  private urgent: string[] = [];

  constructor(private readonly send: (rendered: RenderedText) => void) {}

  add({ recipe, paths, texts, states }: Batch): void {
    const read = remember(this.readers, JSON.stringify(recipe), () => readerFrom(recipe));
    for (const [index, path] of paths.entries()) this.jobs.set(path, { read, text: texts[index], states, index });
  }

  putFirst(paths: readonly string[]): void {
    this.urgent = paths.toReversed();
  }

  /** False once none is left. */
  renderNext(): boolean {
    const path = this.urgent.pop() ?? this.jobs.keys().next().value;
    if (path === undefined) return false;
    const job = this.jobs.get(path);
    this.jobs.delete(path);
    if (job && Atomics.compareExchange(job.states, job.index, STATE.waiting, STATE.rendering) === STATE.waiting) {
      this.send({ path, body: render(job) });
      Atomics.store(job.states, job.index, STATE.sent);
      Atomics.notify(job.states, job.index);
    }
    return true;
  }
}
