/** A stretch of text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}

/** Both start at 1. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and lines. LF, CRLF and CR each end a line. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.starts.push(lineEnd.index + lineEnd[0].length);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  positionAt(offset: number): LineColumn {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetAt({ line, column }: LineColumn): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(column - 1, 0), end);
  }

  /** The line without its line end. */
  lineSpan(line: number): Span {
    const start = this.starts[Math.max(line, 1) - 1] ?? this.text.length;
    let end = this.starts[Math.max(line, 1)] ?? this.text.length;
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--;
    return { start, end };
  }

  lineText(line: number): string {
    const { start, end } = this.lineSpan(line);
    return this.text.slice(start, end);
  }
}

export function normalizeNewlines(text: string, newline = '\n'): string {
  return newline === '\n' && !text.includes('\r') ? text : text.replace(/\r\n?|\n/g, newline);
}
