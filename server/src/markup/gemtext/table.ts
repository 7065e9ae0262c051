import { screenColumns } from '../rst/source.ts';

export interface Table {
  /** The first row is the heading. */
  readonly rows: readonly (readonly string[])[];
  readonly alignments: readonly string[];
}

const PAGE_WIDTH = 80;
/** Each border as its left end, line, crossing and right end. */
const BORDERS = {
  unicode: { top: '┌─┬┐', heading: '╞═╪╡', between: '├─┼┤', bottom: '└─┴┘', side: '│' },
  ascii: { top: '+-++', heading: '+=++', between: '+-++', bottom: '+-++', side: '|' },
};

function widthOf(text: string): number {
  return screenColumns(text).length;
}

/** Columns that do not fit the page take its room in turn, one character each. */
function columnWidths({ rows, alignments }: Table): number[] {
  const wanted = alignments.map((_, column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 1));
  const widths = wanted.map(() => 1);
  let room = PAGE_WIDTH - 1 - 4 * widths.length;
  for (let turn = 0; turn < PAGE_WIDTH; turn++) {
    for (const column of widths.keys()) if (widths[column] < wanted[column] && room-- > 0) widths[column]++;
  }
  return widths;
}

function wrap(text: string, width: number): string[] {
  const columns = screenColumns(text);
  const lines: string[] = [];
  for (let start = 0; start < columns.length; ) {
    const space = start + width < columns.length ? columns.slice(start, start + width + 1).lastIndexOf(' ') : -1;
    let end = start + (space > 0 ? space : width);
    // The second half of a wide character cannot start a line.
    if (columns[end] === '') end += end - start > 1 ? -1 : 1;
    lines.push(columns.slice(start, end).join(''));
    start = columns[end] === ' ' ? end + 1 : end;
  }
  return lines;
}

function pad(text: string, width: number, alignment: string): string {
  const room = Math.max(width - widthOf(text), 0);
  const left = alignment === 'center' ? room >> 1 : Number(alignment === 'right') * room;
  return ' '.repeat(left) + text + ' '.repeat(room - left);
}

/** Draws a table in characters, for a preformatted block. */
export function drawTable(table: Table, style: keyof typeof BORDERS): string {
  const { top, heading, between, bottom, side } = BORDERS[style];
  const widths = columnWidths(table);
  const border = ([left, line, crossing, right]: string): string =>
    left + widths.map((width) => line.repeat(width + 2)).join(crossing) + right;
  const drawRow = (row: readonly string[], index: number): string => {
    const cells = widths.map((width, column) => wrap(row[column], width));
    const height = cells.reduce((tallest, lines) => Math.max(tallest, lines.length), 1);
    const drawLine = (_: unknown, line: number): string => {
      const parts = cells.map((lines, column) =>
        pad(
          lines[line - (index === 0 ? 0 : (height - lines.length) >> 1)] ?? '',
          widths[column],
          index === 0 ? 'center' : table.alignments[column],
        ),
      );
      return `${side} ${parts.join(` ${side} `)} ${side}`;
    };
    const above = [top, heading][index] ?? between;
    return [border(above), ...Array.from({ length: height }, drawLine)].join('\n');
  };
  return [...table.rows.map(drawRow), border(bottom)].join('\n');
}
