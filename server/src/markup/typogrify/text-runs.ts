import { Finder } from '../html/finder.ts';

/** Text, then the tag or comment that ends it. Typogrify takes any `<…>` for a tag. */
export function* textRuns(html: string): Generator<{ text: string; tag: string }> {
  const finder = new Finder(html);
  for (let offset = 0; offset < html.length; ) {
    const start = finder.next('<', offset);
    const commentEnd = html.startsWith('<!--', start) ? finder.next('-->', start) : Infinity;
    const end = finder.next('>', commentEnd === Infinity ? start : commentEnd) + 1;
    yield end === Infinity
      ? { text: html.slice(offset), tag: '' }
      : { text: html.slice(offset, start), tag: html.slice(start, end) };
    offset = end;
  }
}
