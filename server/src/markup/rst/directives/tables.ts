import type * as Csv from 'csv-parse/sync';
import { buildTable, COST_OF_CELL } from '../blocks/table.ts';
import { MarkupError } from '../document.ts';
import { childElements, type Element, element, type Node } from '../nodes.ts';
import {
  ANY,
  COMMON_OPTIONS,
  COUNT,
  type Directives,
  type DirectiveUse,
  FLAG,
  HORIZONTAL,
  LENGTH_OR_PERCENTAGE,
  WORDS,
  withCommonOptions,
} from './directive.ts';
import { contentOrFile, FILE_OPTIONS } from './files.ts';

const TABLE_OPTIONS = {
  ...COMMON_OPTIONS,
  align: HORIZONTAL,
  width: LENGTH_OR_PERCENTAGE,
  widths: /^(?:auto|grid|[1-9][\d, ]*)$/,
};
const DATA_OPTIONS = { ...TABLE_OPTIONS, 'header-rows': COUNT, 'stub-columns': COUNT };

function finishTable(use: DirectiveUse, table: Element): Node[] {
  const { options, argument, line } = use;
  const widths = options.get('widths') ?? 'grid';
  if (widths === 'auto') table.columnWidths = undefined;
  else if (widths !== 'grid') {
    const given = widths.split(/[, ]+/).filter(Boolean).map(Number);
    if (given.length !== table.columnWidths?.length)
      throw new MarkupError('":widths:" needs one number for each column.');
    table.columnWidths = given;
    table.classes.push('colwidths-given');
  }
  const [align, width] = [options.get('align'), options.get('width')?.replace(' ', '')];
  table.attributes = {
    class: align && `align-${align.toLowerCase()}`,
    style: width && `width: ${width}${/\d$/.test(width) ? 'px' : ''}`,
  };
  if (argument) table.children.unshift(use.parser.inline('title', argument, line));
  return [withCommonOptions(use, table)];
}

/** A table from rows of equal length, the first `headerRows` of them on top of those that the options name. */
function dataTable(use: DirectiveUse, rows: readonly Element[][], headerRows: number): Node[] {
  const allHeaderRows = headerRows + Number(use.options.get('header-rows') ?? 0);
  const stubColumns = Number(use.options.get('stub-columns') ?? 0);
  if (rows.length <= allHeaderRows || (stubColumns > 0 && rows[0].length <= stubColumns)) {
    throw new MarkupError('The table has no cells other than its headers.');
  }
  const table = buildTable(
    use.line,
    rows,
    allHeaderRows,
    rows[0].map(() => 1),
  );
  for (const cell of rows.flatMap((cells) => cells.slice(0, stubColumns)))
    Object.assign(cell, { isHeader: true }).classes.push('stub');
  return finishTable(use, table);
}

function onlyChild(parent: Element, type: Element['type'], expected: string): Element {
  const children = childElements(parent);
  if (children.length !== 1 || children[0].type !== type)
    throw new MarkupError(`This directive must hold ${expected}.`);
  return children[0];
}

function listTable(use: DirectiveUse): Node[] {
  const items = (parent: Element): Element[] =>
    childElements(onlyChild(parent, 'bullet-list', 'one bullet list of bullet lists'));
  const rows = items(use.parser.block('container', use.content)).map((row) =>
    items(row).map((item) => element('cell', item.line, item.children)),
  );
  if (rows.some((cells) => cells.length !== rows[0].length))
    throw new MarkupError('Every row of a list table needs the same number of items.');
  return dataTable(use, rows, 0);
}

const NAMED_CHARACTERS: ReadonlyMap<string | undefined, string> = new Map([
  ['tab', '\t'],
  ['space', ' '],
]);

function parseCsv(text: string, options: Csv.Options): string[][] {
  const csv: typeof Csv = require('csv-parse/sync');
  try {
    return csv.parse(text, { relax_column_count: true, relax_quotes: true, ...options });
  } catch (error) {
    throw new MarkupError(`The CSV data cannot be read: ${(error as Error).message}.`);
  }
}

function csvTable(use: DirectiveUse): Node[] {
  const { options, parser, line } = use;
  const quote = options.get('quote') ?? '"';
  const delimiter = NAMED_CHARACTERS.get(options.get('delim')) ?? options.get('delim') ?? ',';
  const header = parseCsv(options.get('header') ?? '', { escape: '\\', ltrim: true });
  const ltrim = !options.has('keepspace') && delimiter !== '\t';
  const records = header.concat(
    parseCsv(contentOrFile(use), { delimiter, quote, escape: options.get('escape') ?? quote, ltrim }),
  );
  const columns = records.reduce((most, record) => Math.max(most, record.length), 0);
  if (!use.document.mayGrow(columns * records.length * COST_OF_CELL, line))
    throw new MarkupError('The table is too large.');
  const cellOf = (text: string): Element =>
    parser.block(
      'cell',
      text.split('\n').map((part) => ({ text: part.trimEnd(), number: line })),
    );
  const rows = records.map((record) => Array.from({ length: columns }, (_, index) => cellOf(record[index] ?? '')));
  return dataTable(use, rows, header.length);
}

export const tableDirectives: Directives = {
  table: {
    argument: 'optional',
    content: 'required',
    options: TABLE_OPTIONS,
    run: (use) => finishTable(use, onlyChild(use.parser.block('container', use.content), 'table', 'exactly one table')),
  },
  'list-table': { argument: 'optional', content: 'required', options: DATA_OPTIONS, run: listTable },
  'csv-table': {
    argument: 'optional',
    content: 'optional',
    options: {
      ...DATA_OPTIONS,
      ...FILE_OPTIONS,
      header: ANY,
      delim: WORDS,
      quote: /^.$/,
      escape: /^.$/,
      keepspace: FLAG,
    },
    run: csvTable,
  },
};
