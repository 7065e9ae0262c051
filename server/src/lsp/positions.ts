import type * as Lsp from 'vscode-languageserver';
import type { TextEdit } from '../core/edits.ts';
import type { LineColumn, LineIndex, Span } from '../core/lines.ts';

/** Our texts never hold a byte-order mark. A client that sends one counts it as a character of the first line. */
export function clientPosition({ line, column }: LineColumn, hasMark: boolean): Lsp.Position {
  return { line: line - 1, character: column - 1 + Number(hasMark && line === 1) };
}

/** Converts between offsets in one text and the client's positions. */
export class Positions {
  constructor(
    private readonly lines: LineIndex,
    private readonly hasMark: boolean,
  ) {}

  offsetOf({ line, character }: Lsp.Position): number {
    return this.lines.offsetAt({ line: line + 1, column: character + 1 - Number(this.hasMark && line === 0) });
  }

  spanOf(range: Lsp.Range): Span {
    const [start, end] = [this.offsetOf(range.start), this.offsetOf(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  rangeOf({ start, end }: Span): Lsp.Range {
    return {
      start: clientPosition(this.lines.positionAt(start), this.hasMark),
      end: clientPosition(this.lines.positionAt(end), this.hasMark),
    };
  }

  editsOf(edits: readonly TextEdit[]): Lsp.TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}
