import type { ReadContext } from '../reader.ts';
import { MARKERS } from './blocks/markers.ts';
import { BlockParser } from './blocks/parser.ts';
import { Outline } from './blocks/sections.ts';
import { Document } from './document.ts';
import { element, isElement } from './nodes.ts';
import type { Settings } from './settings.ts';
import { joinLines, type Line } from './source.ts';
import { type Header, mayPrecedeHeader } from './transforms/header.ts';
import { transform } from './transforms/index.ts';

interface Parsed {
  readonly document: Document;
  readonly header: Header;
}

/** The header ends with the first element that is neither a title nor allowed before one. */
function hasPassedHeader(parser: BlockParser): boolean {
  const last = parser.parent.children.at(-1);
  return isElement(last) && last.type !== 'title' && !mayPrecedeHeader(last);
}

export function parse(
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
  const styles = outline?.styles ?? [];
  return lines.some(({ text }, at) => {
    if (at < index || !MARKERS.adornment.test(text)) return at >= index && text.startsWith('.. include::');
    const hasOverline = lines[at - 2]?.text === text;
    // What looks like an overline may be the underline of a title just above.
    const mayBeUnderlineOnly = !hasOverline || Boolean(lines[at - 3]?.text);
    const isInStyle =
      (hasOverline && styles.includes(text[0].repeat(2))) || (mayBeUnderlineOnly && styles.includes(text[0]));
    return isInStyle && lines[at - 1].text !== '';
  });
}

/** Parses as little as gives the right header: all of the text only if the rest can change it. */
export function parseHeader(lines: readonly Line[], settings: Settings, context: ReadContext): Parsed {
  let needsAll = false;
  const start = parse(lines, settings, context, (parser) => {
    if (needsAll || !hasPassedHeader(parser)) return false;
    needsAll = mayRepeatTitle(parser);
    return !needsAll;
  });
  // A problem may be only a reference to something further down.
  return needsAll || start.document.problems.length === 0 ? start : parse(lines, settings, context);
}
