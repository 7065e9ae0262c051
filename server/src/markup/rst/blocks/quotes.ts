import { limits } from '../../../core/limits.ts';
import { type Element, element } from '../nodes.ts';
import { dedent, indentOf, joinLines, type Line, shifted } from '../source.ts';
import { MARKERS, markerWidth } from './markers.ts';
import type { BlockParser } from './parser.ts';

const ATTRIBUTION = /^(?:---?(?!-)|—) *(?=[^ ])/;

/** The lines of an attribution that starts at `start`: a dash after a blank line, then evenly indented text. */
function attributionAt(lines: readonly Line[], start: number): Line[] | undefined {
  const dash = lines[start - 1].text === '' && ATTRIBUTION.exec(lines[start].text);
  if (!dash) return undefined;
  let end = start + 1;
  while (lines[end]?.text) end++;
  const below = lines.slice(start + 1, end);
  if (below.some((line) => indentOf(line.text) !== indentOf(below[0].text))) return undefined;
  return [shifted(lines[start], dash[0].length), ...dedent(below)];
}

/** Each attribution ends one quote, so a block can hold several. */
export function blockQuotes(parser: BlockParser, lines: readonly Line[]): Element[] {
  const quotes: Element[] = [];
  let start = 0;
  for (let index = 0; index < lines.length; index++) {
    if (index === start && lines[index].text === '') start++;
    const attribution = index > start ? attributionAt(lines, index) : undefined;
    if (!attribution) continue;
    const quote = parser.block('block-quote', lines.slice(start, index));
    quote.children.push(parser.inline('attribution', joinLines(attribution), lines[index].number));
    quotes.push(quote);
    start = index + attribution.length;
  }
  if (start < lines.length) quotes.push(parser.block('block-quote', lines.slice(start)));
  return quotes;
}

export function readBlockQuotes(parser: BlockParser): boolean {
  for (const quote of blockQuotes(parser, parser.takeIndented())) parser.add(quote);
  parser.expectBlankLine('A block quote');
  return true;
}

export function readDoctest(parser: BlockParser): boolean {
  parser.add(element('doctest-block', parser.number, [joinLines(parser.takeWhile((text) => text !== ''))]));
  return true;
}

export interface VerseLine {
  readonly node: Element;
  /** Absent for an empty line, which stays at the depth of the line before it. */
  readonly indent: number | undefined;
}

/** Each run of lines that is indented further than the least becomes a block of its own. */
function nestLines(lines: readonly { node: Element; indent: number }[], depth: number): Element {
  const least = lines.reduce((found, { indent }) => Math.min(found, indent), Infinity);
  const block = element('line-block', lines[0].node.line);
  for (let start = 0; start < lines.length; ) {
    let end = start;
    while (depth < limits.nesting && lines[end]?.indent > least) end++;
    block.children.push(end > start ? nestLines(lines.slice(start, end), depth + 1) : lines[start].node);
    start = Math.max(end, start + 1);
  }
  return block;
}

export function lineBlock(lines: readonly VerseLine[]): Element {
  let previous = 0;
  const indented = lines.map(({ node, indent = previous }) => {
    previous = indent;
    return { node, indent };
  });
  return nestLines(indented, 0);
}

export function readLineBlock(parser: BlockParser): boolean {
  const lines: VerseLine[] = [];
  while (MARKERS.lineBlock.test(parser.peek())) {
    const { number } = parser;
    const width = markerWidth('lineBlock', parser.peek());
    const text = joinLines(parser.takeMarkedParagraph(width)).replace(/^\n/, '');
    lines.push({ node: parser.inline('line', text, number), indent: width > 1 ? width - 2 : undefined });
  }
  parser.add(lineBlock(lines));
  parser.expectBlankLine('A line block');
  return true;
}
