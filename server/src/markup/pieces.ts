import { limits } from '../core/limits.ts';
import { InputError } from '../core/notice.ts';

/** What is only passed over costs less than an element of a tree. */
export const SMALL_PIECE = 0.25;

let piecesLeft = Number.POSITIVE_INFINITY;

/** A file within the size limit can still hold millions of elements, whose tree would not fit in memory. */
export function withPieceLimit<Result>(work: () => Result): Result {
  const outer = piecesLeft;
  piecesLeft = limits.markupPieces;
  try {
    return work();
  } finally {
    piecesLeft = outer;
  }
}

/** Call before making elements, marks or lines. Throws an `InputError` past the limit. */
export function countPieces(count: number, line = 1): void {
  piecesLeft -= count;
  if (piecesLeft >= 0) return;
  const message = `The text has more than the limit of ${limits.markupPieces} pieces of markup.`;
  throw new InputError(message, undefined, line);
}

/** Counts each match of a global pattern. */
export function countMatches(text: string, pattern: RegExp, weight: number): void {
  for (pattern.lastIndex = 0; pattern.test(text); ) countPieces(weight);
}

const LINE_END_OR_TAB = /\r\n?|[\t\n\x85\u2028\u2029]/g;

/** Call before splitting a text at its line ends and tabs. Those of a short one are not worth counting. */
export function countLines(text: string): void {
  if (text.length > 20_000) countMatches(text, LINE_END_OR_TAB, SMALL_PIECE);
}
