import { limits } from '../../core/limits.ts';
import { runWithin } from '../../core/timeout.ts';
import { touch } from '../budget.ts';
import { LimitError } from '../errors.ts';

/** Searches that cannot take more steps than this are not worth a timer, which starts a thread. */
const HARMLESS_STEPS = 2e8;

/** Runs a search that takes at most `worstSteps`, and ends it with a `LimitError` when it does take long. */
export function guarded<T>(pattern: string, worstSteps: number, search: () => T): T {
  touch(Math.min(worstSteps, HARMLESS_STEPS));
  if (worstSteps <= HARMLESS_STEPS) return search();
  const finished = runWithin(limits.regexMilliseconds, search);
  if (finished) return finished.result;
  throw new LimitError(`The regular expression ${pattern.slice(0, 100)} takes too long. Simplify its repetitions.`);
}
