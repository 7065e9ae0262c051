import { Finder } from '../html/finder.ts';
import { HtmlScanner, type HtmlToken } from '../html/scanner.ts';
import { joinLastWords, wrapAmpersands, wrapCapitals, wrapInitialQuotes } from './filters.ts';
import { smartypants } from './smartypants.ts';

export interface TypogrifyOptions {
  /** Tag names, or selectors such as `div.math` and `#logo`. */
  readonly ignoreTags: readonly string[];
  readonly dashes: string;
  readonly omitFilters: readonly string[];
}

const FILTERS: readonly (readonly [string, (html: string, dashes: string) => string])[] = [
  ['amp', wrapAmpersands],
  ['smartypants', smartypants],
  ['caps', wrapCapitals],
  ['initial_quotes', wrapInitialQuotes],
];

function matchesSelector({ name, attributes }: HtmlToken, selector: string): boolean {
  const [tag, sign, wanted] = selector.split(/([.#])/);
  if (tag && tag.toLowerCase() !== name) return false;
  const attribute = sign === '.' ? 'class' : 'id';
  return !sign || attributes.some(([key, value]) => key === attribute && value?.split(/\s+/).includes(wanted));
}

/** Applies `change` to each stretch outside the ignored elements. One ends at the first end tag of its name. */
function outsideIgnored(html: string, selectors: readonly string[], change: (html: string) => string): string {
  const scanner = new HtmlScanner(html);
  const endTags = new Finder(html.replace(/<\/\w+>/g, (tag) => tag.toLowerCase()));
  let result = '';
  let done = 0;
  for (let offset = 0; offset < html.length; ) {
    const token = scanner.tokenAt(offset);
    const isIgnored = token.kind === 'start' && selectors.some((selector) => matchesSelector(token, selector));
    const closing = isIgnored ? endTags.next(`</${token.name}>`, token.end) : Infinity;
    offset = closing === Infinity ? token.end : closing + `</${token.name}>`.length;
    if (closing === Infinity) continue;
    result += change(html.slice(done, token.start)) + html.slice(token.start, offset);
    done = offset;
  }
  return result + change(html.slice(done));
}

/** What Pelican's TYPOGRIFY setting does to a body, a title or a summary. */
export function typogrify(html: string, { ignoreTags, dashes, omitFilters }: TypogrifyOptions): string {
  const filters = FILTERS.filter(([name]) => !omitFilters.includes(name));
  const refined = outsideIgnored(html, ['pre', 'code', ...ignoreTags], (stretch) =>
    filters.reduce((current, [, filter]) => filter(current, dashes), stretch),
  );
  return omitFilters.includes('widont') ? refined : joinLastWords(refined);
}
