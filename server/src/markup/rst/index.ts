import type { HeaderField, MarkupProblem, ReadContext, Reader, RenderedBody } from '../reader.ts';
import { BlockParser } from './blocks/parser.ts';
import { Outline } from './blocks/sections.ts';
import { Document } from './document.ts';
import { childElements, copyOf, type Element, element, isElement, textOf } from './nodes.ts';
import { type RstOptions, readSettings, type Settings } from './settings.ts';
import { joinLines, type Line, splitLines } from './source.ts';
import { type Field, type Header, mayPrecedeHeader } from './transforms/header.ts';
import { transform } from './transforms/index.ts';
import { markFirstAndLast } from './writer/compact.ts';
import { Writer } from './writer/writer.ts';

interface Parsed {
  readonly document: Document;
  readonly header: Header;
}

/** The header ends with the first element that is neither a title nor allowed before one. */
function hasPassedHeader(parser: BlockParser): boolean {
  const last = parser.parent.children.at(-1);
  return isElement(last) && last.type !== 'title' && !mayPrecedeHeader(last);
}

function parse(
  lines: readonly Line[],
  settings: Settings,
  context: ReadContext,
  isDone?: (parser: BlockParser) => boolean,
): Parsed {
  const document = new Document(settings, context);
  const parser = new BlockParser(document, lines, document.root, new Outline(document.root));
  try {
    parser.parse(isDone && (() => isDone(parser)));
    return { document, header: transform(document) };
  } catch (error) {
    // A line of megabytes can exhaust the stack of a regular expression.
    if (!(error instanceof RangeError)) throw error;
    document.reportLimit(parser.number, 'This is too large or too deeply nested to be read as reStructuredText.');
    document.root.children = [element('literal-block', 1, [joinLines(lines)])];
    return { document, header: { fields: [] } };
  }
}

/** A later section in the style of the title or subtitle means that they are not the document's own. */
function mayRepeatTitle({ lines, index, outline }: BlockParser): boolean {
  const marks = new Set(outline?.styles.map((style) => style[0]));
  const isUnderline = (text: string, at: number): boolean =>
    marks.has(text[0]) && lines[at - 1].text !== '' && text === text[0].repeat(text.length);
  return lines.some(({ text }, at) => at >= index && (text.startsWith('.. include::') || isUnderline(text, at)));
}

/** Parses as little as gives the right header: all of the text only if the rest can change it. */
function parseHeader(lines: readonly Line[], settings: Settings, context: ReadContext): Parsed {
  let needsAll = false;
  const start = parse(lines, settings, context, (parser) => {
    if (needsAll || !hasPassedHeader(parser)) return false;
    needsAll = mayRepeatTitle(parser);
    return !needsAll;
  });
  // A problem may be only a reference to something further down.
  return needsAll || start.document.problems.length === 0 ? start : parse(lines, settings, context);
}

function headerField({ name, body }: Field, writer: Writer): HeaderField {
  const blocks = childElements(body);
  const items = blocks.length === 1 && blocks[0].type === 'bullet-list' ? childElements(blocks[0]) : blocks;
  return {
    name,
    values: name === 'authors' && items.length > 0 ? items.map(textOf) : [textOf(body)],
    line: body.line,
    render: () => writer.within({ dropsLoneParagraph: false }).children(markFirstAndLast(copyOf(body) as Element)),
  };
}

const MISSING_TITLE: MarkupProblem = {
  code: 'rst-title',
  severity: 'warning',
  message: 'The document has no title. It needs exactly one top-level section, with nothing but comments before it.',
  line: 1,
};

export function createRstReader(options: RstOptions): Reader {
  const settings = readSettings(options);
  const writer = new Writer(settings);
  return (text, context = {}) => {
    const { title, fields } = parseHeader(splitLines(text, settings.tab_width), settings, context).header;
    const titleHtml = title ? writer.children(title) : '';
    const titleField = { name: 'title', values: [titleHtml], line: title?.line ?? 1, render: () => titleHtml };
    const hasTitleField = fields.some(({ name }) => name === 'title');
    return {
      fields: [...(hasTitleField ? [] : [titleField]), ...fields.map((field) => headerField(field, writer))],
      problems: title || hasTitleField ? [] : [MISSING_TITLE],
      renderBody(): RenderedBody {
        const { document } = parse(splitLines(text, settings.tab_width), settings, context);
        return { content: writer.children(document.root), problems: document.problems };
      },
    };
  };
}
