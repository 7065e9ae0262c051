import { matchAt } from '../../../core/patterns.ts';
import { Finder } from '../../html/finder.ts';
import type { LinkTarget } from '../conversion.ts';

const ANGLED = /\(\s*<([^<>]*)>\s*(?:('[^']*'|"[^"]*")\s*)?\)/y;
const QUOTE = /["']/g;
const TITLE_ENDS = new Map([
  ['"', /" *\)/g],
  ["'", /' *\)/g],
]);

export interface Destination extends LinkTarget {
  readonly end: number;
}

/** From the offset of each opening bracket to that of its partner. */
export function pairBrackets(text: string, brackets: RegExp, opening: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (brackets.lastIndex = 0; brackets.test(text); ) {
    const offset = brackets.lastIndex - 1;
    if (text[offset] === opening) open.push(offset);
    else pairs.set(open.pop() ?? -1, offset);
  }
  return pairs;
}

/** Reads the `(address "title")` parts of one text's links. */
export class Destinations {
  private readonly finder: Finder;
  private readonly parentheses: Map<number, number>;

  constructor(private readonly text: string) {
    this.finder = new Finder(text);
    this.parentheses = pairBrackets(text, /[()]/g, '(');
  }

  at(start: number): Destination | undefined {
    const { text } = this;
    if (text[start] !== '(') return undefined;
    const angled = matchAt(ANGLED, text, start);
    if (angled) return { url: angled[1], title: angled[2]?.slice(1, -1), end: start + angled[0].length };
    const closing = this.parentheses.get(start) ?? Infinity;
    const titled = this.finder.next(QUOTE, start) < closing ? this.withTitle(start) : undefined;
    return titled ?? (closing === Infinity ? undefined : { url: text.slice(start + 1, closing), end: closing + 1 });
  }

  /** A title runs from the first quote of its kind to one before a `)`, whatever brackets it holds. */
  private withTitle(start: number): Destination | undefined {
    const { text, finder } = this;
    let [opening, closing] = [Infinity, Infinity];
    for (const [quote, ending] of TITLE_ENDS) {
      const first = finder.next(quote, start);
      const last = finder.next(ending, first + 1);
      if (last < closing) [opening, closing] = [first, last];
    }
    if (closing === Infinity) return undefined;
    return {
      url: text.slice(start + 1, opening),
      title: text.slice(opening + 1, closing),
      end: text.indexOf(')', closing) + 1,
    };
  }
}
