import { asIndex } from '../arguments.ts';
import { checkList } from '../budget.ts';
import { typeError, valueError } from '../errors.ts';
import type { Value } from '../value.ts';

function sliceBound(bound: Value): number | undefined {
  const index = asIndex(bound);
  if (index === undefined && bound !== null) {
    throw typeError('slice indices must be integers or None or have an __index__ method');
  }
  return index;
}

/** Python's `slice.indices`. */
export function sliceIndices(
  size: number,
  start: Value,
  stop: Value,
  step: Value,
): { start: number; stop: number; step: number } {
  const stride = sliceBound(step) ?? 1;
  if (stride === 0) throw valueError('slice step cannot be zero');
  const [lowest, highest] = stride > 0 ? [0, size] : [-1, size - 1];
  const clamp = (index: number | undefined, fallback: number): number =>
    index === undefined ? fallback : Math.min(Math.max(index < 0 ? index + size : index, lowest), highest);
  return {
    start: clamp(sliceBound(start), stride > 0 ? lowest : highest),
    stop: clamp(sliceBound(stop), stride > 0 ? highest : lowest),
    step: stride,
  };
}

export function sliceItems<Item>(items: readonly Item[], from: Value, to: Value, by: Value): Item[] {
  const { start, stop, step } = sliceIndices(items.length, from, to, by);
  checkList(Math.max((stop - start) / step, 0));
  if (step === 1) return items.slice(start, stop);
  const picked: Item[] = [];
  for (let index = start; step > 0 ? index < stop : index > stop; index += step) picked.push(items[index]);
  return picked;
}
