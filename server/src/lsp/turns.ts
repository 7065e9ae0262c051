import { setImmediate, setTimeout } from 'node:timers/promises';

/** In milliseconds: how long the client must have been quiet, and how long one step waits for that at most. */
const QUIET = 4;
const LONGEST_WAIT = 40;

/**
 * Lets requests go before background work. Reading, answering and writing a request each take a turn of the event
 * loop, so work that merely yields would get several steps in before the answer is out.
 */
export class Turns {
  private lastTraffic = 0;

  noteTraffic(): void {
    this.lastTraffic = performance.now();
  }

  /** Background work awaits this between its steps. */
  async giveWay(): Promise<void> {
    const latest = performance.now() + LONGEST_WAIT;
    // Input is read between two of these, and not always before the first.
    await setImmediate();
    await setImmediate();
    while (performance.now() < Math.min(this.lastTraffic + QUIET, latest)) {
      await setTimeout(QUIET);
      await setImmediate();
    }
  }
}
