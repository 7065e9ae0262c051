import { eastAsianWidth } from 'get-east-asian-width';
import { countLines } from '../pieces.ts';

export interface Line {
  readonly text: string;
  /** In the file being read. Included lines carry the number of their `include`. */
  readonly number: number;
}

function expandTabs(text: string, tabWidth: number): string {
  let added = 0;
  return text.replace(/\t/g, (_, offset: number) => {
    const width = tabWidth - ((offset + added) % tabWidth);
    added += width - 1;
    return ' '.repeat(width);
  });
}

export function splitLines(text: string, tabWidth: number): Line[] {
  countLines(text);
  const cleaned = text.replace(/[\v\f]/g, ' ').replaceAll('\0', '\uFFFD');
  return cleaned.split(/\r\n?|[\n\x85\u2028\u2029]/).map((line, index) => ({
    text: (line.includes('\t') ? expandTabs(line, tabWidth) : line).trimEnd(),
    number: index + 1,
  }));
}

export const indentOf = (text: string): number => text.length - text.trimStart().length;
export const joinLines = (lines: readonly Line[]): string => lines.map((line) => line.text).join('\n');

export function shifted(line: Line, columns: number): Line {
  return columns > 0 && line.text ? { text: line.text.slice(columns), number: line.number } : line;
}

export function dedent(lines: readonly Line[]): Line[] {
  let indent = Infinity;
  for (const { text } of lines) if (text) indent = Math.min(indent, indentOf(text));
  return lines.map((line) => shifted(line, indent));
}

export function trimBlankLines(lines: readonly Line[]): Line[] {
  const first = lines.findIndex((line) => line.text);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => line.text) + 1);
}

const BEYOND_LATIN = /[\u0300-\uffff]/;
const COMBINING = /(?=[\u0300-\u036f\u1dc0-\u30ff])\p{Mn}/u;

/** One entry per column on screen: a wide character is followed by an empty entry, and accents join their letter. */
export function screenColumns(text: string): string[] {
  if (!BEYOND_LATIN.test(text)) return text.split('');
  const columns: string[] = [];
  for (const character of text) {
    if (columns.length > 0 && COMBINING.test(character)) columns[columns.length - 1] += character;
    else if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) columns.push(character, '');
    else columns.push(character);
  }
  return columns;
}
