import { checkList, touch } from '../budget.ts';

const SURROGATE = /[\ud800-\udfff]/;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Whether every character is one UTF-16 unit, so that JavaScript's positions are Python's. */
export function isSimple(text: string): boolean {
  touch(text.length);
  return !SURROGATE.test(text);
}

export function codePointLength(text: string): number {
  if (isSimple(text)) return text.length;
  let pairs = 0;
  while (SURROGATE_PAIR.test(text)) pairs++;
  return text.length - pairs;
}

export function codePoints(text: string): string[] {
  checkList(codePointLength(text));
  return Array.from(text);
}

/** Negative, zero or positive. By UTF-16 unit, emoji would sort before U+E000 to U+FFFF. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  if (shared > 1024) touch(shared);
  let index = 0;
  while (index < shared && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}
