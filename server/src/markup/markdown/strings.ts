/** Python's `\w`, for use inside a character class of a Unicode pattern. */
export const WORD = '\\p{L}\\p{N}_';

/** Python's `rstrip(characters)`. A pattern such as / +$/ would be quadratic on a long run. */
export function trimEndOf(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export function trimOf(text: string, characters: string): string {
  let start = 0;
  while (start < text.length && characters.includes(text[start])) start++;
  return trimEndOf(text.slice(start), characters);
}

/** How often `character` repeats from `start` on. */
export function runLength(text: string, character: string, start = 0): number {
  let end = start;
  while (text[end] === character) end++;
  return end - start;
}

/** Whether an odd number of backslashes stands before `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

export function expandTabs(line: string, width: number): string {
  if (!line.includes('\t')) return line;
  const cells = line.split('\t');
  const last = cells.pop();
  return cells.map((cell) => cell + ' '.repeat(width - ([...cell].length % width))).join('') + last;
}
