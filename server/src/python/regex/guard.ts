import type { Context, Script } from 'node:vm';
import { limits } from '../../core/limits.ts';
import { touch } from '../budget.ts';
import { LimitError } from '../errors.ts';

/** Searches that cannot take more steps than this are not worth a timer, which starts a thread. */
const HARMLESS_STEPS = 2e8;

let timed: { script: Script; context: Context } | undefined;

/** A script's timeout is the only way to stop V8 in the middle of a search. The script is always `work()`. */
function runTimed<T>(work: () => T, pattern: string): T {
  const vm: typeof import('node:vm') = require('node:vm');
  timed ??= { script: new vm.Script('work()'), context: vm.createContext() };
  timed.context.work = work;
  try {
    return timed.script.runInContext(timed.context, { timeout: limits.regexMilliseconds });
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new LimitError(`The regular expression ${pattern.slice(0, 100)} takes too long. Simplify its repetitions.`);
  } finally {
    timed.context.work = undefined;
  }
}

/** Runs a search that takes at most `worstSteps`, and ends it with a `LimitError` when it does take long. */
export function guarded<T>(pattern: string, worstSteps: number, search: () => T): T {
  touch(Math.min(worstSteps, HARMLESS_STEPS));
  return worstSteps <= HARMLESS_STEPS ? search() : runTimed(search, pattern);
}
