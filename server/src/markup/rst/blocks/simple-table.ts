import type { Span } from '../../../core/lines.ts';
import { MarkupError } from '../document.ts';
import type { Element } from '../nodes.ts';
import { type Line, screenColumns } from '../source.ts';
import type { BlockParser } from './parser.ts';
import { addTable, buildTable, COST_OF_CELL, cutCell, type DrawnLine, spanning } from './table.ts';

const BORDER = /^=[ =]*$/;
const RULE = /^(?:=[ =]*|-[ -]*)$/;

function columnsOf(rule: string): Span[] {
  return [...rule.matchAll(/[-=]+/g)].map((run) => ({ start: run.index, end: run.index + run[0].length }));
}

const hasText = (line: DrawnLine, start: number, end?: number): boolean =>
  line.columns.slice(start, end).join('').trim() !== '';

class SimpleTable {
  private readonly columns: readonly Span[];
  private readonly columnStarting: ReadonlyMap<number, number>;
  private readonly columnEnding: ReadonlyMap<number, number>;
  private readonly rows: Element[][] = [];
  private pending: DrawnLine[] = [];
  /** The last column grows with its text. */
  private width: number;

  constructor(
    private readonly parser: BlockParser,
    private readonly lines: readonly Line[],
  ) {
    this.columns = columnsOf(lines[0].text);
    this.columnStarting = new Map(this.columns.map(({ start }, index) => [start, index]));
    this.columnEnding = new Map(this.columns.map(({ end }, index) => [end, index]));
    this.width = lines[0].text.length;
  }

  build(): Element {
    let headerRows = 0;
    for (const line of this.lines.slice(1)) {
      const drawn = { columns: screenColumns(line.text), number: line.number };
      const startsRow = hasText(drawn, 0, this.columns[0].end);
      if (RULE.test(line.text)) this.finishRow(columnsOf(line.text), line.number);
      else if (startsRow || this.pending.length > 0) {
        if (startsRow && this.pending.length > 0) this.finishRow(this.columns, line.number);
        this.pending.push(drawn);
      }
      if (BORDER.test(line.text) && line !== this.lines.at(-1)) headerRows = this.rows.length;
    }
    const widths = this.columns.map(
      ({ start, end }, index) => (index === this.columns.length - 1 ? this.width : end) - start,
    );
    return buildTable(this.lines[0].number, this.rows, headerRows, widths);
  }

  /** A rule under a row joins the columns that one of its runs covers. */
  private finishRow(spans: readonly Span[], ruleLine: number): void {
    const lines = this.pending;
    this.pending = [];
    if (!this.parser.document.mayGrow(spans.length * (lines.length + 1) * COST_OF_CELL, ruleLine))
      throw new MarkupError('The table is too large.');
    const cells = spans.map(({ start, end }, index) => {
      const [first, last] = [this.columnStarting.get(start), this.columnEnding.get(end)];
      const next = spans[index + 1];
      if (first === undefined || last === undefined || (!next && last < this.columns.length - 1)) {
        throw new MarkupError('Malformed table: this rule does not line up with the columns.', ruleLine);
      }
      const stray = next && lines.find((line) => hasText(line, end, next.start));
      if (stray) throw new MarkupError('Malformed table: there is text between two columns.', stray.number);
      return spanning(cutCell(this.parser, lines, start, next ? end : Infinity), last - first + 1, 1);
    });
    for (const line of lines) this.width = Math.max(this.width, line.columns.length);
    this.rows.push(cells);
  }
}

export function readSimpleTable(parser: BlockParser): boolean {
  const start = parser.index++;
  // The table ends at its third border, or at the second if a blank line follows.
  let borders = 1;
  let isClosed = false;
  for (; !parser.isAtEnd && !isClosed; parser.index++) {
    if (BORDER.test(parser.peek())) isClosed = ++borders === 3 || parser.peek(1) === '';
  }
  const lines = parser.lines.slice(start, parser.index);
  return addTable(parser, lines, () => {
    if (!isClosed) throw new MarkupError('Malformed table: it needs a bottom border with a blank line after it.');
    return new SimpleTable(parser, lines).build();
  });
}
