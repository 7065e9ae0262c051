import { limits } from '../core/limits.ts';
import { LimitError } from './errors.ts';

const STEPS_BETWEEN_CHECKS = 2048;
const BYTES_BETWEEN_CHECKS = 8 * 1024 * 1024;
const BYTES_PER_ITEM = 32;
const SAFE_SHARE_OF_HEAP = 0.7;
// Garbage that earlier work left behind must not fail a render that adds little.
const HARMLESS_GROWTH = 48 * 1024 * 1024;

class Budget {
  steps = 0;
  depth = 0;
  nextCheck = STEPS_BETWEEN_CHECKS;
  uncheckedBytes = 0;
  /** Unset until the first check, so that short renders never read the clock. */
  startedAt?: number;
  smallestHeap = Number.POSITIVE_INFINITY;
}

const unlimited = new Budget();
let current = unlimited;

/** Processor time, so that a busy machine does not fail a harmless render. */
function secondsUsed(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function checkMemory(): void {
  const { getHeapStatistics }: typeof import('node:v8') = require('node:v8');
  const heap = getHeapStatistics();
  const used = heap.used_heap_size + heap.external_memory;
  current.smallestHeap = Math.min(current.smallestHeap, used);
  const growth = used - current.smallestHeap;
  if (growth > limits.memoryBytes || (growth > HARMLESS_GROWTH && used > heap.heap_size_limit * SAFE_SHARE_OF_HEAP)) {
    throw new LimitError('This needs too much memory.');
  }
}

function checkpoint(): void {
  current.nextCheck = Math.min(current.steps + STEPS_BETWEEN_CHECKS, limits.steps + 1);
  current.uncheckedBytes = 0;
  if (current === unlimited) {
    current.steps = 0;
    return;
  }
  if (current.steps > limits.steps) throw new LimitError(`This takes more than the limit of ${limits.steps} steps.`);
  current.startedAt ??= secondsUsed();
  if (secondsUsed() - current.startedAt > limits.seconds) {
    throw new LimitError(`This takes longer than the limit of ${limits.seconds} seconds.`);
  }
  checkMemory();
}

/** Gives the `LimitError` that stands for one of V8's own limits, and any other error as it is. */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  // V8 gives these errors no code, so their text is all there is to tell them apart.
  if (error.message.includes('call stack')) return new LimitError('maximum recursion depth exceeded', 'RecursionError');
  return /Invalid (string|array) length|too big|size exceeded/.test(error.message)
    ? new LimitError('A value has grown too large.')
    : error;
}

/** Runs `work` on a fresh budget, or on the running one. */
export function withBudget<T>(work: () => T): T {
  const outer = current;
  if (outer === unlimited) current = new Budget();
  const { depth } = current;
  try {
    return work();
  } catch (error) {
    throw asLimitError(error);
  } finally {
    current.depth = depth;
    current = outer;
  }
}

/** A budget of its own for work that the running render is not to blame for, such as reading an article at first use. */
export function withOwnBudget<T>(work: () => T): T {
  const outer = current;
  const pausedAt = outer.startedAt === undefined ? 0 : secondsUsed();
  current = unlimited;
  try {
    return withBudget(work);
  } finally {
    current = outer;
    if (outer.startedAt !== undefined) outer.startedAt += secondsUsed() - pausedAt;
  }
}

export function spend(steps: number): void {
  current.steps += steps;
  if (current.steps >= current.nextCheck) checkpoint();
}

/** Notes that this many bytes are read or made, so that the clock and the heap are looked at often enough. */
export function touch(bytes: number): void {
  current.uncheckedBytes += bytes;
  if (current.uncheckedBytes > BYTES_BETWEEN_CHECKS) checkpoint();
}

export function enterCall(): void {
  if (current === unlimited) return;
  spend(1);
  if (current.depth >= limits.recursion) throw new LimitError('maximum recursion depth exceeded', 'RecursionError');
  current.depth++;
}

export function leaveCall(): void {
  if (current.depth > 0) current.depth--;
}

/** Call before making a string of this length, of which `added` characters are new. */
export function checkString(length: number, added = length): void {
  if (length > limits.stringLength) {
    throw new LimitError(`A string is longer than the limit of ${limits.stringLength} characters.`);
  }
  touch(added);
}

/** Call before making a collection of this length, or before adding `added` items that bring it to that length. */
export function checkList(length: number, added = length): void {
  if (length > limits.listLength)
    throw new LimitError(`A list is longer than the limit of ${limits.listLength} items.`);
  touch(added * BYTES_PER_ITEM);
}
