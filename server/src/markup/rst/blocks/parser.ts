import { limits } from '../../../core/limits.ts';
import { type Document, WARNING } from '../document.ts';
import { parseInline } from '../inline/parser.ts';
import { type Element, type ElementType, element } from '../nodes.ts';
import { joinLines, type Line, trimBlankLines } from '../source.ts';
import { Cursor } from './cursor.ts';
import { readEnumeratedList } from './enumerated-list.ts';
import { readExplicitMarkup } from './explicit.ts';
import { readGridTable } from './grid-table.ts';
import { readBulletList, readFieldList, readOptionList } from './lists.ts';
import { type Marker, markerOf } from './markers.ts';
import { readBlockQuotes, readDoctest, readLineBlock } from './quotes.ts';
import { type Outline, readAdornment } from './sections.ts';
import { readSimpleTable } from './simple-table.ts';
import { readText } from './text.ts';

/** Reads one construct at the cursor. Returning false, with the cursor unmoved, means that it is text after all. */
type Construct = (parser: BlockParser) => boolean;

const CONSTRUCTS: Readonly<Record<Marker, Construct>> = {
  indent: readBlockQuotes,
  bullet: readBulletList,
  enumerator: readEnumeratedList,
  field: readFieldList,
  option: readOptionList,
  doctest: readDoctest,
  lineBlock: readLineBlock,
  gridTable: readGridTable,
  simpleTable: readSimpleTable,
  explicit: readExplicitMarkup,
  anonymousTarget: readExplicitMarkup,
  adornment: readAdornment,
};

/** Reads a block of lines into the children of one element, or into the open section where it has an outline. */
export class BlockParser extends Cursor {
  constructor(
    readonly document: Document,
    lines: readonly Line[],
    private readonly container: Element,
    readonly outline?: Outline,
    private readonly depth = 0,
  ) {
    super(lines);
  }

  get parent(): Element {
    return this.outline?.current ?? this.container;
  }

  /** Reads to the end, or until `isDone` holds after a construct. */
  parse(isDone?: () => boolean): void {
    for (this.skipBlankLines(); !this.isAtEnd && !isDone?.(); this.skipBlankLines()) {
      const marker = markerOf(this.peek());
      if (!marker || !CONSTRUCTS[marker](this)) readText(this);
    }
  }

  add(node: Element): Element {
    this.parent.children.push(node);
    return node;
  }

  /** Shows lines that could not be read, so that nothing is lost. */
  addSource(lines: readonly Line[]): void {
    this.add(
      element('literal-block', lines[0].number, [joinLines(trimBlankLines(lines))], { classes: ['problematic'] }),
    );
  }

  /** Reads `lines` as the children of `node`. With this parser's outline they may also open sections. */
  fill(node: Element, lines: readonly Line[], outline?: Outline): Element {
    const inner = new BlockParser(this.document, lines, node, outline, this.depth + 1);
    if (this.depth < limits.nesting) inner.parse();
    else if (lines.length > 0) {
      this.document.reportLimit(lines[0].number, `Markup is nested more than ${limits.nesting} deep.`);
      inner.addSource(lines);
    }
    return node;
  }

  /** A new element that holds `lines` as blocks. */
  block(type: ElementType, lines: readonly Line[]): Element {
    return this.fill(element(type, lines[0]?.number ?? this.number), lines);
  }

  /** A new element that holds `text` with its inline markup. */
  inline(type: ElementType, text: string, line: number): Element {
    return element(type, line, parseInline(this.document, text, line));
  }

  expectBlankLine(construct: string): void {
    if (this.endsAbruptly) this.document.report(WARNING, this.number, `${construct} needs a blank line after it.`);
  }
}
