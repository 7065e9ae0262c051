import { checkList, checkString } from '../budget.ts';
import { valueError } from '../errors.ts';
import { codePointLength, codePoints } from './code-points.ts';

/** Python's white space, for use inside a character class. */
export const SPACES = '\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
const SPACE = new RegExp(`[${SPACES}]`);
const WORD = new RegExp(`[^${SPACES}]+`, 'g');
const LINE_END = new RegExp(`\\r\\n|[${'\\n-\\r\\x1c-\\x1e'}\\x85\\u2028\\u2029]`, 'g');

/** Python's `strip`, of white space when no characters are given. */
export function strip(text: string, characters?: string, sides: 'both' | 'start' | 'end' = 'both'): string {
  if (characters === undefined && !SPACE.test(text.charAt(0) + text.slice(-1))) return text;
  const listed = characters === undefined ? undefined : new Set(characters);
  const isStripped = (character: string): boolean => (listed ? listed.has(character) : SPACE.test(character));
  let start = 0;
  let end = text.length;
  while (sides !== 'end' && start < end) {
    const width = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    if (!isStripped(text.slice(start, start + width))) break;
    start += width;
  }
  while (sides !== 'start' && start < end) {
    const width = (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1;
    if (!isStripped(text.slice(end - width, end))) break;
    end -= width;
  }
  return text.slice(start, end);
}

function splitWords(text: string, most: number): string[] {
  const words: string[] = [];
  for (const word of text.matchAll(WORD)) {
    if (words.length === most) return [...words, text.slice(word.index)];
    checkList(words.push(word[0]), 1);
  }
  return words;
}

/** Python's `split`, at runs of white space when no separator is given. */
export function split(text: string, separator?: string, most = -1): string[] {
  if (separator === undefined) return splitWords(text, most);
  if (separator === '') throw valueError('empty separator');
  const parts: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0 && parts.length !== most; end = text.indexOf(separator, start)) {
    checkList(parts.push(text.slice(start, end)), 1);
    start = end + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

function backwards(text: string): string {
  return codePoints(text).reverse().join('');
}

export function splitFromEnd(text: string, separator: string | undefined, most: number): string[] {
  return split(backwards(text), separator && backwards(separator), most)
    .map(backwards)
    .reverse();
}

export function splitLines(text: string, keepEnds = false): string[] {
  const lines: string[] = [];
  let start = 0;
  for (const lineEnd of text.matchAll(LINE_END)) {
    const next = lineEnd.index + lineEnd[0].length;
    checkList(lines.push(text.slice(start, keepEnds ? next : lineEnd.index)), 1);
    start = next;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

/** Python's `replace`. */
export function replace(text: string, old: string, replacement: string, most = -1): string {
  if (!text.includes(old)) return text;
  let parts = old === '' ? ['', ...codePoints(text), ''] : split(text, old, most);
  if (most >= 0 && parts.length > most + 1) parts = [...parts.slice(0, most), parts.slice(most).join('')];
  checkString(text.length + (parts.length - 1) * (replacement.length - old.length));
  return parts.join(replacement);
}

/** Fills up to `width` characters; `before` says how much of the margin goes in front. */
export function pad(text: string, width: number, fill: string, before: (margin: number) => number): string {
  const margin = width - codePointLength(text);
  if (margin <= 0) return text;
  checkString(width);
  return fill.repeat(before(margin)) + text + fill.repeat(margin - before(margin));
}
