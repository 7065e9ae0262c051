import { limits } from '../../../core/limits.ts';
import { ERROR, SEVERE, WARNING } from '../document.ts';
import { normalizeName } from '../names.ts';
import { type Element, element, plainText } from '../nodes.ts';
import { screenColumns } from '../source.ts';
import { MARKERS } from './markers.ts';
import type { BlockParser } from './parser.ts';

/** A shorter row of punctuation is ordinary text wherever it does not fit a title. */
const SHORTEST_RULE = 4;

/** The open sections. A title's level comes from the order in which its style of adornment first appeared. */
export class Outline {
  /** The adornment character, twice for a title with an overline. */
  readonly styles: string[] = [];
  private readonly open: Element[];

  constructor(root: Element) {
    this.open = [root];
  }

  get current(): Element {
    return this.open[this.open.length - 1];
  }

  /** Returns false when the style skips a level. The section is opened all the same. */
  start(section: Element, style: string): boolean {
    if (!this.styles.includes(style)) this.styles.push(style);
    const level = this.styles.indexOf(style) + 1;
    const isConsistent = level <= this.open.length;
    this.open.length = Math.min(level, this.open.length, limits.nesting);
    this.current.children.push(section);
    this.open.push(section);
    return isConsistent;
  }
}

/** Reads a title of two lines, or of three with an overline. */
function readTitle(parser: BlockParser, hasOverline: boolean): void {
  const { document, outline } = parser;
  if (hasOverline) parser.index++;
  const line = parser.number;
  const title = parser.inline(outline ? 'title' : 'rubric', parser.peek().trim(), line);
  const isTooShort = screenColumns(parser.peek()).length > parser.peek(1).length;
  const style = parser.peek(1)[0].repeat(hasOverline ? 2 : 1);
  parser.index++;
  if (isTooShort) document.report(WARNING, parser.number, 'The underline is shorter than its title.');
  if (outline) {
    const section = element('section', line, [title]);
    document.names.register(section, normalizeName(plainText(title)), false);
    if (!outline.start(section, style)) document.report(SEVERE, line, "This title's style of underline skips a level.");
  } else {
    document.report(SEVERE, parser.number, 'A section title cannot be inside another element.');
    parser.add(title);
  }
  parser.index++;
}

function fitsTitle(title: string, adornment: string): boolean {
  return adornment.length >= SHORTEST_RULE || screenColumns(title).length <= adornment.length;
}

export function readUnderlinedTitle(parser: BlockParser): boolean {
  if (!MARKERS.adornment.test(parser.peek(1)) || !fitsTitle(parser.peek(), parser.peek(1))) return false;
  readTitle(parser, false);
  return true;
}

/** A row of punctuation that starts a block: a title's overline, or a transition. */
export function readAdornment(parser: BlockParser): boolean {
  const [rule, title] = [parser.peek(), parser.peek(1)];
  const isShort = rule.length < SHORTEST_RULE;
  const isTitle = title !== '' && !MARKERS.adornment.test(title) && parser.peek(2) === rule && fitsTitle(title, rule);
  if (isShort && !(isTitle && parser.outline)) return false;
  if (isTitle) readTitle(parser, true);
  else if (title === '') {
    if (!parser.outline)
      parser.document.report(SEVERE, parser.number, 'A transition cannot be inside another element.');
    parser.add(element('transition', parser.number));
    parser.index++;
  } else {
    parser.document.report(
      ERROR,
      parser.number,
      'An overline needs a title and an equal underline; a transition needs a blank line after it.',
    );
    parser.addSource(parser.takeWhile((text) => text !== ''));
  }
  return true;
}
