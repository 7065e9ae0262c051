import { countPieces, SMALL_PIECE } from '../../pieces.ts';
import type { BlockRule } from '../blocks/container.ts';
import type { MarkdownExtension } from '../extension.ts';
import { findCodeSpans } from '../inline/code-spans.ts';
import { isEscaped, trimOf } from '../strings.ts';
import type { Element } from '../tree.ts';

/** Short rows get empty cells up to here, since filling a table of any width would make the output quadratic. */
const WIDEST_FILLED_ROW = 50;

function endsWithPipe(row: string): boolean {
  return row.endsWith('|') && !isEscaped(row, row.length - 1);
}

function hasBorder(line: string): boolean {
  const row = trimOf(line, ' ');
  return row.startsWith('|') || endsWithPipe(row);
}

function lacksBorder(line: string): boolean {
  return !hasBorder(line);
}

/** Cuts at the pipes that are neither escaped nor in code. */
function splitCells(line: string, isBordered: boolean): string[] {
  let row = trimOf(line, ' ');
  if (isBordered && row.startsWith('|')) row = row.slice(1);
  if (isBordered && endsWithPipe(row)) row = row.slice(0, -1);
  const codeSpans = findCodeSpans(row, 'whole').reverse();
  const cells: string[] = [];
  let start = 0;
  for (let pipe = row.indexOf('|'); pipe >= 0; pipe = row.indexOf('|', pipe + 1)) {
    while ((codeSpans.at(-1)?.end ?? Infinity) <= pipe) codeSpans.pop();
    if ((codeSpans.at(-1)?.start ?? Infinity) < pipe || isEscaped(row, pipe)) continue;
    countPieces(SMALL_PIECE);
    cells.push(row.slice(start, pipe));
    start = pipe + 1;
  }
  return [...cells, row.slice(start)].map((cell) => trimOf(cell, ' '));
}

function alignmentOf(separator: string): string | undefined {
  if (separator.startsWith(':')) return separator.endsWith(':') ? 'center' : 'left';
  return separator.endsWith(':') ? 'right' : undefined;
}

function addRow(section: Element, tag: string, cells: string[], alignments: (string | undefined)[]): void {
  const row = section.add('tr');
  const width = Math.min(alignments.length, Math.max(cells.length, WIDEST_FILLED_ROW));
  for (let column = 0; column < width; column++) {
    const cell = row.add(tag, cells[column]);
    if (alignments[column]) cell.set('style', `text-align: ${alignments[column]};`);
  }
}

const table: BlockRule = (chunk, container) => {
  if (chunk.length < 2 || !/^[|: -]*$/.test(chunk.line(1))) return false;
  const isBordered = hasBorder(chunk.line(0));
  const headings = splitCells(chunk.line(0), isBordered);
  const alignments = splitCells(chunk.line(1), isBordered).map(alignmentOf);
  if (alignments.length !== headings.length) return false;
  if (headings.length === 1 && chunk.find(lacksBorder) >= 0) return false;
  const element = container.element.add('table');
  addRow(element.add('thead'), 'th', headings, alignments);
  const body = element.add('tbody');
  for (const line of chunk.slice(2).lines) addRow(body, 'td', splitCells(line, isBordered), alignments);
  if (chunk.length === 2) addRow(body, 'td', [], alignments.fill(undefined));
  return true;
};

export const tables: MarkdownExtension = { name: 'tables', escapable: '|', blockRules: { table: [75, table] } };
