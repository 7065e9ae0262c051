import editDistance from 'damerau-levenshtein';
import type { Span } from '../../core/lines.ts';
import type { Fix } from '../model.ts';
import { suggest } from '../reporting/fixes.ts';

const LONGEST_COMPARED = 80;

function simplified(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** Short names must be closer, as they resemble many others. */
function slipsAllowedIn({ length }: string): number {
  if (length < 3) return 0;
  return length < 9 ? 1 : 2;
}

/** The candidate that `name` is most likely a slip for. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = simplified(name);
  if (wanted.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let least = slipsAllowedIn(wanted) + 1;
  for (const candidate of candidates) {
    const known = simplified(candidate);
    if (candidate === name || Math.abs(known.length - wanted.length) >= least) continue;
    const { steps } = editDistance(wanted, known);
    if (steps < least) [best, least] = [candidate, steps];
  }
  return best;
}

/** The sentence and the fix for a likely slip; both are empty without one. */
export function didYouMean(span: Span, meant: string | undefined): { question: string; fix?: Fix } {
  return meant === undefined ? { question: '' } : { question: ` Did you mean '${meant}'?`, fix: suggest(span, meant) };
}
