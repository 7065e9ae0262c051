import { MarkupError } from '../document.ts';
import type { Element } from '../nodes.ts';
import { type Line, screenColumns } from '../source.ts';
import type { BlockParser } from './parser.ts';
import { addTable, buildTable, cutCell, type DrawnLine, spanning } from './table.ts';

const HEADER_RULE = /^\+=[=+]+=\+$/;
/** A sound table needs a few looks at each character; a tangle of lines could need any number. */
const LOOKS_PER_CHARACTER = 20;

interface Box {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

class Grid {
  private looksLeft: number;

  constructor(readonly lines: readonly DrawnLine[]) {
    this.looksLeft = lines.length * lines[0].columns.length * LOOKS_PER_CHARACTER;
  }

  /** Covers the grid with boxes, row by row. */
  boxes(): Box[] {
    const boxes: Box[] = [];
    const coveredTo = this.lines[0].columns.slice(1).map(() => 0);
    for (let top = 0; top < this.lines.length - 1; top++) {
      for (let left = 0; left < coveredTo.length; left++) {
        if (coveredTo[left] !== top) continue;
        const box = this.boxAt(top, left);
        if (!box) throw new MarkupError('Malformed table: a cell is not closed.');
        coveredTo.fill(box.bottom, left, box.right);
        boxes.push(box);
      }
    }
    return boxes;
  }

  private at(row: number, column: number): string | undefined {
    if (--this.looksLeft < 0) throw new MarkupError('Malformed table: its lines do not form cells.');
    return this.lines[row]?.columns[column];
  }

  private boxAt(top: number, left: number): Box | undefined {
    for (let right = left + 1; /^[-+]$/.test(this.at(top, right) ?? ''); right++) {
      if (this.at(top, right) !== '+') continue;
      for (let bottom = top + 1; /^[|+]$/.test(this.at(bottom, right) ?? ''); bottom++) {
        const box = { top, left, bottom, right };
        if (this.at(bottom, right) === '+' && this.isClosed(box)) return box;
      }
    }
    return undefined;
  }

  private isClosed({ top, left, bottom, right }: Box): boolean {
    if (this.at(bottom, left) !== '+') return false;
    for (let column = left + 1; column < right; column++)
      if (!/^[-+]$/.test(this.at(bottom, column) ?? '')) return false;
    for (let row = top + 1; row < bottom; row++) if (!/^[|+]$/.test(this.at(row, left) ?? '')) return false;
    return true;
  }
}

/** The place of each edge among the sorted edges. */
function rank(edges: readonly number[]): Map<number, number> {
  return new Map([...new Set(edges)].sort((first, second) => first - second).map((edge, index) => [edge, index]));
}

function drawnLines(lines: readonly Line[]): DrawnLine[] {
  return lines.map(({ text, number }) => {
    const columns = screenColumns(HEADER_RULE.test(text) ? text.replaceAll('=', '-') : text);
    if (columns.length !== lines[0].text.length) throw new MarkupError('Malformed table: its lines differ in length.');
    return { columns, number };
  });
}

function gridTable(parser: BlockParser, lines: readonly Line[]): Element {
  const rules = lines.flatMap(({ text }, index) => (HEADER_RULE.test(text) ? [index] : []));
  if (rules.length > 1 || rules[0] === lines.length - 1)
    throw new MarkupError('Malformed table: one row of "=" may part head and body.');
  const drawn = drawnLines(lines);
  const boxes = new Grid(drawn).boxes();
  if (boxes.length === 0) throw new MarkupError('Malformed table: it has no cells.');
  const rowOf = rank(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columnOf = rank(boxes.flatMap(({ left, right }) => [left, right]));
  const between = (ranks: Map<number, number>, from: number, to: number): number =>
    (ranks.get(to) ?? 0) - (ranks.get(from) ?? 0);
  const rows = Array.from({ length: rowOf.size - 1 }, (): Element[] => []);
  for (const { top, left, bottom, right } of boxes) {
    const cell = cutCell(parser, drawn.slice(top + 1, bottom), left + 1, right);
    rows[between(rowOf, 0, top)].push(spanning(cell, between(columnOf, left, right), between(rowOf, top, bottom)));
  }
  const edges = [...columnOf.keys()];
  const widths = edges.slice(1).map((edge, index) => edge - edges[index] - 1);
  return buildTable(lines[0].number, rows, rowOf.get(rules[0]) ?? 0, widths);
}

export function readGridTable(parser: BlockParser): boolean {
  const lines = parser.takeWhile((text) => text[0] === '+' || text[0] === '|');
  return addTable(parser, lines, () => gridTable(parser, lines));
}
