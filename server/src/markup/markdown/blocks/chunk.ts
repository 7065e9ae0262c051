import { runLength } from '../strings.ts';

export type LineTest = (line: string, index: number, lines: readonly string[]) => boolean;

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
    private readonly searches = all.length > FEW_LINES
      ? new Map<LineTest, { from: number; found: number }>()
      : undefined,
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
    return new Chunk(
      this.all,
      this.start + Math.min(from, this.length),
      this.start + Math.min(to, this.length),
      this.searches,
    );
  }

  /** The index of the first line that passes, or -1. */
  find(test: LineTest): number {
    const { all, start } = this;
    if (!this.searches) {
      for (let index = start; index < this.end; index++) if (test(all[index], index, all)) return index - start;
      return -1;
    }
    const known = this.searches.get(test);
    let found = known && known.from <= start && start <= known.found ? known.found : undefined;
    if (found === undefined) {
      for (found = start; found < all.length && !test(all[found], found, all); ) found++;
      this.searches.set(test, { from: start, found });
    }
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
