import {
  checkList,
  codePoints,
  compare,
  numericValue,
  strip,
  truthy,
  type Value,
  valueError,
} from '../../python/index.ts';

const LETTER = '[\\p{L}\\p{Nl}\\p{No}_]';
const WORD = '[\\p{L}\\p{N}_]';
const BEFORE_DASH = `[\\p{L}\\p{N}_!"'&.,?]`;
const BLANKS = /([\t-\r ]+)/;
let hyphenBreaks: RegExp | undefined;

/** A word may break after a hyphen between letters, and on both sides of a dash of two or more hyphens. */
function splitAtHyphens(word: string): string[] {
  hyphenBreaks ??= new RegExp(
    `(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})|(?<=${BEFORE_DASH})(-{2,})(?=${WORD})`,
    'u',
  );
  return word.includes('-') ? word.split(hyphenBreaks) : [word];
}

function isBlank(chunk: readonly string[]): boolean {
  return chunk.every((character) => strip(character) === '');
}

/** How much of a word that is longer than a line goes on the current one. */
function cutPoint(characters: readonly string[], atHyphens: boolean): number {
  const hyphen = atHyphens ? characters.lastIndexOf('-') : -1;
  return hyphen > 0 && characters.slice(0, hyphen).some((character) => character !== '-')
    ? hyphen + 1
    : characters.length;
}

/** The words, parts of words and runs of blanks of a text, each taken whole or bit by bit. */
class Chunks {
  private index = 0;
  private used = 0;

  constructor(private readonly chunks: readonly string[][]) {}

  get isEmpty(): boolean {
    return this.index >= this.chunks.length;
  }

  get nextLength(): number {
    return this.chunks[this.index].length - this.used;
  }

  peek(count: number): string[] {
    return this.chunks[this.index].slice(this.used, this.used + count);
  }

  take(count = this.nextLength): string[] {
    const taken = this.peek(count);
    this.used += taken.length;
    if (this.nextLength === 0) [this.index, this.used] = [this.index + 1, 0];
    return taken;
  }
}

function fillLine(chunks: Chunks, width: number, breakWords: boolean, atHyphens: boolean): string[][] {
  const line: string[][] = [];
  let room = width;
  while (!chunks.isEmpty && chunks.nextLength <= room) {
    room -= chunks.nextLength;
    line.push(chunks.take());
  }
  if (!chunks.isEmpty && chunks.nextLength > width) {
    if (breakWords) line.push(chunks.take(cutPoint(chunks.peek(width < 1 ? 1 : room), atHyphens)));
    else if (line.length === 0) line.push(chunks.take());
  }
  return isBlank(line.at(-1) ?? []) ? line.slice(0, -1) : line;
}

/** Breaks one line as Python's `textwrap.wrap` does. */
export function wrapLine(text: string, width: Value, breakWords: boolean, atHyphens: Value): string[] {
  if (compare('<=', width, 0)) throw valueError('The width must be more than 0.');
  checkList(text.length);
  const parts = text.split(BLANKS).flatMap((word) => (atHyphens === true ? splitAtHyphens(word) : word));
  const chunks = new Chunks(parts.filter(Boolean).map(codePoints));
  const lines: string[] = [];
  while (!chunks.isEmpty) {
    if (lines.length > 0 && isBlank(chunks.peek(1)) && isBlank(chunks.peek(chunks.nextLength))) chunks.take();
    const line = fillLine(chunks, Number(numericValue(width)), breakWords, truthy(atHyphens));
    if (line.length > 0) lines.push(line.flat().join(''));
  }
  return lines;
}
