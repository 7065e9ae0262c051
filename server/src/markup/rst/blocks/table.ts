import { type Element, element } from '../nodes.ts';
import { dedent, type Line } from '../source.ts';
import type { BlockParser } from './parser.ts';

/** Short rows are filled up with empty cells, which count against the document's allowance. */
export const COST_OF_CELL = 32;

/** A line of a drawn table, by its columns on screen. */
export interface DrawnLine {
  readonly columns: readonly string[];
  readonly number: number;
}

export function cutCell(parser: BlockParser, lines: readonly DrawnLine[], left: number, right: number): Element {
  const cut = lines.map(({ columns, number }) => ({ text: columns.slice(left, right).join('').trimEnd(), number }));
  return parser.block('cell', dedent(cut));
}

export function spanning(cell: Element, columns: number, rows: number): Element {
  cell.attributes = {
    colspan: columns > 1 ? String(columns) : undefined,
    rowspan: rows > 1 ? String(rows) : undefined,
  };
  return cell;
}

export function buildTable(
  line: number,
  rows: readonly Element[][],
  headerRows: number,
  columnWidths: readonly number[],
): Element {
  const rowElements = rows.map((cells) => element('row', line, cells));
  for (const cell of rows.slice(0, headerRows).flat()) Object.assign(cell, { isHeader: true }).classes.push('head');
  const head = headerRows > 0 ? [element('table-head', line, rowElements.slice(0, headerRows))] : [];
  return element('table', line, [...head, element('table-body', line, rowElements.slice(headerRows))], {
    columnWidths,
  });
}

/** Adds the table that `build` makes of `lines`, or their source if it is malformed. */
export function addTable(parser: BlockParser, lines: readonly Line[], build: () => Element): boolean {
  try {
    parser.add(build());
    parser.expectBlankLine('A table');
  } catch (error) {
    parser.document.reportCaught(error, lines[0].number);
    parser.addSource(lines);
  }
  return true;
}
