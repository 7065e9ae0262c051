import { decodeHTML } from 'entities';
import { Parser } from 'htmlparser2';
import { applyEdits, type TextEdit } from '../../core/edits.ts';
import type { Span } from '../../core/lines.ts';
import { ELEMENT_NUMBER, type LabelledPlace, type LineRange, type SourceMap } from '../messages.ts';
import type { Session, TimedRendering } from '../session.ts';
import { ContentFinder } from './content-finder.ts';
import { delegationsIn } from './delegations.ts';
import { callersOf, OriginCursor } from './origins.ts';
import { Places } from './places.ts';

/** A start tag, or text that stands directly in an element. */
interface Piece extends Span {
  readonly element: number;
  /** Where a tag's name ends; absent for text. */
  readonly nameEnd?: number;
  /** The piece's own text, or for a tag the text that follows it. */
  text: string;
}

function piecesOf(html: string): Piece[] {
  const pieces: Piece[] = [];
  const open: (number | undefined)[] = [];
  let textless: Piece[] = [];
  let count = 0;
  const parser: Parser = new Parser(
    {
      onopentag(_name, _attributes, isImplied) {
        open.push(isImplied ? undefined : count);
        if (isImplied) return;
        const [start, end] = [html.indexOf('<', parser.startIndex), parser.endIndex + 1];
        const nameEnd = start + html.slice(start, end).search(/[\s/>]/);
        const piece = { start, end, nameEnd, element: count++, text: '' };
        pieces.push(piece);
        textless.push(piece);
      },
      onclosetag: () => open.pop(),
      ontext(raw) {
        const element = open.at(-1);
        if (raw.trim() === '' || element === undefined) return;
        const text = decodeHTML(raw);
        for (const piece of textless) piece.text = text;
        textless = [];
        pieces.push({ start: parser.startIndex, end: parser.endIndex + 1, element, text });
      },
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return pieces;
}

/** Gemtext and plain text are shown in HTML of ours, whose pieces are found in the output by their text. */
function locator(output: string, html: string): (piece: Piece) => Span | undefined {
  if (output === html) return (piece) => piece;
  const bodyStart = html.indexOf('<main');
  let done = 0;
  return (piece) => {
    const text = piece.text.trim();
    const start = piece.start > bodyStart && text !== '' ? output.indexOf(text, done) : -1;
    if (start < 0) return undefined;
    if (piece.nameEnd === undefined) done = start + text.length;
    return { start, end: start + text.length };
  };
}

/** Says, for each element of the document that shows a rendering, which lines of which files wrote it. */
export async function sourceMapOf(
  { project, pages }: Session,
  { page, trace, output = '' }: TimedRendering,
  html: string,
): Promise<SourceMap> {
  const places = new Places(project);
  const origins = new OriginCursor(trace.origins, output, places);
  const findFile = await pages.content?.printedFileFinder(page);
  const finder = findFile && new ContentFinder(findFile, project.host.files, output);
  const locate = locator(output, html);
  const elements: { place?: LabelledPlace; lines: LineRange[] }[] = [];
  const numbers: TextEdit[] = [];
  for (const piece of piecesOf(html)) {
    const { nameEnd, element: number } = piece;
    if (nameEnd !== undefined) numbers.push({ start: nameEnd, end: nameEnd, text: ` ${ELEMENT_NUMBER}="${number}"` });
    elements[number] ??= { lines: [] };
    const element = elements[number];
    const span = locate(piece);
    for (const { origin, offset, lines } of span ? origins.within(span) : []) {
      const content = finder?.contentOf(origin);
      const inContent = content && places.at(content.file, content.lineOf(piece.text));
      element.place ??= inContent ?? places.of(origin.place, offset);
      element.lines.push(lines, ...callersOf(origin).map((caller) => places.rangeOf(caller)));
      if (!inContent) continue;
      const extent = nameEnd === undefined ? piece.text.trim().split('\n').length - 1 : 0;
      element.lines.push({ file: inContent.file, first: inContent.line, last: inContent.line + extent });
    }
  }
  return {
    html: applyEdits(html, numbers),
    elements,
    delegations: delegationsIn(project.environment, trace.templates, places),
  };
}
