import type { Context, Script } from 'node:vm';

let timed: { script: Script; context: Context } | undefined;

/**
 * Runs `work`, or gives undefined when it takes too long. A script's timeout is the only way to stop V8 in the middle
 * of a regular expression's search. The script is always `work()`.
 */
export function runWithin<Result>(milliseconds: number, work: () => Result): { result: Result } | undefined {
  const vm: typeof import('node:vm') = require('node:vm');
  timed ??= { script: new vm.Script('work()'), context: vm.createContext() };
  timed.context.work = work;
  try {
    return { result: timed.script.runInContext(timed.context, { timeout: milliseconds }) };
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  } finally {
    timed.context.work = undefined;
  }
}
