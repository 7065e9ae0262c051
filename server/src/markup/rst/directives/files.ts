import { dirname, join } from 'pathe';
import { normalizeNewlines } from '../../../core/lines.ts';
import { InputError } from '../../../core/notice.ts';
import { MarkupError } from '../document.ts';
import { element, type Node } from '../nodes.ts';
import { joinLines, splitLines } from '../source.ts';
import { codeBlock, NUMBER_LINES } from './code.ts';
import {
  ANY,
  COMMON_OPTIONS,
  type Directives,
  type DirectiveUse,
  FLAG,
  WORDS,
  withCommonOptions,
} from './directive.ts';

const INTEGER = /^-?\d+$/;
const CHARACTER_SET = /^<(?:iso|mml|xhtml1-)[\w-]+\.txt>$/;
/** Reading a file costs something even when it is tiny. */
const COST_OF_READING = 1024;

/** The options of directives that take their content from a file instead. */
export const FILE_OPTIONS = { file: WORDS, url: WORDS, encoding: WORDS };

/** A path is relative to the file that names it. */
function pathOf({ document }: DirectiveUse, written: string): string {
  const path = written.replaceAll('\n', '');
  return path.startsWith('/') ? path : join(dirname(document.including.at(-1) ?? '.'), path);
}

function readFile({ document, line }: DirectiveUse, path: string): string {
  if (!document.settings.file_insertion_enabled)
    throw new MarkupError('Reading files is turned off by "file_insertion_enabled".');
  if (!document.mayGrow(COST_OF_READING, line)) return '';
  let text: string | undefined;
  try {
    text = document.context.readIncluded?.(path);
  } catch (error) {
    throw error instanceof InputError ? new MarkupError(`${path}: ${error.message}`) : error;
  }
  if (text === undefined) throw new MarkupError(`The file "${path}" is missing, or outside the site.`);
  return document.mayGrow(text.length, line) ? normalizeNewlines(text) : '';
}

/** The directive's own content, or that of the file in its `:file:` option. */
export function contentOrFile(use: DirectiveUse): string {
  const file = use.options.get('file');
  if (use.options.has('url')) {
    use.document.reportLimit(use.line, 'Preen makes no network requests, so the content at ":url:" is left out.');
    return '';
  }
  if (Boolean(file) === use.content.length > 0)
    throw new MarkupError(`The "${use.name}" directive needs either content or a file.`);
  return file ? readFile(use, pathOf(use, file)) : joinLines(use.content);
}

function indexOfMark(text: string, mark: string): number {
  const index = text.indexOf(mark);
  if (index < 0) throw new MarkupError(`The included file does not hold "${mark}".`);
  return index;
}

function clip(whole: string, options: ReadonlyMap<string, string>): string {
  const [startLine, endLine] = [options.get('start-line'), options.get('end-line')];
  const [after, before] = [options.get('start-after'), options.get('end-before')];
  let text = whole
    .split(/(?<=\n)/)
    .slice(Number(startLine ?? 0), Number(endLine ?? Infinity))
    .join('');
  if (after) text = text.slice(indexOfMark(text, after) + after.length);
  return before ? text.slice(0, indexOfMark(text, before)) : text;
}

function include(use: DirectiveUse): Node[] {
  const { document, parser, options, line } = use;
  if (CHARACTER_SET.test(use.argument)) {
    document.hasEntitySubstitutions = true;
    return [];
  }
  const path = pathOf(use, use.argument);
  const text = clip(readFile(use, path), options);
  const tabWidth = Math.min(Number(options.get('tab-width') ?? 0), 32);
  const lines = splitLines(text, tabWidth > 0 ? tabWidth : document.settings.tab_width);
  const language = options.get('code');
  if (options.has('literal')) return [codeBlock(use, joinLines(lines), undefined, [])];
  if (language !== undefined)
    return [codeBlock(use, joinLines(lines).replace(/\n$/, ''), language, ['code', language])];
  if (document.including.includes(path)) throw new MarkupError(`The file "${path}" includes itself.`);
  document.including.push(path);
  parser.fill(
    parser.parent,
    lines.map((included) => ({ text: included.text, number: line })),
    parser.outline,
  );
  document.including.pop();
  return [];
}

export const fileDirectives: Directives = {
  include: {
    argument: 'required',
    options: {
      ...COMMON_OPTIONS,
      literal: FLAG,
      code: ANY,
      encoding: WORDS,
      'tab-width': INTEGER,
      'start-line': INTEGER,
      'end-line': INTEGER,
      'start-after': WORDS,
      'end-before': WORDS,
      'number-lines': NUMBER_LINES,
    },
    run: include,
  },
  raw: {
    argument: 'required',
    content: 'optional',
    options: { ...FILE_OPTIONS, class: WORDS },
    run(use) {
      if (!use.document.settings.raw_enabled) throw new MarkupError('Raw markup is turned off by "raw_enabled".');
      const text = contentOrFile(use);
      const isHtml = use.argument.toLowerCase().split(/\s+/).includes('html');
      return [withCommonOptions(use, element('raw', use.line, isHtml ? [text] : []))];
    },
  },
};
