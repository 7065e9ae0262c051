/**
 * A mark stands in the text for something that is finished, so that later syntax cannot reach into it.
 * Its two control characters are removed from the source first, so nobody can forge one.
 */
export const MARK_START = '\x02';
export const MARK_END = '\x03';

/** Held HTML, an escaped character, or an inline node. */
type MarkKind = 'h' | 'e' | 'n';

export function mark(kind: MarkKind, number: number): string {
  return `${MARK_START}${kind}${number}${MARK_END}`;
}

/** Pattern source for a mark, which captures its number. */
export function markSource(kind: MarkKind): string {
  return `${MARK_START}${kind}(\\d+)${MARK_END}`;
}

const ESCAPED_CHARACTER = new RegExp(markSource('e'), 'g');

export function resolveEscapes(text: string, prefix = ''): string {
  if (!text.includes(MARK_START)) return text;
  return text.replace(ESCAPED_CHARACTER, (_, code) => prefix + String.fromCharCode(Number(code)));
}
