import { setImmediate, setTimeout } from 'node:timers/promises';

/** In milliseconds: how long the client must have been quiet, and how long one step waits for that at most. */
const QUIET = 4;
const LONGEST_WAIT = 40;

/**
 * When the client last sent or got a message, so that background work can let requests go first. Reading, answering
 * and writing each take a turn of the event loop, so work that merely yields would get several steps in between.
 */
export class ClientActivity {
  private lastMessageAt = 0;

  noteMessage(): void {
    this.lastMessageAt = performance.now();
  }

  /** Background work awaits this between its steps. */
  async waitUntilQuiet(): Promise<void> {
    const latest = performance.now() + LONGEST_WAIT;
    // Input is read between two of these, and not always before the first.
    await setImmediate();
    await setImmediate();
    while (performance.now() < Math.min(this.lastMessageAt + QUIET, latest)) {
      await setTimeout(QUIET);
      await setImmediate();
    }
  }
}
