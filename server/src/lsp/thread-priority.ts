import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';

/** About a third of the main thread's share of a busy core. */
const STEPS_DOWN = 5;
const LOWEST = 19;

/**
 * Lets the thread that answers the editor go before the worker and V8's own threads, which fill two cores while a
 * large site loads. Only Linux gives threads priorities that Node can set.
 */
export function favourMainThread(): void {
  if (process.platform !== 'linux') return;
  try {
    const lower = Math.min(getPriority(process.pid) + STEPS_DOWN, LOWEST);
    for (const thread of readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) setPriority(thread, lower);
    }
  } catch {
    // A sandbox may forbid it, which costs only speed.
  }
}
