import { runLength } from '../strings.ts';

type LineTest = RegExp | ((line: string, index: number, lines: readonly string[]) => boolean);
type Searches = Map<LineTest, { from: number; found: number }>;

/** So few are searched again sooner than a search is remembered. */
const FEW_LINES = 8;

export function indentOf(line: string): number {
  return runLength(line, ' ');
}

/** Removes `width` spaces from each line that has them. */
export function outdent(lines: readonly string[], width: number): string[] {
  const indent = ' '.repeat(width);
  return lines.map((line) => (line.startsWith(indent) ? line.slice(width) : line));
}

/**
 * The lines between two blank lines, or a part of them. Parts share their searches,
 * so taking a thousand headings off one chunk reads each line once per rule.
 */
export class Chunk {
  constructor(
    private readonly all: readonly string[],
    private readonly start = 0,
    private readonly end = all.length,
    private readonly searches: Searches | undefined = all.length > FEW_LINES ? new Map() : undefined,
  ) {}

  get length(): number {
    return this.end - this.start;
  }

  get lines(): string[] {
    return this.all.slice(this.start, this.end);
  }

  /** Empty past the end. */
  line(index: number): string {
    return index < this.length ? this.all[this.start + index] : '';
  }

  slice(from: number, to = this.length): Chunk {
    const offsetOf = (index: number): number => this.start + Math.min(index, this.length);
    return new Chunk(this.all, offsetOf(from), offsetOf(to), this.searches);
  }

  /** The index of the first line that passes, or -1. */
  find(test: LineTest): number {
    const { all, start, searches } = this;
    const known = searches?.get(test);
    if (known && known.from <= start && start <= known.found) return known.found < this.end ? known.found - start : -1;
    let found = start;
    while (found < all.length && !(typeof test === 'function' ? test(all[found], found, all) : test.test(all[found])))
      found++;
    searches?.set(test, { from: start, found });
    return found < this.end ? found - start : -1;
  }

  /** The leading lines that are indented by `width` or blank, outdented, and the rest. */
  splitIndented(width: number): [indented: string[], rest: Chunk] {
    let count = 0;
    while (count < this.length && (indentOf(this.line(count)) >= width || !this.line(count).trim())) count++;
    return [this.slice(0, count).lines.map((line) => line.slice(width)), this.slice(count)];
  }
}

/** Cuts at blank lines. Further blank lines stay, at the start of the next chunk, since code keeps them. */
export function splitChunks(lines: readonly string[]): Chunk[] {
  const chunks: Chunk[] = [];
  let start = 0;
  for (let index = 1; index < lines.length - 1; index++) {
    if (lines[index] !== '' || index === start) continue;
    chunks.push(new Chunk(lines.slice(start, index)));
    start = index + 1;
  }
  chunks.push(new Chunk(lines.slice(start)));
  return chunks;
}
