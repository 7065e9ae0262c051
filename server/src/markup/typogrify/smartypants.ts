import { OpenTags } from '../html/open-tags.ts';
import { textRuns } from './text-runs.ts';

const [EN_DASH, EM_DASH] = ['&#8211;', '&#8212;'];
/** What two and three hyphens become, by TYPOGRIFY_DASHES. */
const DASHES = new Map([
  ['oldschool', [EN_DASH, EM_DASH]],
  ['oldschool_inverted', [EM_DASH, EN_DASH]],
]);
const LITERAL_TAG = /^<(\/?)(pre|samp|code|tt|kbd|script|style|math)/i;
const STARTS_WORD = /^[\p{L}\p{N}_]/u;

function curl(quote: string, opens: boolean): string {
  if (quote === '"') return opens ? '&#8220;' : '&#8221;';
  return opens ? '&#8216;' : '&#8217;';
}

/** Judges a straight quote by the few characters on each side. */
function opensQuotation(quote: string, before: string, after: string): boolean {
  const other = quote === '"' ? "'" : '"';
  const wordFollows = STARTS_WORD.test(after);
  if (after[0] === other && STARTS_WORD.test(after.slice(1))) return true;
  if (wordFollows && before.endsWith(other)) return true;
  if (quote === "'" && /^\d\ds/.test(after) && STARTS_WORD.test(before.slice(-1))) return false;
  if (wordFollows && /(?:\s|&nbsp;|&[mn]dash;)$/.test(before)) return true;
  const followsText = /[^ \t\r\n[{(-]$/.test(before);
  return quote === '"' ? !followsText && !/^\s/.test(after) : !followsText || /^\d/.test(after);
}

function refine(text: string, previousText: string, dashes: string): string {
  const [two, three] = DASHES.get(dashes) ?? [EM_DASH];
  const marked = text
    .replace(/\\([\\"'.`-])/g, (_, character: string) => `&#${character.charCodeAt(0)};`)
    .replaceAll('&quot;', '"')
    .replace(three ? /---?/g : /--/g, (hyphens) => (hyphens === '--' ? two : three))
    .replace(/\.\.\.|\. \. \./g, '&#8230;')
    .replace(/``|''/g, (pair) => curl('"', pair === '``'));
  // A quote alone between two tags can only be judged by the text before those.
  if (marked === '"' || marked === "'") return curl(marked, !/\S$/.test(previousText.slice(-1)));
  return marked.replace(/["']/g, (quote, offset: number) =>
    curl(
      quote,
      opensQuotation(quote, marked.slice(Math.max(offset - 7, 0), offset), marked.slice(offset + 1, offset + 4)),
    ),
  );
}

/** Typographic quotes, dashes and ellipses, outside code and its kin. */
export function smartypants(html: string, dashes: string): string {
  const literal = new OpenTags();
  let result = '';
  let previousText = '';
  for (const { text, tag } of textRuns(html)) {
    result += (literal.names.length > 0 ? text : refine(text, previousText, dashes)) + tag;
    previousText = text || previousText;
    const [, slash, name] = LITERAL_TAG.exec(tag) ?? [];
    if (slash) literal.close(name.toLowerCase());
    else if (name) literal.open(name.toLowerCase());
  }
  return result;
}
