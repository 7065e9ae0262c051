import { matchAt } from '../../core/patterns.ts';

/**
 * Searches one text forwards and remembers each answer, so that asking again from every unclosed
 * delimiter costs one pass in all. Patterns need the `g` flag.
 */
export class Finder {
  private readonly answers = new Map<string | RegExp, { from: number; found: number }>();

  constructor(readonly text: string) {}

  /** The offset of the first match at or after `from`, or Infinity. */
  next(target: string | RegExp, from: number): number {
    const known = this.answers.get(target);
    if (known && known.from <= from && from <= known.found) return known.found;
    if (from > this.text.length) return Infinity;
    const found = this.search(target, from);
    this.answers.set(target, { from, found });
    return found;
  }

  private search(target: string | RegExp, from: number): number {
    if (typeof target !== 'string') return matchAt(target, this.text, from)?.index ?? Infinity;
    const index = this.text.indexOf(target, from);
    return index < 0 ? Infinity : index;
  }
}
