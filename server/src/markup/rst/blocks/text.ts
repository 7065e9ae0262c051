import { ERROR, WARNING } from '../document.ts';
import { parseInline } from '../inline/parser.ts';
import { type Element, element } from '../nodes.ts';
import { joinLines, trimBlankLines } from '../source.ts';
import { markerOf } from './markers.ts';
import type { BlockParser } from './parser.ts';
import { readUnderlinedTitle } from './sections.ts';

/** Reads what starts with a line of ordinary text: a definition list, a title or a paragraph. */
export function readText(parser: BlockParser): void {
  if (parser.peek(1)[0] === ' ') readDefinitionList(parser);
  else if (!readUnderlinedTitle(parser)) readParagraph(parser);
}

function introducesLiteral(text: string): boolean {
  if (!text.endsWith('::')) return false;
  let backslashes = 0;
  while (text[text.length - 3 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}

function readParagraph(parser: BlockParser): void {
  const line = parser.number;
  const written = joinLines(parser.takeWhile((text) => text !== '' && text[0] !== ' '));
  if (parser.peek() !== '')
    parser.document.report(ERROR, parser.number, 'Unexpected indentation. Put a blank line before it.');
  if (!introducesLiteral(written)) {
    parser.add(parser.inline('paragraph', written, line));
    return;
  }
  const text = /(?:^|[ \n])::$/.test(written.slice(-3)) ? written.slice(0, -2).trimEnd() : written.slice(0, -1);
  if (text) parser.add(parser.inline('paragraph', text, line));
  readLiteralBlock(parser);
}

function readLiteralBlock(parser: BlockParser): void {
  let lines = trimBlankLines(parser.takeIndented());
  if (lines.length === 0 && /^[!-/:-@[-`{-~]/.test(parser.peek())) {
    const quote = parser.peek()[0];
    lines = parser.takeWhile((text) => text[0] === quote);
  }
  if (lines.length === 0) {
    parser.document.report(WARNING, parser.number, 'An indented block must follow "::".');
    return;
  }
  parser.add(element('literal-block', lines[0].number, [joinLines(lines)]));
  parser.expectBlankLine('A literal block');
}

/** A term, and the classifiers that follow it after ` : `. */
function readTerm(parser: BlockParser): Element[] {
  const line = parser.number;
  const parts = [element('term', line)];
  for (const node of parseInline(parser.document, parser.lines[parser.index++].text, line)) {
    const pieces = typeof node === 'string' ? node.split(/(?<! ) +: +/) : [node];
    parts[parts.length - 1].children.push(pieces[0]);
    for (const classifier of pieces.slice(1)) parts.push(element('classifier', line, [classifier]));
  }
  return parts;
}

function readDefinitionList(parser: BlockParser): void {
  const list = parser.add(element('definition-list', parser.number));
  do {
    const item = element('definition-item', parser.number, readTerm(parser));
    item.children.push(parser.block('definition', parser.takeIndented()));
    list.children.push(item);
  } while (parser.peek(1)[0] === ' ' && !markerOf(parser.peek()));
  parser.expectBlankLine('A definition list');
}
