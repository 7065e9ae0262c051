import type { HeaderField, MarkupProblem, Reader, RenderedBody } from '../reader.ts';
import type { Document } from './document.ts';
import { childElements, copyOf, type Element, plainText } from './nodes.ts';
import { parse, parseHeader } from './parse.ts';
import { type RstOptions, readSettings } from './settings.ts';
import { splitLines } from './source.ts';
import type { Field } from './transforms/header.ts';
import { markFirstAndLast } from './writer/compact.ts';
import { Writer } from './writer/writer.ts';

function headerField({ name, body }: Field, writer: Writer): HeaderField {
  const blocks = childElements(body);
  const items = blocks.length === 1 && blocks[0].type === 'bullet-list' ? childElements(blocks[0]) : blocks;
  const isList = name === 'authors' && items.length > 1;
  return {
    name,
    values: isList ? items.map(plainText) : [plainText(body)],
    isList,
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

function writeBody(document: Document, writer: Writer): string {
  try {
    return writer.children(document.root);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    document.reportLimit(1, 'The page made from this text is too large or too deeply nested to be written.');
    return '';
  }
}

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
        return { content: writeBody(document, writer), problems: document.problems };
      },
    };
  };
}
